/* The by-hand event in each format, with a photon of 10 GeV as R and √s = 250 GeV to pay for it. */
#ifndef MRC_TESTS_SAMPLES_H
#define MRC_TESTS_SAMPLES_H

#include <mrc/reader.h>
#include <stdbool.h>

#define LHE_HEAD                                                                                   \
    "<LesHouchesEvents version=\"3.0\">\n"                                                         \
    "<init>\n"                                                                                     \
    "-11 11 125 125 0 0 0 0 3 1\n"                                                                 \
    "1 0 1 1\n"                                                                                    \
    "</init>\n"
#define LHE_EVENT                                                                                  \
    "<event>\n"                                                                                    \
    "6 1 0.5 250 0.0078 0.1\n"                                                                     \
    "-11 -1 0 0 0 0 0 0 120 120 0 0 9\n"                                                           \
    "11 -1 0 0 0 0 0 0 -125 125 0 0 9\n"                                                           \
    "-13 1 1 2 0 0 0 40 0 40 0 0 9\n"                                                              \
    "13 1 1 2 0 0 30 0 0 30 0 0 9\n"                                                               \
    "22 1 1 2 0 0 0 -6 8 10 0 0 9\n"                                                               \
    "14 1 1 2 0 0 -30 -34 -13 165 0 0 9\n"                                                         \
    "</event>\n"
#define LHE_TAIL "</LesHouchesEvents>\n"
#define LHE_SAMPLE LHE_HEAD LHE_EVENT LHE_EVENT LHE_TAIL

#define HEPMC3_EVENT                                                                               \
    "E 7 1 6\n"                                                                                    \
    "U GEV MM\n"                                                                                   \
    "W 0.5 2\n"                                                                                    \
    "P 1 0 11 0 0 125 125 0 4\n"                                                                   \
    "P 2 0 -11 0 0 -125 125 0 4\n"                                                                 \
    "V -1 0 [1,2]\n"                                                                               \
    "P 3 -1 -13 0 40 0 40 0 1\n"                                                                   \
    "P 4 -1 13 30 0 0 30 0 1\n"                                                                    \
    "P 5 -1 22 0 -6 8 10 0 1\n"                                                                    \
    "P 6 -1 14 -30 -34 -13 165 0 1\n"
#define HEPMC3_HEAD "HepMC::Version 3.02.06\nHepMC::Asciiv3-START_EVENT_LISTING\n"
#define HEPMC3_TAIL "HepMC::Asciiv3-END_EVENT_LISTING\n"
#define HEPMC3_SAMPLE HEPMC3_HEAD "W 0\n" HEPMC3_EVENT HEPMC3_EVENT HEPMC3_TAIL

/* In MeV, under the Version line of HepMC3. */
#define HEPMC2_EVENT                                                                               \
    "E 7 -1 -1 -1 -1 0 -1 1 1 2 1 12345 2 0.5 2\n"                                                 \
    "U MEV MM\n"                                                                                   \
    "V -1 0 0 0 0 0 2 4 0\n"                                                                       \
    "P 1 11 0 0 125e3 125e3 0 4 0 0 -1 0\n"                                                        \
    "P 2 -11 0 0 -125e3 125e3 0 4 0 0 -1 0\n"                                                      \
    "P 3 -13 0 40e3 0 40e3 0 1 0 0 0 0\n"                                                          \
    "P 4 13 30e3 0 0 30e3 0 1 0 0 0 0\n"                                                           \
    "P 5 22 0 -6e3 8e3 10e3 0 1 0 0 0 0\n"                                                         \
    "P 6 14 -30e3 -34e3 -13e3 165e3 0 1 0 0 0 0\n"
#define HEPMC2_SAMPLE                                                                              \
    "HepMC::Version 3.02.06\nHepMC::IO_GenEvent-START_EVENT_LISTING\n" HEPMC2_EVENT HEPMC2_EVENT   \
    "HepMC::IO_GenEvent-END_EVENT_LISTING\n"

#define CSV_HEAD "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,r_e,r_px,r_py,r_pz,sqrt_s,weight\n"
#define CSV_EVENT "30,30,0,0,40,0,40,0,10,0,-6,8,250,0.5\n"
#define CSV_SAMPLE CSV_HEAD CSV_EVENT CSV_EVENT

/* All that a reader had to say of a file. */
typedef struct reading {
    size_t count;
    mrc_entry first, last;
    bool failed;
    mrc_error error;
    const char *warnings;
} reading;

reading read_path(const char *path, mrc_selection selection);

/* Through a file named `events`. */
reading read_text(const char *text, mrc_selection selection);

/* The file holds the two events of the samples above, and draws no warning. */
void expect_sample(const char *path);

/* Reading fails after `good` events, and blames this line for this cause. */
void expect_refusal(const char *text, size_t good, uint64_t line, const char *cause);

/* Both events are read; the first has this verdict, and a warning holds these words. */
void expect_odd_event(const char *text, mrc_verdict verdict, const char *words);

#endif
