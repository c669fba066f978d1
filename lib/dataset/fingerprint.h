/* A few thousand bytes by which a set of events is recognised, in any order and any format.
 *
 * Each selected event gets a hash of its rounded momenta, and the lowest hashes are kept: a
 * "bottom-k sketch". Two samples then keep the same random share of the events that they have in
 * common. */
#ifndef MRC_DATASET_FINGERPRINT_H
#define MRC_DATASET_FINGERPRINT_H

#include <mrc/reader.h>

enum { mrc_fingerprint_size = 256 };

typedef struct mrc_event_hash {
    uint64_t hash;
    float weight;
    bool is_repeated;
} mrc_event_hash;

/* Starts zeroed. */
typedef struct mrc_fingerprint {
    size_t count;
    mrc_event_hash lowest[mrc_fingerprint_size]; /* In rising order. */
} mrc_fingerprint;

/* All zeros if they have no more in common than chance explains. */
typedef struct mrc_overlap {
    double of_first, of_second; /* The share of each one's events that the other has too. */
    bool is_reweighted;         /* Their weights differ by more than a common factor. */
} mrc_overlap;

void mrc_fingerprint_add(mrc_fingerprint *print, const mrc_entry *entry);
void mrc_fingerprint_merge(mrc_fingerprint *into, const mrc_fingerprint *from);
mrc_overlap mrc_fingerprint_overlap(const mrc_fingerprint *first, const mrc_fingerprint *second);

/* Takes `word` into `hash`. The factor is 2⁶⁴ over the golden ratio, as in Fibonacci hashing. */
static inline uint64_t mrc_hash_with(uint64_t hash, uint64_t word)
{
    hash = (hash + word + 1) * 0x9e3779b97f4a7c15U;
    return hash ^ (hash >> 32);
}

#endif
