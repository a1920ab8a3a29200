#include "draw/glyphs.h"

#include "base/array.h"

#include <utf8proc.h>

const char *const CHARSET_NAMES[] = {"braille", "blocks", "ascii", NULL};

static const int32_t STAND_INS[][CHARSET_COUNT] = {
    {L'●', 'O', 'O'},  {L'•', L'•', 'o'}, {L'○', 'o', '?'},   {L'◉', '@', '@'},   {L'★', '*', '*'},
    {L'◆', L'■', '#'}, {L'■', L'■', '#'}, {L'▴', '^', '^'},   {L'▸', '>', '>'},   {L'·', L'·', '-'},
    {L'∙', L'·', '.'}, {L'…', '~', '~'},  {L'→', L'→', '>'},  {L'←', L'←', '<'},  {L'↑', L'↑', '^'},
    {L'↓', L'↓', 'v'}, {L'↗', '>', '>'},  {L'↘', '>', '>'},   {L'↖', '<', '<'},   {L'↙', '<', '<'},
    {L'×', L'×', 'x'}, {L'∞', L'∞', '-'}, {L'┌', L'┌', '.'},  {L'┐', L'┐', '.'},  {L'┴', L'┴', '+'},
    {L'┼', L'┼', '+'}, {L'─', L'─', '-'}, {L'│', L'│', '|'},  {L'┃', L'│', '|'},  {L'┊', ':', ':'},
    {L'├', L'├', '|'}, {L'┤', L'┤', '|'}, {L'└', L'└', '`'},  {L'┘', L'┘', '\''}, {L'┬', L'┬', '+'},
    {L'━', L'■', '='}, {L'╸', L'■', '='}, {L'█', L'█', '#'},  {L'©', L'©', 'c'},  {L'µ', L'µ', 'u'},
    {L'ł', L'ł', 'l'}, {L'Ł', L'Ł', 'L'}, {L'ø', L'ø', 'o'},  {L'Ø', L'Ø', 'O'},  {L'ß', L'ß', 's'},
    {L'đ', L'đ', 'd'}, {L'ı', L'ı', 'i'}, {L'’', '\'', '\''}, {L'–', '-', '-'},   {L'—', '-', '-'},
    {L'►', L'►', '>'}, {L'◄', L'◄', '<'}, {L'▲', L'▲', '^'},  {L'▼', L'▼', 'v'},  {L'↺', '@', '@'},
    {L'≈', L'≈', '~'}, {L'▓', L'▒', '%'}, {L'▒', L'░', '='},  {L'░', ':', ':'},
};

int32_t glyph_in(Charset charset, int32_t character) {
    if (charset == CHARSET_BRAILLE || character < 0x80)
        return character;
    for (size_t i = 0; i < COUNT_OF(STAND_INS); i++)
        if (STAND_INS[i][CHARSET_BRAILLE] == character)
            return STAND_INS[i][charset];
    if (charset == CHARSET_BLOCKS)
        return character;
    utf8proc_int32_t parts[18];
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        character, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, NULL);
    return count > 0 && parts[0] >= ' ' && parts[0] < 0x7F ? parts[0] : '?';
}
