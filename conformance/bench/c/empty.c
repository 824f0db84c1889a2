// The job with no driver: it only holds the text. Flash is counted from the size of this.

#include "job.h"

int main(void) {
    job_start();
    job_hold_text();
    job_finish();
}
