#ifndef MRC_TESTS_MYSTERY_PROGRAM_H
#define MRC_TESTS_MYSTERY_PROGRAM_H

#include "harness/files.h"
#include "harness/test.h"

#define MYSTERY "'" BUILD_FOLDER "/tutorials/mystery' "

#endif
