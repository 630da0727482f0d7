S Thank you for your kind letter .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S I am sorry that strong rain spoilt your holiday .
A 4 5|||Wci|||heavy|||REQUIRED|||-NONE-|||0

S Our town have a new library .
A 2 3|||SVA|||has|||REQUIRED|||-NONE-|||0

S The farmers here are hoping for rain .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The bridge was closed during the strong rains last spring .
A 6 7|||Wci|||heavy|||REQUIRED|||-NONE-|||0

S My sister has a strong interest in history .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Please remember to eat your medicine .
A 3 4|||Wci|||take|||REQUIRED|||-NONE-|||0

S I bought three ticket for the concert .
A 3 4|||Nn|||tickets|||REQUIRED|||-NONE-|||0

S The roof leaks whenever we get strong rain .
A 6 7|||Wci|||heavy|||REQUIRED|||-NONE-|||0

S He is a honest man .
A 2 3|||ArtOrDet|||an|||REQUIRED|||-NONE-|||0

S The rope was not strong enough .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S We could not found your house .
A 3 4|||Vform|||find|||REQUIRED|||-NONE-|||0

S We were delayed by strong traffic .
A 4 5|||Wci|||heavy|||REQUIRED|||-NONE-|||0

S I hope that your mother is well .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S They expect strong rain on the coast tonight .
A 2 3|||Wci|||heavy|||REQUIRED|||-NONE-|||0

S There is a strong smell of paint in the hall .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Could you borrow me your tent ?
A 2 3|||Wci|||lend|||REQUIRED|||-NONE-|||0

S The children was happy to see the snow .
A 2 3|||SVA|||were|||REQUIRED|||-NONE-|||0

S Our team has a strong defence this year .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Please write soon .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

