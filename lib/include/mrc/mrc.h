/** @file
 *  The whole geometry library. It needs only libm, allocates nothing and keeps no state, so any
 *  number of threads may call it at once. */
#ifndef MRC_MRC_H
#define MRC_MRC_H

#include <mrc/batch.h>
#include <mrc/construction.h>
#include <mrc/disc.h>
#include <mrc/event.h>
#include <mrc/frame.h>
#include <mrc/masses.h>
#include <mrc/plane.h>
#include <mrc/point.h>
#include <mrc/region.h>
#include <mrc/solutions.h>
#include <mrc/status.h>
#include <mrc/triangles.h>
#include <mrc/vector.h>

#endif
