// Table DP: the edit distances of pairs of short strings, whose first byte is their length.
#include <stdio.h>

static int d[256][256];
static unsigned char a[256], b[256];
static int n, k, i, j, cost;
static long long seed, total;

static int min(int x, int y) { return x < y ? x : y; }

static void randomWord(unsigned char* s) {
  s[0] = 0;
  for (int i = 1; i <= 200 + k % 50; i++) {
    seed = seed * 48271 % 2147483647;
    s[++s[0]] = 'a' + seed % 4;
  }
}

int main(void) {
  if (scanf("%d", &n) != 1) return 1;
  seed = 1;
  for (k = 1; k <= n; k++) {
    randomWord(a);
    randomWord(b);
    for (i = 0; i <= a[0]; i++) d[i][0] = i;
    for (j = 0; j <= b[0]; j++) d[0][j] = j;
    for (i = 1; i <= a[0]; i++)
      for (j = 1; j <= b[0]; j++) {
        cost = a[i] == b[j] ? 0 : 1;
        d[i][j] = min(min(d[i - 1][j] + 1, d[i][j - 1] + 1), d[i - 1][j - 1] + cost);
      }
    total += d[a[0]][b[0]];
  }
  printf("%lld\n", total);
}
