// Graph search over dynamic arrays: breadth first, and Dijkstra's with a heap.
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int target, weight;
} Edge;

typedef struct {
  long length;
  Edge items[];
} Edges;

// What the Pascal program's nested routines see of the routines around them.
typedef struct {
  int *level, *queue, tail;
  long long total;
} Search;

typedef struct {
  int *distance, size;
  Edge* heap;
} Frontier;

static Edges** edges;
static int n, searches;
static long long seed, checksum;

static int next(int limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static void addEdge(int source) {
  long k = edges[source] ? edges[source]->length : 0;
  edges[source] = realloc(edges[source], sizeof(Edges) + (k + 1) * sizeof(Edge));
  edges[source]->length = k + 1;
  edges[source]->items[k].target = next(n);
  edges[source]->items[k].weight = 1 + next(100);
}

static void visit(Search* s, int v, int depth) {
  if (s->level[v] > 0) return;
  s->level[v] = depth;
  s->total += depth;
  s->queue[s->tail++] = v;
}

static long long hops(int source) {
  Search s = {calloc(n, sizeof(int)), calloc(n, sizeof(int)), 0, 0};
  visit(&s, source, 1);
  for (int head = 0; head < s.tail; head++) {
    int u = s.queue[head];
    for (int k = 0; k < edges[u]->length; k++) visit(&s, edges[u]->items[k].target, s.level[u] + 1);
  }
  free(s.level);
  free(s.queue);
  return s.total;
}

static void push(Frontier* f, int v, int d) {
  f->distance[v] = d;
  int i = ++f->size;
  for (; i > 1 && f->heap[i / 2].weight > d; i /= 2) f->heap[i] = f->heap[i / 2];
  f->heap[i] = (Edge){v, d};
}

static Edge pop(Frontier* f) {
  Edge top = f->heap[1];
  f->size--;
  int i = 1;
  while (2 * i <= f->size) {
    int child = 2 * i;
    if (child < f->size && f->heap[child + 1].weight < f->heap[child].weight) child++;
    if (f->heap[child].weight >= f->heap[f->size + 1].weight) break;
    f->heap[i] = f->heap[child];
    i = child;
  }
  f->heap[i] = f->heap[f->size + 1];
  return top;
}

static long long distances(int source) {
  Frontier f = {calloc(n, sizeof(int)), 0, calloc(6 * n + 2, sizeof(Edge))};
  for (int k = 0; k < n; k++) f.distance[k] = INT_MAX;
  long long total = 0;
  push(&f, source, 0);
  while (f.size > 0) {
    Edge top = pop(&f);
    if (top.weight > f.distance[top.target]) continue;
    total += top.weight;
    for (int k = 0; k < edges[top.target]->length; k++) {
      Edge* e = &edges[top.target]->items[k];
      if (top.weight + e->weight < f.distance[e->target]) push(&f, e->target, top.weight + e->weight);
    }
  }
  free(f.distance);
  free(f.heap);
  return total;
}

int main(void) {
  if (scanf("%d %d", &n, &searches) != 2) return 1;
  seed = 1;
  edges = calloc(n, sizeof *edges);
  for (int i = 0; i < n; i++)
    for (int j = 1; j <= 6; j++) addEdge(i);
  for (int i = 0; i < searches; i++) checksum += hops(i) + distances(i);
  printf("%lld\n", checksum);
}
