// Recursion: Fibonacci numbers, Takeuchi's function and the towers of Hanoi.
#include <stdio.h>

static int n;
static int moves[3][3];

static long long fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

static int tak(int x, int y, int z) {
  return y >= x ? z : tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
}

static void hanoi(int discs, int source, int target, int spare) {
  if (discs == 0) return;
  hanoi(discs - 1, source, spare, target);
  moves[source - 1][target - 1]++;
  hanoi(discs - 1, spare, target, source);
}

int main(void) {
  if (scanf("%d", &n) != 1) return 1;
  hanoi(n - 13, 1, 3, 2);
  printf("%lld %d %d\n", fibonacci(n), tak(n - 7, 20, 10), moves[0][2]);
}
