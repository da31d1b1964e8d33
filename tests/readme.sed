# Turns the examples of the README into one reStructuredText session.
1i .. linkall\n
/^```pycon/,/^```$/{
s/^```pycon/::\n/
s/^```$//
/^::/!s/^./    &/
}
