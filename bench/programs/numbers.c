// Text files: millions of integers and some reals are written, and read again.
#include <math.h>
#include <stdio.h>

static int n, i, j, x;
static double r;
static long long seed, checksum;

int main(void) {
  if (scanf("%d", &n) != 1) return 1;
  seed = 1;
  FILE* f = fopen("numbers.txt", "w");
  if (!f) return 1;
  for (i = 1; i <= n / 20; i++) {
    for (j = 1; j <= 19; j++) {
      seed = seed * 48271 % 2147483647;
      fprintf(f, "%lld ", seed % 2000000 - 500000);
    }
    fprintf(f, "%.3f\n", seed % 100000 / 8.0);
  }
  f = freopen("numbers.txt", "r", f);
  if (!f) return 1;
  while (!feof(f)) {
    for (j = 1; j <= 19; j++) {
      if (fscanf(f, "%d", &x) != 1) return 1;
      checksum += x;
    }
    if (fscanf(f, "%lf\n", &r) != 1) return 1;
    checksum += llrint(r * 8);
  }
  fclose(f);
  remove("numbers.txt");
  printf("%lld\n", checksum);
}
