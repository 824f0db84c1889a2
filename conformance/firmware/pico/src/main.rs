//! Shows the RP2040's own temperature on a JHD204A behind a PCF8574 backpack.
//!
//! SDA is GP4 and SCL is GP5, through a level shifter: the backpack pulls both up to 5 V.

#![no_std]
#![no_main]

use defmt_rtt as _;
use embassy_executor::Spawner;
use embassy_rp::{
    adc::{self, Adc, Channel},
    bind_interrupts,
    i2c::{self, I2c},
    peripherals::I2C0,
};
use embassy_time::{Delay, Duration, Instant, Ticker, Timer, with_timeout};
use lcdspec_jhd204a::{
    DrawError, Jhd204a, Module, Screen,
    asynch::{Backpack, Lcd, Pcf8574},
    backpacks,
};
use panic_probe as _;

bind_interrupts!(struct Interrupts {
    ADC_IRQ_FIFO => adc::InterruptHandler;
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

const BACKPACK_ADDRESS: u8 = 0x27;
const I2C_HZ: u32 = 100_000;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    let mut adc = Adc::new(board.ADC, Interrupts, adc::Config::default());
    let mut sensor = Channel::new_temp_sensor(board.ADC_TEMP_SENSOR);

    let mut config = i2c::Config::default();
    config.frequency = I2C_HZ;
    let i2c = I2c::new_async(board.I2C0, board.PIN_5, board.PIN_4, Interrupts, config);
    let expander = Pcf8574::new(i2c, BACKPACK_ADDRESS, I2C_HZ);
    let mut lcd = Lcd::new(Jhd204a, Backpack::new(expander, backpacks::YWROBOT, Delay));
    while let Err(error) = lcd.init().await {
        defmt::warn!("no display: {}", error);
        Timer::after_secs(1).await;
    }

    let mut screen = Screen::new(Jhd204a);
    let mut ticker = Ticker::every(Duration::from_millis(250));
    loop {
        let degrees = adc.read(&mut sensor).await.ok().map(celsius);
        if let Err(error) = draw(&mut screen, degrees) {
            defmt::error!("cannot draw: {}", error);
        }
        // After an error or a timeout, the next flush brings the bus back into step and repaints.
        match with_timeout(Duration::from_millis(200), lcd.flush(&mut screen)).await {
            Ok(Ok(())) => {}
            Ok(Err(error)) => defmt::warn!("cannot flush: {}", error),
            Err(_) => defmt::warn!("the I2C bus hangs"),
        }
        ticker.next().await;
    }
}

/// Draws the whole screen each time; a flush sends only the cells that differ.
fn draw(screen: &mut Screen<Jhd204a>, degrees: Option<i32>) -> Result<(), DrawError> {
    screen.clear();
    writeln!(screen, "Up for {} s", Instant::now().as_secs())?;
    let Some(degrees) = degrees else { return screen.write_str("No reading") };
    writeln!(screen, "Chip at {degrees} °C")?;
    screen.write_bar(Jhd204a::COLUMNS, degrees.clamp(0, 100) as u16, 100)
}

/// The sensor gives 706 mV at 27 °C, and 1.721 mV less for each degree more.
fn celsius(sample: u16) -> i32 {
    let microvolts = i32::from(sample) * (3_300_000 / 16) / (4096 / 16);
    27 - (microvolts - 706_000) / 1721
}
