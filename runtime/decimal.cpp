// The exact decimal digits of a binary real, and rounding on them.
#include "runtime/decimal.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace pasc::runtime {
namespace {

// A natural number in base 10^9, lowest limb first, so that its digits can be read off.
class BigNatural {
public:
  explicit BigNatural(uint64_t value) { appendLimbs(value); }

  void multiplyByPower(uint32_t radix, int exponent) {
    while (exponent > 0) {
      uint64_t factor = 1;
      for (; exponent > 0 && factor * radix <= UINT32_MAX; --exponent) factor *= radix;
      multiply(factor);
    }
  }

  // Returns how many digits it wrote.
  int writeDigits(char* out) const {
    int total = (size - 1) * limbDigits;
    for (uint32_t top = limbs[size - 1]; top != 0; top /= 10) ++total;
    int position = total;
    for (int index = 0; index < size; ++index) {
      uint32_t limb = limbs[index];
      for (int left = std::min(limbDigits, position); left > 0; --left, limb /= 10)
        out[--position] = static_cast<char>('0' + limb % 10);
    }
    return total;
  }

private:
  static constexpr int limbDigits = 9;
  static constexpr uint64_t base = 1'000'000'000;

  void multiply(uint64_t factor) {
    uint64_t carry = 0;
    for (int index = 0; index < size; ++index) {
      carry += limbs[index] * factor;
      limbs[index] = carry % base;
      carry /= base;
    }
    appendLimbs(carry);
  }

  void appendLimbs(uint64_t value) {
    for (; value != 0; value /= base) limbs[size++] = value % base;
  }

  uint32_t limbs[Decimal::maxDigits / limbDigits];
  int size = 0;
};

}  // namespace

uint64_t mantissaOf(long double value) {
  int exponent = 0;
  return static_cast<uint64_t>(std::frexp(std::fabs(value), &exponent) * 0x1p64L);
}

// The value is mantissa * 2^exponent. When the exponent is -n, that is mantissa * 5^n / 10^n.
Decimal::Decimal(long double value) {
  if (value == 0) return;
  uint64_t mantissa = mantissaOf(value);
  int unusedBits = std::countr_zero(mantissa);
  int exponent = std::ilogb(value) - 63 + unusedBits;

  BigNatural scaled(mantissa >> unusedBits);
  scaled.multiplyByPower(exponent < 0 ? 5 : 2, std::abs(exponent));
  count = scaled.writeDigits(digits);
  pointPosition = count + std::min(exponent, 0);
  roundDown(count);
}

void Decimal::roundDown(int64_t kept) {
  count = std::clamp<int64_t>(kept, 0, count);
  while (count > 0 && digits[count - 1] == '0') --count;
}

void Decimal::roundUp(int64_t kept) {
  if (kept >= count) return;
  count = kept;
  while (count > 0 && digits[count - 1] == '9') --count;
  if (count > 0) {
    ++digits[count - 1];
    return;
  }
  pointPosition += 1 - count;
  digits[0] = '1';
  count = 1;
}

void Decimal::roundHalfUp(int64_t kept) {
  if (digit(kept) >= '5')
    roundUp(kept);
  else
    roundDown(kept);
}

}  // namespace pasc::runtime
