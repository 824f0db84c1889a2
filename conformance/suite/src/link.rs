//! The suite's end of the pipe to a driver.

use std::{
    io::{self, BufReader, BufWriter, Read, Write},
    process::{Child, Command, Stdio},
    thread,
};

use lcdspec_harness::{
    Driver,
    protocol::{self, Request, Signal},
};

use crate::Language;

/// What a call on the driver gave, or its error.
pub(crate) type Answer = Result<Vec<u8>, String>;

/// A pipe to a running driver.
pub struct Link {
    input: BufReader<Box<dyn Read + Send>>,
    output: BufWriter<Box<dyn Write + Send>>,
    child: Option<Child>,
    /// That of the driver, which tells what calls it has.
    pub(crate) language: Language,
}

impl Link {
    /// Runs a driver that is compiled into this program, on a thread of its own.
    #[doc(hidden)]
    pub fn in_process(driver: Driver) -> io::Result<Self> {
        let ((requests, output), (input, signals)) = (io::pipe()?, io::pipe()?);
        // If the driver's end fails it closes the pipe, which this end reports.
        thread::spawn(move || driver.serve(requests, signals));
        Ok(Self::new(input, output, None))
    }

    pub(crate) fn to_process(command: &mut Command) -> io::Result<Self> {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let (input, output) =
            child.stdout.take().zip(child.stdin.take()).ok_or(io::ErrorKind::BrokenPipe)?;
        Ok(Self::new(input, output, Some(child)))
    }

    fn new(
        input: impl Read + Send + 'static,
        output: impl Write + Send + 'static,
        child: Option<Child>,
    ) -> Self {
        Self {
            input: BufReader::new(Box::new(input)),
            output: BufWriter::new(Box::new(output)),
            child,
            language: Language::Rust,
        }
    }

    /// Makes a call. `on_signal` plays each thing that the driver does, and answers a sample.
    pub(crate) fn call(
        &mut self,
        request: &Request,
        mut on_signal: impl FnMut(Signal, &[u8]) -> io::Result<Option<[u8; 5]>>,
    ) -> io::Result<Answer> {
        protocol::send(&mut self.output, request.action, &request.bytes)?;
        self.output.flush()?;
        let mut bytes = Vec::new();
        loop {
            match protocol::receive(&mut self.input, &mut bytes)? {
                Signal::Done => return Ok(Ok(bytes)),
                Signal::Failed => return Ok(Err(String::from_utf8_lossy(&bytes).into())),
                signal => {
                    if let Some(answer) = on_signal(signal, &bytes)? {
                        self.output.write_all(&answer)?;
                        self.output.flush()?;
                    }
                }
            }
        }
    }
}

impl std::fmt::Debug for Link {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Link").field("child", &self.child).finish_non_exhaustive()
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        if let Some(child) = &mut self.child {
            // It has no state worth saving, and may be gone already.
            _ = child.kill().and_then(|()| child.wait());
        }
    }
}
