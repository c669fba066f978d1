/* What follows from a process. */
#ifndef MRC_SIMULATE_PROCESS_H
#define MRC_SIMULATE_PROCESS_H

#include "dataset/origin.h"
#include "simulate/physics/model.h"
#include "simulate/physics/tau_decay.h"

/* What is wrong with it, or NULL. */
const char *mrc_process_problem(const mrc_process *process);

static inline double mrc_process_sqrt_s(const mrc_process *process)
{
    return 2 * sqrt(process->beam_energy[0] * process->beam_energy[1]) *
           cos(process->crossing_angle / 2);
}

/* Equal beams of this invariant mass, at the crossing angle that the process has by now. */
void mrc_process_set_sqrt_s(mrc_process *process, double sqrt_s);

static inline bool mrc_beams_radiate(const mrc_process *process)
{
    return process->has_radiation || process->has_radiation_angles;
}

/* A massless particle that runs with the electrons (0) or the positrons (1). */
mrc_vec4 mrc_along_beam(const mrc_process *process, size_t beam, double energy);

#endif
