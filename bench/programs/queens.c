// Backtracking with sets, each a word of bits: the ways to place n queens.
#include <stdio.h>

enum { MaxSize = 16 };

static unsigned long long rising, falling;
static int place[MaxSize + 1];
static int n, rounds, solutions, checksum;

static void solve(int row, unsigned free) {
  if (free == 0) {
    solutions++;
    checksum = (checksum * 7 + place[1] + place[n]) % 1000003;
    return;
  }
  for (int column = 1; column <= n; column++)
    if ((free >> column & 1) && !(rising >> (row + column) & 1) && !(falling >> (row - column + n) & 1)) {
      place[row] = column;
      rising |= 1ULL << (row + column);
      falling |= 1ULL << (row - column + n);
      solve(row + 1, free & ~(1U << column));
      rising &= ~(1ULL << (row + column));
      falling &= ~(1ULL << (row - column + n));
    }
}

int main(void) {
  if (scanf("%d %d", &n, &rounds) != 2) return 1;
  for (int i = 1; i <= rounds; i++) solve(1, (2U << n) - 2);
  printf("%d %d\n", solutions, checksum);
}
