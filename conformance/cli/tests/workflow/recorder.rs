//! Writing the recorder's headers. `.ci/run recorder` compiles and runs them.

use lcdspec_model::{
    Catalogue,
    format::{Access, TimingRole},
};

use crate::desk::{Desk, from_repository};

#[test]
fn each_platform_gets_the_headers_that_its_drivers_include() {
    let desk = Desk::new();
    let files = |line| desk.run(line).exits(0).json()["files"].to_string().replace("\\\\", "/");
    assert_eq!(files("lcdspec recorder a/b --format json"), r#"["a/b/lcd_recorder.h"]"#);
    assert!(desk.read("a/b/lcd_recorder.h").contains("void lcdrec_finish(void) {"));
    assert!(files("lcdspec recorder c --shim Arduino --format json").contains("c/Wire.h"));
    assert!(desk.read("c/avr/pgmspace.h").ends_with("#include <Arduino.h>\n"));
    desk.run("lcdspec recorder d --shim STM32G0xx").exits(0);
    assert!(desk.read("d/stm32g0xx_hal.h").contains("HAL_GPIO_WritePin"));
    for wrong in ["stm32", "stm32f103", "stm32/.", "pico"] {
        let run = desk.run(&format!("lcdspec recorder e --shim {wrong}")).exits(2);
        assert!(run.err.contains("an STM32 family such as"), "{}", run.err);
    }
}

#[test]
fn an_edited_header_is_replaced_only_by_force() {
    let desk = Desk::new();
    desk.run("lcdspec recorder host").exits(0);
    assert!(desk.run("lcdspec recorder host").exits(0).out.starts_with("kept "));
    let fresh = desk.read("host/lcd_recorder.h");
    desk.write("host/lcd_recorder.h", &format!("{fresh}// mine\n"));
    assert!(desk.run("lcdspec recorder host").exits(2).err.contains("`--force` replaces it"));
    assert!(desk.read("host/lcd_recorder.h").ends_with("// mine\n"));
    desk.run("lcdspec recorder host --force").exits(0);
    assert_eq!(desk.read("host/lcd_recorder.h"), fresh);
}

#[test]
fn a_platforms_real_header_is_never_replaced() {
    let desk = Desk::new();
    desk.write("Inc/stm32f4xx_hal_spi.h", "/* the vendor's */\n");
    let run = desk.run("lcdspec recorder Inc --shim stm32f4 --force").exits(2);
    assert!(run.err.contains("stm32f4xx_hal_spi.h was not written by"), "{}", run.err);
    assert_eq!(desk.read("Inc/stm32f4xx_hal_spi.h"), "/* the vendor's */\n");
    assert_eq!(desk.0.path().join("Inc").read_dir().unwrap().count(), 1);
}

/// `replay` believes the recorded flag, so one that cleared too soon would let a hasty driver pass.
#[test]
fn the_recorded_busy_flag_is_no_quicker_than_any_module() {
    let header = from_repository("conformance/cli/recorder/lcd_recorder.h");
    let figure = |name| -> u32 {
        let start = format!("#define LCDREC_{name}_NS ");
        header.lines().find_map(|line| line.strip_prefix(&start)).unwrap().parse().unwrap()
    };
    let (catalogue, mut checked) = (Catalogue::built_in(), 0);
    let listed = Desk::new().run("lcdspec list --format json").json();
    for name in listed["modules"].as_array().unwrap() {
        let module = catalogue.module(name.as_str().unwrap()).unwrap();
        let Some(delay) = module.timing.get(&(Access::Read, TimingRole::ReadDelay)) else {
            continue;
        };
        assert!(delay.time.ns() <= figure("READ_DELAY"), "{}", module.id);
        for each in &module.controller.instructions {
            let is_clear_or_home = !each.code.rs && (1..=3).contains(&each.code.opcode());
            let granted = figure(if is_clear_or_home { "CLEAR" } else { "BUSY" });
            let longest = each.time.at(module.oscillator.min).ns();
            assert!(longest <= granted, "{} of {}: {longest} ns", each.name, module.id);
        }
        checked += 1;
    }
    assert!(checked > 10, "only {checked} modules can be polled");
}
