S My town has changed a lot in the last ten year .
A 10 11|||Nn|||years|||REQUIRED|||-NONE-|||0

S When I was child , there was only two shops near our house .
A 3 3|||ArtOrDet|||a|||REQUIRED|||-NONE-|||0
A 6 7|||SVA|||were|||REQUIRED|||-NONE-|||0

S Now a new shopping centre stand next to the river .
A 5 6|||SVA|||stands|||REQUIRED|||-NONE-|||0

S Many family go there on Saturdays .
A 1 2|||Nn|||families|||REQUIRED|||-NONE-|||0

S It is biggest building in the region .
A 2 2|||ArtOrDet|||the|||REQUIRED|||-NONE-|||0

S Some people is unhappy about these changes .
A 2 3|||SVA|||are|||REQUIRED|||-NONE-|||0

S They say that the traffic has became dangerous .
A 6 7|||Vform|||become|||REQUIRED|||-NONE-|||0

S My grandmother can not crosses the main road alone .
A 4 5|||Vform|||cross|||REQUIRED|||-NONE-|||0

S She depends of her neighbours when she needs medicine .
A 2 3|||Prep|||on|||REQUIRED|||-NONE-|||0

S The council promised to build a underground car park , but nothing has happened .
A 5 6|||ArtOrDet|||an|||REQUIRED|||-NONE-|||0

S In my opinion , the town needs more park .
A 8 9|||Nn|||parks|||REQUIRED|||-NONE-|||0

S Children who lives in flats have nowhere to play .
A 2 3|||SVA|||live|||REQUIRED|||-NONE-|||0

S We should also protect the old market , which is one of the oldest building in the country .
A 14 15|||Nn|||buildings|||REQUIRED|||-NONE-|||0

S Tourists enjoy to walk through its narrow streets .
A 2 4|||Vform|||walking|||REQUIRED|||-NONE-|||0

S The region is famous of its cheese , and the market is the best place to buy it .
A 4 5|||Prep|||for|||REQUIRED|||-NONE-|||0

S Last month we discussed about these problems at school .
A 4 5|||Prep||||||REQUIRED|||-NONE-|||0

S Our teacher gave us some useful informations about city planning .
A 6 7|||Nn|||information|||REQUIRED|||-NONE-|||0

S We wrote letter to the mayor .
A 2 2|||ArtOrDet|||a|||REQUIRED|||-NONE-|||0

S He did not answered yet .
A 3 4|||Vform|||answer|||REQUIRED|||-NONE-|||0

S We look forward to hear from him .
A 4 5|||Vform|||hearing|||REQUIRED|||-NONE-|||0

S Technology plays important role in education .
A 2 2|||ArtOrDet|||an|||REQUIRED|||-NONE-|||0

S Almost every students in my class owns a laptop .
A 2 3|||Nn|||student|||REQUIRED|||-NONE-|||0

S We use internet to find articles and to share our notes .
A 2 2|||ArtOrDet|||the|||REQUIRED|||-NONE-|||0

S This save a lot of time .
A 1 2|||SVA|||saves|||REQUIRED|||-NONE-|||0

S Twenty years ago , students had to spend whole days in the library .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S On other hand , computers can distract us .
A 1 1|||ArtOrDet|||the|||REQUIRED|||-NONE-|||0

S My brother spend three hours a day on games .
A 2 3|||SVA|||spends|||REQUIRED|||-NONE-|||0

S He listens music while he does his homeworks .
A 2 2|||Prep|||to|||REQUIRED|||-NONE-|||0
A 7 8|||Nn|||homework|||REQUIRED|||-NONE-|||0

S His marks has fallen since September .
A 2 3|||SVA|||have|||REQUIRED|||-NONE-|||0

S Our parents are worried for him .
A 4 5|||Prep|||about|||REQUIRED|||-NONE-|||0

S Schools must to teach children how to use these tools well .
A 2 3|||Vform||||||REQUIRED|||-NONE-|||0

S A number of teachers has already started to do so .
A 4 5|||SVA|||have|||REQUIRED|||-NONE-|||0

S They give an advice about privacy and safety .
A 2 3|||ArtOrDet||||||REQUIRED|||-NONE-|||0

S Pupils can learn a great deal by make their own websites .
A 7 8|||Vform|||making|||REQUIRED|||-NONE-|||0

S However , not all schools can afford new equipments .
A 8 9|||Nn|||equipment|||REQUIRED|||-NONE-|||0

S In conclusion , technology is good for the society if we control it .
A 7 8|||ArtOrDet||||||REQUIRED|||-NONE-|||0

S Computer are only tools .
A 0 1|||Nn|||Computers|||REQUIRED|||-NONE-|||0

S The quality of our lessons still depend on the people who give them .
A 6 7|||SVA|||depends|||REQUIRED|||-NONE-|||0

S A good teacher will never be replace by a machine .
A 6 7|||Vform|||replaced|||REQUIRED|||-NONE-|||0

S That is why I want become one .
A 5 5|||Vform|||to|||REQUIRED|||-NONE-|||0

S Last summer I travelled to United Kingdom with two friend .
A 5 5|||ArtOrDet|||the|||REQUIRED|||-NONE-|||0
A 9 10|||Nn|||friends|||REQUIRED|||-NONE-|||0

S We arrived to London early in the morning .
A 2 3|||Prep|||in|||REQUIRED|||-NONE-|||0

S Our hostel was in quiet street near the station .
A 4 4|||ArtOrDet|||a|||REQUIRED|||-NONE-|||0

S The rooms was small but clean .
A 2 3|||SVA|||were|||REQUIRED|||-NONE-|||0

S I had never saw so many people from different countries .
A 3 4|||Vform|||seen|||REQUIRED|||-NONE-|||0

S In Monday we visited several museum .
A 0 1|||Prep|||On|||REQUIRED|||-NONE-|||0
A 5 6|||Nn|||museums|||REQUIRED|||-NONE-|||0

S I am very interested on history , so I stayed there for hours .
A 4 5|||Prep|||in|||REQUIRED|||-NONE-|||0

S My friends preferred to go shopping .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S In the evening we waited a hour for a table in a famous restaurant .
A 5 6|||ArtOrDet|||an|||REQUIRED|||-NONE-|||0

S The food was expensive , but it was worth the money .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Travelling teach you to solve problems by yourself .
A 1 2|||SVA|||teaches|||REQUIRED|||-NONE-|||0

S One day we took the wrong train and lost our luggages .
A 10 11|||Nn|||luggage|||REQUIRED|||-NONE-|||0

S A kind woman helped us to call the station .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Without speak English , we would not have found it .
A 1 2|||Vform|||speaking|||REQUIRED|||-NONE-|||0

S This experiences made me more confident .
A 0 1|||ArtOrDet|||These|||REQUIRED|||-NONE-|||0

S I think that everyone need to live abroad for a while .
A 4 5|||SVA|||needs|||REQUIRED|||-NONE-|||0

S It is good way to understand other culture .
A 2 2|||ArtOrDet|||a|||REQUIRED|||-NONE-|||0
A 7 8|||Nn|||cultures|||REQUIRED|||-NONE-|||0

S Next year I am going to apply to a job in Scotland .
A 7 8|||Prep|||for|||REQUIRED|||-NONE-|||0

S I hope that my parents will agree to me .
A 7 8|||Prep|||with|||REQUIRED|||-NONE-|||0

S Until then , I will keep saving my money .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

