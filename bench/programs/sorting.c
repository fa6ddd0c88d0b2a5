// Sorting: quicksort of numbers, and merge sort of records.
#include <stdio.h>

enum { MaxCount = 2000000 };
typedef struct {
  int key, position;
} Item;

static int a[MaxCount + 1];
static Item items[MaxCount + 1], spare[MaxCount + 1];
static int n, i;
static long long seed, checksum;

static void swap(int* x, int* y) {
  int t = *x;
  *x = *y;
  *y = t;
}

static void quickSort(int l, int r) {
  int i = l, j = r, pivot = a[(l + r) / 2];
  do {
    while (a[i] < pivot) i++;
    while (a[j] > pivot) j--;
    if (i <= j) swap(&a[i++], &a[j--]);
  } while (i <= j);
  if (l < j) quickSort(l, j);
  if (i < r) quickSort(i, r);
}

static void mergeSort(int l, int r) {
  if (l >= r) return;
  int m = (l + r) / 2;
  mergeSort(l, m);
  mergeSort(m + 1, r);
  int i = l, j = m + 1;
  for (int k = l; k <= r; k++)
    if (j > r || (i <= m && items[i].key <= items[j].key)) spare[k] = items[i++];
    else spare[k] = items[j++];
  for (int k = l; k <= r; k++) items[k] = spare[k];
}

int main(void) {
  if (scanf("%d", &n) != 1) return 1;
  seed = 1;
  for (i = 1; i <= n; i++) {
    seed = seed * 48271 % 2147483647;
    a[i] = seed % 1000000;
    items[i].key = seed % 65521;
    items[i].position = i;
  }
  quickSort(1, n);
  mergeSort(1, n);
  for (i = 1; i <= n; i++) checksum = (checksum * 31 + a[i] + items[i].position) % 1000000007;
  printf("%lld\n", checksum);
}
