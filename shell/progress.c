#include "shell/progress.h"

#include "support/clock.h"

#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

static const char done[] = "##############################";
static const char to_do[] = "..............................";
enum { bar_width = sizeof done - 1, line_width = 64 };
static const double seconds_between_draws = 0.1;

cli_progress cli_progress_start(void)
{
    return (cli_progress){.enabled = isatty(STDERR_FILENO) != 0};
}

void cli_progress_show(cli_progress *progress, double fraction, uint64_t events)
{
    if (!progress->enabled || mrc_seconds() < progress->next_time) {
        return;
    }
    progress->next_time = mrc_seconds() + seconds_between_draws;
    progress->on_screen = true;
    fputc('\r', stderr);
    if (fraction >= 0) {
        const int filled = (int)(fraction * bar_width);
        fprintf(stderr, "[%.*s%.*s] %3.0f%%  ", filled, done, bar_width - filled, to_do,
                100 * fraction);
    }
    fprintf(stderr, "%" PRIu64 " events", events);
}

void cli_progress_clear(cli_progress *progress)
{
    if (progress->on_screen) {
        fprintf(stderr, "\r%*s\r", line_width, "");
        progress->on_screen = false;
    }
}
