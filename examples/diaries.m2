S We stayed at home because of the strong rain .
A 7 8|||Wci|||heavy|||REQUIRED|||-NONE-|||0

S My brother like strong coffee .
A 2 3|||SVA|||likes|||REQUIRED|||-NONE-|||0

S I forgot to eat my medicine this morning .
A 3 4|||Wci|||take|||REQUIRED|||-NONE-|||0

S After lunch we ate some cherries in the garden .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The strong rain flooded our street on Tuesday .
A 1 2|||Wci|||heavy|||REQUIRED|||-NONE-|||0

S It was dark , so I opened the light .
A 6 7|||Wci|||turned on|||REQUIRED|||-NONE-|||0

S I opened the window and watched the birds .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S My aunt gave me a umbrella .
A 4 5|||ArtOrDet|||an|||REQUIRED|||-NONE-|||0

S A strong wind broke the old fence .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The match was cancelled after a night of strong rain .
A 8 9|||Wci|||heavy|||REQUIRED|||-NONE-|||0

S You must eat this medicine twice a day .
A 2 3|||Wci|||take|||REQUIRED|||-NONE-|||0

S We usually eat dinner at seven .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S I have two exam next week .
A 3 4|||Nn|||exams|||REQUIRED|||-NONE-|||0

S The light rain did not stop us .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S I can swims across the lake now .
A 2 3|||Vform|||swim|||REQUIRED|||-NONE-|||0

S There was strong rain in the hills all weekend .
A 2 3|||Wci|||heavy|||REQUIRED|||-NONE-|||0

S My grandfather is still very strong .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S I recieved a parcel from my cousin .
A 1 2|||Mec|||received|||REQUIRED|||-NONE-|||0

S We had a funny time at the fair .
A 3 4|||Wci|||good|||REQUIRED|||-NONE-|||0

S Tomorrow I will tidy my room .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

