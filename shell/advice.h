/* The library's advice, in the words of the command line. */
#ifndef MRC_SHELL_ADVICE_H
#define MRC_SHELL_ADVICE_H

#include <mrc/error.h>

/* The message, with each setting that it advises on as a flag that can be pasted into a shell. */
mrc_error cli_worded(const mrc_error *error);

#endif
