#include "events/text/read_ahead.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { block_count = 8 };

struct mrc_read_ahead {
    mrc_bytes *bytes;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    size_t filled, emptied; /* Counts of blocks, under the lock. */
    bool must_stop;
    size_t taken; /* Of the block being emptied. */
    struct {
        size_t length; /* 0 in the last. */
        char text[mrc_chunk_size];
    } ring[block_count];
};

static void *fill(void *context)
{
    mrc_read_ahead *ahead = context;
    pthread_mutex_lock(&ahead->lock);
    for (size_t length = 1; length > 0 && !ahead->must_stop;) {
        if (ahead->filled - ahead->emptied == block_count) {
            pthread_cond_wait(&ahead->changed, &ahead->lock);
            continue;
        }
        const size_t next = ahead->filled % block_count;
        pthread_mutex_unlock(&ahead->lock);
        length = mrc_bytes_read(ahead->bytes, ahead->ring[next].text, mrc_chunk_size);
        ahead->ring[next].length = length;
        pthread_mutex_lock(&ahead->lock);
        ahead->filled++;
        pthread_cond_signal(&ahead->changed);
    }
    pthread_mutex_unlock(&ahead->lock);
    return NULL;
}

static size_t take(void *context, char *out, size_t capacity)
{
    mrc_read_ahead *ahead = context;
    pthread_mutex_lock(&ahead->lock);
    while (ahead->filled == ahead->emptied) {
        pthread_cond_wait(&ahead->changed, &ahead->lock);
    }
    const size_t next = ahead->emptied % block_count;
    const size_t left = ahead->ring[next].length - ahead->taken;
    const size_t count = left < capacity ? left : capacity;
    memcpy(out, ahead->ring[next].text + ahead->taken, count);
    ahead->taken += count;
    if (count == left && count > 0) {
        ahead->taken = 0;
        ahead->emptied++;
        pthread_cond_signal(&ahead->changed);
    }
    pthread_mutex_unlock(&ahead->lock);
    return count;
}

mrc_read_ahead *mrc_read_ahead_start(mrc_decoder *decoder)
{
    mrc_read_ahead *ahead = decoder->bytes.is_gzip ? calloc(1, sizeof *ahead) : NULL;
    if (ahead == NULL) {
        return NULL;
    }
    ahead->bytes = &decoder->bytes;
    ahead->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    ahead->changed = (pthread_cond_t)PTHREAD_COND_INITIALIZER;
    if (pthread_create(&ahead->thread, NULL, fill, ahead) != 0) {
        free(ahead);
        return NULL;
    }
    decoder->relay = take;
    decoder->relay_context = ahead;
    return ahead;
}

void mrc_read_ahead_stop(mrc_read_ahead *ahead)
{
    if (ahead == NULL) {
        return;
    }
    pthread_mutex_lock(&ahead->lock);
    ahead->must_stop = true;
    pthread_cond_signal(&ahead->changed);
    pthread_mutex_unlock(&ahead->lock);
    pthread_join(ahead->thread, NULL);
    pthread_cond_destroy(&ahead->changed);
    pthread_mutex_destroy(&ahead->lock);
    free(ahead);
}
