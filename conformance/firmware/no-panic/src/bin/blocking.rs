//! The whole blocking API, and text through `ufmt` and `core::fmt`.

#![no_std]
#![no_main]

use no_panic::Fault;

macro_rules! finish {
    ($call:expr) => {
        $call
    };
}

no_panic::whole_api!(blocking);

fn format() -> Result<(), Error> {
    let bus = Gpio::new(Device, Device, any::<Four>(), Device);
    let mut terminal = Terminal::new(Lcd::new(Jhd204a, bus));
    let mut screen = drawn_screen::<Jhd204a>()?;
    ufmt::uwrite!(black_box(&mut terminal), "{} {}", any::<&str>(), any::<i32>())?;
    write!(
        black_box(&mut terminal),
        "{:>8} {:5} {:02x}",
        any::<&str>(),
        any::<i32>(),
        any::<u8>()
    )?;
    write!(black_box(&mut screen), "{}", black_box(Error::<Fault>::Timeout))?;
    let sinks: [&mut dyn core::fmt::Write; 2] = [&mut terminal, &mut screen];
    black_box(sinks).into_iter().try_for_each(|sink| sink.write_str(any())).or(Err(Error::Format))
}

#[unsafe(no_mangle)]
extern "C" fn _start() {
    every_bus();
    keep(format());
}
