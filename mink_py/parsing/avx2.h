/* `Classifier.score` again, for x86 processors that have AVX2. The sums are integers, and so the same.
 *
 * classifier.py is the definition, and runs everywhere else. A test compares the two.
 */

enum { MINK_MOST_TEMPLATES = 256, MINK_ATOMS_IN_TEMPLATE = 4, MINK_SLOTS_IN_BUCKET = 4 };

/* A classifier's tables. What lies beyond the last atom or template is 0, as the loops run in eights. */
typedef struct {
    size_t atom_count, template_count, width;
    unsigned bucket_mask, check_mask, absent;
    unsigned mixes[MINK_ATOMS_IN_TEMPLATE], mix_all;
    const unsigned *slots;
    const signed char *weights;
    unsigned char places[MINK_MOST_TEMPLATES], fields[MINK_MOST_TEMPLATES];
    unsigned char joined[MINK_MOST_TEMPLATES * MINK_ATOMS_IN_TEMPLATE];
    unsigned seeds[MINK_MOST_TEMPLATES];
} mink_plan;

#if defined(__GNUC__) && defined(__x86_64__) && !defined(_MSC_VER)
#include <immintrin.h>

#define MINK_AVX2 static inline __attribute__((target("avx2")))
#define MINK_LOAD(address) _mm256_loadu_si256((const __m256i *)(address))
#define MINK_LOAD_HALF(address) _mm_loadu_si128((const __m128i *)(address))
#define MINK_STORE(address, eight) _mm256_storeu_si256((__m256i *)(address), eight)
#define MINK_EIGHT(number) _mm256_set1_epi32((int)(number))

static inline int mink_has_avx2(void) { return __builtin_cpu_supports("avx2") != 0; }

/* Each template's sum of mixed atoms. An atom is multiplied once for all the templates that have it. */
MINK_AVX2 void mink_join_atoms(const mink_plan *plan, const int *cells, const int *places, unsigned *sums) {
    unsigned atoms[MINK_MOST_TEMPLATES], mixed[MINK_ATOMS_IN_TEMPLATE][MINK_MOST_TEMPLATES];
    for (size_t first = 0; first < plan->atom_count; first += 8) {
        _Pragma("GCC unroll 8") for (size_t atom = 0; atom < 8; atom++)
            atoms[first + atom] = (unsigned)(cells + places[plan->places[first + atom]])[plan->fields[first + atom]];
    }
    for (size_t first = 0; first < plan->atom_count; first += 8)
        for (size_t at = 0; at < MINK_ATOMS_IN_TEMPLATE; at++)
            MINK_STORE(mixed[at] + first, _mm256_mullo_epi32(MINK_LOAD(atoms + first), MINK_EIGHT(plan->mixes[at])));
    const unsigned char *joined = plan->joined;
    for (size_t first = 0; first < plan->template_count; first += 8) {
        _Pragma("GCC unroll 8") for (size_t at = 0; at < 8; at++, joined += MINK_ATOMS_IN_TEMPLATE)
            ((volatile unsigned *)sums)[first + at] =  /* or the compiler would fill a vector lane by lane */
                mixed[0][joined[0]] + mixed[1][joined[1]] + mixed[2][joined[2]] + mixed[3][joined[3]];
    }
}

/* Turns the sums into the keys' high bits, and finds their buckets. */
MINK_AVX2 void mink_find_buckets(const mink_plan *plan, unsigned *checks, unsigned *buckets) {
    for (size_t first = 0; first < plan->template_count; first += 8) {
        __m256i key = _mm256_add_epi32(MINK_LOAD(checks + first), MINK_LOAD(plan->seeds + first));
        key = _mm256_mullo_epi32(_mm256_xor_si256(key, _mm256_srli_epi32(key, 15)), MINK_EIGHT(plan->mix_all));
        key = _mm256_xor_si256(key, _mm256_srli_epi32(key, 16));
        MINK_STORE(checks + first, _mm256_and_si256(key, MINK_EIGHT(plan->check_mask)));
        key = _mm256_and_si256(key, MINK_EIGHT(plan->bucket_mask));
        MINK_STORE(buckets + first, _mm256_mullo_epi32(key, MINK_EIGHT(MINK_SLOTS_IN_BUCKET)));
    }
    const unsigned *slots = plan->slots;
    for (size_t first = 0; first < plan->template_count; first += 8) {
        _Pragma("GCC unroll 8") for (size_t at = 0; at < 8; at++) __builtin_prefetch(slots + buckets[first + at]);
    }
}

/* The buckets of two templates, four apart, less their checks. */
#define MINK_TWO_BUCKETS(at)                                                                      \
    _mm256_xor_si256(                                                                             \
        _mm256_inserti128_si256(_mm256_castsi128_si256(MINK_LOAD_HALF(slots + bucket[at])),       \
                                MINK_LOAD_HALF(slots + bucket[at + 4]), 1),                       \
        _mm256_shuffle_epi32(check, _MM_SHUFFLE(at, at, at, at)))

/* `Classifier.find_row` for eight templates at a time. Gives the place of each row's first weight. */
MINK_AVX2 void mink_find_rows(const mink_plan *plan, const unsigned *checks, const unsigned *buckets, unsigned *rows) {
    const unsigned *slots = plan->slots;
    for (size_t first = 0; first < plan->template_count; first += 8) {
        const unsigned *bucket = buckets + first;
        __m256i check = MINK_LOAD(checks + first);
        __m256i a = MINK_TWO_BUCKETS(0), b = MINK_TWO_BUCKETS(1), c = MINK_TWO_BUCKETS(2), d = MINK_TWO_BUCKETS(3);
        __m256i ab = _mm256_min_epu32(_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b));
        __m256i cd = _mm256_min_epu32(_mm256_unpacklo_epi32(c, d), _mm256_unpackhi_epi32(c, d));
        __m256i row = _mm256_min_epu32(_mm256_unpacklo_epi64(ab, cd), _mm256_unpackhi_epi64(ab, cd));
        row = _mm256_min_epu32(row, MINK_EIGHT(plan->absent));
        MINK_STORE(rows + first, _mm256_mullo_epi32(row, MINK_EIGHT(plan->width)));
    }
    for (size_t at = 0; at < 8; at++)
        rows[plan->template_count + at] = plan->absent * (unsigned)plan->width;
}

MINK_AVX2 void mink_sum_narrow_rows(const mink_plan *plan, const unsigned *rows, short *scores) {
    const signed char *weights = plan->weights;
    __m128i sum = _mm_setzero_si128();
    for (size_t first = 0; first < plan->template_count; first += 8) {
        _Pragma("GCC unroll 8") for (size_t at = 0; at < 8; at++) {
            int row;
            __builtin_memcpy(&row, weights + rows[first + at], sizeof row);
            sum = _mm_add_epi16(sum, _mm_cvtepi8_epi16(_mm_cvtsi32_si128(row)));
        }
    }
    _mm_storel_epi64((__m128i *)scores, sum);
}

/* `blocks` is a constant wherever this is used, so the sums stay in registers. A block is 16 classes. */
MINK_AVX2 __attribute__((always_inline)) void mink_sum_blocks(
    const signed char *weights, const unsigned *rows, size_t count, short *scores, size_t blocks) {
    __m256i sums[4] = {{0}};
    for (size_t template = 0; template < count; template++)
        for (size_t block = 0; block < blocks; block++)
            sums[block] = _mm256_add_epi16(
                sums[block], _mm256_cvtepi8_epi16(MINK_LOAD_HALF(weights + rows[template] + 16 * block)));
    for (size_t block = 0; block < blocks; block++)
        MINK_STORE(scores + 16 * block, sums[block]);
}

MINK_AVX2 void mink_sum_wide_rows(const mink_plan *plan, const unsigned *rows, short *scores) {
    size_t count = plan->template_count, done = 0;
    for (size_t template = 0; template < count; template++)
        __builtin_prefetch(plan->weights + rows[template]);
    for (; plan->width - done >= 64; done += 64)
        mink_sum_blocks(plan->weights + done, rows, count, scores + done, 4);
    for (; plan->width - done >= 48; done += 48)
        mink_sum_blocks(plan->weights + done, rows, count, scores + done, 3);
    for (; plan->width - done >= 16; done += 16)
        mink_sum_blocks(plan->weights + done, rows, count, scores + done, 1);
}

MINK_AVX2 void mink_score(const mink_plan *plan, const int *cells, const int *places, short *scores) {
    unsigned checks[MINK_MOST_TEMPLATES], buckets[MINK_MOST_TEMPLATES], rows[MINK_MOST_TEMPLATES + 8];
    mink_join_atoms(plan, cells, places, checks);
    mink_find_buckets(plan, checks, buckets);
    mink_find_rows(plan, checks, buckets, rows);
    if (plan->width == 4)
        mink_sum_narrow_rows(plan, rows, scores);
    else
        mink_sum_wide_rows(plan, rows, scores);
}

#else
#define mink_has_avx2() 0
#define mink_score(plan, cells, places, scores) ((void)0)
#endif
