/* Random123 refuses processors that it does not know. This stands in for its gccfeatures.h. */
#ifndef __gccfeatures_dot_hpp
#define __gccfeatures_dot_hpp

#include <assert.h>
#include <stdint.h>

#define R123_STATIC_INLINE static inline
#define R123_FORCE_INLINE(declaration) declaration __attribute__((always_inline))
#define R123_CUDA_DEVICE
#define R123_ASSERT assert
#define R123_BUILTIN_EXPECT __builtin_expect

/* WebAssembly has no instruction for the high half of a product. */
#define R123_USE_MULHILO64_C99 1

#endif
