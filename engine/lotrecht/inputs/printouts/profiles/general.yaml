# Reads any printout that no other profile recognises, by the symbols of the vocabulary.
format: 1
title: general
general: yes

# Programs use these for too many things: b is also a strip's width, η also a utilisation.
ambiguous: [b, c, e, I, x, y, η, eta, ρ, ψ]
