//! The whole async API.

#![no_std]
#![no_main]

use core::{
    pin::pin,
    task::{Context, Waker},
};

macro_rules! finish {
    ($call:expr) => {
        $call.await
    };
}

no_panic::whole_api!(asynch, async);

#[unsafe(no_mangle)]
extern "C" fn _start() {
    let mut task = pin!(every_bus());
    while task.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {}
}
