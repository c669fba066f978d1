// The yardstick for HepMC3 text: its own reader merely reads the file, and counts the events.
#include <HepMC3/GenEvent.h>
#include <HepMC3/ReaderAscii.h>
#include <cstdio>

int main(int argc, char **argv)
{
    HepMC3::ReaderAscii reader(argc > 1 ? argv[1] : "");
    long count = 0;
    for (HepMC3::GenEvent event; reader.read_event(event) && !reader.failed();) {
        count++;
    }
    std::printf("%ld\n", count);
}
