#ifndef MRC_TESTS_MYSTERY_PROGRAM_H
#define MRC_TESTS_MYSTERY_PROGRAM_H

#include "tutorials/printed.h"

#define MYSTERY "'" BUILD_FOLDER "/tutorials/mystery' "

#endif
