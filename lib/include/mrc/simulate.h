/** @file
 *  Simulated e⁺e⁻ events. */
#ifndef MRC_SIMULATE_H
#define MRC_SIMULATE_H

#include <mrc/cross_section.h>
#include <mrc/reader.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup simulate Simulation
 *  A simulation is read as a file is: it yields entries that have passed through a selection. It
 *  works on all cores, and a seed gives the same events on any number of them. The manual's page on
 *  the simulation says what is in each process. Masses and energies are in GeV.
 *
 *  `#include <mrc/simulate.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** What collides into what. */
typedef enum mrc_process_kind {
    MRC_PROCESS_SMUON = 0,    /**< Smuon pairs of finite width, each to a muon and a bino. */
    MRC_PROCESS_WW = 1,       /**< All that gives two charged leptons and two neutrinos. */
    MRC_PROCESS_TAU_PAIR = 2, /**< Tau pairs, with their spins. */
    MRC_PROCESS_HIGGS = 3,    /**< Zh and WW fusion. */
    MRC_PROCESS_PAIR = 4,     /**< Any parents of no width, that decay isotropically. */
    MRC_PROCESS_MUON_PAIR = 5 /**< Muon pairs, the background to taus that decay to muons. */
} mrc_process_kind;

/** The charged leptons of ::MRC_PROCESS_WW, in either order of charge. A set is their sum. */
enum {
    MRC_FINAL_E_E = 1,      /**< Two electrons. */
    MRC_FINAL_E_MU = 2,     /**< An electron and a muon. */
    MRC_FINAL_MU_MU = 4,    /**< Two muons. */
    MRC_FINAL_E_TAU = 8,    /**< An electron and a tau. */
    MRC_FINAL_MU_TAU = 16,  /**< A muon and a tau. */
    MRC_FINAL_TAU_TAU = 32, /**< Two taus. */
    MRC_FINAL_NO_TAUS = 7   /**< The first three. */
};

/** How taus decay. A set is their sum, and with none the taus stay as they are. */
enum {
    MRC_TAU_TO_ELECTRON = 1, /**< To eνν. */
    MRC_TAU_TO_MUON = 2,     /**< To μνν. */
    MRC_TAU_TO_PION = 4,     /**< To πν. */
    MRC_TAU_TO_ANY = 7       /**< All three. */
};

/** The final states of ::MRC_PROCESS_HIGGS. */
typedef enum mrc_higgs_state {
    MRC_HIGGS_TO_MUON_PAIRS = 0,  /**< The decays that can leave just two muons visible. */
    MRC_HIGGS_WITH_NEUTRINOS = 1, /**< νν̄h, with h undecayed. */
    MRC_HIGGS_WITH_MUONS = 2      /**< μ⁺μ⁻h, with h undecayed. */
} mrc_higgs_state;

/** The Standard Model's inputs. The couplings do not follow m_W. */
typedef struct mrc_model {
    mrc_electroweak electroweak; /**< The couplings and the Z. */
    double m_w;                  /**< The W's mass. */
    double width_w;              /**< Its width. */
    double m_tau;                /**< The tau's mass. */
} mrc_model;

/** What to simulate. Start from mrc_process_default(). A kind ignores the fields of the others. */
typedef struct mrc_process {
    mrc_process_kind kind; /**< The process. */
    mrc_model model;       /**< Its masses and couplings. */

    double beam_energy[2]; /**< In the lab: the electron's, towards +z, and the positron's. */
    double crossing_angle; /**< In radians, as for mrc_beams_crossing(). */
    bool has_radiation;    /**< Each beam loses a photon along its own direction. */
    double beam_spread;    /**< Relative, for each beam's energy. */
    double resolution;     /**< Relative, for the momentum of each visible particle. */

    double m_parent;    /**< Of a smuon, or of a pair's P. */
    double m_invisible; /**< Of its I. */
    double m_visible;   /**< Of a pair's V: a muon up to 0.106, and else it goes to two quarks. */
    unsigned smuons;    /**< 1 for the left-handed smuon, 2 for the right, and 3 for both. */
    bool muon_radiates_smuon; /**< Adds those diagrams. */
    bool parent_is_fermion;   /**< For a pair. */

    unsigned finals;    /**< A set such as ::MRC_FINAL_E_MU. */
    bool has_only_ww;   /**< Keeps just the three diagrams with two W bosons, as Pythia does. */
    unsigned neutrinos; /**< Beside leptons of one flavour: 1 for ν_e, 2 for ν_μ, 4 for ν_τ. */
    unsigned tau_decays;   /**< A set such as ::MRC_TAU_TO_MUON. */
    mrc_higgs_state higgs; /**< For ::MRC_PROCESS_HIGGS. */

    double min_m_ll;    /**< The least mass of two leptons of one flavour, or of a muon pair. */
    double min_delta_r; /**< The least ΔR between its leptons. */
    double max_electron_eta; /**< The greatest |η| of its electrons. */

    bool has_final_radiation; /**< The charged leptons that are made radiate photons. */
    /** The beams radiate, as with `has_radiation`, but their photons leave at an angle. */
    bool has_radiation_angles;
} mrc_process;

/** A process in the paper's setting.
 *
 *  @param kind which process
 *  @return it at √s = 240 GeV, without radiation, beam spread or resolution; a smuon or a P has 115
 *          GeV, and its I no mass */
MRC_API mrc_process mrc_process_default(mrc_process_kind kind);

/** The width of a smuon.
 *
 *  @param process it gives the masses and the couplings
 *  @param pdg     ±1000013 for the left-handed smuon, ±2000013 for the right-handed one
 *  @return the width in GeV; NaN for any other code */
MRC_API double mrc_smuon_width(const mrc_process *process, int pdg);

/** How events are drawn. Start from mrc_sampling_default(). */
typedef struct mrc_sampling {
    uint64_t
        count;     /**< The events or, if they are weighted, the trials, of which some give none. */
    uint64_t seed; /**< Different seeds give independent events. */
    bool is_weighted; /**< Events of unequal weight, which are many times quicker to make. */
    /** The trials spent first on learning where the events lie. With 0, two processes that differ a
     *  little make nearly the same weighted events, so that most of their noise cancels. */
    uint64_t tuning_trials;
} mrc_sampling;

/** The default way to draw events.
 *
 *  @param count how many events
 *  @return that many events of equal weight, from the seed 1 */
MRC_API mrc_sampling mrc_sampling_default(uint64_t count);

/** A simulation under way. */
typedef struct mrc_simulation mrc_simulation;

/** Starts a simulation. It copies its arguments.
 *
 *  @param process   what to simulate
 *  @param selection how to turn the particles into V_a, V_b and p_miss
 *  @param sampling  how many events, and from which seed
 *  @param[out] error why it failed; may be NULL
 *  @return a simulation to close with mrc_simulation_close(); NULL if a setting is unusable, or
 *          memory ran out */
MRC_API mrc_simulation *mrc_simulation_open(mrc_process process, mrc_selection selection,
                                            mrc_sampling sampling, mrc_error *error);

/** Makes and selects the next event, as mrc_reader_next() reads one.
 *
 *  @param simulation an open simulation
 *  @param[out] entry filled on ::MRC_READ_EVENT. The weights are in fb, and add up to the cross
 *                    section. The number of a weighted event is that of its trial.
 *  @param[out] error filled on ::MRC_READ_ERROR; may be NULL
 *  @return ::MRC_READ_EVENT until all have been given, and then ::MRC_READ_END; ::MRC_READ_ERROR if
 *          memory ran out */
MRC_API mrc_read mrc_simulation_next(mrc_simulation *simulation, mrc_entry *entry,
                                     mrc_error *error);

/** One particle of a simulated event. */
typedef struct mrc_true_particle {
    mrc_vec4 p;       /**< In the laboratory and, for a final particle, as it is measured. */
    double mass;      /**< Its mass. */
    int pdg;          /**< Its PDG code. */
    int mother;       /**< Its mother's place, from 1; 0 if it came from the beams. */
    bool has_decayed; /**< Whether others descend from it. */
} mrc_true_particle;

/** One particle of the event that mrc_simulation_next() gave last.
 *
 *  @param simulation an open simulation
 *  @param index      which particle, from 0
 *  @return the particle, which lasts until the next event; NULL past the last one */
MRC_API const mrc_true_particle *mrc_simulation_particle(const mrc_simulation *simulation,
                                                         size_t index);

/** Ends a simulation and frees it.
 *
 *  @param simulation may be NULL */
MRC_API void mrc_simulation_close(mrc_simulation *simulation);

/** Writes simulated events as LHE, as `mrc simulate` does.
 *
 *  @param process  what to simulate
 *  @param sampling one or more events of equal weight
 *  @param path     the file, which appears whole or not at all
 *  @param[out] error why it failed; may be NULL
 *  @return whether the file was written */
MRC_API bool mrc_simulate_to_file(mrc_process process, mrc_sampling sampling, const char *path,
                                  mrc_error *error);

/** What mrc_simulate_lhe() takes besides the process. It may be all zero. */
typedef struct mrc_lhe_options {
    const char *note; /**< Any text for the file's header, such as how it was made. */
    /** Is told the number of events written so far; may be NULL. */
    void (*progress)(uint64_t written, void *context);
    void *context; /**< For `progress`. */
} mrc_lhe_options;

/** What mrc_simulate_lhe() wrote. */
typedef struct mrc_lhe_summary {
    double cross_section;       /**< In fb. */
    double cross_section_error; /**< Its standard error. */
    const char *shower_advice;  /**< What to know before a parton shower reads it, or NULL. */
} mrc_lhe_summary;

/** Like mrc_simulate_to_file(), for a stream. A failed write stays marked on it; see `ferror()`.
 *
 *  @param process      what to simulate
 *  @param sampling     one or more events of equal weight
 *  @param options      a note for the header, and who is told of the progress
 *  @param stream       open for writing; it stays the caller's to close
 *  @param[out] summary filled on success
 *  @param[out] error   why it failed, if it did; may be NULL
 *  @return false if an argument is wrong, the process gives no events, or memory runs out */
MRC_API bool mrc_simulate_lhe(mrc_process process, mrc_sampling sampling, mrc_lhe_options options,
                              FILE *stream, mrc_lhe_summary *summary, mrc_error *error);

/** Checks that the settings of a process are in range, without simulating it.
 *
 *  @param process    the process
 *  @param[out] error what is wrong; may be NULL
 *  @return whether they are */
MRC_API bool mrc_process_check(const mrc_process *process, mrc_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
