// Number theory: a sieve, then modular powers and greatest common divisors of the primes.
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { Limit = 20000000, Modulus = 1000000007 };

static bool composite[Limit + 1];
static int n, i, j, count;
static long long checksum;

static long long power(long long base, long long exponent) {
  long long r = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent & 1) r = r * base % Modulus;
    base = base * base % Modulus;
  }
  return r;
}

static int gcd(int a, int b) {
  while (b != 0) {
    int t = a % b;
    a = b;
    b = t;
  }
  return a;
}

int main(void) {
  if (scanf("%d", &n) != 1) return 1;
  memset(composite, false, sizeof composite);
  int root = (int)sqrt(n);
  for (i = 2; i <= root; i++)
    if (!composite[i])
      for (j = i * i; j <= n; j += i) composite[j] = true;
  for (i = 2; i <= n; i++)
    if (!composite[i]) {
      count++;
      checksum = (checksum + power(count, i) + gcd(i - 1, count)) % Modulus;
    }
  printf("%d %lld\n", count, checksum);
}
