# Turns the word lists in words/ into the rows of vocabulary.c, which the build then sorts by their bytes.
#
# A list is named for its language. Each line is a meaning from meanings.def, or a number, and then its words:
#   - written as fold.c folds them: in lower case, and without accents (but for ø and й);
#   - with _ between the words of a phrase, which matches spaces, dots, hyphens and apostrophes;
#   - with ! before a word that is only near the meaning, or is misspelt, so that the original text is kept.

FNR == 1 {
    code = FILENAME
    sub(/.*\//, "", code)
    sub(/\.txt$/, "", code)
    printf "LANGUAGE(%s)\n", code
}

/^#/ { next }

{
    for (i = 2; i <= NF; i++) {
        word = $i
        loose = sub(/^!/, "", word)
        gsub(/_/, " ", word)
        # A tab sorts before every byte of a word, as the end of a string does for strcmp().
        printf "%s\t%s(\"%s\", %s, %s, %d)\n", word, $1 ~ /^[0-9]/ ? "NUMBER" : "WORD", word, code, $1, loose
    }
}
