// What the manual's Arduino example is run on.
#include <Panel.h>

Panel panel;

void setup() {
    panel.begin();
}

void loop() {
    panel.print(F("Hello"));
}
