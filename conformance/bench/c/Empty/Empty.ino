// The job as a sketch with no library. A sketch's flash is counted from the size of this.

#include <job.h>

void setup() {
    job_start();
    job_hold_text();
    job_finish();
}

void loop() {}
