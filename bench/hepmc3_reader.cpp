// The yardstick for HepMC3 text: its own reader merely reads the file. Given FILE COUNT, it
// fails unless it found that many events, since stopping early would look fast.
#include <HepMC3/GenEvent.h>
#include <HepMC3/ReaderAscii.h>
#include <cstdlib>

int main(int argc, char **argv)
{
    HepMC3::ReaderAscii reader(argc > 1 ? argv[1] : "");
    long count = 0;
    for (HepMC3::GenEvent event; reader.read_event(event) && !reader.failed();) {
        count++;
    }
    return argc == 3 && count == std::atol(argv[2]) ? 0 : 1;
}
