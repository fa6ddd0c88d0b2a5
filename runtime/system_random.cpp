// Random numbers. Free Pascal's are those of the standard Mersenne Twister, so a seed gives the same ones.
#include <ctime>
#include <optional>
#include <random>

#include "runtime/system.h"

namespace pasc::runtime {
namespace {

constinit std::optional<std::mt19937> generator;
uint32_t seedLastSeen = 0;

// Seeding inverts RandSeed, as Free Pascal's does, so that even assigning the same seed again is noticed.
uint32_t nextBits() {
  if (!generator || pas_rand_seed != seedLastSeen) {
    generator.emplace(pas_rand_seed);
    seedLastSeen = pas_rand_seed = ~pas_rand_seed;
  }
  return (*generator)();
}

}  // namespace

uint32_t pas_rand_seed = 0;

void pas_randomize() {
  timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  pas_rand_seed = now.tv_sec ^ now.tv_nsec;
}

int32_t pas_random_32(int32_t limit) {
  int64_t scale = limit < 0 ? limit + 1 : limit;
  return static_cast<int32_t>(nextBits() * scale >> 32);
}

int64_t pas_random_64(int64_t limit) {
  uint64_t low = nextBits();
  uint64_t high = nextBits();
  return limit != 0 ? static_cast<int64_t>((high << 32 | low) & INT64_MAX) % limit : 0;
}

long double pas_random_real() { return nextBits() * 0x1p-32L; }

}  // namespace pasc::runtime
