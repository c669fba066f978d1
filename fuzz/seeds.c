/* Writes the tests' sample of one format to standard output: fuzz-seeds lhe|hepmc2|hepmc3|lhco|csv
 */
#include "harness/samples.h"

#include <string.h>

int main(int argc, char **argv)
{
    static const char *const samples[][2] = {
        {"lhe", "<!-- a -->\n<header><![CDATA[ b ]]></header>\n" LHE_SAMPLE},
        {"hepmc2", HEPMC2_SAMPLE},
        {"hepmc3", HEPMC3_SAMPLE},
        {"lhco", "0 1 0\n1 1 0 0 30 0 -1 0 0 0 0\n2 2 0 1 40 0 1 0 0 0 0\n3 4 1 2 9 3 5 0 1 0 0\n"},
        {"csv",
         CSV_SAMPLE "a_pt;a_eta;a_phi (deg);a_m;b_pt;b_eta;b_phi;b_e\n\"1,5\";0;90;0;2;1;3;9\n"},
    };
    for (size_t i = 0; argc == 2 && i < sizeof samples / sizeof *samples; i++) {
        if (strcmp(argv[1], samples[i][0]) == 0) {
            return fputs(samples[i][1], stdout) < 0;
        }
    }
    return 2;
}
