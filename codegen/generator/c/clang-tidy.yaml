# Two branches are alike where a module's constants are. Nearly all parameters are bytes, so many could be swapped.
Checks: >
  bugprone-*, cert-*, clang-analyzer-*, misc-*, performance-*, portability-*,
  readability-braces-around-statements, readability-misleading-indentation,
  -bugprone-branch-clone, -bugprone-easily-swappable-parameters
WarningsAsErrors: "*"
HeaderFilterRegex: "src/lcdspec/"
