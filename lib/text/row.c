#include "text/row.h"

#include "text/notes.h"

#include <math.h>
#include <string.h>

enum { LONGEST_COMMA_NUMBER = 64, SHOWN_WORD = 40 };

static const char blanks[] = " \t";
static const char digits[] = "0123456789";

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

/* The usual row: numbers between blanks, and nothing else. */
static bool parse_plain(vhi_row *row, const vhi_powers *powers, const char *text)
{
    for (size_t count = 0;; count++) {
        while (is_blank(*text)) {
            text++;
        }
        if (!*text || count == VHI_MAX_COLUMNS) {
            row->count = count;
            return !*text;
        }
        row->word[count] = text;
        text = vhi_scan_number(powers, text, &row->value[count]);
        if (!text || (*text && !is_blank(*text))) {
            return false;
        }
    }
}

/* Commas are decimal marks on a line whose words are separated by something else. */
static bool commas_separate(const char *text)
{
    if (strchr(text, ';')) {
        return false;
    }
    bool quoted = false, other_gap = false;
    for (const char *c = text + strspn(text, blanks); *c; c++) {
        quoted ^= *c == '"';
        if (!quoted && *c == ',' && !(c[1] >= '0' && c[1] <= '9' && c > text && c[-1] != '"')) {
            return true;
        }
        other_gap |= !quoted && is_blank(*c) && c[1] && !is_blank(c[1]) && c[1] != ',';
    }
    return !other_gap;
}

/* Returns the end of the word at *start, and moves both inside its quotes if it has any. */
static char *word_end(char **start, const char *enders)
{
    char *closing = **start == '"' || **start == '\'' ? strchr(*start + 1, **start) : NULL;
    if (!closing) {
        return *start + strcspn(*start, enders);
    }
    *closing = ' ';
    *start += 1;
    while (*start < closing && is_blank(**start)) {
        *start += 1;
    }
    while (closing > *start && is_blank(closing[-1])) {
        closing--;
    }
    return closing;
}

size_t vhi_split_words(char *text, const char **words)
{
    const char *enders = commas_separate(text) ? " \t;," : " \t;";
    size_t count = 0, filled = 0;
    for (text += strspn(text, blanks); *text; text += strspn(text, blanks)) {
        char *word = text;
        char *end = word_end(&word, enders);
        text = end + strspn(end, blanks);
        text += *text && strchr(enders, *text);
        *end = '\0';
        if (count < VHI_MAX_COLUMNS) {
            words[count] = word;
        }
        count++;
        filled = *word ? count : filled;
    }
    return filled;
}

/* What a spreadsheet saves in place of a number that it could not compute. */
static bool is_error_cell(const char *text)
{
    static const char *const errors[] = {"#N/A",  "#VALUE!", "#DIV/0!", "#NUM!",
                                         "#REF!", "#NAME?",  "#NULL!"};
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++) {
        if (strncmp(text, errors[i], strlen(errors[i])) == 0) {
            return true;
        }
    }
    return false;
}

char *vhi_comment_text(char *line)
{
    char *sign = line + strspn(line, " \t\"',;");
    size_t length = strspn(sign, strncmp(sign, "//", 2) == 0 ? "/" : "#%!");
    if (length == 0 || is_error_cell(sign)) {
        return NULL;
    }
    /* A spreadsheet quotes the sign along with the first word. */
    if (sign > line && sign[-1] == '"') {
        sign[--length] = '"';
    }
    return sign + length;
}

static double word_value(const vhi_powers *powers, const char *word)
{
    char copy[LONGEST_COMMA_NUMBER];
    const char *comma = strchr(word, ',');
    if (comma && strlen(word) < sizeof copy) {
        memcpy(copy, word, strlen(word) + 1);
        copy[comma - word] = '.';
        word = copy;
    }
    double value = NAN;
    const char *end = vhi_scan_number(powers, word, &value);
    return end && !*end ? value : NAN;
}

vahydro_status vhi_row_parse(vhi_row *row, const vhi_powers *powers, vhi_lines *lines)
{
    if (parse_plain(row, powers, lines->line)) {
        return VAHYDRO_OK;
    }
    row->count = 0;
    vhi_lines_simplify(lines);
    if (vhi_comment_text(lines->line)) {
        return VAHYDRO_OK;
    }
    char *remark = strstr(lines->line, " #");
    if (remark && !is_error_cell(remark + 1)) {
        *remark = '\0';
    }
    size_t count = vhi_split_words(lines->line, row->word);
    if (count > VHI_MAX_COLUMNS) {
        return vhi_fail_at(lines, lines->number, VAHYDRO_ERR_TOO_LARGE,
                           "%zu columns exceed the limit of %d", count, VHI_MAX_COLUMNS);
    }
    for (; row->count < count; row->count++) {
        row->value[row->count] = word_value(powers, row->word[row->count]);
    }
    return VAHYDRO_OK;
}

static size_t word_length(const char *word)
{
    return strcspn(word, blanks);
}

static bool names_no_finite_number(const char *word)
{
    word += strspn(word, "+-");
    return vhi_same_word(word, "nan") || vhi_same_word(word, "inf") ||
           vhi_same_word(word, "infinity");
}

static bool is_mostly_figures(const char *word)
{
    size_t figures = 0;
    for (const char *c = word; *c; c++) {
        figures += strchr(digits, *c) || *c == '.';
    }
    return 2 * figures > strlen(word);
}

bool vhi_row_is_data(const vhi_row *row)
{
    size_t score = 0;
    for (size_t i = 0; i < row->count; i++) {
        if (!isnan(row->value[i]) || names_no_finite_number(row->word[i]) ||
            is_mostly_figures(row->word[i])) {
            score += i == 0 ? 3 : 2;
        }
    }
    return score > row->count;
}

vahydro_status vhi_row_require_number(const vhi_row *row, const vhi_lines *lines, size_t column)
{
    const char *word = row->word[column];
    if (isfinite(row->value[column])) {
        return VAHYDRO_OK;
    }
    if (!*word) {
        return vhi_malformed(lines, "column %zu is empty", column + 1);
    }
    size_t length = isnan(row->value[column]) ? strlen(word) : word_length(word);
    bool infinite = isinf(row->value[column]) || names_no_finite_number(word);
    return vhi_malformed(lines, "'%.*s' in column %zu is not %s",
                         length < SHOWN_WORD ? (int)length : SHOWN_WORD, word, column + 1,
                         infinite ? "finite" : "a number");
}

/* Such as 1,234. */
static bool could_be_thousands(const char *word)
{
    word += strspn(word, "+-");
    size_t lead = strspn(word, digits);
    return *word != '0' && lead >= 1 && lead <= 3 && word[lead] == ',' &&
           strspn(word + lead + 1, digits) == 3 && !word[lead + 4];
}

vahydro_status vhi_row_check_marks(vhi_row *row, const vhi_lines *lines)
{
    vhi_marks *marks = &row->marks;
    /* Words of a plain row run on to its end, and hold no comma. */
    size_t count = row->count;
    bool plain = count > 1 && row->word[0] + strlen(row->word[0]) > row->word[1];
    marks->has_point |= plain && strchr(row->word[0], '.');
    for (size_t i = 0; !plain && i < count; i++) {
        const char *mark = isnan(row->value[i]) ? NULL : strpbrk(row->word[i], ".,");
        marks->has_point |= mark && *mark == '.';
        if (mark && *mark == ',') {
            marks->comma_line = marks->comma_line ? marks->comma_line : lines->number;
            marks->comma_is_decimal |= !could_be_thousands(row->word[i]);
        }
    }
    if (marks->comma_line && (marks->has_point || (count == 0 && !marks->comma_is_decimal))) {
        return vhi_fail_at(lines, marks->comma_line, VAHYDRO_ERR_FORMAT,
                           "a comma in a number could be a decimal mark or separate thousands; "
                           "write every number with a decimal point and no grouping");
    }
    return VAHYDRO_OK;
}
