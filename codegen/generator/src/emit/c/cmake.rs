//! The CMake project of a module's folder.

use super::Names;

/// It holds nothing of the spec but the prefix, which is letters, digits and underscores.
pub(super) fn lists(Names { prefix, .. }: &Names) -> String {
    format!(
        r#"cmake_minimum_required(VERSION 3.13)
project(lcdspec_{prefix} LANGUAGES C)

add_library(lcdspec_{prefix} STATIC src/{prefix}.c)
add_library(lcdspec::{prefix} ALIAS lcdspec_{prefix})
target_include_directories(lcdspec_{prefix} PUBLIC src)
target_compile_features(lcdspec_{prefix} PUBLIC c_std_99)

# With these, a link with --gc-sections drops the calls and the buses that a program does not use.
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
    target_compile_options(lcdspec_{prefix} PRIVATE -ffunction-sections -fdata-sections)
endif()
"#
    )
}
