// Every public header compiles as C++ and links, and threads get the same answers.
#include <mrc/cross_section.h>
#include <mrc/mrc.h>
#include <mrc/reader.h>
#include <mrc/significance.h>

#include <future>

static double sum_of_builtin_masses()
{
    mrc_reader *reader = mrc_reader_open("builtin:ww", mrc_selection_default(), nullptr);
    double sum = 0;
    for (mrc_entry entry; mrc_reader_next(reader, &entry, nullptr) == MRC_READ_EVENT;) {
        const mrc_masses masses = mrc_masses_from_event(entry.event, 0);
        sum += masses.status == MRC_OK ? masses.m_rc_min : 0;
    }
    mrc_reader_close(reader);
    return sum;
}

int main()
{
    std::future<double> other_thread = std::async(std::launch::async, sum_of_builtin_masses);
    const double sum = sum_of_builtin_masses();
    const bool works = sum > 0 && sum == other_thread.get() &&
                       mrc_significance_asimov(10, 100, 5).value > 0 &&
                       mrc_cross_section_smuon_pair(mrc_electroweak_default(), 240, 115).value > 0;
    return works ? 0 : 1;
}
