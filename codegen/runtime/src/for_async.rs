//! What `asynch` needs that `blocking` has in another form. `for_blocking` holds the twin of each item.

/// An error inside the driver. In a future, narrowing it would cost more flash than it saves.
pub(crate) use crate::Error as Fault;

/// Whether a call can stop halfway without an error.
pub(crate) const CAN_BE_DROPPED: bool = true;

/// Turns the error of a bus into a [`Fault`].
pub(crate) fn from_bus<F: Future>(call: F) -> F {
    call
}

/// Turns a [`Fault`] into the error that a program gets.
pub(crate) fn to_caller<F: Future>(call: F) -> F {
    call
}

/// Awaits a call that gives `Result<(), _>`, if a constant says that the module needs it.
///
/// Under a plain `if`, the compiler would keep the call's code for a resumption that never comes.
macro_rules! await_if {
    ($is_needed:expr, $call:expr) => {
        if const { $is_needed } {
            let mut call = core::pin::pin!($call);
            core::future::poll_fn(|context| match const { $is_needed } {
                true => Future::poll(call.as_mut(), context),
                false => core::task::Poll::Ready(Ok(())),
            })
            .await
        } else {
            Ok(())
        }
    };
}

/// Awaits the first call if the constant holds, and else the second, which then costs no more than alone.
macro_rules! await_either {
    ($is_first:expr, $first:expr, $second:expr) => {
        if const { $is_first } {
            $crate::for_async::await_if!($is_first, $first)
        } else {
            $second.await
        }
    };
}

/// A call that is needed only where calls can stop halfway, as every async one can.
macro_rules! if_it_can_stop {
    ($can_stop:expr, $call:expr) => {
        $call
    };
}

pub(crate) use {await_either, await_if, if_it_can_stop};
