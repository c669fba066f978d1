/* Prints numbers from whichever Random123/philox.h the compiler finds. */
#include <Random123/philox.h>
#include <inttypes.h>
#include <stdio.h>

int main(void)
{
    for (uint64_t start = UINT64_MAX - 2; start != 3; start++) {
        philox4x64_ctr_t words = {{start, start, start, start}};
        philox4x64_key_t key = {{start, start}};
        for (int i = 0; i < 1000; i++) {
            words = philox4x64(words, key);
            key.v[i % 2] ^= words.v[i % 4];
            printf("%" PRIx64 " %" PRIx64 " %" PRIx64 " %" PRIx64 "\n", words.v[0], words.v[1],
                   words.v[2], words.v[3]);
        }
    }
    return 0;
}
