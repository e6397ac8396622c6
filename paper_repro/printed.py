"""The figures printed in Morgan Barbier, "Re-encoding reformulation and application to
Welch-Berlekamp algorithm"."""

# Example 1, over GF(8). Each element and polynomial is text for a ring to read.
MESSAGE = r"\alpha^6 X + \alpha^5"
CODEWORD = ["a", "a^4", "a^6", "a^3", "a^2", "1", "0"]
RECEIVED = ["a^5", "a^4", "a^6", "a^3", "a^3", "1", "0"]
L_N = r"X^6 + \alpha^4 X^4 + \alpha^2 X^3 + \alpha^3 X^2 + \alpha^2 X + \alpha^2"
L_K = r"\alpha^4 X + 1"
L_REDUCED = r"X^4 + \alpha^3 X^3 + X^2 + X + \alpha"
REDUCED_ORDINATES = ["a^4", "a^2", "0", "a^6", "a"]
TRANSLATED_ORDINATES = ["0", "0", "a^4", "a^2", "0", "a^6", "a"]
S = r"Y(\alpha^6 X^2 + \alpha^4 X + \alpha^3) + \alpha^2X + \alpha^6"
R = r"Y(\alpha^6X^2 + \alpha^4 X + \alpha^3) + \alpha^2 X^3 + \alpha X^2 + \alpha^5 X + 1"
Q = r"Y(\alpha^6 X^2 + \alpha^4 X + \alpha^3) + \alpha^5 X^3 + \alpha^6 X^2 + \alpha"

# Tables 1 and 2: for each (n, k), the seconds for 100 words in each of these columns.
COLUMNS = [
    ("linear", "none"),
    ("linear", "revisited"),
    ("koetter", "none"),
    ("koetter", "original"),
    ("koetter", "revisited"),
]
SECONDS = {
    (15, 8): (0.07, 0.01, 0.27, 0.23, 0.09),
    (15, 10): (0.04, 0.03, 0.26, 0.21, 0.08),
    (15, 12): (0.05, 0.01, 0.25, 0.18, 0.05),
    (15, 14): (0.05, 0.0, 0.23, 0.18, 0.05),
    (31, 16): (0.15, 0.08, 0.93, 0.76, 0.25),
    (31, 20): (0.15, 0.04, 0.82, 0.71, 0.22),
    (31, 24): (0.15, 0.04, 0.82, 0.66, 0.1),
    (31, 28): (0.14, 0.03, 0.84, 0.55, 0.08),
    (63, 32): (0.53, 0.21, 3.44, 3.13, 1.07),
    (63, 40): (0.52, 0.15, 3.48, 2.89, 0.65),
    (63, 48): (0.49, 0.12, 3.46, 2.58, 0.39),
    (63, 56): (0.5, 0.08, 3.35, 2.3, 0.26),
    (127, 64): (2.1, 0.73, 16.76, 15.22, 4.44),
    (127, 80): (2.05, 0.5, 16.84, 14.16, 2.57),
    (127, 96): (1.97, 0.32, 17.4, 13.16, 1.26),
    (127, 112): (1.89, 0.23, 17.78, 11.6, 0.56),
    (255, 128): (9.1, 2.83, 100.78, 92.07, 21.15),
    (255, 160): (8.87, 1.79, 104.1, 88.2, 11.3),
    (255, 192): (8.6, 1.08, 109.84, 83.91, 5.11),
    (255, 224): (8.37, 0.7, 113.55, 74.44, 1.95),
}
