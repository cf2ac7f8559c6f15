<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="it">
  <!-- Model-translated: no native speaker has reviewed this file. -->
  <context>
    <name>NbsPlanner</name>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Fit the cooling to your city</source>
      <translation>Calibra il raffrescamento sulla tua città</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>calibrate,landsat,surface temperature,catalogue,gains,regression</source>
      <translation>calibrare,landsat,temperatura superficiale,catalogo,guadagni,regressione</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Learns from a heat image how much your city's green cools, and how far.</source>
      <translation>Ricava da un'immagine termica quanto raffresca il verde della tua città, e fino a che distanza.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Give layers of the whole city, even if you will plan only a part of it. Save the fitted catalogue and the fitted rules to files. When you plan, choose them under Advanced, as your own catalogue and your own land-use rules.</source>
      <translation>Indica i layer dell'intera città, anche se ne pianificherai solo una parte. Salva su file il catalogo calibrato e le regole calibrate. Quando pianifichi, sceglili nei parametri avanzati, come catalogo personalizzato e regole di uso del suolo personalizzate.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>The tool shows that green places are cooler, but it cannot prove that the green is the cause. It stops and says why if the image is too coarse, or if green does not predict the heat.</source>
      <translation>Lo strumento mostra che i luoghi verdi sono più freschi, ma non può dimostrare che la causa sia il verde. Si ferma e spiega perché se l'immagine è troppo grossolana o se il verde non predice il calore.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Heat image (raster)</source>
      <translation>Immagine termica (raster)</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Give the temperatures of a clear summer day, with pixels of 150 m or less. Landsat's band ST_B10 is an example.</source>
      <translation>Indica le temperature di un giorno estivo sereno, con pixel di 150 m o meno. Un esempio è la banda ST_B10 di Landsat.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Built-in catalogue to start from</source>
      <translation>Catalogo predefinito da cui partire</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>This catalogue gives the costs, and the effects that cannot be fitted. With “auto”, the tool works out whether the image shows the air or surfaces.</source>
      <translation>Questo catalogo fornisce i costi e gli effetti che non si possono stimare. Con «auto», lo strumento riconosce se l'immagine mostra l'aria o le superfici.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Your own catalogue to start from (table)</source>
      <translation>Catalogo personalizzato da cui partire (tabella)</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Give it in place of the built-in catalogue, to keep your own types and prices.</source>
      <translation>Indicalo al posto del catalogo predefinito, per mantenere le tue tipologie e i tuoi prezzi.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>It starts from your own catalogue</source>
      <translation>Si parte dal catalogo personalizzato</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Fitted catalogue</source>
      <translation>Catalogo calibrato</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>The catalogue, with the fitted cooling of trees and parks.</source>
      <translation>Il catalogo, con il raffrescamento stimato di alberi e parchi.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Fitted land-use rules</source>
      <translation>Regole di uso del suolo calibrate</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>The land-use rules, with the share of the cooling that new green adds on each class of land.</source>
      <translation>Le regole di uso del suolo, con la quota del raffrescamento che il nuovo verde aggiunge su ogni classe di suolo.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>A page that says how well the fit predicts the heat, and what it cannot claim.</source>
      <translation>Una pagina che dice quanto bene la stima predice il calore, e che cosa non può affermare.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Cooling by full tree cover (°C)</source>
      <translation>Raffrescamento con copertura arborea completa (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Cooling by full tree cover: low (°C)</source>
      <translation>Raffrescamento con copertura arborea completa: minimo (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>Cooling by full tree cover: high (°C)</source>
      <translation>Raffrescamento con copertura arborea completa: massimo (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>R² on held-out blocks</source>
      <translation>R² sui blocchi esclusi dalla stima</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>A heat image is needed. Set TEMP_MAX.</source>
      <translation>Serve un'immagine termica. Imposta TEMP_MAX.</translation>
    </message>
    <message>
      <location filename="../algorithms/calibrate.py" />
      <source>{name} is written as CSV. End its file name in .csv.</source>
      <translation>{name} viene scritto come CSV. Usa l'estensione .csv.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>OpenStreetMap extracts (*.pbf *.osm *.gz *.bz2 *.json)</source>
      <translation>Estratti di OpenStreetMap (*.pbf *.osm *.gz *.bz2 *.json)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>All files (*.*)</source>
      <translation>Tutti i file (*.*)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>OpenStreetMap extract (.osm.pbf or .osm)</source>
      <translation>Estratto di OpenStreetMap (.osm.pbf o .osm)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Find candidates</source>
      <translation>Trova i candidati</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>openstreetmap,osm,streets,roofs,walls,parks,projects</source>
      <translation>openstreetmap,osm,strade,tetti,pareti,parchi,progetti</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Finds the streets, roofs, walls and plots that could be greened, and prices them.</source>
      <translation>Trova le strade, i tetti, le pareti e i lotti che si possono rinverdire, e ne calcola il prezzo.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>An OpenStreetMap extract is all that you need. The tool downloads nothing, so get one from a site such as BBBike or Geofabrik. Under Advanced you can give the city's own layers, such as its buildings. Each one replaces that part of the extract.</source>
      <translation>Basta un estratto di OpenStreetMap. Lo strumento non scarica nulla, quindi procuratelo da un sito come BBBike o Geofabrik. Nei parametri avanzati puoi indicare i layer del comune, ad esempio gli edifici. Ognuno sostituisce quella parte dell'estratto.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Edit the result: reject a candidate, lock it in, correct its price, or draw a new one and set its type. Then give it to the tool Choose projects.</source>
      <translation>Modifica il risultato: scarta un candidato, segnalo come già deciso, correggine il prezzo, oppure disegnane uno nuovo e impostane la tipologia. Poi passalo allo strumento Scegli i progetti.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>This is the map of the town. You need it unless you give buildings, streets or plots under Advanced.</source>
      <translation>È la mappa della città. Serve a meno che tu non indichi edifici, strade o lotti nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Study area (polygons)</source>
      <translation>Area di studio (poligoni)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Give the area to plan, such as the city's boundary. Without it, the tool takes the municipality or the built-up land.</source>
      <translation>Indica l'area da pianificare, ad esempio il confine comunale. Se manca, lo strumento usa il comune oppure l'abitato.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Study area (rectangle)</source>
      <translation>Area di studio (rettangolo)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>A rectangle is a quick way to try one district first. If you also give polygons, the study area is the part that both share.</source>
      <translation>Un rettangolo è un modo rapido per provare prima un quartiere. Se indichi anche i poligoni, l'area di studio è la parte in comune.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>The residents of this raster are shared among the homes. Without it, they are estimated from the floor area of the homes.</source>
      <translation>I residenti di questo raster sono ripartiti tra le abitazioni. Se manca, sono stimati dalla superficie dei piani delle abitazioni.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Number of residents in the study area</source>
      <translation>Numero di residenti nell'area di studio</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Enter this number if you know it. The residents of all homes are then scaled to this total.</source>
      <translation>Inserisci questo numero se lo conosci. I residenti di tutte le abitazioni vengono allora riportati a questo totale.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Earlier candidates, to keep your edits</source>
      <translation>Candidati precedenti, per conservare le modifiche</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Give the candidates of an earlier run. Those that you edited or drew are kept as they are. All others are found again.</source>
      <translation>Indica i candidati di un'esecuzione precedente. Quelli che hai modificato o disegnato restano come sono. Tutti gli altri sono cercati di nuovo.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Your own site rules (table)</source>
      <translation>Regole dei siti personalizzate (tabella)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>This table says which tags of the map are used, and which distances are kept. The tool Write tables to edit gives you a copy to change.</source>
      <translation>Questa tabella dice quali tag della mappa si usano e quali distanze si rispettano. Lo strumento Crea tabelle da modificare te ne dà una copia da cambiare.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Candidates</source>
      <translation>Candidati</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>The places that could be greened, with today's parks and trees. Save this layer to a GeoPackage, so that you can edit it.</source>
      <translation>I luoghi che si possono rinverdire, con i parchi e gli alberi di oggi. Salva questo layer in un GeoPackage, per poterlo modificare.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Town</source>
      <translation>Città</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>GeoPackages (*.gpkg)</source>
      <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>The town's streets, buildings, residents, water and green, which the tool Choose projects needs. It is loaded as a street map under the candidates. Save it in the same folder as them.</source>
      <translation>Le strade, gli edifici, i residenti, l'acqua e il verde della città, che servono allo strumento Scegli i progetti. Viene caricata come mappa stradale sotto i candidati. Salvala nella loro stessa cartella.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Residents</source>
      <translation>Residenti</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>A raster of the residents in each 10 m cell. The output Town holds the same residents.</source>
      <translation>Un raster dei residenti in ogni cella di 10 m. L'output Città contiene gli stessi residenti.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Buildings (polygons)</source>
      <translation>Edifici (poligoni)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>These replace the buildings of the extract. Their names, heights, floors and uses are read if the layer has fields for them.</source>
      <translation>Sostituiscono gli edifici dell'estratto. Nomi, altezze, piani e usi vengono letti se il layer ha i relativi campi.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Streets (lines)</source>
      <translation>Strade (linee)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Give the centre lines of the streets. Their names, widths and classes are read if the layer has fields for them.</source>
      <translation>Indica gli assi delle strade. Nomi, larghezze e classi vengono letti se il layer ha i relativi campi.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Public parks (polygons)</source>
      <translation>Parchi pubblici (poligoni)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Give the parks that exist today. Include those up to 300 m outside the study area.</source>
      <translation>Indica i parchi che esistono oggi. Includi quelli fino a 300 m fuori dall'area di studio.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Plots that could become parks (polygons)</source>
      <translation>Lotti che possono diventare parchi (poligoni)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>An example is the vacant land that the city owns. These plots replace those of the extract, and its car parks too.</source>
      <translation>Un esempio sono i terreni liberi del comune. Questi lotti sostituiscono quelli dell'estratto, e anche i suoi parcheggi.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Today's trees</source>
      <translation>Alberi di oggi</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Give trunks as points, rows of trees as lines, or crowns as polygons. Stumps are left out.</source>
      <translation>Indica i tronchi come punti, i filari come linee o le chiome come poligoni. Le ceppaie sono escluse.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Layer</source>
      <translation>Layer</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>What</source>
      <translation>Che cosa</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Unit</source>
      <translation>Unità</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Fields of your own layers</source>
      <translation>Campi dei tuoi layer</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>The log says how each field of your layers was read. To correct that, add a row with the layer, what is meant, and the right field. Write “none” as the field to use no field. A length may have the unit m, ft or cm. On the command line, write buildings,height,HEIGHTROOF,ft,streets,name,none.</source>
      <translation>Il log dice come è stato letto ogni campo dei tuoi layer. Per correggerlo, aggiungi una riga con il layer, il significato e il campo giusto. Scrivi «none» come campo per non usarne nessuno. Una lunghezza può avere l'unità m, ft o cm. Da riga di comando scrivi buildings,height,HEIGHTROOF,ft,streets,name,none.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Land that the city owns (polygons)</source>
      <translation>Terreni di proprietà del comune (poligoni)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Roofs, walls and plots on this land count as public. All others count as private.</source>
      <translation>Tetti, pareti e lotti su questi terreni contano come pubblici. Tutti gli altri contano come privati.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Credit for your own layers</source>
      <translation>Attribuzione dei tuoi layer</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Type the source of your layers. It is shown in the outputs, beside the credit for OpenStreetMap.</source>
      <translation>Scrivi la fonte dei tuoi layer. Compare nei risultati, accanto all'attribuzione di OpenStreetMap.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Tree canopy (raster of height or cover)</source>
      <translation>Chiome degli alberi (raster di altezza o copertura)</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>This raster shows where trees stand today. Nothing is planted under them, and they give today's tree cover. It may have any CRS and resolution.</source>
      <translation>Questo raster mostra dove ci sono alberi oggi. Sotto di essi non si pianta nulla, e da essi si ricava la copertura arborea di oggi. Può avere qualsiasi SR e risoluzione.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Tree canopy: what its values are</source>
      <translation>Chiome degli alberi: significato dei valori</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>With “auto”, the tool works this out from the values. Choose “metres” or “feet” for heights above the ground. Choose “share” for cover from 0 to 1, and “percent” for cover from 0 to 100. Choose “mask” if every value above 0 is a tree.</source>
      <translation>Con «auto», lo strumento lo deduce dai valori. Scegli «metres» o «feet» per le altezze dal suolo. Scegli «share» per una copertura da 0 a 1, e «percent» per una copertura da 0 a 100. Scegli «mask» se ogni valore maggiore di 0 è un albero.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Tree canopy: what its nodata means</source>
      <translation>Chiome degli alberi: significato del nodata</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>A pixel with no value may be ground without trees (“no_tree”), or ground that was not surveyed (“not_surveyed”). With “auto”, it is ground without trees if the raster has almost no zeros.</source>
      <translation>Un pixel senza valore può essere suolo senza alberi («no_tree») oppure suolo non rilevato («not_surveyed»). Con «auto», è suolo senza alberi se il raster non ha quasi nessuno zero.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>A map is needed. Set OSM, or BUILDINGS, STREETS or PLOTS.</source>
      <translation>Serve una mappa. Imposta OSM, oppure BUILDINGS, STREETS o PLOTS.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>TOWN is a GeoPackage. End its file name in .gpkg.</source>
      <translation>TOWN è un GeoPackage. Il nome del file deve finire in .gpkg.</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Writing the layers</source>
      <translation>Scrittura dei layer</translation>
    </message>
    <message>
      <location filename="../algorithms/candidates.py" />
      <source>Tree canopy</source>
      <translation>Chiome degli alberi</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Choose projects</source>
      <translation>Scegli i progetti</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>projects,rank,shortlist,budget,candidates,optimise</source>
      <translation>progetti,graduatoria,elenco,budget,candidati,ottimizza</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Chooses the streets, roofs, walls and parks that do the most for the residents.</source>
      <translation>Sceglie le strade, i tetti, le pareti e i parchi che giovano di più ai residenti.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Give it the candidates and the town from the tool Find candidates, and a budget. A heat map is optional: without one, every street counts as equally hot.</source>
      <translation>Dagli i candidati e la città dello strumento Trova i candidati, e un budget. La mappa del calore è facoltativa: senza, ogni strada conta come ugualmente calda.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>You get the projects in order of their benefit for the money, each with its price and its reason, then the reserves, a spreadsheet and a report.</source>
      <translation>Ottieni i progetti in ordine di beneficio rispetto alla spesa, ciascuno con il prezzo e il motivo, poi le riserve, un foglio di calcolo e una relazione.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>After a visit, edit the layer of candidates: reject one, lock it in, correct its price, or draw a new one. Then choose again.</source>
      <translation>Dopo un sopralluogo modifica il layer dei candidati: scartane uno, segnalo come già deciso, correggine il prezzo o disegnane uno nuovo. Poi scegli di nuovo.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Give the candidates from the tool Find candidates. Any other polygons work too, if they have a field called “type”.</source>
      <translation>Indica i candidati dello strumento Trova i candidati. Vanno bene anche altri poligoni, se hanno un campo di nome «type».</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Give the town from the tool Find candidates. It holds the residents, the streets and the map.</source>
      <translation>Indica la città dello strumento Trova i candidati. Contiene i residenti, le strade e la mappa.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>This is the most that the projects may cost. The kind of budget says whether it is the cost to build or the cost a year. In place of a budget, you can set a target under Advanced.</source>
      <translation>È il costo massimo dei progetti. Il tipo di budget dice se è il costo di realizzazione o il costo annuo. Al posto del budget puoi impostare un traguardo nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Whose land may be used</source>
      <translation>Terreni che si possono usare</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>With “public”, the candidates on private land are left out, unless they are locked in. Candidates whose owner is not known can still be chosen.</source>
      <translation>Con «public», i candidati su terreno privato sono esclusi, a meno che siano già decisi. I candidati di cui non si conosce il proprietario possono comunque essere scelti.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Give a heat map. Without one, every street counts as equally hot. If it is a satellite's surface temperature, set the effects under Advanced to “surface”.</source>
      <translation>Indica una mappa del calore. Se manca, ogni strada conta come ugualmente calda. Se è la temperatura superficiale da satellite, imposta gli effetti su «surface» nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>If you give this raster, it replaces the residents of the town.</source>
      <translation>Se indichi questo raster, sostituisce i residenti della città.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>If you give this raster, the projects are chosen to reduce it too. It may have any CRS and resolution.</source>
      <translation>Se indichi questo raster, i progetti sono scelti anche per ridurne i valori. Può avere qualsiasi SR e risoluzione.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Give polygons to choose projects in only a part of the town. Without them, the study area is where the residents are.</source>
      <translation>Indica dei poligoni per scegliere i progetti solo in una parte della città. Se mancano, l'area di studio è quella in cui abitano i residenti.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>The effects are worked out on square cells of this width. The shapes of the projects do not change.</source>
      <translation>Gli effetti sono calcolati su celle quadrate di questo lato. Le forme dei progetti non cambiano.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Field with a benefit of your own</source>
      <translation>Campo con un tuo beneficio</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Choose a field of the candidates whose numbers can be added up, such as tonnes of carbon. In the weights and the target, this benefit is called “own”. Fields called shade_m2 and rain_m3 are always used, so you need not choose them.</source>
      <translation>Scegli un campo dei candidati i cui numeri si possono sommare, come le tonnellate di carbonio. Nei pesi e nel traguardo questo beneficio si chiama «own». I campi shade_m2 e rain_m3 sono sempre usati, quindi non serve sceglierli.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Projects</source>
      <translation>Progetti</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>The chosen candidates, each with its rank, price, residents and reason.</source>
      <translation>I candidati scelti, ciascuno con posizione, prezzo, residenti e motivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>One page with the answer in plain words, a map and the shortlist.</source>
      <translation>Una pagina con la risposta in parole semplici, una mappa e la graduatoria.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>List of projects (spreadsheet)</source>
      <translation>Elenco dei progetti (foglio di calcolo)</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Excel files (*.xlsx)</source>
      <translation>File Excel (*.xlsx)</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>A spreadsheet with one row for each project, for readers who do not have QGIS.</source>
      <translation>Un foglio di calcolo con una riga per ogni progetto, per chi non ha QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Reserves</source>
      <translation>Riserve</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>The next best candidates, in case a project cannot be built.</source>
      <translation>I migliori candidati successivi, nel caso in cui un progetto non si possa realizzare.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Summary</source>
      <translation>Riepilogo</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>JSON files (*.json)</source>
      <translation>File JSON (*.json)</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>All the figures, as JSON for scripts.</source>
      <translation>Tutti i valori, in JSON per gli script.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Shade</source>
      <translation>Ombra</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>A map of the shade today and with the plan. It needs the town.</source>
      <translation>Una mappa dell'ombra oggi e con il piano. Serve la città.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>One GeoTIFF with the candidates and all the inputs. The tool Compare budgets or weights takes this file.</source>
      <translation>Un solo GeoTIFF con i candidati e tutti i dati di partenza. È il file da dare allo strumento Confronta budget o pesi.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>CANDIDATES is not set. Run the tool Find candidates first.</source>
      <translation>CANDIDATES non è impostato. Esegui prima lo strumento Trova i candidati.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Set BUDGET, or TARGET in its place.</source>
      <translation>Imposta BUDGET, oppure TARGET al suo posto.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>SHORTLIST is a spreadsheet. End its file name in .xlsx.</source>
      <translation>SHORTLIST è un foglio di calcolo. Il nome del file deve finire in .xlsx.</translation>
    </message>
    <message>
      <location filename="../algorithms/choose.py" />
      <source>Reading and aligning the layers</source>
      <translation>Lettura e allineamento dei layer</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Find clusters</source>
      <translation>Individua i comparti</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>park,parcels,connected components,sites</source>
      <translation>parco,particelle,lotti,componenti connesse,siti,cluster</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Groups the free cells into clusters. A cluster is a site that is built whole or not at all.</source>
      <translation>Raggruppa le celle libere in comparti. Un comparto è un sito che si realizza per intero o per nulla.</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>By default only parks are clustered. Patches that are too small are dropped, and large ones are split into compact pieces.</source>
      <translation>Di norma solo i parchi vanno per comparti. Le aree troppo piccole sono scartate, quelle grandi divise in parti compatte.</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Masks</source>
      <translation>Maschere</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Give the raster that the tool Derive masks wrote.</source>
      <translation>Indica il raster scritto dallo strumento Ricava le maschere.</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Smallest cluster (m²)</source>
      <translation>Comparto minimo (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>If this is not set, the catalogue gives the size. That is 1000 m², or 500 m² in the paper's catalogue.</source>
      <translation>Se non è impostato, vale la dimensione del catalogo: 1000 m², oppure 500 m² nel catalogo dell'articolo.</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Largest cluster (m²)</source>
      <translation>Comparto massimo (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>If this is not set, the catalogue gives the size. That is 15000 m², or 5000 m² in the paper's catalogue.</source>
      <translation>Se non è impostato, vale la dimensione del catalogo: 15000 m², oppure 5000 m² nel catalogo dell'articolo.</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Clusters</source>
      <translation>Comparti</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>A raster with one band for each clustered type. Each cell holds the number of its cluster.</source>
      <translation>Un raster con una banda per ogni tipologia a comparti. Ogni cella contiene il numero del suo comparto.</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Cluster outlines</source>
      <translation>Perimetri dei comparti</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>One polygon for each cluster, with its type, number and area.</source>
      <translation>Un poligono per comparto, con tipologia, numero e superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Clusters need MASKS, and a clustered type in the catalogue. Set MASKS, and check the catalogue's column clustered.</source>
      <translation>Per i comparti servono MASKS e una tipologia a comparti nel catalogo. Imposta MASKS e controlla la colonna clustered del catalogo.</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Type</source>
      <translation>Tipologia</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Cluster</source>
      <translation>Comparto</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>Area (m²)</source>
      <translation>Superficie (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/clusters.py" />
      <source>MIN_AREA ({least:g} m²) is above MAX_AREA ({most:g} m²). Change one.</source>
      <translation>MIN_AREA ({least:g} m²) supera MAX_AREA ({most:g} m²). Modifica uno dei due.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Compare two runs</source>
      <translation>Confronta due esecuzioni</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>difference,changes,added,dropped,scenario</source>
      <translation>differenza,variazioni,aggiunti,tolti,scenario</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Shows what a second run adds and drops, and what that means in money and people.</source>
      <translation>Mostra che cosa aggiunge e toglie una seconda esecuzione, e che cosa cambia in denaro e per le persone.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Give it two run folders that were made by the same tool. For example, compare two budgets, or the list before and after your visits.</source>
      <translation>Indica due cartelle dei risultati create dallo stesso strumento. Ad esempio, confronta due budget, oppure l'elenco prima e dopo i sopralluoghi.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>First run folder</source>
      <translation>Prima cartella dei risultati</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The changes are counted from this run.</source>
      <translation>Le variazioni si contano a partire da questa esecuzione.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Second run folder</source>
      <translation>Seconda cartella dei risultati</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A project counts as added if it is in this run and not in the first.</source>
      <translation>Un progetto conta come aggiunto se è in questa esecuzione e non nella prima.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Changes</source>
      <translation>Variazioni</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The projects or patches of green of both runs. Each is marked as added, dropped, changed or kept.</source>
      <translation>I progetti o le aree verdi delle due esecuzioni. Ognuno è indicato come aggiunto, tolto, modificato o mantenuto.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>One page with both runs side by side.</source>
      <translation>Una pagina con le due esecuzioni affiancate.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Added (projects, or m² of a plan of cells)</source>
      <translation>Aggiunti (progetti, o m² di un piano a celle)</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Dropped (projects, or m² of a plan of cells)</source>
      <translation>Tolti (progetti, o m² di un piano a celle)</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Kept (projects, or m² of a plan of cells)</source>
      <translation>Mantenuti (progetti, o m² di un piano a celle)</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Change in the cost to build</source>
      <translation>Variazione del costo di realizzazione</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Change in the cost a year</source>
      <translation>Variazione del costo annuo</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Score your own plan</source>
      <translation>Valuta il tuo piano</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>evaluate,score,compare,drawn,proposal,rules</source>
      <translation>valutare,punteggio,confrontare,disegnato,proposta,regole</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Scores a plan that you drew or already have, just as the optimiser scores its own.</source>
      <translation>Valuta un piano che hai disegnato o di cui già disponi, con gli stessi criteri dell'ottimizzatore.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Give your plan as points, lines or polygons, with a field for their type. Or give it as a plan raster. A plan that breaks a rule is still scored, and the tool lists and maps the places where it does so.</source>
      <translation>Indica il tuo piano come punti, linee o poligoni, con un campo per la tipologia. Oppure indicalo come raster di piano. Un piano che viola una regola è valutato comunque, e lo strumento elenca e cartografa i luoghi in cui la viola.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Add a reference plan, such as the optimiser's, to see the two side by side.</source>
      <translation>Aggiungi un piano di riferimento, ad esempio quello ottimizzato, per metterli a confronto.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Drawn plan</source>
      <translation>Piano disegnato</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>A polygon takes the cells whose centre it holds. Points and lines take the cells that they lie on.</source>
      <translation>Un poligono occupa le celle di cui contiene il centro. Punti e linee occupano le celle su cui ricadono.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Drawn plan: type field</source>
      <translation>Piano disegnato: campo della tipologia</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>This field holds the type of each feature. It may be an id such as street_tree, a name such as Urban park, or the type's number.</source>
      <translation>Questo campo contiene la tipologia di ogni elemento. Può essere un id come street_tree, un nome come Parco urbano, o il numero della tipologia.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Plan raster, in place of a drawn plan</source>
      <translation>Raster di piano, al posto del piano disegnato</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>The raster needs the codes that the optimiser writes. 0 means nothing new, 1 is a new cell of the first type, 2 of the second, and so on.</source>
      <translation>Il raster deve avere i codici che scrive l'ottimizzatore. 0 significa nulla di nuovo, 1 è una nuova cella della prima tipologia, 2 della seconda, e così via.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Reference plan raster</source>
      <translation>Raster del piano di riferimento</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>If you give a second plan, the report and the summary compare yours with it.</source>
      <translation>Se indichi un secondo piano, la relazione e il riepilogo lo confrontano con il tuo.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Rule breaches</source>
      <translation>Difformità</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Polygons where the plan breaks a rule, each with the rule and the type.</source>
      <translation>Poligoni in cui il piano viola una regola, ciascuno con la regola e la tipologia.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Give the plan as either PROPOSAL or DRAWN, and not as both.</source>
      <translation>Fornisci il piano come PROPOSAL oppure come DRAWN, non in entrambi i modi.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>PROBLEM is made of projects, and this tool scores only plans of cells. To score a list of projects, set their status to locked_in and that of all other candidates to rejected. Then run the tool Choose projects.</source>
      <translation>PROBLEM è fatto di progetti, e questo strumento valuta solo piani a celle. Per valutare un elenco di progetti, imposta il loro stato su locked_in e quello di tutti gli altri candidati su rejected. Poi esegui lo strumento Scegli i progetti.</translation>
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>This plan breaks some rules of the problem.</source>
      <translation>Questo piano viola alcune regole del problema.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>nbs,nature-based solutions,green,urban,heat,air quality</source>
      <translation>nbs,soluzioni basate sulla natura,verde,urbano,calore,qualità dell'aria</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>Cancelled.</source>
      <translation>Annullato.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>The computer ran out of memory. Choose a smaller area or larger cells.</source>
      <translation>Memoria del computer esaurita. Scegli un'area più piccola o celle più grandi.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>A file could not be read or written: {reason}. Check that the disk has room and that no other program has the file open.</source>
      <translation>Impossibile leggere o scrivere un file: {reason}. Verifica che ci sia spazio sul disco e che il file non sia aperto in un altro programma.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/capture.py" />
      <source>It is a raster, and shapes are needed. Make them with the tool Polygonize.</source>
      <translation>È un raster, ma servono geometrie. Creale con lo strumento Poligonizza.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/capture.py" />
      <source>The layer is missing or damaged. Check its path, and that it opens in QGIS.</source>
      <translation>Il layer è mancante o danneggiato. Controlla il percorso e che si apra in QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/decimals.py" />
      <source>The style could not be stored in {path}.</source>
      <translation>Impossibile salvare lo stile in {path}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/declaration.py" />
      <source>{name} needs {needed}. Set that too, or clear {name}.</source>
      <translation>{name} richiede {needed}. Imposta anche quello, oppure svuota {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/declaration.py" />
      <source>{layer} needs a field. Set {field}.</source>
      <translation>{layer} richiede un campo. Imposta {field}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/declaration.py" />
      <source>{name} cannot be {value}. Use one of: {known}.</source>
      <translation>{name} non può essere {value}. Valori ammessi: {known}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/declaration.py" />
      <source>{name} must be a finite number.</source>
      <translation>{name} deve essere un numero finito.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/declaration.py" />
      <source>{name} must be a number from {low:g} to {high:g}, not {value}.</source>
      <translation>{name} deve essere un numero da {low:g} a {high:g}, non {value}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/declaration.py" />
      <source>{name} must be a number of {low:g} or more, not {value}.</source>
      <translation>{name} deve essere un numero non inferiore a {low:g}, non {value}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{name} and {other} are the same file. Give each its own.</source>
      <translation>{name} e {other} sono lo stesso file. Indica due file diversi.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{name} is written as a GeoTIFF. End its file name in .tif.</source>
      <translation>{name} viene scritto come GeoTIFF. Usa l'estensione .tif.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{name} is written as a vector file. End its file name in .gpkg.</source>
      <translation>{name} viene scritto come file vettoriale. Usa l'estensione .gpkg.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/labels.py" />
      <source>“{label}” ({name})</source>
      <translation>«{label}» ({name})</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/labels.py" />
      <source>“{label}”</source>
      <translation>«{label}»</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/main_thread.py" />
      <source>QGIS was too busy to write the QGIS project of the run folder. Run the tool again.</source>
      <translation>QGIS era troppo occupato per scrivere il progetto QGIS della cartella dei risultati. Esegui di nuovo lo strumento.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>CSV files (*.csv)</source>
      <translation>File CSV (*.csv)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>Report</source>
      <translation>Relazione</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>HTML files (*.html)</source>
      <translation>File HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/read_only.py" />
      <source>The layer {name} is being edited. Click it in the Layers panel, choose Layer &gt; Toggle Editing, and save your edits. Then run again.</source>
      <translation>Il layer {name} è in modifica. Fai clic su di esso nel pannello Layer, scegli Layer &gt; Attiva Modifiche e salva le modifiche. Poi esegui di nuovo.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/steps.py" />
      <source>Step {number} of {count}: {tool}</source>
      <translation>Passo {number} di {count}: {tool}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/steps.py" />
      <source>You can set {names} in the tool {tool}.</source>
      <translation>Puoi impostare {names} nello strumento {tool}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/toolbox.py" />
      <source>Plan</source>
      <translation>Piano</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/toolbox.py" />
      <source>Plan step by step</source>
      <translation>Piano passo per passo</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/toolbox.py" />
      <source>Scenarios</source>
      <translation>Scenari</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/toolbox.py" />
      <source>Research</source>
      <translation>Ricerca</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/transaction.py" />
      <source>The earlier results are as they were. What this run wrote is in {folders}.</source>
      <translation>I risultati precedenti sono rimasti com'erano. Ciò che questa esecuzione ha scritto è in {folders}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/typed_numbers.py" />
      <source>{name} cannot be {value}. Write a number with a point for decimals and no thousands separators, such as 50000 or 0.5.</source>
      <translation>{name} non può essere {value}. Scrivi un numero con il punto per i decimali e senza separatori delle migliaia, ad esempio 50000 o 0.5.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/typed_numbers.py" />
      <source>{name} holds {item}. Write numbers of 0 or more with commas between them, a point for decimals, and no thousands separators.</source>
      <translation>{name} contiene {item}. Scrivi numeri non negativi separati da virgole, con il punto per i decimali e senza separatori delle migliaia.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/typed_numbers.py" />
      <source>{name} needs 1 to {most} values.</source>
      <translation>{name} richiede da 1 a {most} valori.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/typed_numbers.py" />
      <source>{name} needs {width} values in each row, and its last row is short. Write decimals with a point.</source>
      <translation>{name} richiede {width} valori per riga, ma l'ultima riga è incompleta. Scrivi i decimali con il punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/typed_numbers.py" />
      <source>A row of {name} has a number but no name. Fill in its first cell, or remove the row.</source>
      <translation>Una riga di {name} ha un numero ma nessun nome. Compila la sua prima casella, oppure elimina la riga.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/typed_numbers.py" />
      <source>{name} names {key} twice. Keep one row.</source>
      <translation>{name} riporta {key} due volte. Tieni una sola riga.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/typed_numbers.py" />
      <source>{name} gives {key} the value {value}, which is not a plain number. Write it like 2500 or 0.5.</source>
      <translation>{name} assegna a {key} il valore {value}, che non è un numero semplice. Scrivilo come 2500 o 0.5.</translation>
    </message>
    <message>
      <location filename="../algorithms/masks.py" />
      <source>Derive masks</source>
      <translation>Ricava le maschere</translation>
    </message>
    <message>
      <location filename="../algorithms/masks.py" />
      <source>land use,legend,rules,suitability</source>
      <translation>uso del suolo,legenda,regole,idoneità</translation>
    </message>
    <message>
      <location filename="../algorithms/masks.py" />
      <source>Maps where each type of green is forbidden, allowed, existing or locked in.</source>
      <translation>Individua dove ogni tipologia di verde è esclusa, ammessa, esistente o già decisa.</translation>
    </message>
    <message>
      <location filename="../algorithms/masks.py" />
      <source>Use it to check your land-use rules before planning. The result can go to the tools Find clusters and Prepare a problem.</source>
      <translation>Serve a verificare le regole di uso del suolo prima di pianificare. Il risultato si può passare agli strumenti Individua i comparti e Prepara un problema.</translation>
    </message>
    <message>
      <location filename="../algorithms/masks.py" />
      <source>A raster with one band for each type. 0 means forbidden, 1 allowed, 2 existing and 3 locked in.</source>
      <translation>Un raster con una banda per ogni tipologia. 0 significa esclusa, 1 ammessa, 2 esistente e 3 già decisa.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/advice.py" />
      <source>Installed. Restart QGIS to make a plan.</source>
      <translation>Installazione completata. Riavvia QGIS per elaborare un piano.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/advice.py" />
      <source>Open the OSGeo4W Shell from the Start menu, run this, and restart QGIS:</source>
      <translation>Apri OSGeo4W Shell dal menu Start, esegui questo comando e riavvia QGIS:</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/advice.py" />
      <source>Run this in a terminal, and restart QGIS:</source>
      <translation>Esegui questo comando in un terminale e riavvia QGIS:</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/advice.py" />
      <source>First install pip for the Python that QGIS uses.</source>
      <translation>Installa prima pip per il Python usato da QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/offer.py" />
      <source>Install…</source>
      <translation>Installa…</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/offer.py" />
      <source>These Python packages are needed to make a plan: {packages}.</source>
      <translation>Per elaborare un piano servono questi pacchetti Python: {packages}.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/offer.py" />
      <source>The installed copy of {packages} cannot be used, and will be replaced.</source>
      <translation>La copia installata di {packages} non è utilizzabile e verrà sostituita.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/offer.py" />
      <source>The packages cannot be installed from here, because pip is missing.</source>
      <translation>Non è possibile installare i pacchetti da qui, perché manca pip.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/offer.py" />
      <source>Download and install {packages}?</source>
      <translation>Scaricare e installare {packages}?</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/offer.py" />
      <source>The files go into your QGIS profile. QGIS's own libraries stay as they are, and you can keep working. This command will run:</source>
      <translation>I file vanno nel tuo profilo QGIS. Le librerie di QGIS restano invariate e puoi continuare a lavorare. Sarà eseguito questo comando:</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/offer.py" />
      <source>Installing {packages}…</source>
      <translation>Installazione di {packages}…</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/offer.py" />
      <source>Installed. You will find NBS Planner in the Processing Toolbox.</source>
      <translation>Installazione completata. Trovi NBS Planner negli Strumenti di Processing.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/offer.py" />
      <source>The installation failed. Check your internet connection, or install by hand.</source>
      <translation>Installazione non riuscita. Controlla la connessione a internet o installa manualmente.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>Effects: what the heat layer measures</source>
      <translation>Effetti: che cosa misura il layer del calore</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>Choose “air” for air temperature, and “surface” for satellite images such as Landsat. Their effects follow published studies, and have ranges. The choice “paper” has the effects and costs of the research paper, which are far larger. If you give your own catalogue, it replaces this choice.</source>
      <translation>Scegli «air» per la temperatura dell'aria e «surface» per le immagini da satellite come Landsat. I loro effetti si basano su studi pubblicati e hanno degli intervalli. La scelta «paper» ha gli effetti e i costi dell'articolo scientifico, che sono molto più grandi. Un catalogo personalizzato sostituisce questa scelta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>Effects: those of your own catalogue</source>
      <translation>Effetti: quelli del catalogo personalizzato</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>Your own catalogue (table)</source>
      <translation>Catalogo personalizzato (tabella)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>This table says what each type of green costs and does. The tool Write tables to edit gives you a copy to change.</source>
      <translation>Questa tabella dice quanto costa e che cosa fa ogni tipologia di verde. Lo strumento Crea tabelle da modificare te ne dà una copia da cambiare.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>To build</source>
      <translation>Realizzazione</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>Upkeep a year</source>
      <translation>Manutenzione annua</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>Your own prices</source>
      <translation>I tuoi prezzi</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>Enter the price of one tree, or of one m² of any other type. With the effects “paper”, trees are priced by the m² too. An empty cell keeps the catalogue's price. On the command line, write street_tree,2500,60,urban_park,150,4.</source>
      <translation>Inserisci il prezzo di un albero, o di un m² di ogni altra tipologia. Con gli effetti «paper», anche gli alberi hanno un prezzo al m². Una casella vuota mantiene il prezzo del catalogo. Da riga di comando scrivi street_tree,2500,60,urban_park,150,4.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>Currency of your prices</source>
      <translation>Valuta dei tuoi prezzi</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/catalogue_choice.py" />
      <source>Type a sign or a code, such as CHF. It is shown beside every amount of money. The prices are not converted.</source>
      <translation>Scrivi un simbolo o un codice, ad esempio CHF. Compare accanto a ogni importo. I prezzi non vengono convertiti.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Land use (raster of classes)</source>
      <translation>Uso del suolo (raster di classi)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>The raster may have any CRS and resolution. If your land use is polygons, leave this empty and give them under Advanced.</source>
      <translation>Il raster può avere qualsiasi SR e risoluzione. Se il tuo uso del suolo è a poligoni, lascia vuoto e indicali nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Legend of the land use</source>
      <translation>Legenda dell'uso del suolo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Choose the product that your land use comes from. Its legend decides where each type may go. The legend “ghsl-paper” is only for reproducing the research paper. Leave this empty if you give your own rules.</source>
      <translation>Scegli il prodotto da cui viene il tuo uso del suolo. La sua legenda stabilisce dove è ammessa ogni tipologia. La legenda «ghsl-paper» serve solo a riprodurre l'articolo scientifico. Lascia vuoto se indichi regole personalizzate.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Land use as polygons</source>
      <translation>Uso del suolo a poligoni</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Give these in place of the raster. Urban Atlas and most municipal maps come as polygons.</source>
      <translation>Indicali al posto del raster. Urban Atlas e gran parte delle mappe comunali sono forniti come poligoni.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Class field of the land use</source>
      <translation>Campo della classe di uso del suolo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>This field holds the land-use code of each polygon, as a number or as text.</source>
      <translation>Questo campo contiene il codice di uso del suolo di ogni poligono, come numero o come testo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Your own land-use rules (table)</source>
      <translation>Regole di uso del suolo personalizzate (tabella)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>This table replaces the legend. It has a column “code”, and a column for each type. There, write allowed, forbidden, existing, or a gain from 0 to 1. The tool Write tables to edit gives you a copy to change.</source>
      <translation>Questa tabella sostituisce la legenda. Ha una colonna «code» e una colonna per ogni tipologia. Lì scrivi allowed, forbidden, existing o un guadagno da 0 a 1. Lo strumento Crea tabelle da modificare te ne dà una copia da cambiare.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Codes that the legend lacks</source>
      <translation>Codici assenti dalla legenda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>With “stop”, the tool lists such codes and stops. With “forbidden”, it goes on and places nothing on them.</source>
      <translation>Con «stop», lo strumento elenca questi codici e si ferma. Con «forbidden», prosegue senza collocarvi nulla.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Unit of the temperatures</source>
      <translation>Unità delle temperature</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>With “auto”, the tool works out the unit from the file, and asks you if it is not sure. The endings x10 and x100 mean tenths and hundredths of a degree. Choose “landsat” or “modis” for the raw numbers of those products.</source>
      <translation>Con «auto», lo strumento ricava l'unità dal file, e nel dubbio te la chiede. Le desinenze x10 e x100 indicano decimi e centesimi di grado. Scegli «landsat» o «modis» per i valori grezzi di quei prodotti.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>The plan tries to reduce the values of this raster. It needs at least one such raster, in any CRS and resolution.</source>
      <translation>Il piano cerca di ridurre i valori di questo raster. Serve almeno un raster di questo genere, con qualsiasi SR e risoluzione.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Local cost factors (raster)</source>
      <translation>Fattori di costo locali (raster)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>The cost of every type is multiplied by this raster. A value of 1.5 makes a cell cost 50% more. Nodata counts as 1.</source>
      <translation>Il costo di ogni tipologia è moltiplicato per questo raster. Con un valore di 1,5 una cella costa il 50% in più. Nodata vale 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Maximum temperature (raster)</source>
      <translation>Temperatura massima (raster)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Minimum temperature (raster)</source>
      <translation>Temperatura minima (raster)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>PM10 (raster, µg/m³)</source>
      <translation>PM10 (raster, µg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>PM2.5 (raster, µg/m³)</source>
      <translation>PM2,5 (raster, µg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Further measures (rasters)</source>
      <translation>Altri indicatori (raster)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Give rasters of other things to reduce, such as runoff or noise. Each layer must have the name of a measure in your catalogue.</source>
      <translation>Indica i raster di altre grandezze da ridurre, come deflusso o rumore. Ogni layer deve avere il nome di un indicatore del tuo catalogo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Bands of the further measures</source>
      <translation>Bande degli altri indicatori</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Type one band number for each further measure, in the order of the layers, such as 1,3.</source>
      <translation>Scrivi un numero di banda per ciascuno degli altri indicatori, nell'ordine dei layer, ad esempio 1,3.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Population (raster)</source>
      <translation>Popolazione (raster)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Unit of the population</source>
      <translation>Unità della popolazione</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Choose “count” if each pixel or polygon holds its number of residents. The other choices are for residents per km² or per hectare.</source>
      <translation>Scegli «count» se ogni pixel o poligono contiene il suo numero di residenti. Le altre scelte sono per i residenti per km² o per ettaro.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Population as polygons or points</source>
      <translation>Popolazione come poligoni o punti</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Give census tracts or addresses in place of the raster. The residents of a polygon are spread evenly over it.</source>
      <translation>Indica sezioni di censimento o indirizzi al posto del raster. I residenti di un poligono sono distribuiti uniformemente su di esso.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Field with the residents</source>
      <translation>Campo dei residenti</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>This field holds the residents of each feature, in the unit of the population.</source>
      <translation>Questo campo contiene i residenti di ogni elemento, nell'unità della popolazione.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Give the area to plan, such as the city's boundary. Without it, the study area is everywhere that has land use.</source>
      <translation>Indica l'area da pianificare, ad esempio il confine comunale. Se manca, l'area di studio è tutta quella coperta dall'uso del suolo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Cell size (m)</source>
      <translation>Lato della cella (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>The study area is cut into square cells of this width, and each holds at most one type of green. Cells that are twice as wide need a quarter of the memory.</source>
      <translation>L'area di studio è divisa in celle quadrate di questo lato, e ognuna ospita al massimo una tipologia di verde. Con il lato doppio basta un quarto della memoria.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Existing public parks (polygons)</source>
      <translation>Parchi pubblici esistenti (poligoni)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>They are used to count who lives within 300 m of a park. Include the parks just outside the study area. Without them, all existing green counts as a park, though some of it is private.</source>
      <translation>Servono a contare chi abita entro 300 m da un parco. Includi i parchi appena fuori dall'area di studio. Se mancano, tutto il verde esistente conta come parco, anche se in parte è privato.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Name one type, such as green_roof, or several with commas between them. If this is empty, all types are forbidden there.</source>
      <translation>Indica una tipologia, come green_roof, o più tipologie separate da virgole. Se è vuoto, lì sono escluse tutte.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Name one type, such as street_tree. It is used for the shapes that have no type in the field.</source>
      <translation>Indica una tipologia, come street_tree. Vale per le geometrie che non ne hanno una nel campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Forbidden areas</source>
      <translation>Aree escluse</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Forbidden areas: types</source>
      <translation>Aree escluse: tipologie</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Forbidden areas: type field</source>
      <translation>Aree escluse: campo della tipologia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Nothing new is placed here, whatever the land use allows.</source>
      <translation>Qui non si colloca nulla di nuovo, anche se l'uso del suolo lo consente.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Existing green</source>
      <translation>Verde esistente</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Existing green: type</source>
      <translation>Verde esistente: tipologia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Existing green: type field</source>
      <translation>Verde esistente: campo della tipologia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>This is green that the land use does not show. It costs nothing, and residents have access to it. Nothing new is placed on its cells.</source>
      <translation>È il verde che non compare nell'uso del suolo. Non costa nulla e i residenti vi hanno accesso. Sulle sue celle non si colloca nulla di nuovo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Locked-in projects</source>
      <translation>Progetti già decisi</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Locked in: type</source>
      <translation>Già decisi: tipologia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Locked in: type field</source>
      <translation>Già decisi: campo della tipologia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>These projects are already decided. They are in every plan, and are paid from the budget.</source>
      <translation>Questi progetti sono già decisi. Fanno parte di ogni piano e sono a carico del budget.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Parcels to use as clusters</source>
      <translation>Particelle da usare come comparti</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Parcels: types</source>
      <translation>Particelle: tipologie</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Parcels: type field</source>
      <translation>Particelle: campo della tipologia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>The types that you name are built only on these polygons. A plan takes all the free cells of a parcel, or none of them.</source>
      <translation>Le tipologie che indichi si realizzano solo su questi poligoni. Un piano prende tutte le celle libere di una particella, oppure nessuna.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Name one type, such as green_roof, or several with commas between them. If this is empty, the parcels are for the clustered types, such as parks.</source>
      <translation>Indica una tipologia, come green_roof, o più tipologie separate da virgole. Se è vuoto, le particelle valgono per le tipologie a comparti, come i parchi.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>{layer}: band</source>
      <translation>{layer}: banda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>If the raster has several bands, choose the one to read.</source>
      <translation>Se il raster ha più bande, scegli quella da leggere.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>Give shapes, a table with coordinates, or a raster file that is 0 or nodata everywhere else.</source>
      <translation>Indica geometrie, una tabella con coordinate o un file raster che altrove vale 0 o nodata.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/input_declarations.py" />
      <source>If the shapes are of different types, choose the field that holds the type of each.</source>
      <translation>Se le geometrie sono di tipologie diverse, scegli il campo che contiene la tipologia di ognuna.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/inputs.py" />
      <source>With this raster, the plan brings green close to where people live. If your population is polygons, give them under Advanced.</source>
      <translation>Con questo raster, il piano porta il verde vicino a dove si abita. Se la tua popolazione è a poligoni, indicali nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/inputs.py" />
      <source>Both {one} and {other} are set. Give only one of them.</source>
      <translation>Sono impostati sia {one} sia {other}. Indicane uno solo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/inputs.py" />
      <source>{name} is a raster, which has no fields. Clear {field}.</source>
      <translation>{name} è un raster, che non ha campi. Svuota {field}.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/inputs.py" />
      <source>EXTENT is empty. Write it as xmin,xmax,ymin,ymax [EPSG:code].</source>
      <translation>EXTENT è vuoto. Scrivilo come xmin,xmax,ymin,ymax [EPSG:codice].</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/inputs.py" />
      <source>A layer of MEASURES is missing or damaged. Check their paths.</source>
      <translation>Un layer di MEASURES è mancante o danneggiato. Controlla i percorsi.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/inputs.py" />
      <source>MEASURES_BANDS needs one band number for each layer of MEASURES.</source>
      <translation>MEASURES_BANDS richiede un numero di banda per ogni layer di MEASURES.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/monitor.py" />
      <source>Searching for the best plan…</source>
      <translation>Ricerca del piano migliore…</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/monitor.py" />
      <source>{seconds} s: objective {objective}, gap {gap}, benefit gap {benefit_gap}</source>
      <translation>{seconds} s: obiettivo {objective}, scarto {gap}, scarto sul beneficio {benefit_gap}</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/monitor.py" />
      <source>{seconds} s: benefit {benefit}, benefit gap {gap}</source>
      <translation>{seconds} s: beneficio {benefit}, scarto sul beneficio {gap}</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/monitor.py" />
      <source>{seconds} s: cost {cost}, of which at most {gap} could be saved</source>
      <translation>{seconds} s: costo {cost}, di cui si potrebbe risparmiare al massimo {gap}</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/monitor.py" />
      <source>Working out what each focus buys for the same money…</source>
      <translation>Calcolo di ciò che ogni priorità ottiene con la stessa somma…</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy.py" />
      <source>TYPE_LIMITS names one type in two ways. Keep one row.</source>
      <translation>TYPE_LIMITS indica la stessa tipologia in due modi. Tieni una sola riga.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Fairness: which access to green counts</source>
      <translation>Equità: quale accesso al verde conta</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>With “total”, as in the research paper, all access to green counts, so parks gather in the densest blocks. With “sufficient”, a resident's access counts only up to a level, so those with little green come first.</source>
      <translation>Con «total», come nell'articolo scientifico, conta tutto l'accesso al verde, quindi i parchi si concentrano negli isolati più densi. Con «sufficient», l'accesso di un residente conta solo fino a una soglia, quindi viene prima chi ha poco verde.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Sufficient access (in the catalogue's points)</source>
      <translation>Accesso sufficiente (in punti del catalogo)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>With the fairness “sufficient”, access counts up to this level. If it is not set, it is the most access that one green cell gives. A lower level spreads green over more people.</source>
      <translation>Con l'equità «sufficient», l'accesso conta fino a questa soglia. Se non è impostata, è il massimo accesso che dà una cella verde. Una soglia più bassa distribuisce il verde tra più persone.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Walking reach (metres, up to 300)</source>
      <translation>Raggio pedonale (metri, fino a 300)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>This is how far people walk to the type of green that reaches farthest, which is usually the park. If it is not set, the catalogue gives the distance.</source>
      <translation>È la distanza percorsa a piedi per raggiungere la tipologia di verde con il raggio più ampio, di norma il parco. Se non è impostata, vale quella del catalogo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Measures to weight by residents</source>
      <translation>Indicatori da ponderare sui residenti</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Name measures, such as temp_max,pm25, or write “all”. Their averages are then taken over residents, so an improvement counts for more where more people live.</source>
      <translation>Indica degli indicatori, come temp_max,pm25, oppure scrivi «all». Le loro medie sono allora calcolate sui residenti, quindi un miglioramento conta di più dove abitano più persone.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Vulnerability (factor)</source>
      <translation>Vulnerabilità (fattore)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Give factors of 0 or more, such as the share of elderly people. Residents count for more where the factor is higher. This holds under the goal “people”, and for the measures that are weighted by residents.</source>
      <translation>Indica fattori pari o superiori a 0, come la quota di anziani. I residenti contano di più dove il fattore è più alto. Ciò vale con l'obiettivo «people» e per gli indicatori ponderati sui residenti.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Vulnerability as polygons</source>
      <translation>Vulnerabilità come poligoni</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Give these in place of the raster. An example is districts with an index of deprivation.</source>
      <translation>Indicali al posto del raster. Un esempio sono i quartieri con un indice di deprivazione.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Field with the vulnerability</source>
      <translation>Campo con la vulnerabilità</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>This field holds the factor of each polygon.</source>
      <translation>Questo campo contiene il fattore di ogni poligono.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Spending limits by type (money, as the budget)</source>
      <translation>Limiti di spesa per tipologia (importi, come il budget)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Least</source>
      <translation>Minimo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Most</source>
      <translation>Massimo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Add a row for each type that you want to limit, such as street_tree or urban_park. Leave a cell empty for no limit. On the command line, write street_tree,200000,,urban_park,,500000.</source>
      <translation>Aggiungi una riga per ogni tipologia da limitare, come street_tree o urban_park. Una casella vuota significa nessun limite. Da riga di comando scrivi street_tree,200000,,urban_park,,500000.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Districts</source>
      <translation>Quartieri</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Give the districts as polygons, to see what each one gets. You can also set the least that is spent in each.</source>
      <translation>Indica i quartieri come poligoni, per vedere che cosa ottiene ciascuno. Puoi anche impostare la spesa minima in ognuno.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Districts: name field</source>
      <translation>Quartieri: campo del nome</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>This field holds the name of each district. Features with the same name count as one district.</source>
      <translation>Questo campo contiene il nome di ogni quartiere. Gli elementi con lo stesso nome formano un solo quartiere.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>Districts: least spending field (money, as the budget)</source>
      <translation>Quartieri: campo della spesa minima (importo, come il budget)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/policy_declarations.py" />
      <source>The plan must spend at least this much in the district. A district with an empty value has no limit.</source>
      <translation>Il piano deve spendere almeno questo importo nel quartiere. Un quartiere con il valore vuoto non ha limiti.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/problem_input.py" />
      <source>Problem file</source>
      <translation>File del problema</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/problem_input.py" />
      <source>One GeoTIFF with all the inputs. You need it to compare budgets, or to score your own plan.</source>
      <translation>Un solo GeoTIFF con tutti i dati di partenza. Serve per confrontare budget o per valutare un tuo piano.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/problem_input.py" />
      <source>This file holds all the inputs of a plan. The tools Prepare a problem, Choose projects and Make a greening plan can write it.</source>
      <translation>Questo file contiene tutti i dati di partenza di un piano. Lo possono scrivere gli strumenti Prepara un problema, Scegli i progetti ed Elabora un piano del verde.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/problem_input.py" />
      <source>PROBLEM is not set. Choose a problem file.</source>
      <translation>PROBLEM non è impostato. Scegli un file del problema.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/rain.py" />
      <source>Storm (mm of rain in one hour)</source>
      <translation>Temporale (mm di pioggia in un'ora)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/rain.py" />
      <source>The rain that a project keeps out of the sewer is worked out for this storm. If it is not set, it is {value:g} mm.</source>
      <translation>La pioggia che un progetto sottrae alla fognatura è calcolata per questo temporale. Se non è impostato, è di {value:g} mm.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/rain.py" />
      <source>Soil (mm of water that it takes in one hour)</source>
      <translation>Suolo (mm d'acqua che assorbe in un'ora)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/rain.py" />
      <source>Clay takes less water, and sand takes more. If this is not set, {value:g} mm is assumed.</source>
      <translation>L'argilla assorbe meno acqua, la sabbia di più. Se non è impostato, si ipotizzano {value:g} mm.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/rain.py" />
      <source>Priority for rain (factor)</source>
      <translation>Priorità per la pioggia (fattore)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/rain.py" />
      <source>Give factors of 0 or more, which are higher where the sewers overflow. Without them, rain counts for more where more of the ground within about 200 m is sealed.</source>
      <translation>Indica fattori pari o superiori a 0, più alti dove le fognature traboccano. Se mancano, la pioggia conta di più dove c'è più suolo impermeabile entro circa 200 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/rain.py" />
      <source>Priority for rain as polygons</source>
      <translation>Priorità per la pioggia come poligoni</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/rain.py" />
      <source>Give these in place of the raster. An example is the catchments of the sewers.</source>
      <translation>Indicali al posto del raster. Un esempio sono i bacini delle fognature.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/rain.py" />
      <source>Field with the priority for rain</source>
      <translation>Campo con la priorità per la pioggia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>A raster of what stands on each cell. 0 is nothing, 1 is new green of the first type, 2 of the second, and so on. Existing green is 101, 102 and so on. 255 is outside the study area.</source>
      <translation>Un raster di ciò che c'è in ogni cella. 0 è nulla, 1 è nuovo verde della prima tipologia, 2 della seconda, e così via. Il verde esistente è 101, 102 e così via. 255 è fuori dall'area di studio.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>One page with the answer in plain words, maps and charts.</source>
      <translation>Una pagina con il risultato in parole semplici, mappe e grafici.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Sites</source>
      <translation>Siti di intervento</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>One polygon for each site, with its type, area, cost and effects, and the residents that it reaches.</source>
      <translation>Un poligono per sito, con tipologia, superficie, costo, effetti e residenti serviti.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Reduction of each measure</source>
      <translation>Riduzione di ogni indicatore</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>A raster of how much each measure falls on each cell. Each measure has one band, in its own unit.</source>
      <translation>Un raster di quanto cala ogni indicatore in ogni cella. Ogni indicatore ha una banda, nella sua unità.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Measures after the plan</source>
      <translation>Indicatori a piano attuato</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>A raster of the measures once the plan is built. Each measure has one band, in its own unit.</source>
      <translation>Un raster degli indicatori a piano attuato. Ogni indicatore ha una banda, nella sua unità.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Access to green</source>
      <translation>Accesso al verde</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>A raster of the access to green that a resident of each cell has. One band is before the plan, and one is after it.</source>
      <translation>Un raster dell'accesso al verde che ha un residente di ogni cella. Una banda è prima del piano, l'altra dopo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Table by district</source>
      <translation>Tabella per quartiere</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>A table of what is spent in each district, and what the district gets. It needs the layer of districts.</source>
      <translation>Una tabella di quanto si spende in ogni quartiere e di ciò che il quartiere ottiene. Richiede il layer dei quartieri.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Objective (lower is better)</source>
      <translation>Obiettivo (più basso è meglio)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Gap reached</source>
      <translation>Scarto raggiunto</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Cost a year</source>
      <translation>Costo annuo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Cost to build</source>
      <translation>Costo di realizzazione</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Share of residents near a park</source>
      <translation>Quota di residenti vicini a un parco</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Gini before</source>
      <translation>Gini prima</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Gini after</source>
      <translation>Gini dopo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Status</source>
      <translation>Stato</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Writing: {output}</source>
      <translation>Scrittura: {output}</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Plan (cancelled)</source>
      <translation>Piano (annullato)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/results.py" />
      <source>Cancelled. The best plan so far is in {files}. No other result was written.</source>
      <translation>Annullato. Il miglior piano trovato finora è in {files}. Nessun altro risultato è stato scritto.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/run_folder.py" />
      <source>Run folder (for all the results)</source>
      <translation>Cartella dei risultati</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/run_folder.py" />
      <source>Title of the report and the PDF</source>
      <translation>Titolo del rapporto e del PDF</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/run_folder.py" />
      <source>If it is not set, the title is made from the name of the town.</source>
      <translation>Se non è impostato, il titolo è ricavato dal nome della città.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/run_folder.py" />
      <source>Gets the layers, the report, the list as a spreadsheet, and a QGIS project that is ready to print. Give each run that you want to keep a folder of its own.</source>
      <translation>Riceve i layer, la relazione, l'elenco come foglio di calcolo e un progetto QGIS pronto da stampare. Usa una cartella diversa per ogni esecuzione che vuoi conservare.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/run_folder.py" />
      <source>QGIS project</source>
      <translation>Progetto QGIS</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/run_folder.py" />
      <source>{path} still shows the earlier run. Run the tool Print a run.</source>
      <translation>{path} mostra ancora i risultati precedenti. Esegui lo strumento Stampa i risultati.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/run_folder.py" />
      <source>Everything is in {path}.</source>
      <translation>Tutto si trova in {path}.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/run_folder.py" />
      <source>No output is set. Set RUN_FOLDER to keep the results.</source>
      <translation>Nessun output è impostato. Imposta RUN_FOLDER per conservare i risultati.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/run_folder.py" />
      <source>{path} is from an earlier run. Close it, and delete it.</source>
      <translation>{path} viene da un'esecuzione precedente. Chiudilo ed eliminalo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Goal</source>
      <translation>Obiettivo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>The goal “people” counts what residents gain: cooler and cleaner air, above all where it is worst, and a park within 300 m. It needs a population. The goal “paper” is that of the research paper, and counts every cell alike.</source>
      <translation>L'obiettivo «people» conta ciò che ottengono i residenti: aria più fresca e più pulita, soprattutto dove è peggiore, e un parco entro 300 m. Richiede la popolazione. L'obiettivo «paper» è quello dell'articolo scientifico, e conta ogni cella allo stesso modo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Kind of budget</source>
      <translation>Tipo di budget</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>With “capital”, the budget is the money to build. With “yearly”, it is the cost a year: the money to build, spread over the life of each type, plus upkeep. All spending limits are of the same kind. The results give both costs.</source>
      <translation>Con «capital», il budget è il costo di realizzazione. Con «yearly», è il costo annuo: il costo di realizzazione ripartito sulla durata di ogni tipologia, più la manutenzione. Tutti i limiti di spesa sono dello stesso tipo. I risultati riportano entrambi i costi.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Focus</source>
      <translation>Priorità</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Choose what the money is mainly for: “heat” (shade and cooling), “rain” (less water in the sewer) or “parks” (a park near every home). With “balanced”, the three count equally. Money that the focus cannot use well goes to the other aims. If this is not set, it is “balanced” wherever shade or rain are known.</source>
      <translation>Scegli a che cosa serve soprattutto il denaro: «heat» (ombra e raffrescamento), «rain» (meno acqua in fognatura) o «parks» (un parco vicino a ogni casa). Con «balanced», le tre cose contano allo stesso modo. Il denaro che la priorità non può usare bene va agli altri obiettivi. Se non è impostata, vale «balanced» quando l'ombra o la pioggia sono note.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Target, in place of a budget</source>
      <translation>Traguardo, al posto di un budget</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>The tool finds the cheapest plan that reaches this target. Write near_park,0.9 to bring 90% of residents within 300 m of a park. Write temp_max.exposure,0.2 to cool the average resident by 0.2 °C. For projects, shade,20000 asks for 20,000 m² of new shade, and rain,5000 for 5,000 m³ of rain kept out of the sewer.</source>
      <translation>Lo strumento trova il piano meno costoso che raggiunge questo traguardo. Scrivi near_park,0.9 per portare il 90% dei residenti entro 300 m da un parco. Scrivi temp_max.exposure,0.2 per raffrescare il residente medio di 0,2 °C. Per i progetti, shade,20000 chiede 20.000 m² di nuova ombra, e rain,5000 chiede 5.000 m³ di pioggia sottratti alla fognatura.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Budget (money)</source>
      <translation>Budget (importo)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>This is the most that the new green may cost, in the catalogue's currency (euros by default). The kind of budget says whether it is the cost to build or the cost a year. If it is not set, there is no limit.</source>
      <translation>È il costo massimo del nuovo verde, nella valuta del catalogo (euro, se non indicata). Il tipo di budget dice se è il costo di realizzazione o il costo annuo. Se non è impostato, non c'è alcun limite.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Budget as a share, in place of money (0 to 1)</source>
      <translation>Budget come quota anziché importo (da 0 a 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>The budget is this share of what it would cost to put the most expensive type on every cell. The research paper uses 0.3 to 0.5, but real budgets are nearer 0.01. Give either this or the budget in money.</source>
      <translation>Il budget è questa quota di quanto costerebbe mettere la tipologia più cara su tutte le celle. L'articolo scientifico usa da 0,3 a 0,5, ma i budget reali sono più vicini a 0,01. Indica la quota oppure l'importo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Weights: how much each aim counts</source>
      <translation>Pesi: quanto conta ogni obiettivo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Term</source>
      <translation>Termine</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>A term with a higher weight counts for more. A term that you do not name has the weight 1. The goal “people” has these terms: the fall of each measure for all residents (.exposure), its fall above the threshold (.excess), and the residents who get a park nearby (near_park). Projects also have the terms shade, rain and own, which is your own benefit. The goal “paper” has the worst cell of each measure (.peak), its average (.mean), access to green (fairness) and saving money (cost). On the command line, write near_park,3,temp_max.excess,2.</source>
      <translation>Un termine con un peso maggiore conta di più. Un termine che non indichi ha peso 1. L'obiettivo «people» ha questi termini: il calo di ogni indicatore per tutti i residenti (.exposure), il suo calo sopra la soglia (.excess) e i residenti che ottengono un parco vicino (near_park). I progetti hanno anche i termini shade (ombra), rain (pioggia) e own (un tuo beneficio). L'obiettivo «paper» ha la cella peggiore di ogni indicatore (.peak), la sua media (.mean), l'accesso al verde (fairness) e il risparmio (cost). Da riga di comando scrivi near_park,3,temp_max.excess,2.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Time limit (seconds)</source>
      <translation>Tempo massimo (secondi)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>After this long the search stops and gives the best plan that it has found.</source>
      <translation>Trascorso questo tempo, la ricerca si ferma e restituisce il miglior piano trovato.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Gap to stop at (0.001 is 0.1%)</source>
      <translation>Scarto a cui fermarsi (0,001 è lo 0,1%)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>The search stops when the plan's score is proven to be within this share of the best possible score, and the benefit gap is met too.</source>
      <translation>La ricerca si ferma quando è dimostrato che il punteggio del piano dista dal migliore possibile non più di questa quota, ed è rispettato anche lo scarto sul beneficio.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Benefit gap to stop at (0.02 is 2%)</source>
      <translation>Scarto sul beneficio a cui fermarsi (0,02 è il 2%)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>The search stops only when the plan is proven to miss no more than this share of the best possible improvement. With a small budget, this is stricter than the gap.</source>
      <translation>La ricerca si ferma solo quando è dimostrato che il piano rinuncia al massimo a questa quota del miglior miglioramento possibile. Con un budget ridotto è più restrittivo dello scarto.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Method</source>
      <translation>Metodo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>Keep “auto”, which can plan whole cities. The other methods are for researchers, on small areas. The method “milp” gives the whole model to the solver HiGHS, and “paper” gives it the research paper's own formulation.</source>
      <translation>Lascia «auto», che può pianificare città intere. Gli altri metodi sono per i ricercatori, su aree piccole. Il metodo «milp» passa l'intero modello al risolutore HiGHS, e «paper» gli passa la formulazione dell'articolo scientifico.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/settings.py" />
      <source>TARGET needs a term and a value, such as near_park,0.9.</source>
      <translation>TARGET richiede un termine e un valore, come near_park,0.9.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/town_input.py" />
      <source>It does not overlap the study area. Give the town of the same place.</source>
      <translation>Non si sovrappone all'area di studio. Indica la città dello stesso luogo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/town_input.py" />
      <source>The residents are those of the town's file, which covers {share} of the map.</source>
      <translation>I residenti sono quelli del file della città, che copre {share} della mappa.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/weights.py" />
      <source>The weight of {term} is not used: GOAL={goal} has no such term.</source>
      <translation>Il peso di {term} non viene usato: GOAL={goal} non ha questo termine.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/weights.py" />
      <source>The weight of {term} is not used: this problem has no data for it.</source>
      <translation>Il peso di {term} non è usato: questo problema non ha i relativi dati.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Make a greening plan</source>
      <translation>Elabora un piano del verde</translation>
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>optimise,budget,plan,trees,parks,green roofs,green walls</source>
      <translation>ottimizzare,budget,piano,alberi,parchi,tetti verdi,pareti verdi,forestazione</translation>
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Finds where green walls, green roofs, street trees and parks do the most good.</source>
      <translation>Individua dove pareti verdi, tetti verdi, alberature stradali e parchi danno il massimo beneficio.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Give it a land use with its legend, a heat map, a population and a budget. Say whether the heat map shows the air or surfaces. The layers may have any CRS and resolution. Air pollution, prices and targets are under Advanced.</source>
      <translation>Indica l'uso del suolo con la sua legenda, una mappa del calore, la popolazione e un budget. Precisa se il calore è dell'aria o delle superfici. I layer possono avere qualsiasi SR e risoluzione. Inquinamento, prezzi e traguardi sono nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>You get a map of the plan, its sites, and a report that says what improves and how close to the best the plan is proven to be. Cancel keeps the best plan found so far.</source>
      <translation>Ottieni la mappa del piano, i siti di intervento e una relazione che spiega che cosa migliora e quanto il piano è dimostrabilmente vicino all'ottimo. Se annulli, resta il miglior piano trovato fino a quel momento.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>The log shows the benefit gap, which is the most that a better plan could still add. A good plan is found early, and most of the remaining time is spent on proving how good it is. For a first look, lower the time limit.</source>
      <translation>Lo scarto sul beneficio, nel log, è il massimo che un piano migliore potrebbe ancora aggiungere. Un buon piano arriva presto e il tempo restante serve soprattutto alla dimostrazione: per una prima prova riduci il tempo massimo.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>If you have no data yet, run the tool Make a sample town first.</source>
      <translation>Se non hai ancora dati, esegui prima lo strumento Crea una città di esempio.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Give the town from the tool Find candidates. The plan is then drawn on its street map, and the sites are named after their streets. If you give no population, the town's residents are used.</source>
      <translation>Indica la città dello strumento Trova i candidati. Il piano è allora disegnato sulla sua mappa stradale e i siti prendono il nome delle loro strade. Se non indichi la popolazione, si usano i residenti della città.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare.py" />
      <source>Prepare a problem</source>
      <translation>Prepara un problema</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare.py" />
      <source>align,resample,land use,temperature,population</source>
      <translation>allineare,ricampionare,uso del suolo,temperatura,popolazione</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare.py" />
      <source>Aligns land use, measures and population, and saves them as one problem file.</source>
      <translation>Allinea uso del suolo, indicatori e popolazione e li salva in un unico file del problema.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare.py" />
      <source>Layers may have any CRS, resolution and extent; the log says what was done to each. Prepare once, then solve, score and compare as often as you like.</source>
      <translation>I layer possono avere qualsiasi SR, risoluzione ed estensione; il log riporta le operazioni svolte su ciascuno. Prepara una volta, poi risolvi, valuta e confronta quante volte vuoi.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare.py" />
      <source>Give the raster from the tool Derive masks in place of the land use. Its cell size is kept.</source>
      <translation>Indica il raster dello strumento Ricava le maschere al posto dell'uso del suolo. Il suo lato di cella è mantenuto.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare.py" />
      <source>Give the raster from the tool Find clusters. Without it, this tool finds the clusters itself.</source>
      <translation>Indica il raster dello strumento Individua i comparti. Se manca, questo strumento individua i comparti da sé.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>PDF (if skipped, print.pdf in the run folder)</source>
      <translation>PDF (se tralasciato, print.pdf nella cartella dei risultati)</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>PDF files (*.pdf)</source>
      <translation>File PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>A4 pages, whose text can be searched and copied.</source>
      <translation>Pagine A4, con testo che si può cercare e copiare.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>End the name of the PDF in .pdf.</source>
      <translation>Il nome del PDF deve finire in .pdf.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>Print a run</source>
      <translation>Stampa i risultati</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>pdf,layout,atlas,map,sheets,council</source>
      <translation>pdf,layout,atlante,mappa,schede,consiglio</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>Makes a PDF for the council: the case, the options, the list and project sheets.</source>
      <translation>Crea un PDF per il consiglio: le ragioni del piano, le opzioni, l'elenco e le schede dei progetti.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>Give it the run folder of Choose projects or of Make a greening plan.</source>
      <translation>Indica la cartella dei risultati di Scegli i progetti o di Elabora un piano del verde.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>The pages are a QGIS print layout. To change them, open it under Project &gt; Layouts, choose Atlas &gt; Preview Atlas, edit, and run this tool again. Your edits are kept, also when you run again into the same folder.</source>
      <translation>Le pagine sono un layout di stampa di QGIS. Per cambiarle, aprilo da Progetto &gt; Layout, scegli Atlante &gt; Anteprima Atlante, modifica ed esegui di nuovo questo strumento. Le modifiche restano, anche dopo una nuova esecuzione nella stessa cartella.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>Run folder (if empty, the top run among the layers)</source>
      <translation>Cartella dei risultati (se vuota, quella più in alto tra i layer)</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>The folder that a run was written to. It may have been moved or renamed.</source>
      <translation>La cartella in cui sono stati scritti i risultati. Può essere stata spostata o rinominata.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>Sheets of projects</source>
      <translation>Schede dei progetti</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>Not set: as many as the layout's atlas says, which is 10 unless you changed it.</source>
      <translation>Se non impostato: quante ne prevede l'atlante del layout, cioè 10 se non lo hai modificato.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>The layout {name} is from an earlier release, and is kept with your edits. For the new pages, delete it and print again.</source>
      <translation>Il layout {name} è di una versione precedente ed è conservato con le tue modifiche. Per avere le nuove pagine, eliminalo e stampa di nuovo.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>Its first page has no place for this warning: {warning}</source>
      <translation>La sua prima pagina non ha posto per questo avviso: {warning}</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>The layer {name} cannot be read, and is left off the maps.</source>
      <translation>Il layer {name} non è leggibile e non compare nelle mappe.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>No font on this computer has all the letters of “{name}”, so they are printed as boxes. Install a font for that script, such as one of the free Noto fonts, restart QGIS and print again. Texts with such letters: {count}.</source>
      <translation>Nessun carattere su questo computer ha tutte le lettere di «{name}», che vengono quindi stampate come riquadri. Installa un carattere per quella scrittura, ad esempio uno dei caratteri gratuiti Noto, riavvia QGIS e stampa di nuovo. Testi con lettere di questo tipo: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>The PDF is {path}. Pages: {count}.</source>
      <translation>Il PDF è {path}. Pagine: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>To edit the pages, open {path} and its layout {name}.</source>
      <translation>Per modificare le pagine, apri {path} e il suo layout {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>The layout in {path} has changed since {name} was copied from it, and is not the one printed. To print it, open that project, or delete the copy.</source>
      <translation>Il layout in {path} è cambiato da quando ne è stata fatta la copia {name}, e non è quello stampato. Per stamparlo, apri quel progetto o elimina la copia.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>The pages are the layout {name} of the open project. Save it to keep your edits.</source>
      <translation>Le pagine sono il layout {name} del progetto aperto. Salvalo per conservare le modifiche.</translation>
    </message>
    <message>
      <location filename="../algorithms/print.py" />
      <source>RUN_FOLDER is not set, and no run folder's layers are loaded.</source>
      <translation>RUN_FOLDER non è impostato e non sono caricati i layer di alcuna cartella dei risultati.</translation>
    </message>
    <message>
      <location filename="../algorithms/provider.py" />
      <source>NBS Planner: nature-based solutions for a budget</source>
      <translation>NBS Planner: soluzioni basate sulla natura entro un budget</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>Plan a town in one step</source>
      <translation>Pianifica una città in un solo passo</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>quick,start,openstreetmap,osm,budget,pdf,council</source>
      <translation>rapido,inizio,openstreetmap,osm,budget,pdf,consiglio</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>Turns a map of a town and a budget into a PDF of projects for the council.</source>
      <translation>Trasforma la mappa di una città e un budget in un PDF di progetti per il consiglio comunale.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>Get an OpenStreetMap extract of your town from a site such as BBBike, or try the file town.osm from the tool Make a sample town. Private land is left out.</source>
      <translation>Scarica un estratto OpenStreetMap della tua città da un sito come BBBike, oppure prova il file town.osm dello strumento Crea una città di esempio. I terreni privati sono esclusi.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>When it has finished, click the link in the Results Viewer to open the PDF. To reject a project, set its status in the layer Candidates, and save the layer. Then run this tool again into the same folder, or run Choose projects.</source>
      <translation>Al termine, fai clic sul collegamento nel Visualizzatore Risultati per aprire il PDF. Per scartare un progetto, imposta il suo stato nel layer Candidati e salva il layer. Poi esegui di nuovo questo strumento nella stessa cartella, oppure esegui Scegli i progetti.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>It runs the tools Find candidates, Choose projects and Print a run. Use those to give your own population, heat map, trees or prices.</source>
      <translation>Esegue gli strumenti Trova i candidati, Scegli i progetti e Stampa i risultati. Usa quelli per fornire la tua popolazione, mappa del calore, alberi o prezzi.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>A map of the town, as a file.</source>
      <translation>Una mappa della città, come file.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>The most that the projects may cost to build. The built-in prices are in euros.</source>
      <translation>Il massimo che può costare la realizzazione dei progetti. I prezzi predefiniti sono in euro.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>Budget to build (euros)</source>
      <translation>Budget per la realizzazione (euro)</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>Gets the PDF, the report, the spreadsheet, the layers and a QGIS project. A new run into the same folder keeps your edits of the candidates.</source>
      <translation>Riceve il PDF, la relazione, il foglio di calcolo, i layer e un progetto QGIS. Una nuova esecuzione nella stessa cartella conserva le tue modifiche ai candidati.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>OSM is not set. Choose the file with the map of your town.</source>
      <translation>OSM non è impostato. Scegli il file con la mappa della tua città.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>Set BUDGET to the money that there is to build with.</source>
      <translation>Imposta BUDGET alla somma disponibile per la realizzazione.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>The run folder is temporary, and QGIS deletes it when it closes. To keep the results and your edits, set RUN_FOLDER to a folder of your own.</source>
      <translation>La cartella dei risultati è temporanea e QGIS la elimina alla chiusura. Per conservare i risultati e le tue modifiche, imposta RUN_FOLDER a una tua cartella.</translation>
    </message>
    <message>
      <location filename="../algorithms/quick.py" />
      <source>The PDF has the pages that are saved in {path}. To print the layout {name} as it is in the open project, run the tool Print a run.</source>
      <translation>Il PDF ha le pagine salvate in {path}. Per stampare il layout {name} così com'è nel progetto aperto, esegui lo strumento Stampa i risultati.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/export_instance.py" />
      <source>Export an instance</source>
      <translation>Esporta un'istanza</translation>
    </message>
    <message>
      <location filename="../algorithms/research/export_instance.py" />
      <source>json,paper,benchmark</source>
      <translation>json,articolo,benchmark</translation>
    </message>
    <message>
      <location filename="../algorithms/research/export_instance.py" />
      <source>Writes a problem in the JSON format of Pinto, Russo and Sudoso's paper.</source>
      <translation>Scrive un problema nel formato JSON dell'articolo di Pinto, Russo e Sudoso.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/export_instance.py" />
      <source>That format has no place on the map, and no costs, caps or clusters. It stores missing data as 0. So keep the problem file too.</source>
      <translation>Quel formato non ha georeferenziazione, costi, riduzioni massime né comparti, e registra i dati mancanti come 0. Conserva anche il file del problema.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/export_instance.py" />
      <source>Instance</source>
      <translation>Istanza</translation>
    </message>
    <message>
      <location filename="../algorithms/research/export_instance.py" />
      <source>The masks, the measures and the population.</source>
      <translation>Le maschere, gli indicatori e la popolazione.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/export_instance.py" />
      <source>Kernels</source>
      <translation>Kernel</translation>
    </message>
    <message>
      <location filename="../algorithms/research/export_instance.py" />
      <source>The effects, in the form of the authors' Kernels.json.</source>
      <translation>Gli effetti, nel formato del file Kernels.json degli autori.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/import_instance.py" />
      <source>Import an instance</source>
      <translation>Importa un'istanza</translation>
    </message>
    <message>
      <location filename="../algorithms/research/import_instance.py" />
      <source>Turns an instance of Pinto, Russo and Sudoso's paper into a problem file.</source>
      <translation>Converte un'istanza dell'articolo di Pinto, Russo e Sudoso in un file del problema.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/import_instance.py" />
      <source>An instance has no place on the map and no costs; the catalogue's are used. It stores missing data as 0, which is imported as it is, with a warning.</source>
      <translation>Un'istanza non ha georeferenziazione né costi: si usano i costi del catalogo. I dati mancanti, registrati come 0, sono importati così come sono, con un avviso.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/import_instance.py" />
      <source>Instance (JSON)</source>
      <translation>Istanza (JSON)</translation>
    </message>
    <message>
      <location filename="../algorithms/research/import_instance.py" />
      <source>A file such as Milan_XS_93.json.</source>
      <translation>Un file come Milan_XS_93.json.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/import_instance.py" />
      <source>Kernels (JSON)</source>
      <translation>Kernel (JSON)</translation>
    </message>
    <message>
      <location filename="../algorithms/research/import_instance.py" />
      <source>The authors' Kernels.json. By default the catalogue's effects are used.</source>
      <translation>Il file Kernels.json degli autori. Se non impostato, si usano gli effetti del catalogo.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Run a study of many problems</source>
      <translation>Esegui uno studio su più problemi</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Solves every problem file and instance in a folder, and makes the paper's tables and figures by city and size.</source>
      <translation>Risolve tutti i file del problema e le istanze di una cartella, e produce le tabelle e le figure dell'articolo per città e dimensione.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Make the folder with the tool Cut a problem into tiles. A file name such as Milan_XS_93 gives the city and the size. A file that cannot be solved gets a row that says so, and the study goes on. The time limit is for each instance.</source>
      <translation>Crea la cartella con lo strumento Suddividi un problema in riquadri. Un nome di file come Milan_XS_93 indica la città e la dimensione. Un file che non si può risolvere ha una riga che lo segnala, e lo studio prosegue. Il tempo massimo vale per ogni istanza.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Save the table to a file if the study is long. Progress is kept beside it, and running the study again goes on from where it stopped.</source>
      <translation>Se lo studio è lungo, salva la tabella in un file. L'avanzamento è conservato accanto a essa e, rieseguendolo, lo studio riprende da dove si era fermato.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>study,batch,instances,tiles,benchmark,cluster,dask</source>
      <translation>studio,in serie,istanze,riquadri,benchmark,cluster,dask</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Folder of problems</source>
      <translation>Cartella dei problemi</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>The study takes the problem files (.tif) and the paper's instances (.json) in this folder and in its subfolders.</source>
      <translation>Lo studio usa i file del problema (.tif) e le istanze dell'articolo (.json) di questa cartella e delle sue sottocartelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Give each instance the paper's random budget</source>
      <translation>Assegna a ogni istanza il budget casuale dell'articolo</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>The budget is then a share from 0.3 to 0.5, which is drawn from the seed and the instance's name.</source>
      <translation>Il budget è allora una quota da 0,3 a 0,5, estratta in base al seme e al nome dell'istanza.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Table</source>
      <translation>Tabella</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>A row for each instance, with its status and all its figures.</source>
      <translation>Una riga per istanza, con lo stato e tutti i valori.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>One page with the tables and figures by city and size.</source>
      <translation>Una pagina con tabelle e figure per città e dimensione.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Instances with a plan</source>
      <translation>Istanze con un piano</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Files that failed</source>
      <translation>File non risolti</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Seed of the random budgets</source>
      <translation>Seme dei budget casuali</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>The same seed gives an instance the same budget, whatever else is in the folder.</source>
      <translation>Lo stesso seme dà a un'istanza lo stesso budget, qualunque altro file contenga la cartella.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Kernels of the paper's instances</source>
      <translation>Kernel delle istanze dell'articolo</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Give the authors' file Kernels.json. It is used for the .json instances. Without it, they get the default effects.</source>
      <translation>Indica il file Kernels.json degli autori. Si usa per le istanze .json. Se manca, valgono gli effetti predefiniti.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Keep the rows of an earlier run</source>
      <translation>Mantieni le righe di un'esecuzione precedente</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>A row is kept only if its file and the settings are unchanged.</source>
      <translation>Una riga è mantenuta solo se il suo file e le impostazioni non sono cambiati.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Instances to solve at once (0: one for each core)</source>
      <translation>Istanze da risolvere insieme (0: una per core)</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Each instance takes one core of this computer. A smaller number needs less memory.</source>
      <translation>Ogni istanza occupa un core di questo computer. Un numero più basso richiede meno memoria.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Dask scheduler</source>
      <translation>Scheduler Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Give the address of a running Dask cluster, such as tcp://host:8786. Its workers need the package nbs_planner. Without an address, this computer does the work.</source>
      <translation>Indica l'indirizzo di un cluster Dask attivo, come tcp://host:8786. Ai suoi worker serve il pacchetto nbs_planner. Senza un indirizzo, lavora questo computer.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>The kernels file {path} does not exist. Choose another.</source>
      <translation>Il file dei kernel {path} non esiste. Scegline un altro.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>No file could be solved. The first, {file}, failed for this reason: {reason}</source>
      <translation>Nessun file è stato risolto. Il primo, {file}, ha dato questo errore: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>{solved} of {total} instances have a plan. The table is {path}.</source>
      <translation>Istanze con un piano: {solved} su {total}. La tabella è {path}.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Files to solve: {count}, {threads} at a time.</source>
      <translation>File da risolvere: {count}, {threads} alla volta.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>The cluster has no workers yet. Waiting for one.</source>
      <translation>Il cluster non ha ancora worker. In attesa del primo.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>Rows kept from an earlier run: {count}.</source>
      <translation>Righe mantenute da un'esecuzione precedente: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>{file} failed: {reason}</source>
      <translation>{file} non risolto: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/research/study.py" />
      <source>{file}: {status}, gap {gap}, {seconds} s.</source>
      <translation>{file}: {status}, scarto {gap}, {seconds} s.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Cut a problem into tiles</source>
      <translation>Suddividi un problema in riquadri</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>split,instances,squares,paper</source>
      <translation>suddividere,istanze,quadrati,articolo</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Cuts a problem into squares, each a problem file with its own caps and clusters.</source>
      <translation>Suddivide un problema in quadrati, ciascuno un file del problema con riduzioni massime e comparti propri.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>The research paper makes its instances in this way. You do not need tiles to plan a city, because a whole city can be planned at once, under one budget.</source>
      <translation>L'articolo scientifico costruisce così le sue istanze. I riquadri non servono per pianificare una città, perché la si può pianificare per intero, con un solo budget.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Tile size (cells)</source>
      <translation>Lato del riquadro (celle)</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>The paper's sizes XS, S, M and L are 50, 100, 200 and 300 cells.</source>
      <translation>Le dimensioni XS, S, M e L dell'articolo sono 50, 100, 200 e 300 celle.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Name of the city</source>
      <translation>Nome della città</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>The files are named CITY_SIZE_ID.tif. If this is empty, the name of the problem file is used as the city.</source>
      <translation>I file si chiamano CITTÀ_DIMENSIONE_ID.tif. Se è vuoto, come città si usa il nome del file del problema.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Least usable share of a tile (0 to 1)</source>
      <translation>Quota utile minima di un riquadro (da 0 a 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>A cell is usable if it can take some type of green, or has one already. A tile is skipped if a smaller share of its cells is usable.</source>
      <translation>Una cella è utile se può ospitare una tipologia di verde, o ne ha già una. Un riquadro è saltato se la quota delle sue celle utili è inferiore.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Folder</source>
      <translation>Cartella</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>This folder gets one problem file for each tile. Other cities and sizes can go into the same folder.</source>
      <translation>Questa cartella riceve un file del problema per ogni riquadro. Può ospitare anche altre città e dimensioni.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Tile index</source>
      <translation>Quadro d'unione</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>One square for each tile, with its name and its usable share.</source>
      <translation>Un quadrato per riquadro, con il nome e la quota utile.</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Number of tiles</source>
      <translation>Numero di riquadri</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Size</source>
      <translation>Dimensione</translation>
    </message>
    <message>
      <location filename="../algorithms/research/tiles.py" />
      <source>Usable share</source>
      <translation>Quota utile</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>Make a sample town</source>
      <translation>Crea una città di esempio</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>example,demo,synthetic,tutorial</source>
      <translation>esempio,demo,fittizio,sintetico,tutorial</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>Makes a small synthetic town to try the plugin on. It describes no real place.</source>
      <translation>Crea una piccola città fittizia su cui provare il plugin. Non rappresenta alcun luogo reale.</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>It is 1.6 km wide, with streets, blocks, a river, a hot centre and an industrial estate.</source>
      <translation>È larga 1,6 km, con strade, isolati, un fiume, un centro caldo e una zona industriale.</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>Choose a folder that you can find again. The tools Plan a town in one step and Find candidates need the file town.osm from it. To plan the town cell by cell, use the legend “ghsl”.</source>
      <translation>Scegli una cartella che saprai ritrovare. Gli strumenti Pianifica una città in un solo passo e Trova i candidati hanno bisogno del file town.osm che vi si trova. Per pianificare la città cella per cella, usa la legenda «ghsl».</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>Add the layers to the project</source>
      <translation>Aggiungi i layer al progetto</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>They can then be chosen in the dialogs of the other tools.</source>
      <translation>Così si possono scegliere nelle finestre degli altri strumenti.</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>This folder gets a street map, land use, temperatures, air pollution, population and four districts.</source>
      <translation>Questa cartella riceve una mappa stradale, l'uso del suolo, le temperature, l'inquinamento dell'aria, la popolazione e quattro quartieri.</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>Street map (synthetic)</source>
      <translation>Mappa stradale (fittizia)</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>This town is synthetic. Plan it with the legend ghsl.</source>
      <translation>Questa città è fittizia. Pianificala con la legenda ghsl.</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>Give {path} to the tool Find candidates.</source>
      <translation>Passa {path} allo strumento Trova i candidati.</translation>
    </message>
    <message>
      <location filename="../algorithms/sample.py" />
      <source>{path} is not from the sample and would be lost. Choose another folder.</source>
      <translation>{path} non fa parte dell'esempio e andrebbe perso. Scegli un'altra cartella.</translation>
    </message>
    <message>
      <location filename="../algorithms/solve.py" />
      <source>Solve a prepared problem</source>
      <translation>Risolvi un problema preparato</translation>
    </message>
    <message>
      <location filename="../algorithms/solve.py" />
      <source>optimise,budget,plan,solve</source>
      <translation>ottimizzare,budget,piano,risolvere</translation>
    </message>
    <message>
      <location filename="../algorithms/solve.py" />
      <source>Finds the best plan for a problem file and a budget.</source>
      <translation>Trova il piano migliore per un file del problema e un budget.</translation>
    </message>
    <message>
      <location filename="../algorithms/solve.py" />
      <source>Prepare the problem once, then solve it with as many budgets, weights and limits as you like. The log shows how close to the best the plan is proven to be. Cancel keeps the best plan found so far.</source>
      <translation>Prepara il problema una volta, poi risolvilo con tutti i budget, i pesi e i limiti che vuoi. Il log mostra quanto il piano è dimostrabilmente vicino all'ottimo. Se annulli, resta il miglior piano trovato fino a quel momento.</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>Write tables to edit</source>
      <translation>Crea tabelle da modificare</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>catalogue,legend,rules,costs,template,csv</source>
      <translation>catalogo,legenda,regole,costi,modello,csv</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>Writes the built-in catalogue, land-use rules and site rules as tables that you can edit.</source>
      <translation>Scrive il catalogo, le regole di uso del suolo e le regole dei siti predefiniti come tabelle che puoi modificare.</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>Open a table in a spreadsheet, and put in your own costs, types, measures or rules. Save it as CSV or xlsx. When you plan, choose it under Advanced.</source>
      <translation>Apri una tabella in un foglio di calcolo e inserisci i tuoi costi, tipologie, indicatori o regole. Salvala in CSV o xlsx. Quando pianifichi, sceglila nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>Legend to start from</source>
      <translation>Legenda di partenza</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>Choose the legend that is most like your own land use.</source>
      <translation>Scegli la legenda più simile al tuo uso del suolo.</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>Catalogue</source>
      <translation>Catalogo</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>One row for each type, measure and effect.</source>
      <translation>Una riga per ogni tipologia, indicatore ed effetto.</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>Land-use rules</source>
      <translation>Regole di uso del suolo</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>One row for each land-use class, and one column for each type.</source>
      <translation>Una riga per ogni classe di uso del suolo e una colonna per ogni tipologia.</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>Site rules</source>
      <translation>Regole dei siti</translation>
    </message>
    <message>
      <location filename="../algorithms/templates.py" />
      <source>The tags and distances that the tool Find candidates uses.</source>
      <translation>I tag e le distanze che usa lo strumento Trova i candidati.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Compare budgets or weights</source>
      <translation>Confronta budget o pesi</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>trade-off,priority,phases,scenario,curve,budget,uncertainty</source>
      <translation>compromesso,priorità,fasi,scenario,curva,budget,incertezza</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Shows what each budget buys, where more money adds little, and what to build first.</source>
      <translation>Mostra che cosa si ottiene con ogni budget, quando altro denaro aggiunge poco e che cosa realizzare prima.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>It solves a problem file once for each budget, or once for each value of one weight under a fixed budget. Each search starts from the plan before it, and has the whole time limit to itself.</source>
      <translation>Risolve un file del problema una volta per ogni budget, oppure per ogni valore di un peso a budget fisso. Ogni ricerca parte dal piano precedente e dispone dell'intero tempo massimo.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>If you nest the plans, each one keeps what the one before it built. They are then the phases of one programme.</source>
      <translation>Se concateni i piani, ognuno conserva ciò che ha realizzato il precedente. Sono allora le fasi di un unico programma.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>The effects of green are not certain. To see which choices stay the same when the effects change, give one budget and a number of draws under Advanced.</source>
      <translation>Gli effetti del verde non sono certi. Per vedere quali scelte restano uguali quando gli effetti cambiano, indica un budget e un numero di estrazioni nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Budgets (money, separated by commas)</source>
      <translation>Budget (importi, separati da virgole)</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Write them like 100000,250000,500000, with no thousands separators.</source>
      <translation>Scrivili come 100000,250000,500000, senza separatori delle migliaia.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Nest the plans as phases</source>
      <translation>Concatena i piani in fasi</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Each plan keeps all that the smaller budget built. A nested plan may be a little worse than the best plan for its budget alone.</source>
      <translation>Ogni piano conserva quanto realizzato con il budget inferiore. Un piano concatenato può essere un po' peggiore del migliore per quel solo budget.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Budgets as shares, in place of money (0 to 1)</source>
      <translation>Budget come quote anziché importi (da 0 a 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Write them like 0.01,0.02,0.05. Each is a share of what it would cost to put the most expensive type on every cell.</source>
      <translation>Scrivile come 0.01,0.02,0.05. Ognuna è una quota di quanto costerebbe mettere la tipologia più cara su tutte le celle.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Weight to vary, in place of budgets</source>
      <translation>Peso da variare, al posto dei budget</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Name one term of the table of weights, such as fairness or temp_max.peak.</source>
      <translation>Indica un termine della tabella dei pesi, come fairness o temp_max.peak.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Values of that weight (separated by commas)</source>
      <translation>Valori di quel peso (separati da virgole)</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Write them like 0,1,3,10. A plan is made for each value, with the one budget that is set below.</source>
      <translation>Scrivili come 0,1,3,10. Per ogni valore si elabora un piano, con l'unico budget impostato qui sotto.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Draws of the effects, in place of budgets</source>
      <translation>Estrazioni degli effetti, al posto dei budget</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Enter a number, such as 20. Each draw takes the effects at random from their ranges, and makes a new plan with the one budget that is set below. The priority map shows how often each place is chosen.</source>
      <translation>Inserisci un numero, ad esempio 20. Ogni estrazione prende a caso gli effetti dai loro intervalli ed elabora un nuovo piano con l'unico budget impostato qui sotto. La mappa delle priorità mostra quante volte ogni luogo viene scelto.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Seed of the draws</source>
      <translation>Seme delle estrazioni</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>The same seed gives the same draws. If it is not set, the seed is 0.</source>
      <translation>Lo stesso seme dà le stesse estrazioni. Se non è impostato, il seme è 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Give the town from the tool Find candidates. The priorities are then drawn on its street map.</source>
      <translation>Indica la città dello strumento Trova i candidati. Le priorità sono allora disegnate sulla sua mappa stradale.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Table of scenarios</source>
      <translation>Tabella degli scenari</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>One row for each scenario, with its budget, cost, objective, gap, measures and access to green.</source>
      <translation>Una riga per ogni scenario, con budget, costo, obiettivo, scarto, indicatori e accesso al verde.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Priority</source>
      <translation>Priorità</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>A raster of what to build first, where 1 comes first. Its other bands give the type, and the number of plans that build on the cell.</source>
      <translation>Un raster di che cosa realizzare prima, dove 1 viene per primo. Le altre bande danno la tipologia e il numero di piani che intervengono sulla cella.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>One page with the curves, the priority map and what they say.</source>
      <translation>Una pagina con le curve, la mappa delle priorità e la loro lettura.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Plan of each scenario</source>
      <translation>Piano di ogni scenario</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>A raster with one band for each scenario. It has the same codes as a plan raster.</source>
      <translation>Un raster con una banda per ogni scenario. Ha gli stessi codici di un raster di piano.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Give either BUDGETS, BUDGET_SHARES, VARY_WEIGHT with WEIGHT_VALUES, or DRAWS.</source>
      <translation>Indica BUDGETS, oppure BUDGET_SHARES, oppure VARY_WEIGHT con WEIGHT_VALUES, oppure DRAWS.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>BUDGET and BUDGET_SHARE are used only when you vary a weight or draw the effects. Clear them to vary budgets.</source>
      <translation>BUDGET e BUDGET_SHARE si usano solo quando vari un peso o estrai gli effetti. Svuotali per variare i budget.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Only growing budgets can be nested. Switch NESTED off.</source>
      <translation>Si possono concatenare solo budget crescenti. Disattiva NESTED.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>BUDGET_SHARES are shares from 0 to 1: for 40%, write 0.4.</source>
      <translation>BUDGET_SHARES sono quote da 0 a 1: per il 40% scrivi 0.4.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Cancelled. The scenarios so far are in {file}. No other result was written.</source>
      <translation>Annullato. Gli scenari calcolati finora sono in {file}. Nessun altro risultato è stato scritto.</translation>
    </message>
    <message>
      <location filename="../algorithms/tradeoff.py" />
      <source>Scenario {number} of {count} is done.</source>
      <translation>Scenario {number} di {count} completato.</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>Population</source>
      <translation>Popolazione</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>No population is given, so the plan does not weigh fairness.</source>
      <translation>Non è indicata alcuna popolazione, quindi il piano non considera l'equità.</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>The catalogue has no effect on access, so GOAL=paper weighs no fairness.</source>
      <translation>Il catalogo non ha effetti sull'accesso, quindi GOAL=paper non tiene conto dell'equità.</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>Synthetic data</source>
      <translation>Dati fittizi</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>Some layers are made up, and describe no real place.</source>
      <translation>Alcuni layer sono inventati e non rappresentano alcun luogo reale.</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>Effect of {type} on {measure}: {source}.</source>
      <translation>Effetto di {type} su {measure}: {source}.</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>It is used in place of the land use.</source>
      <translation>Si usa al posto dell'uso del suolo.</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>These masks have no gains, so every cell counts as sealed ground. Use the same EFFECTS in all steps.</source>
      <translation>Queste maschere non hanno guadagni, quindi ogni cella conta come suolo impermeabile. Usa lo stesso EFFECTS in tutti i passi.</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>It is allowed on {free} of the study area, and exists already on {existing}.</source>
      <translation>Quota dell'area di studio in cui l'intervento è ammesso: {free}; in cui esiste già: {existing}.</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>The land-use rules and forbidden areas allow it on no cell.</source>
      <translation>Le regole di uso del suolo e le aree escluse non ammettono l'intervento in nessuna cella.</translation>
    </message>
    <message>
      <location filename="../cells/assembly.py" />
      <source>Clusters found for {type}: {count:,}. Each has {least} to {most} cells. Of the free cells, {lost} are in patches too small to use.</source>
      <translation>Comparti trovati per {type}: {count:,}. Ognuno ha da {least} a {most} celle. Quota delle celle libere in aree troppo piccole: {lost}.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/covers.py" />
      <source>The column {column} holds "{value}". Use one of: {known}.</source>
      <translation>La colonna {column} contiene "{value}". Valori ammessi: {known}.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/covers.py" />
      <source>It shows sealed ground on only {share} of the area, and the fit needs more to compare the green with. Check the legend and the area, or write sealed in a column named cover in RULES.</source>
      <translation>Mostra suolo impermeabile solo su {share} dell'area, e alla stima ne serve di più per il confronto con il verde. Controlla la legenda e l'area, oppure scrivi sealed in una colonna di nome cover in RULES.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/covers.py" />
      <source>It shows trees or parks on only {share} of the area, which is too little to learn from. Check the legend and the area, or write trees in a column named cover in RULES.</source>
      <translation>Mostra alberi o parchi solo su {share} dell'area, troppo poco per una stima. Controlla la legenda e l'area, oppure scrivi trees in una colonna di nome cover in RULES.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/survey.py" />
      <source>On blocks that were left out of the fit, R² is {r2:.2f}. With the paper's kernels, it is {paper:.2f}.</source>
      <translation>Sui blocchi esclusi dalla stima, R² è {r2:.2f}. Con i kernel dell'articolo è {paper:.2f}.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/tables.py" />
      <source>Fitted to {layer}; R² {r2:.2f} on held-out blocks</source>
      <translation>Stimato su {layer}; R² {r2:.2f} sui blocchi esclusi dalla stima</translation>
    </message>
    <message>
      <location filename="../cells/calibration/tables.py" />
      <source>It cools by {value:.3g} °C ({low:.3g} to {high:.3g}) at full cover.</source>
      <translation>Raffresca di {value:.3g} °C (da {low:.3g} a {high:.3g}) a copertura completa.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/tables.py" />
      <source>Trees and parks are not clearly cooler than sealed ground in it, so there is nothing to fit. Check the legend, and use a clear summer day's image.</source>
      <translation>Alberi e parchi non vi risultano chiaramente più freschi del suolo impermeabile, quindi non c'è nulla da stimare. Controlla la legenda e usa l'immagine di un giorno estivo sereno.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/tables.py" />
      <source>The fit rests on only {count} blocks of 1 km. With so few blocks, the true effect often lies outside the range. Calibrate on a larger area if you can.</source>
      <translation>La stima si basa su soli {count} blocchi di 1 km. Con così pochi, l'effetto vero cade spesso fuori dall'intervallo. Se puoi, calibra su un'area più grande.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/tables.py" />
      <source>Its values look like {likely} temperature, but EFFECTS is {asked}.</source>
      <translation>I suoi valori sembrano una temperatura di tipo {likely}, ma EFFECTS è {asked}.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/tables.py" />
      <source>The effects that are not fitted come from the catalogue {effects}, because the image's values look like that kind of temperature. If the image measures the other kind, set EFFECTS.</source>
      <translation>Gli effetti non stimati vengono dal catalogo {effects}, perché i valori dell'immagine somigliano a quel tipo di temperatura. Se l'immagine misura l'altro tipo, imposta EFFECTS.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/tables.py" />
      <source>{type} keeps its earlier effect: the image shows no clear cooling by it.</source>
      <translation>{type} mantiene l'effetto precedente: l'immagine non ne mostra un chiaro raffrescamento.</translation>
    </message>
    <message>
      <location filename="../cells/calibration/tables.py" />
      <source>{type} keeps its earlier effect: the land use shows too little of it. If a class does show it, say so in a column named cover in RULES.</source>
      <translation>{type} mantiene l'effetto precedente: l'uso del suolo ne mostra troppo poco. Se una classe lo rappresenta, indicalo in una colonna di nome cover in RULES.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>{share} of the chosen cells have no land use, and are outside the study area.</source>
      <translation>Quota delle celle scelte senza uso del suolo, e quindi fuori dall'area di studio: {share}.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>Land use is needed. Set LAND_USE, or LAND_USE_POLYGONS and its field.</source>
      <translation>Serve l'uso del suolo. Imposta LAND_USE, oppure LAND_USE_POLYGONS e il suo campo.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>0 is tagged as nodata, but is also a class of the legend. Those cells are left out; remove the tag to keep them.</source>
      <translation>0 è dichiarato nodata, ma è anche una classe della legenda. Quelle celle sono escluse; per mantenerle, rimuovi il nodata.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>It has {count:,} different values, so it is not a map of classes. Choose a map of land use.</source>
      <translation>Ha {count:,} valori diversi, quindi non è una mappa di classi. Scegli una mappa dell'uso del suolo.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>Polygons with no value in {field} are left out. Polygons: {count:,}.</source>
      <translation>I poligoni senza valore in {field} sono esclusi. Poligoni: {count:,}.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>Each cell takes the value of {field} at its centre.</source>
      <translation>Ogni cella assume il valore che {field} ha nel suo centro.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>It looks as if classes were blended by bilinear, cubic or average resampling. Warp the original again with nearest neighbour, or give it as it is.</source>
      <translation>Sembra che le classi siano state mescolate da un ricampionamento bilineare, cubico o per media. Riproietta l'originale con il vicino più prossimo, o indicalo così com'è.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>It holds only nodata in the study area. Check AREA and EXTENT.</source>
      <translation>Nell'area di studio contiene solo nodata. Controlla AREA ed EXTENT.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>These codes are not in {legend}: {codes}. Check the legend, list them in a RULES table, or set UNKNOWN_CODES to forbidden.</source>
      <translation>Questi codici non sono in {legend}: {codes}. Controlla la legenda, elencali in una tabella RULES o imposta UNKNOWN_CODES su forbidden.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>These codes are not in {legend}, and nothing is placed on them: {codes}.</source>
      <translation>Questi codici non sono in {legend} e non vi si colloca nulla: {codes}.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>It is read with {legend}. Its main classes are: {codes}.</source>
      <translation>È letto con {legend}. Le sue classi principali sono: {codes}.</translation>
    </message>
    <message>
      <location filename="../cells/land_use.py" />
      <source>Nothing is placed on {codes}. To change that, edit the rules from the tool Write tables to edit, and give them as RULES.</source>
      <translation>Non si colloca nulla su {codes}. Per cambiare, modifica le regole dello strumento Crea tabelle da modificare e forniscile come RULES.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>Cells closed to {type}: {count:,}.</source>
      <translation>Celle escluse per {type}: {count:,}.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>Cells with an existing {type}: {count:,}.</source>
      <translation>Celle con {type} esistente: {count:,}.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>Cells with a locked-in {type}: {count:,}.</source>
      <translation>Celle con intervento già deciso ({type}): {count:,}.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>Parcels with free cells for {type}: {count:,}. It is built nowhere else.</source>
      <translation>Particelle con celle libere per {type}: {count:,}. Non si realizza altrove.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>It locks in {type} where {other} forbids it, and those cells stay locked in. Cells: {count:,}. Take them out of one of the two layers.</source>
      <translation>Indica {type} come già deciso dove {other} lo vieta, e quelle celle restano già decise. Celle: {count:,}. Toglile da uno dei due layer.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>Cells that lie in an existing {type}, and stay part of it: {count:,}.</source>
      <translation>Celle che si trovano in un {type} esistente e ne restano parte: {count:,}.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>It replaces {type} that was existing or locked in. Cells: {count:,}.</source>
      <translation>Sostituisce un intervento esistente o già deciso ({type}). Celle: {count:,}.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>It is 0 or nodata all over the study area, so it changes nothing.</source>
      <translation>Vale 0 o nodata in tutta l'area di studio, quindi non cambia nulla.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>"{value}" is not a type. Use one of: {known}.</source>
      <translation>"{value}" non è una tipologia. Valori ammessi: {known}.</translation>
    </message>
    <message>
      <location filename="../cells/overrides.py" />
      <source>Each shape needs one type. Set the layer's type, or a field that holds it: {known}.</source>
      <translation>Ogni geometria richiede una tipologia. Imposta quella del layer o un campo che la contenga: {known}.</translation>
    </message>
    <message>
      <location filename="../cells/parks.py" />
      <source>Parks cover {inside:,.1f} ha of the study area, and {outside:,.1f} ha around it.</source>
      <translation>I parchi coprono {inside:,.1f} ha dell'area di studio e {outside:,.1f} ha nei dintorni.</translation>
    </message>
    <message>
      <location filename="../cells/parks.py" />
      <source>This type brings nobody near a park, because a park counts only as one cluster of at least {area:,.0f} m². In the catalogue, set clustered to yes, and set max_area above that size.</source>
      <translation>Questa tipologia non avvicina nessuno a un parco, perché un parco conta solo se è un unico comparto di almeno {area:,.0f} m². Nel catalogo, imposta clustered su yes e max_area sopra quel valore.</translation>
    </message>
    <message>
      <location filename="../cells/parks.py" />
      <source>Some of its parks bring nobody near a park, because they do not fill {area:,.0f} m² of one of the problem's clusters. Parks: {count:,}. To count them, prepare the problem again with them as LOCKED_IN.</source>
      <translation>Alcuni suoi parchi non avvicinano nessuno a un parco, perché non occupano {area:,.0f} m² di uno dei comparti del problema. Parchi: {count:,}. Per contarli, prepara di nuovo il problema indicandoli in LOCKED_IN.</translation>
    </message>
    <message>
      <location filename="../cells/proposal.py" />
      <source>It has several bands, and a plan has one. Choose a plan raster.</source>
      <translation>Ha più bande, mentre un piano ne ha una. Scegli un raster di piano.</translation>
    </message>
    <message>
      <location filename="../cells/proposal.py" />
      <source>It holds {value:g}, which is not a code of a plan. Use 0 for nothing and 1 to {most} for the types.</source>
      <translation>Contiene {value:g}, che non è un codice di piano. Usa 0 per nessun intervento e da 1 a {most} per le tipologie.</translation>
    </message>
    <message>
      <location filename="../cells/proposal.py" />
      <source>It has no value on {share} of the study area. Nothing is built there.</source>
      <translation>Quota dell'area di studio senza valori: {share}. Lì non si realizza nulla.</translation>
    </message>
    <message>
      <location filename="../cells/proposal.py" />
      <source>A feature has no type. Fill its field with one of: {known}.</source>
      <translation>Un elemento non ha tipologia. Compila il campo con uno tra: {known}.</translation>
    </message>
    <message>
      <location filename="../cells/proposal.py" />
      <source>Features beyond the study area, which are not scored: {count}.</source>
      <translation>Elementi fuori dall'area di studio, non valutati: {count}.</translation>
    </message>
    <message>
      <location filename="../cells/proposal.py" />
      <source>It has no features, so the plan is empty.</source>
      <translation>Non ha elementi, quindi il piano è vuoto.</translation>
    </message>
    <message>
      <location filename="../cells/steps.py" />
      <source>This type is placed on no cell. To allow it on some land, add a column rain_garden to RULES.</source>
      <translation>Questa tipologia non è collocata in nessuna cella. Per ammetterla su qualche suolo, aggiungi a RULES una colonna rain_garden.</translation>
    </message>
    <message>
      <location filename="../cells/steps.py" />
      <source>Rain garden</source>
      <translation>Giardino della pioggia</translation>
    </message>
    <message>
      <location filename="../cells/steps.py" />
      <source>It has the types {found}, but the catalogue has {wanted}. Use the same CATALOGUE in all steps.</source>
      <translation>Ha le tipologie {found}, ma il catalogo ha {wanted}. Usa lo stesso CATALOGUE in tutti i passi.</translation>
    </message>
    <message>
      <location filename="../cells/steps.py" />
      <source>The band {band} may hold only 0, 1, 2 or 3.</source>
      <translation>La banda {band} può contenere solo 0, 1, 2 o 3.</translation>
    </message>
    <message>
      <location filename="../cells/steps.py" />
      <source>The band {band} needs a known type and whole numbers from 0 to {most}.</source>
      <translation>La banda {band} richiede una tipologia nota e numeri interi da 0 a {most}.</translation>
    </message>
    <message>
      <location filename="../cells/steps.py" />
      <source>Clusters for {type}: {count:,}.</source>
      <translation>Comparti per {type}: {count:,}.</translation>
    </message>
    <message>
      <location filename="../cells/steps.py" />
      <source>It has no band whose name starts with "{prefix}". Make it with {algorithm}.</source>
      <translation>Non ha bande il cui nome inizi con "{prefix}". Crealo con {algorithm}.</translation>
    </message>
    <message>
      <location filename="../cells/surround.py" />
      <source>It is cut to {width:,} by {height:,} cells, because the rest is outside the study area.</source>
      <translation>È ridotta a {width:,} × {height:,} celle, perché il resto è fuori dall'area di studio.</translation>
    </message>
    <message>
      <location filename="../cells/surround.py" />
      <source>Grid</source>
      <translation>Griglia</translation>
    </message>
    <message>
      <location filename="../cells/surround.py" />
      <source>The code 0 surrounds the map, and is read as {label} on {share} of the study area. If it only fills the outside of a clipped map, give the boundary as AREA.</source>
      <translation>Il codice 0 circonda la mappa, ed è letto come {label} su {share} dell'area di studio. Se riempie solo l'esterno di una mappa ritagliata, indica il confine come AREA.</translation>
    </message>
    <message>
      <location filename="../cells/tile_files.py" />
      <source>Tile {name} was cut from that problem, with caps and clusters of its own.</source>
      <translation>Il riquadro {name} è ritagliato da quel problema, con riduzioni massime e comparti propri.</translation>
    </message>
    <message>
      <location filename="../cells/tile_files.py" />
      <source>No tile has enough usable cells. Choose a smaller TILE_SIZE or LEAST_USABLE.</source>
      <translation>Nessun riquadro ha abbastanza celle utili. Riduci TILE_SIZE o LEAST_USABLE.</translation>
    </message>
    <message>
      <location filename="../cells/tile_files.py" />
      <source>Tiles written: {count:,}.</source>
      <translation>Riquadri scritti: {count:,}.</translation>
    </message>
    <message>
      <location filename="../cells/tile_files.py" />
      <source>Tiles of an earlier run remain, and a study would count them: {count}.</source>
      <translation>Restano riquadri di un'esecuzione precedente, che uno studio conteggerebbe: {count}.</translation>
    </message>
    <message>
      <location filename="../i18n/numbers.py" />
      <source>{number} km²</source>
      <translation>{number} km²</translation>
    </message>
    <message>
      <location filename="../i18n/numbers.py" />
      <source>{number} ha</source>
      <translation>{number} ha</translation>
    </message>
    <message>
      <location filename="../i18n/numbers.py" />
      <source>{number} m²</source>
      <translation>{number} m²</translation>
    </message>
    <message>
      <location filename="../i18n/numbers.py" />
      <source>{number} million</source>
      <translation>{number} mln</translation>
    </message>
    <message>
      <location filename="../i18n/numbers.py" />
      <source>{sign}{amount}</source>
      <translation>{amount} {sign}</translation>
    </message>
    <message>
      <location filename="../i18n/numbers.py" />
      <source>{code} {amount}</source>
      <translation>{amount} {code}</translation>
    </message>
    <message>
      <location filename="../i18n/text.py" />
      <source>1,234.5</source>
      <translation>1.234,5</translation>
    </message>
    <message>
      <location filename="../layers/base/crs.py" />
      <source>Reprojected from {source} to {target}.</source>
      <translation>Riproiettato da {source} a {target}.</translation>
    </message>
    <message>
      <location filename="../layers/base/crs.py" />
      <source>The layer has no coordinate reference system (CRS), so its place is unknown. Set one with Layer CRS, or with the tool Assign projection.</source>
      <translation>Il layer non ha un sistema di riferimento (SR), quindi la sua posizione è ignota. Impostalo con SR del layer o con lo strumento Assegna proiezione.</translation>
    </message>
    <message>
      <location filename="../layers/base/crs.py" />
      <source>Its CRS, "{crs}", is not tied to the Earth, so it cannot be laid over the other layers. Set the true one with Layer CRS, or with the tool Assign projection.</source>
      <translation>Il suo SR, "{crs}", non è legato alla Terra, quindi non si può sovrapporre agli altri layer. Imposta quello vero con SR del layer o con lo strumento Assegna proiezione.</translation>
    </message>
    <message>
      <location filename="../layers/base/crs.py" />
      <source>Its coordinates do not fit its CRS, {crs}. Set the right CRS on the layer.</source>
      <translation>Le coordinate non sono compatibili con il suo SR, {crs}. Imposta l'SR corretto sul layer.</translation>
    </message>
    <message>
      <location filename="../layers/base/gdal_errors.py" />
      <source>no readable reason</source>
      <translation>motivo non leggibile</translation>
    </message>
    <message>
      <location filename="../layers/base/gdal_errors.py" />
      <source>{message} (GDAL: {reason})</source>
      <translation>{message} (GDAL: {reason})</translation>
    </message>
    <message>
      <location filename="../layers/base/grid.py" />
      <source>The grid would have {width:,} by {height:,} cells, and the limit is {most:,} cells. Choose a smaller AREA or EXTENT, or a larger CELL_SIZE.</source>
      <translation>La griglia avrebbe {width:,} × {height:,} celle, e il limite è di {most:,} celle. Riduci AREA o EXTENT, oppure aumenta CELL_SIZE.</translation>
    </message>
    <message>
      <location filename="../layers/base/notes.py" />
      <source>None of its shapes overlaps the study area. Check its CRS and extent.</source>
      <translation>Nessuna geometria ricade nell'area di studio. Controlla SR ed estensione.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/area.py" />
      <source>CELL_SIZE must be from {least:g} to {most:g} metres.</source>
      <translation>CELL_SIZE deve essere tra {least:g} e {most:g} metri.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/area.py" />
      <source>The study area is smaller than a cell. Enlarge it, or use a smaller CELL_SIZE.</source>
      <translation>L'area di studio è più piccola di una cella. Ampliala o riduci CELL_SIZE.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/area.py" />
      <source>It has {width:,} by {height:,} cells of {size:g} m, in {crs}.</source>
      <translation>Ha {width:,} × {height:,} celle di {size:g} m, in {crs}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/area.py" />
      <source>It holds no polygons. Check its filter and its selection.</source>
      <translation>Non contiene poligoni. Controlla il filtro e la selezione.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/area.py" />
      <source>Its pixels count where they are neither 0 nor nodata.</source>
      <translation>I suoi pixel contano dove non valgono né 0 né nodata.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/area.py" />
      <source>It has no pixel that is 0 or nodata, so it marks every cell. Use the raster calculator to set the pixels that should not count to 0.</source>
      <translation>Non ha pixel che valgono 0 o nodata, quindi marca ogni cella. Usa il calcolatore raster per portare a 0 i pixel che non devono contare.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/area.py" />
      <source>It does not overlap {others}. Check the CRS and extent of each.</source>
      <translation>Non si sovrappone a {others}. Controlla SR ed estensione di ciascuno.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/cautions.py" />
      <source>{measure} ({size:,.0f} m)</source>
      <translation>{measure} ({size:,.0f} m)</translation>
    </message>
    <message>
      <location filename="../layers/inputs/cautions.py" />
      <source>These layers have pixels too coarse to tell one street from the next: {layers}. They only steer the plan towards a part of the city. Within it, the choice rests on the other layers, the land use and the costs.</source>
      <translation>Questi layer hanno pixel troppo grandi per distinguere una strada dall'altra: {layers}. Orientano il piano solo verso una parte della città. Al suo interno la scelta dipende dagli altri layer, dall'uso del suolo e dai costi.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/cautions.py" />
      <source>Coarse pixels</source>
      <translation>Pixel troppo grandi</translation>
    </message>
    <message>
      <location filename="../layers/inputs/cautions.py" />
      <source>The population has one value over blocks that are hundreds of metres wide, so the plan follows the edges of those blocks. A finer layer would lead the plan to where the homes are.</source>
      <translation>La popolazione ha un solo valore su blocchi larghi centinaia di metri, quindi il piano segue i bordi di quei blocchi. Un layer più fine porterebbe il piano dove sono le case.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/cautions.py" />
      <source>The heat layer runs from {low:.0f} to {high:.0f} °C, like a satellite's surface temperature, but the effects are for air. If it shows surfaces, choose EFFECTS=surface.</source>
      <translation>Il layer del calore va da {low:.0f} a {high:.0f} °C, come una temperatura superficiale da satellite, ma gli effetti valgono per l'aria. Se mostra le superfici, scegli EFFECTS=surface.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/cautions.py" />
      <source>The heat layer runs from {low:.0f} to {high:.0f} °C, like air temperature, but the effects are for surfaces. They are several times too large for air. If the layer shows the air, choose EFFECTS=air.</source>
      <translation>Il layer del calore va da {low:.0f} a {high:.0f} °C, come una temperatura dell'aria, ma gli effetti valgono per le superfici. Per l'aria sono diverse volte troppo grandi. Se il layer mostra l'aria, scegli EFFECTS=air.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/districts.py" />
      <source>Districts overlap on {count:,} cells. Each such cell counts for the district that comes later in the layer.</source>
      <translation>I quartieri si sovrappongono su {count:,} celle. Ognuna di queste celle conta per il quartiere che viene dopo nel layer.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/districts.py" />
      <source>{district} has a least spending but no cell in the study area. Leave it out, or clear its least spending.</source>
      <translation>{district} ha una spesa minima ma nessuna cella nell'area di studio. Escludilo o cancella la sua spesa minima.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/districts.py" />
      <source>Districts in the study area: {count}. They cover {share} of it.</source>
      <translation>Quartieri nell'area di studio: {count}. Quota coperta: {share}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/districts.py" />
      <source>District {number}</source>
      <translation>Quartiere {number}</translation>
    </message>
    <message>
      <location filename="../layers/inputs/districts.py" />
      <source>The parts of {district} differ in least spending. Give them one value.</source>
      <translation>Le parti di {district} hanno spese minime diverse. Assegna loro un solo valore.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/districts.py" />
      <source>The least spending of {district} is {value}. Use a number of 0 or more.</source>
      <translation>La spesa minima di {district} è {value}. Usa un numero non negativo.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/factors.py" />
      <source>Cost factors must be above 0, where 1 is the catalogue's cost. Tag 0 and negative values as nodata.</source>
      <translation>I fattori di costo devono essere maggiori di 0; 1 è il costo del catalogo. Dichiara nodata lo 0 e i valori negativi.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/factors.py" />
      <source>Costs are multiplied by {low:.3g} to {high:.3g}; {share} of the area has no factor.</source>
      <translation>I costi sono moltiplicati per un fattore da {low:.3g} a {high:.3g}; quota dell'area senza fattore: {share}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/factors.py" />
      <source>It holds {value:g}. Vulnerability must be a factor of 0 or more.</source>
      <translation>Contiene {value:g}. La vulnerabilità deve essere un fattore non negativo.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/factors.py" />
      <source>Vulnerability runs from {low:.3g} to {high:.3g}.</source>
      <translation>La vulnerabilità va da {low:.3g} a {high:.3g}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/factors.py" />
      <source>It has no value on {share} of the study area. Its average is used there.</source>
      <translation>Quota dell'area di studio senza valori: {share}. Lì si usa la media.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/factors.py" />
      <source>The field {field} is empty. Choose another.</source>
      <translation>Il campo {field} è vuoto. Scegline un altro.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>At least one measure is needed. Set TEMP_MAX, TEMP_MIN, PM10, PM25 or MEASURES.</source>
      <translation>Serve almeno un indicatore. Imposta TEMP_MAX, TEMP_MIN, PM10, PM25 o MEASURES.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>The catalogue has no measure "{name}". Add it there, or rename the layer to one of: {known}.</source>
      <translation>Il catalogo non ha l'indicatore "{name}". Aggiungilo, oppure dai al layer uno di questi nomi: {known}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>{other} gives the measure {measure} too. Remove one of them.</source>
      <translation>Anche {other} fornisce l'indicatore {measure}. Rimuovi uno dei due.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>{share} of the study area is filled from the nearest value.</source>
      <translation>Quota dell'area di studio completata con il valore più vicino: {share}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>{share} of the study area is unknown, and does not count for this measure.</source>
      <translation>Quota dell'area di studio senza dati, che non conta per questo indicatore: {share}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>Its highest value, {high:g}, is far above the rest. If it is a gap, tag it as nodata.</source>
      <translation>Il valore più alto, {high:g}, è molto superiore agli altri. Se è una lacuna, dichiaralo nodata.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>Its highest value is {high:.4g} {unit}. A cell may fall by a fifth of the highest value at most, so here nothing could fall. Give this measure a cap in your own CATALOGUE. Start from the tool Write tables to edit.</source>
      <translation>Il suo valore più alto è {high:.4g} {unit}. Una cella può calare al massimo di un quinto del valore più alto, quindi qui nulla potrebbe calare. Assegna a questo indicatore un cap nel tuo CATALOGUE. Parti dallo strumento Crea tabelle da modificare.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>Its values, {low:.3g} to {high:.3g} {unit}, look like an anomaly (degrees above a mean) or like winter. A cell may fall by a fifth of the highest value at most, which here is only {cap:.2g}. Add the mean temperature with the raster calculator, or give this measure a cap in your own CATALOGUE.</source>
      <translation>I suoi valori, da {low:.3g} a {high:.3g} {unit}, sembrano un'anomalia (gradi sopra una media) o dati invernali. Una cella può calare al massimo di un quinto del valore più alto, che qui è solo {cap:.2g}. Aggiungi la temperatura media con il calcolatore raster, o assegna a questo indicatore un cap nel tuo CATALOGUE.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>Values run from {low:.4g} to {high:.4g} {unit}. A cell can fall by {cap:.3g} at most.</source>
      <translation>I valori vanno da {low:.4g} a {high:.4g} {unit}. Una cella può calare al massimo di {cap:.3g}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>Values that are impossible for this measure are read as missing.</source>
      <translation>I valori impossibili per questo indicatore sono letti come mancanti.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>Its zeros are read as true values. If they are gaps, tag 0 as nodata.</source>
      <translation>Gli zeri sono letti come valori reali. Se sono lacune, dichiara 0 come nodata.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>Converted from {source} to {target}.</source>
      <translation>Convertito da {source} a {target}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/measures.py" />
      <source>Its values, around {median:g}, cannot be {unit} in outdoor air. Convert them with the raster calculator, or tag the file with its scale or unit.</source>
      <translation>I valori, intorno a {median:g}, non possono essere {unit} in aria ambiente. Convertili con il calcolatore raster, o indica scala o unità nei metadati del file.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/population.py" />
      <source>POPULATION_UNIT must be one of: {known}.</source>
      <translation>POPULATION_UNIT deve essere uno tra: {known}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/population.py" />
      <source>Read as counts, it gives {density:,.0f} residents per km², which no city has. If it holds densities, set POPULATION_UNIT to per_km2 or per_ha.</source>
      <translation>Letto come numero di residenti, dà {density:,.0f} residenti per km², che nessuna città raggiunge. Se contiene densità, imposta POPULATION_UNIT su per_km2 o per_ha.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/population.py" />
      <source>Read as {unit}: {before:,.0f} residents on the grid before resampling, and {after:,.0f} in the study area after it.</source>
      <translation>Letto come {unit}: {before:,.0f} residenti sulla griglia prima del ricampionamento e {after:,.0f} nell'area di studio dopo.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/population.py" />
      <source>{share} of the study area has no residents or no value.</source>
      <translation>Quota dell'area di studio senza residenti o senza valori: {share}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/population.py" />
      <source>{density:,.0f} residents per km² is unusual. Check POPULATION_UNIT.</source>
      <translation>Una densità di {density:,.0f} residenti per km² è insolita. Controlla POPULATION_UNIT.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/population.py" />
      <source>Read as counts, it gives {density:,.0f} residents per km², but it may hold densities. If so, set POPULATION_UNIT to per_km2 or per_ha.</source>
      <translation>Letto come numero di residenti, dà {density:,.0f} residenti per km², ma potrebbe contenere densità. In tal caso imposta POPULATION_UNIT su per_km2 o per_ha.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/population.py" />
      <source>Its unit, {unit}, is a density. Set POPULATION_UNIT to per_km2 or per_ha.</source>
      <translation>La sua unità, {unit}, è una densità. Imposta POPULATION_UNIT su per_km2 o per_ha.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/population.py" />
      <source>Negative values are read as no residents.</source>
      <translation>I valori negativi sono letti come assenza di residenti.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>TEMP_UNIT must be one of: {known}.</source>
      <translation>TEMP_UNIT deve essere uno tra: {known}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>Its values, around {median:g}, cannot be {unit}, and are read as {likely}.</source>
      <translation>I valori, intorno a {median:g}, non possono essere {unit} e sono letti come {likely}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>Its values, around {median:g}, cannot be {unit}. Set TEMP_UNIT to {likely}.</source>
      <translation>I valori, intorno a {median:g}, non possono essere {unit}. Imposta TEMP_UNIT su {likely}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>It is read as {unit}, but its values look like {likely}. Check TEMP_UNIT.</source>
      <translation>È letto come {unit}, ma i valori sembrano {likely}. Controlla TEMP_UNIT.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>Converted from {unit} to °C.</source>
      <translation>Convertito da {unit} a °C.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>{share} of its pixels are as cold as {low:.0f} °C, far below the rest, as clouds are. They are read as missing. A scene with no clouds is better.</source>
      <translation>Il {share} dei suoi pixel scende fino a {low:.0f} °C, molto sotto gli altri, come le nuvole. Sono letti come mancanti. È meglio una scena senza nuvole.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>{share} of its pixels are below {limit:.0f} °C, much colder than the rest, and are kept. If they are clouds, set them to nodata.</source>
      <translation>Il {share} dei suoi pixel è sotto {limit:.0f} °C, molto più freddo degli altri, e viene mantenuto. Se sono nuvole, impostali a nodata.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>The unit of its values, around {median:g}, is not certain. Set TEMP_UNIT to the right one of: {units}.</source>
      <translation>L'unità dei valori, intorno a {median:g}, è incerta. Imposta TEMP_UNIT su quella corretta tra: {units}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>Its values, around {median:.0f}, are read as °C. For °F, set TEMP_UNIT.</source>
      <translation>I valori, intorno a {median:.0f}, sono letti come °C. Per i °F, imposta TEMP_UNIT.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/temperature.py" />
      <source>It is read as {unit}. If it holds tenths of °C, set TEMP_UNIT.</source>
      <translation>È letto come {unit}. Se contiene decimi di °C, imposta TEMP_UNIT.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/zones.py" />
      <source>Empty and negative values are read as no residents.</source>
      <translation>I valori vuoti e negativi sono letti come assenza di residenti.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/zones.py" />
      <source>It holds lines. Choose a layer of polygons or points.</source>
      <translation>Contiene linee. Scegli un layer di poligoni o di punti.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/zones.py" />
      <source>Points have no area, so they cannot hold a density. Set POPULATION_UNIT to count.</source>
      <translation>I punti non hanno area, quindi non possono contenere una densità. Imposta POPULATION_UNIT su count.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/zones.py" />
      <source>Zones that repeat another in shape and in every field are left out. Zones: {count:,}.</source>
      <translation>Le zone che ne ripetono un'altra nella forma e in ogni campo sono escluse. Zone: {count:,}.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/zones.py" />
      <source>Zones repeat or overlap on {share} of their cells, and their residents are added up there. That is right for groups such as women and men. If the zones count the same people twice, for example in two years, filter the layer.</source>
      <translation>Le zone si ripetono o si sovrappongono su {share} delle loro celle, e lì i loro residenti sono sommati. È giusto per gruppi come donne e uomini. Se le zone contano due volte le stesse persone, ad esempio in due anni, filtra il layer.</translation>
    </message>
    <message>
      <location filename="../layers/inputs/zones.py" />
      <source>Zones that hold the total of the zones inside them are left out. Zones: {count:,}.</source>
      <translation>Le zone che contengono il totale delle zone al loro interno sono escluse. Zone: {count:,}.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>Imported {width} by {height} cells of 10 m, with the catalogue's costs.</source>
      <translation>Importate {width} × {height} celle di 10 m, con i costi del catalogo.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>The paper's format holds neither projects nor gains, and without them this would be another problem. Prepare it from land use, with EFFECTS=paper.</source>
      <translation>Il formato dell'articolo non contiene né progetti né guadagni, e senza di essi il problema sarebbe un altro. Preparalo dall'uso del suolo, con EFFECTS=paper.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>Unknown values and cells outside the study area are written as 0.</source>
      <translation>I valori ignoti e le celle fuori dall'area di studio sono scritti come 0.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>Locked-in cells are written as allowed.</source>
      <translation>Le celle già decise sono scritte come ammesse.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>Local cost factors are left out.</source>
      <translation>I fattori di costo locali sono omessi.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>The layer of parks is left out.</source>
      <translation>Il layer dei parchi viene omesso.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>Its cells will be read as 10 m wide.</source>
      <translation>Le sue celle saranno lette come celle di 10 m.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>The file is larger than the limit of 1 GB. Choose a smaller instance.</source>
      <translation>Il file supera il limite di 1 GB. Scegli un'istanza più piccola.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>It lacks the entry {key}, so it is not in the paper's JSON format.</source>
      <translation>Manca la voce {key}, quindi non è nel formato JSON dell'articolo.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>It is damaged, or not in the paper's JSON format ({reason}).</source>
      <translation>È danneggiato o non è nel formato JSON dell'articolo ({reason}).</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>W and H must be whole numbers above 0</source>
      <translation>W e H devono essere numeri interi maggiori di 0</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>{name} is repeated or is not in the catalogue. Give a CATALOGUE with it.</source>
      <translation>{name} è ripetuto o non è nel catalogo. Fornisci un CATALOGUE che lo contenga.</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>each list in A must have W times H values</source>
      <translation>ogni lista in A deve avere W per H valori</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>A holds huge values</source>
      <translation>A contiene valori enormi</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>{key} must list [column, row] pairs within W and H</source>
      <translation>{key} deve elencare coppie [colonna, riga] entro W e H</translation>
    </message>
    <message>
      <location filename="../layers/instance.py" />
      <source>{share} of {measure} is 0, which is how these files store missing data. It is imported as it is.</source>
      <translation>Quota di {measure} pari a 0: {share}. È così che questi file registrano i dati mancanti; i valori sono importati come sono.</translation>
    </message>
    <message>
      <location filename="../layers/problem_file.py" />
      <source>The problem file {path} was resampled or reprojected, so its costs and effects no longer fit its cells. Make it again with the tool Prepare a problem.</source>
      <translation>Il file del problema {path} è stato ricampionato o riproiettato, quindi costi ed effetti non corrispondono più alle celle. Ricrealo con lo strumento Prepara un problema.</translation>
    </message>
    <message>
      <location filename="../layers/problem_file.py" />
      <source>The problem file {path} is missing or damaged. Make it again with the tool Prepare a problem.</source>
      <translation>Il file del problema {path} è mancante o danneggiato. Ricrealo con lo strumento Prepara un problema.</translation>
    </message>
    <message>
      <location filename="../layers/problem_file.py" />
      <source>{path} is not a problem file. Make one with the tool Prepare a problem.</source>
      <translation>{path} non è un file del problema. Creane uno con lo strumento Prepara un problema.</translation>
    </message>
    <message>
      <location filename="../layers/problem_file.py" />
      <source>The problem file {path} has format {format}, which is newer than this plugin. Update NBS Planner.</source>
      <translation>Il file del problema {path} ha il formato {format}, più recente di questo plugin. Aggiorna NBS Planner.</translation>
    </message>
    <message>
      <location filename="../layers/reading/align.py" />
      <source>majority</source>
      <translation>classe prevalente</translation>
    </message>
    <message>
      <location filename="../layers/reading/align.py" />
      <source>nearest value</source>
      <translation>valore più vicino</translation>
    </message>
    <message>
      <location filename="../layers/reading/align.py" />
      <source>averaging</source>
      <translation>media</translation>
    </message>
    <message>
      <location filename="../layers/reading/align.py" />
      <source>interpolation</source>
      <translation>interpolazione</translation>
    </message>
    <message>
      <location filename="../layers/reading/align.py" />
      <source>overlap</source>
      <translation>sovrapposizione</translation>
    </message>
    <message>
      <location filename="../layers/reading/align.py" />
      <source>The scale of {scale:g} and the offset of {offset:g} in its tags are applied.</source>
      <translation>Sono applicati la scala {scale:g} e l'offset {offset:g} dei suoi metadati.</translation>
    </message>
    <message>
      <location filename="../layers/reading/align.py" />
      <source>Resampled from {pixel:,.4g} m pixels to {cell:g} m cells by {method}.</source>
      <translation>Ricampionato da pixel di {pixel:,.4g} m a celle di {cell:g} m per {method}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/blending.py" />
      <source>The pixels beside its gaps are blended with the value that fills the gaps, so they are read as missing. This happens when a raster is warped with no nodata value. To keep them, set the nodata value and warp the original again.</source>
      <translation>I pixel accanto alle sue lacune sono mescolati con il valore che riempie le lacune, quindi sono letti come mancanti. Succede quando un raster è riproiettato senza un valore nodata. Per mantenerli, imposta il nodata e riproietta di nuovo l'originale.</translation>
    </message>
    <message>
      <location filename="../layers/reading/containers.py" />
      <source>The archive holds several files: {files}. Unzip it, and choose one.</source>
      <translation>L'archivio contiene più file: {files}. Estrailo e scegline uno.</translation>
    </message>
    <message>
      <location filename="../layers/reading/containers.py" />
      <source>The file holds several layers: {layers}. Load one in QGIS and choose it, or add |layername={first} to the path.</source>
      <translation>Il file contiene più layer: {layers}. Caricane uno in QGIS e sceglilo, oppure aggiungi |layername={first} al percorso.</translation>
    </message>
    <message>
      <location filename="../layers/reading/containers.py" />
      <source>It holds points or a table, and a raster is needed. Make one with QGIS's tool IDW interpolation or TIN interpolation.</source>
      <translation>Contiene punti o una tabella, ma serve un raster. Crealo con lo strumento di QGIS Interpolazione IDW o Interpolazione TIN.</translation>
    </message>
    <message>
      <location filename="../layers/reading/containers.py" />
      <source>It holds polygons or lines, and a raster is needed. Make one with the tool Rasterize (vector to raster).</source>
      <translation>Contiene poligoni o linee, ma serve un raster. Crealo con lo strumento Rasterizza (da vettore a raster).</translation>
    </message>
    <message>
      <location filename="../layers/reading/coordinates.py" />
      <source>The columns {columns} hold no coordinates. Write them as plain numbers.</source>
      <translation>Le colonne {columns} non contengono coordinate. Scrivile come numeri semplici.</translation>
    </message>
    <message>
      <location filename="../layers/reading/coordinates.py" />
      <source>It is a table with no shapes. Name its columns of coordinates longitude and latitude, or x and y, or use the tool Create points layer from table.</source>
      <translation>È una tabella senza geometrie. Chiama le colonne delle coordinate longitudine e latitudine, o x e y, oppure usa lo strumento Crea layer di punti da tabella.</translation>
    </message>
    <message>
      <location filename="../layers/reading/nodata.py" />
      <source>The value {value:g} is read as missing, although it is not tagged as nodata.</source>
      <translation>Il valore {value:g} è letto come mancante, anche se non è dichiarato nodata.</translation>
    </message>
    <message>
      <location filename="../layers/reading/plain_text.py" />
      <source>The field {field} holds "{value}". Choose a field of plain numbers.</source>
      <translation>Il campo {field} contiene "{value}". Scegli un campo di soli numeri.</translation>
    </message>
    <message>
      <location filename="../layers/reading/plain_text.py" />
      <source>The field {field} holds {marks} in place of a number, which is read as missing. Features: {count:,}.</source>
      <translation>Il campo {field} contiene {marks} al posto di un numero, che viene letto come mancante. Elementi: {count:,}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/plain_text.py" />
      <source>The file is not in UTF-8, so its letters are a guess, as in "{example}". If that is wrong, save it again as CSV UTF-8.</source>
      <translation>Il file non è in UTF-8, quindi le sue lettere sono una stima, come in "{example}". Se è sbagliato, salvalo di nuovo come CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../layers/reading/plain_text.py" />
      <source>The file cannot be read ({reason}). Check its path.</source>
      <translation>Impossibile leggere il file ({reason}). Controlla il percorso.</translation>
    </message>
    <message>
      <location filename="../layers/reading/raster.py" />
      <source>The layer is not georeferenced, so its place is unknown. Place it on the map with QGIS's Georeferencer first.</source>
      <translation>Il layer non è georeferenziato, quindi la sua posizione è ignota. Collocalo prima sulla mappa con il Georeferenziatore di QGIS.</translation>
    </message>
    <message>
      <location filename="../layers/reading/raster.py" />
      <source>There is no band {band}. Choose one from 1 to {count}.</source>
      <translation>La banda {band} non esiste. Scegline una da 1 a {count}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/raster.py" />
      <source>It is a colour picture, such as a rendered map. Use the file with the raw values, or choose a band under Advanced if one holds them.</source>
      <translation>È un'immagine a colori, come una mappa già tematizzata. Usa il file con i valori originali o, se una banda li contiene, sceglila nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../layers/reading/raster.py" />
      <source>It has {count} bands, and the first is used. Choose the band under Advanced.</source>
      <translation>Ha {count} bande e si usa la prima. Scegli la banda nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../layers/reading/raster.py" />
      <source>The layer has no value inside the study area: they do not overlap, or it holds only nodata there. Check its CRS and extent.</source>
      <translation>Il layer non ha valori nell'area di studio: non vi si sovrappone, o lì contiene solo nodata. Controlla SR ed estensione.</translation>
    </message>
    <message>
      <location filename="../layers/reading/raster.py" />
      <source>If they are right, check those of {layer}.</source>
      <translation>Se sono giusti, controlla quelli di {layer}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/raster.py" />
      <source>The file holds several datasets. Load one in QGIS, or name it: {parts}.</source>
      <translation>Il file contiene più dataset. Caricane uno in QGIS o indicalo per nome: {parts}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/raster.py" />
      <source>This is a web map or another layer that holds pictures, not values. Download the data as a GeoTIFF file.</source>
      <translation>È una mappa web o un altro layer che contiene immagini, non valori. Scarica i dati come file GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../layers/reading/raster.py" />
      <source>The raster is missing or damaged. Check its path, or download it again.</source>
      <translation>Il raster è mancante o danneggiato. Controlla il percorso o scaricalo di nuovo.</translation>
    </message>
    <message>
      <location filename="../layers/reading/series.py" />
      <source>It is a time series: the mean of the daily maxima is used.</source>
      <translation>È una serie temporale: si usa la media delle massime giornaliere.</translation>
    </message>
    <message>
      <location filename="../layers/reading/series.py" />
      <source>It is a time series: the mean of the daily minima is used.</source>
      <translation>È una serie temporale: si usa la media delle minime giornaliere.</translation>
    </message>
    <message>
      <location filename="../layers/reading/series.py" />
      <source>It is a time series: its mean is used.</source>
      <translation>È una serie temporale: si usa la sua media.</translation>
    </message>
    <message>
      <location filename="../layers/reading/series.py" />
      <source>Days: {days:,}. Time steps: {steps:,}. To use only one step, choose its band.</source>
      <translation>Giorni: {days:,}. Passi temporali: {steps:,}. Per usare un solo passo, scegli la sua banda.</translation>
    </message>
    <message>
      <location filename="../layers/reading/series.py" />
      <source>The series spans {days:,} days, so its mean may mix summer with winter. Give a file of the hot season alone, or choose a band under Advanced.</source>
      <translation>La serie copre {days:,} giorni, quindi la media può mescolare estate e inverno. Indica un file della sola stagione calda, o scegli una banda nei parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../layers/reading/table.py" />
      <source>{value} in the column {column} could have a decimal mark or a thousands separator. Write {whole} or {fraction}.</source>
      <translation>In {value}, nella colonna {column}, il separatore può essere dei decimali o delle migliaia. Scrivi {whole} o {fraction}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/table.py" />
      <source>The column {column} needs a plain number, not "{value}".</source>
      <translation>La colonna {column} richiede un numero semplice, non "{value}".</translation>
    </message>
    <message>
      <location filename="../layers/reading/table.py" />
      <source>{table}, row {row}</source>
      <translation>{table}, riga {row}</translation>
    </message>
    <message>
      <location filename="../layers/reading/table.py" />
      <source>No header row with these columns was found: {columns}. Start from the tool Write tables to edit.</source>
      <translation>Non è stata trovata un'intestazione con queste colonne: {columns}. Parti dallo strumento Crea tabelle da modificare.</translation>
    </message>
    <message>
      <location filename="../layers/reading/table.py" />
      <source>The column {column} appears twice. Remove one of them.</source>
      <translation>La colonna {column} compare due volte. Eliminane una.</translation>
    </message>
    <message>
      <location filename="../layers/reading/table.py" />
      <source>The table has no rows below its header.</source>
      <translation>La tabella non ha righe sotto l'intestazione.</translation>
    </message>
    <message>
      <location filename="../layers/reading/table.py" />
      <source>The file cannot be read as a table. Save it again as .xlsx or .csv.</source>
      <translation>Il file non è leggibile come tabella. Salvalo di nuovo come .xlsx o .csv.</translation>
    </message>
    <message>
      <location filename="../layers/reading/table.py" />
      <source>It has more cells than the header. Put quotes around any text that contains the separator, such as a comma.</source>
      <translation>Ha più caselle dell'intestazione. Metti tra virgolette i testi che contengono il separatore, ad esempio una virgola.</translation>
    </message>
    <message>
      <location filename="../layers/reading/table.py" />
      <source>A table may have {rows:,} rows and {size} MB at most. Is this the right file?</source>
      <translation>Una tabella può avere al massimo {rows:,} righe e {size} MB. È il file giusto?</translation>
    </message>
    <message>
      <location filename="../layers/reading/vector.py" />
      <source>Its shapes cannot be placed on the study area. Check the layer's CRS.</source>
      <translation>Le geometrie non si possono collocare sull'area di studio. Controlla l'SR del layer.</translation>
    </message>
    <message>
      <location filename="../layers/reading/vector.py" />
      <source>It holds points or lines. Choose a polygon layer.</source>
      <translation>Contiene punti o linee. Scegli un layer di poligoni.</translation>
    </message>
    <message>
      <location filename="../layers/reading/vector.py" />
      <source>Invalid polygons repaired: {count}.</source>
      <translation>Poligoni non validi riparati: {count}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/vector.py" />
      <source>Features without a shape are left out. Features: {count}.</source>
      <translation>Gli elementi senza geometria sono esclusi. Elementi: {count}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/vector.py" />
      <source>Points and lines among its polygons are left out. Features: {count}.</source>
      <translation>I punti e le linee tra i suoi poligoni sono esclusi. Elementi: {count}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/vector.py" />
      <source>Features far from the study area are left out. Check their coordinates. Features: {count}.</source>
      <translation>Gli elementi lontani dall'area di studio sono esclusi. Controlla le loro coordinate. Elementi: {count}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/vector.py" />
      <source>The shapes could not be drawn on the grid.</source>
      <translation>Impossibile riportare le geometrie sulla griglia.</translation>
    </message>
    <message>
      <location filename="../layers/reading/vector.py" />
      <source>It has no field "{field}". Choose one of: {fields}.</source>
      <translation>Non ha il campo "{field}". Scegli uno tra: {fields}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/vector.py" />
      <source>A table states no CRS, so its coordinates are read as {crs}. If that is wrong, load it as a delimited text layer with its CRS.</source>
      <translation>Una tabella non dichiara un SR, quindi le sue coordinate sono lette come {crs}. Se è sbagliato, caricala come layer di testo delimitato con il suo SR.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>The effect of {type} on {measure} is a percentage, which needs a layer with a mean of 0 or more. Give its total in the measure's unit.</source>
      <translation>L'effetto di {type} su {measure} è una percentuale, che richiede un layer con media di 0 o più. Indica il totale nell'unità dell'indicatore.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>EFFECTS must be one of: {known}.</source>
      <translation>EFFECTS deve essere uno tra: {known}.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>It converts nothing, so the types without a row in PRICES keep their prices in euros. Add a row for each type.</source>
      <translation>Non converte nulla, quindi le tipologie senza una riga in PRICES mantengono i prezzi in euro. Aggiungi una riga per ogni tipologia.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>Costs per m² and year: {costs}.</source>
      <translation>Costi annui al m²: {costs}.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>"{value}" is not a type, or is named twice. Use each once: {known}.</source>
      <translation>"{value}" non è una tipologia, o compare due volte. Usa ciascuna una volta: {known}.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>The prices of {type} must be numbers of 0 or more.</source>
      <translation>I prezzi di {type} devono essere numeri pari o superiori a 0.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>The column kind must hold type, measure or effect, not "{value}".</source>
      <translation>La colonna kind deve contenere type, measure o effect, non "{value}".</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>A row of kind {kind} must leave the column {column} empty.</source>
      <translation>Una riga con kind {kind} deve lasciare vuota la colonna {column}.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>The column {column} is not used.</source>
      <translation>La colonna {column} non è usata.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>No row of kind effect names {id}. Add such a row, or remove {id} from the catalogue.</source>
      <translation>Nessuna riga con kind effect cita {id}. Aggiungi una riga di questo genere, oppure togli {id} dal catalogo.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>The price of {type} is not between its installation_low and installation_high, so it has no range. Correct those two, or clear them.</source>
      <translation>Il prezzo di {type} non è compreso tra installation_low e installation_high, quindi non ha un intervallo. Correggi questi due valori o cancellali.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>It needs 1 to {most} rows of kind type, and at least one of kind measure.</source>
      <translation>Servono da 1 a {most} righe con kind type e almeno una con kind measure.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>The effect of {type} on {measure} is given twice. Remove one row.</source>
      <translation>L'effetto di {type} su {measure} è indicato due volte. Elimina una riga.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>The column currency must hold one short name, such as € or CHF.</source>
      <translation>La colonna currency deve contenere un solo nome breve, come € o CHF.</translation>
    </message>
    <message>
      <location filename="../layers/tables/catalogue.py" />
      <source>The id {id} is used twice or is reserved. Rename it.</source>
      <translation>L'id {id} è usato due volte o è riservato. Rinominalo.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The colour must look like #009E73, or be left empty.</source>
      <translation>Il colore va scritto come #009E73, oppure lasciato vuoto.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>min_area ({least:g} m²) is above max_area ({most:g} m²). Change one of them.</source>
      <translation>min_area ({least:g} m²) supera max_area ({most:g} m²). Modifica uno dei due.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column min_width works only for a clustered type, and a square of that width must fit into max_area. Change these columns, or clear min_width.</source>
      <translation>La colonna min_width vale solo per una tipologia a comparti, e un quadrato di quella larghezza deve stare in max_area. Modifica queste colonne, oppure svuota min_width.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column fair_price is only for a park, and needs a number above 0. Correct it, or clear it.</source>
      <translation>La colonna fair_price vale solo per un parco e richiede un numero maggiore di 0. Correggila o svuotala.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column heat must hold air or surface, or be left empty.</source>
      <translation>La colonna heat deve contenere air o surface, oppure restare vuota.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column {column} is a limit of the column total, which is empty. Fill in total, or clear {column}.</source>
      <translation>La colonna {column} è un limite della colonna total, che è vuota. Compila total, oppure svuota {column}.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column {column} holds {value}, but needs a share from 0 to 1.</source>
      <translation>La colonna {column} contiene {value}, ma richiede una quota da 0 a 1.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column {column} needs a short name of letters, digits and underscores.</source>
      <translation>La colonna {column} richiede un nome breve fatto di lettere, cifre e trattini bassi.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column {column} must hold yes or no.</source>
      <translation>La colonna {column} deve contenere yes o no.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column {column} needs a number of 0 or more.</source>
      <translation>La colonna {column} richiede un numero non negativo.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column unit of a type must hold m2 or tree.</source>
      <translation>La colonna unit di una tipologia deve contenere m2 o tree.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column unit_area needs the m² of green that one unit gives, such as 50 for a tree.</source>
      <translation>La colonna unit_area richiede i m² di verde dati da un'unità, ad esempio 50 per un albero.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column years needs a number above 0.</source>
      <translation>La colonna years richiede un numero maggiore di 0.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column soil_area is the open soil of one unit, so it may be {most:g} m² at most.</source>
      <translation>La colonna soil_area è il suolo libero di un'unità, quindi può valere al massimo {most:g} m².</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The reach may be {most:g} m at most.</source>
      <translation>Il raggio può essere al massimo di {most:g} m.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>With the column total, leave centre, edge and matrix empty.</source>
      <translation>Con la colonna total, lascia vuote centre, edge e matrix.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>Write the columns {column} and total in the same way: both with %, or both without.</source>
      <translation>Scrivi le colonne {column} e total allo stesso modo: entrambe con %, o entrambe senza.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column {column} may be 100% at most.</source>
      <translation>La colonna {column} può valere al massimo 100%.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The column total must lie between the columns low and high.</source>
      <translation>La colonna total deve stare tra le colonne low e high.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>Give either a matrix, or centre, edge and reach, but not both.</source>
      <translation>Indica matrix oppure centre, edge e reach, ma non entrambi.</translation>
    </message>
    <message>
      <location filename="../layers/tables/entries.py" />
      <source>The matrix needs an odd number of rows and of columns, with numbers of 0 or more, such as 0 1 0 | 1 2 1 | 0 1 0.</source>
      <translation>La matrice richiede un numero dispari di righe e di colonne, con numeri non negativi, come 0 1 0 | 1 2 1 | 0 1 0.</translation>
    </message>
    <message>
      <location filename="../layers/tables/legend.py" />
      <source>Say what the land-use codes mean: choose a LEGEND ({legends}) or give a RULES table. It is never guessed, as products use the same codes for different things.</source>
      <translation>Indica il significato dei codici di uso del suolo: scegli una LEGEND ({legends}) o fornisci una tabella RULES. Non viene mai dedotto, perché prodotti diversi usano gli stessi codici per cose diverse.</translation>
    </message>
    <message>
      <location filename="../layers/tables/legend.py" />
      <source>It is used in place of the legend {name}.</source>
      <translation>Si usa al posto della legenda {name}.</translation>
    </message>
    <message>
      <location filename="../layers/tables/legend.py" />
      <source>The column code is empty. Fill it in, or remove the row.</source>
      <translation>La colonna code è vuota. Compilala, oppure elimina la riga.</translation>
    </message>
    <message>
      <location filename="../layers/tables/legend.py" />
      <source>The code {code} is listed twice with different rules. Remove one row.</source>
      <translation>Il codice {code} compare due volte con regole diverse. Elimina una riga.</translation>
    </message>
    <message>
      <location filename="../layers/tables/legend.py" />
      <source>It has no column for the type {type}. Add that column to a RULES table, or name a similar type in the catalogue's column placed_like.</source>
      <translation>Manca la colonna della tipologia {type}. Aggiungila a una tabella RULES, oppure indica una tipologia simile nella colonna placed_like del catalogo.</translation>
    </message>
    <message>
      <location filename="../layers/tables/legend.py" />
      <source>The column {column} is not used: the catalogue has no such type.</source>
      <translation>La colonna {column} non è usata: il catalogo non ha questa tipologia.</translation>
    </message>
    <message>
      <location filename="../layers/tables/legend.py" />
      <source>The column {column} holds "{value}". Write allowed, forbidden, existing or a gain from 0 to 1, or nodata for every type.</source>
      <translation>La colonna {column} contiene "{value}". Scrivi allowed, forbidden, existing o un guadagno da 0 a 1, oppure nodata per ogni tipologia.</translation>
    </message>
    <message>
      <location filename="../layers/tables/legend.py" />
      <source>Two types are existing in this row, but a cell holds only one type. Keep one of them.</source>
      <translation>In questa riga due tipologie sono existing, ma una cella ne ospita una sola. Tienine una.</translation>
    </message>
    <message>
      <location filename="../layers/tables/percent_cells.py" />
      <source>Totals for {measure} are read in its unit. If the sheet shows them as percentages, give its file in place of the layer, which has lost the % signs.</source>
      <translation>I totali per {measure} sono letti nella sua unità. Se il foglio li mostra come percentuali, indica il suo file al posto del layer, che ha perso i segni %.</translation>
    </message>
    <message>
      <location filename="../layers/writing/changes.py" />
      <source>it is being edited</source>
      <translation>è in modifica</translation>
    </message>
    <message>
      <location filename="../layers/writing/changes.py" />
      <source>{path} cannot be replaced, as another program holds it. The new result is in the folder {folder}. Close the file before the next run.</source>
      <translation>Impossibile sostituire {path}, perché è aperto in un altro programma. Il nuovo risultato è nella cartella {folder}. Chiudi il file prima della prossima esecuzione.</translation>
    </message>
    <message>
      <location filename="../layers/writing/changes.py" />
      <source>The run did not finish, and {files} could not be put back as before. Any earlier files are in {folders}.</source>
      <translation>L'esecuzione non è terminata, e non è stato possibile ripristinare {files}. Gli eventuali file precedenti sono in {folders}.</translation>
    </message>
    <message>
      <location filename="../layers/writing/formats.py" />
      <source>{path} cannot be written. Check the free disk space, or choose another file.</source>
      <translation>Impossibile scrivere {path}. Controlla lo spazio su disco o scegli un altro file.</translation>
    </message>
    <message>
      <location filename="../layers/writing/formats.py" />
      <source>Rasters are written as GeoTIFF. Give {path} the ending .tif.</source>
      <translation>I raster sono scritti come GeoTIFF. Dai a {path} l'estensione .tif.</translation>
    </message>
    <message>
      <location filename="../layers/writing/formats.py" />
      <source>{path} is not a vector file that can be written. Use a .gpkg file.</source>
      <translation>{path} non è un file vettoriale scrivibile. Usa un file .gpkg.</translation>
    </message>
    <message>
      <location filename="../layers/writing/outlines.py" />
      <source>The cells could not be turned into polygons.</source>
      <translation>Impossibile convertire le celle in poligoni.</translation>
    </message>
    <message>
      <location filename="../layers/writing/safe_files.py" />
      <source>The output {path} is also an input. Choose another file name.</source>
      <translation>Il file in uscita {path} è anche un dato in ingresso. Scegli un altro nome.</translation>
    </message>
    <message>
      <location filename="../layers/writing/safe_files.py" />
      <source>{path} cannot be written ({reason}). Close it in QGIS and other programs, free some disk space, or choose another file or folder.</source>
      <translation>Impossibile scrivere {path} ({reason}). Chiudilo in QGIS e negli altri programmi, libera spazio su disco o scegli un altro file o un'altra cartella.</translation>
    </message>
    <message>
      <location filename="../layers/writing/workbook.py" />
      <source>Total</source>
      <translation>Totale</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Places left out of the fit, in twenty equal groups</source>
      <translation>Luoghi esclusi dalla stima, in venti gruppi uguali</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Predicted difference (°C)</source>
      <translation>Differenza prevista (°C)</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Observed (°C)</source>
      <translation>Osservata (°C)</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>The reach that predicts best</source>
      <translation>Il raggio che predice meglio</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Reach (m)</source>
      <translation>Raggio (m)</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Observed</source>
      <translation>Osservato</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Predicted</source>
      <translation>Previsto</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Around today's patches of trees</source>
      <translation>Attorno alle aree alberate di oggi</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Around today's parks</source>
      <translation>Attorno ai parchi di oggi</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Cooler than the 1 km around (°C)</source>
      <translation>Più fresco del km attorno (°C)</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Around a new hectare on sealed ground</source>
      <translation>Attorno a un nuovo ettaro su suolo impermeabile</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Cooling (°C)</source>
      <translation>Raffrescamento (°C)</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>under {value}</source>
      <translation>sotto {value}</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>{low} to {high}</source>
      <translation>da {low} a {high}</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>over {value}</source>
      <translation>oltre {value}</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Not used</source>
      <translation>Non usato</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Heat against the surrounding 1 km (°C)</source>
      <translation>Calore rispetto al km circostante (°C)</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Left unexplained (°C)</source>
      <translation>Non spiegato (°C)</translation>
    </message>
    <message>
      <location filename="../report/calibration/charts.py" />
      <source>Metres from the edge (negative is inside)</source>
      <translation>Metri dal bordo (negativi all'interno)</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>The cooling was fitted to {layer}, over {area} in {count} blocks.</source>
      <translation>Il raffrescamento è stato stimato su {layer}, per {area} in {count} blocchi.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>What the fit cannot claim</source>
      <translation>Che cosa la stima non può affermare</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Inputs</source>
      <translation>Dati di partenza</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>How much green cools this city</source>
      <translation>Quanto il verde raffresca questa città</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>A place amid trees is {total} cooler than one amid sealed ground.</source>
      <translation>Un luogo circondato da alberi è più fresco di {total} rispetto a uno circondato da suolo impermeabile.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>A place amid parks is {total} cooler than one amid sealed ground.</source>
      <translation>Un luogo circondato da parchi è più fresco di {total} rispetto a uno circondato da suolo impermeabile.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>That is the temperature of surfaces: the air cools several times less.</source>
      <translation>Si tratta della temperatura delle superfici: l'aria si raffresca molto meno.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>A single project does far less, as its cooling is spread over {reach} m in every direction: one new hectare is {middle} cooler in its middle.</source>
      <translation>Un singolo progetto fa molto meno, perché il suo effetto si distribuisce per {reach} m in ogni direzione: un nuovo ettaro è più fresco di {middle} al centro.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>cooler at full cover, and probably {range}</source>
      <translation>di raffrescamento a copertura completa, e probabilmente {range}</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>is how far the cooling reaches, and probably {range}</source>
      <translation>è il raggio del raffrescamento, e probabilmente {range}</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>of the local differences in heat are predicted, in blocks left out of the fit</source>
      <translation>delle differenze locali di calore è previsto, nei blocchi esclusi dalla stima</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>The fit predicts little of the local differences in heat. Take it as a rough guide.</source>
      <translation>La stima predice poco delle differenze locali di calore. Prendila come indicazione di massima.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Effect on daytime heat</source>
      <translation>Effetto sul calore diurno</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Total (°C)</source>
      <translation>Totale (°C)</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Range</source>
      <translation>Intervallo</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>A fitted range is made to hold the true value 9 times in 10, and includes the doubt about the reach. To plan with these effects, choose the two fitted tables under Advanced, as your own catalogue and your own land-use rules.</source>
      <translation>Un intervallo stimato è costruito per contenere il valore vero 9 volte su 10, e comprende l'incertezza sul raggio. Per pianificare con questi effetti, scegli le due tabelle calibrate nei parametri avanzati, come catalogo personalizzato e regole di uso del suolo personalizzate.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>The answer</source>
      <translation>In sintesi</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Fitted, as a mix of trees and open ground</source>
      <translation>Stimato, come misto di alberi e suolo aperto</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Fitted</source>
      <translation>Stimato</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Not fitted: from the catalogue {effects}</source>
      <translation>Non stimato: dal catalogo {effects}</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Not fitted: from your catalogue</source>
      <translation>Non stimato: dal tuo catalogo</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>This fit</source>
      <translation>Questa stima</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>The paper's kernels in place of the fitted green</source>
      <translation>I kernel dell'articolo al posto del verde stimato</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>No green: only water, fields and other controls</source>
      <translation>Senza verde: solo acqua, campi e altri controlli</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Model</source>
      <translation>Modello</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>R² away from water and fields</source>
      <translation>R² lontano da acqua e campi</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>The city is cut into blocks of 1 km. Each block is predicted by a fit that left it out. The fit predicts how much hotter or cooler a place is than the 1 km around it. An R² of 1 is perfect. An R² of 0 is no better than guessing that there is no difference, and one below 0 is worse.</source>
      <translation>La città è divisa in blocchi di 1 km, e ciascuno è previsto da una stima che lo ha escluso. Si prevede di quanto un luogo è più caldo o più fresco del km che lo circonda. Un R² di 1 è perfetto, 0 equivale a supporre nessuna differenza, e sotto 0 è peggio.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>How well it predicts</source>
      <translation>Quanto bene predice</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Today's patches are those of a hectare or more. Their curve dips below 0 because a patch also cools the 1 km with which its neighbours are compared. The new hectare is a square, and its dashed lines show the range.</source>
      <translation>Le aree di oggi sono quelle di almeno un ettaro. La loro curva scende sotto 0 perché un'area raffresca anche il km con cui si confrontano i suoi dintorni. Il nuovo ettaro è un quadrato, e le linee tratteggiate mostrano l'intervallo.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Cooling against distance</source>
      <translation>Raffrescamento e distanza</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>On the second map, red is hotter and blue is cooler than the land use predicts. Look there for what the land use lacks: large dark or white roofs, railway yards, dry or watered fields, slopes, clouds, and what was built or planted since it was mapped.</source>
      <translation>Nella seconda mappa il rosso è più caldo e il blu più fresco di quanto prevede l'uso del suolo. Cerca lì ciò che manca all'uso del suolo: grandi tetti scuri o bianchi, scali ferroviari, campi secchi o irrigati, pendii, nuvole, e quanto è stato costruito o piantato dopo il rilievo.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>What is left unexplained</source>
      <translation>Che cosa resta non spiegato</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Trees</source>
      <translation>Alberi</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Park</source>
      <translation>Parco</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Open ground</source>
      <translation>Suolo aperto</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Sealed</source>
      <translation>Impermeabile</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Control</source>
      <translation>Controllo</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Rare classes: {codes}</source>
      <translation>Classi rare: {codes}</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Taken as</source>
      <translation>Considerata</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Share</source>
      <translation>Quota</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Cooler than sealed (°C)</source>
      <translation>Più fresca dell'impermeabile (°C)</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Gain: {type}</source>
      <translation>Guadagno: {type}</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>New green adds only the cooling that the ground does not give already. The gain of a class is the share of a type's effect that a plan counts there. If a class is taken as the wrong thing, say what it is in a column named cover in your own land-use rules.</source>
      <translation>Il nuovo verde aggiunge solo il raffrescamento che il suolo non dà già. Il guadagno di una classe è la quota dell'effetto di una tipologia che un piano vi conta. Se una classe è considerata in modo errato, indica che cos'è in una colonna di nome cover nelle regole di uso del suolo personalizzate.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Class by class</source>
      <translation>Classe per classe</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>A satellite sees roofs and treetops at one hour of a clear day, not the air that people feel. Its blur is part of the reach: Landsat measures heat in pixels of 100 m.</source>
      <translation>Un satellite vede tetti e chiome a una sola ora di un giorno sereno, non l'aria che le persone sentono. La sua sfocatura fa parte del raggio: Landsat misura il calore in pixel di 100 m.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>The fit shows an association, which is no proof that green is the cause. Green places may also be higher or wetter, or have less traffic. Differences over more than 1 km are removed, but nearer ones are not.</source>
      <translation>La stima mostra un'associazione, che non dimostra che la causa sia il verde. I luoghi verdi possono anche essere più alti, più umidi o meno trafficati. Le differenze su più di 1 km sono rimosse, quelle più vicine no.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>The ranges show only the uncertainty within this one image. Another day or summer may fall outside them, so fit a second image and compare.</source>
      <translation>Gli intervalli mostrano solo l'incertezza di questa immagine. Un altro giorno o un'altra estate possono cadere fuori, quindi calibra su una seconda immagine e confronta.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>The fit counts as trees whatever the land use calls trees. That is often whole woods, or any lush green. A row of young trees in a paved street will cool less, and needs years to grow.</source>
      <translation>La stima conta come alberi tutto ciò che l'uso del suolo chiama così. Spesso sono interi boschi o qualsiasi verde rigoglioso. Un filare di alberi giovani in una strada pavimentata raffrescherà meno, e impiega anni a crescere.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Cooling is taken to grow in step with cover, over one reach for all classes. Few places are all green or all sealed, so the total is partly an extrapolation.</source>
      <translation>Si assume che il raffrescamento cresca in proporzione alla copertura, con un solo raggio per tutte le classi. Pochi luoghi sono tutti verdi o tutti impermeabili, quindi il totale è in parte un'estrapolazione.</translation>
    </message>
    <message>
      <location filename="../report/calibration/document.py" />
      <source>Roofs, walls, night heat, air pollution and costs are not fitted. The gains apply to every measure, though they were learnt from heat alone.</source>
      <translation>Tetti, pareti, calore notturno, inquinamento dell'aria e costi non sono stimati. I guadagni valgono per ogni indicatore, benché ricavati dal solo calore.</translation>
    </message>
    <message>
      <location filename="../report/comparison/differences.py" />
      <source>FIRST_RUN and SECOND_RUN are from different tools, and projects cannot be matched with cells. Give two runs of the same tool.</source>
      <translation>FIRST_RUN e SECOND_RUN provengono da strumenti diversi, e i progetti non si possono abbinare alle celle. Indica due esecuzioni dello stesso strumento.</translation>
    </message>
    <message>
      <location filename="../report/comparison/differences.py" />
      <source>FIRST_RUN and SECOND_RUN are the same folder. Give each run a folder of its own.</source>
      <translation>FIRST_RUN e SECOND_RUN sono la stessa cartella. Usa una cartella diversa per ogni esecuzione.</translation>
    </message>
    <message>
      <location filename="../report/comparison/differences.py" />
      <source>FIRST_RUN and SECOND_RUN do not lie on the same map. Make both from the same layers, with the same cell size.</source>
      <translation>FIRST_RUN e SECOND_RUN non stanno sulla stessa mappa. Creale dagli stessi layer, con la stessa dimensione delle celle.</translation>
    </message>
    <message>
      <location filename="../report/comparison/document.py" />
      <source>Change</source>
      <translation>Variazione</translation>
    </message>
    <message>
      <location filename="../report/comparison/document.py" />
      <source>The figures of each run rest on its own effects and prices, and its report says how sure they are. Many plans are nearly as good as each other. So a few places may change between two runs for no other reason.</source>
      <translation>Le cifre di ogni esecuzione dipendono dai suoi effetti e prezzi, e la sua relazione dice quanto sono sicure. Molti piani sono quasi equivalenti. Quindi qualche luogo può cambiare tra due esecuzioni senza altro motivo.</translation>
    </message>
    <message>
      <location filename="../report/comparison/document.py" />
      <source>Money</source>
      <translation>Denaro</translation>
    </message>
    <message>
      <location filename="../report/comparison/document.py" />
      <source>For whom</source>
      <translation>Per chi</translation>
    </message>
    <message>
      <location filename="../report/comparison/document.py" />
      <source>Two runs compared</source>
      <translation>Due esecuzioni a confronto</translation>
    </message>
    <message>
      <location filename="../report/comparison/document.py" />
      <source>Project</source>
      <translation>Progetto</translation>
    </message>
    <message>
      <location filename="../report/comparison/document.py" />
      <source>Rank</source>
      <translation>Posizione</translation>
    </message>
    <message>
      <location filename="../report/comparison/document.py" />
      <source>Residents within reach</source>
      <translation>Residenti serviti</translation>
    </message>
    <message>
      <location filename="../report/comparison/document.py" />
      <source>These are the {shown} most expensive of {count:,}. The layer of changes has them all.</source>
      <translation>Questi sono i {shown} più costosi su {count:,}. Il layer delle variazioni li contiene tutti.</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>From “{first}” to “{second}”: projects added {added}, dropped {dropped}, kept {kept}.</source>
      <translation>Da «{first}» a «{second}»: progetti aggiunti {added}, tolti {dropped}, mantenuti {kept}.</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>From “{first}” to “{second}”: green added {added}, dropped {dropped}, kept {kept}.</source>
      <translation>Da «{first}» a «{second}»: verde aggiunto {added}, tolto {dropped}, mantenuto {kept}.</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>no change</source>
      <translation>invariato</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>to build</source>
      <translation>per la realizzazione</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>a year, over its life and with upkeep</source>
      <translation>all'anno, sulla durata e con la manutenzione</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>m² of pavement in new shade</source>
      <translation>m² di marciapiede con nuova ombra</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>m³ of rain kept out of the sewer</source>
      <translation>m³ di pioggia sottratti alla fognatura</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>residents within 300 m of a park</source>
      <translation>residenti entro 300 m da un parco</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>{type}, to build</source>
      <translation>{type}, realizzazione</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>{type}, a year</source>
      <translation>{type}, all'anno</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>{number} points</source>
      <translation>{number} punti</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>New shade (m²)</source>
      <translation>Nuova ombra (m²)</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>Rain held (m³)</source>
      <translation>Pioggia trattenuta (m³)</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>Residents newly near a park</source>
      <translation>Residenti che ottengono un parco vicino</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>{measure}: fall for the average resident</source>
      <translation>{measure}: calo per il residente medio</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>{measure}: largest fall</source>
      <translation>{measure}: calo massimo</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>Tree cover once grown</source>
      <translation>Copertura arborea a maturità</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>{residents} for whom “{measure}” falls by {level} or more</source>
      <translation>{residents} per i quali «{measure}» cala di almeno {level}</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>residents</source>
      <translation>residenti</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>The runs have different currencies, so their costs are not subtracted.</source>
      <translation>Le esecuzioni hanno valute diverse, quindi i costi non vengono sottratti.</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>The runs start from different areas, residents or parks. A part of each difference comes from that, and not from the plans.</source>
      <translation>Le esecuzioni partono da aree, residenti o parchi diversi. Una parte di ogni differenza dipende da questo, e non dai piani.</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>The runs have different layers of heat or pollution. Only what both measure is compared, each on its own layer.</source>
      <translation>Le esecuzioni hanno layer di calore o di inquinamento diversi. Si confronta solo ciò che misurano entrambe, ciascuna sul proprio layer.</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>The runs have catalogues with different effects of green. The falls in heat or pollution would differ even for the same plan.</source>
      <translation>Le esecuzioni hanno cataloghi con effetti del verde diversi. I cali di calore o di inquinamento sarebbero diversi anche per lo stesso piano.</translation>
    </message>
    <message>
      <location filename="../report/comparison/figures.py" />
      <source>The runs have catalogues with different prices. The costs would differ even for the same plan.</source>
      <translation>Le esecuzioni hanno cataloghi con prezzi diversi. I costi sarebbero diversi anche per lo stesso piano.</translation>
    </message>
    <message>
      <location filename="../report/comparison/layer.py" />
      <source>Added</source>
      <translation>Aggiunti</translation>
    </message>
    <message>
      <location filename="../report/comparison/layer.py" />
      <source>Dropped</source>
      <translation>Tolti</translation>
    </message>
    <message>
      <location filename="../report/comparison/layer.py" />
      <source>Kept, with another size or price</source>
      <translation>Mantenuti, con altra dimensione o altro prezzo</translation>
    </message>
    <message>
      <location filename="../report/comparison/layer.py" />
      <source>Kept</source>
      <translation>Mantenuti</translation>
    </message>
    <message>
      <location filename="../report/comparison/layer.py" />
      <source>Green (m²)</source>
      <translation>Verde (m²)</translation>
    </message>
    <message>
      <location filename="../report/comparison/layer.py" />
      <source>{figure}, first run</source>
      <translation>{figure}, prima esecuzione</translation>
    </message>
    <message>
      <location filename="../report/comparison/layer.py" />
      <source>{figure}, second run</source>
      <translation>{figure}, seconda esecuzione</translation>
    </message>
    <message>
      <location filename="../report/comparison/layer.py" />
      <source>Id of the candidate</source>
      <translation>Id del candidato</translation>
    </message>
    <message>
      <location filename="../report/html/maps.py" />
      <source>No data</source>
      <translation>Nessun dato</translation>
    </message>
    <message>
      <location filename="../report/html/maps.py" />
      <source>Small sites are drawn larger than they are.</source>
      <translation>I siti piccoli sono disegnati più grandi del vero.</translation>
    </message>
    <message>
      <location filename="../report/html/page.py" />
      <source>Made with NBS Planner. The model is that of Pinto, Russo and Sudoso, “Optimal Placement of Nature-Based Solutions for Urban Challenges”.</source>
      <translation>Elaborato con NBS Planner. Il modello è quello di Pinto, Russo e Sudoso, «Optimal Placement of Nature-Based Solutions for Urban Challenges».</translation>
    </message>
    <message>
      <location filename="../report/html/page.py" />
      <source>en-GB</source>
      <translation>it</translation>
    </message>
    <message>
      <location filename="../report/layout/items.py" />
      <source>Heading</source>
      <translation>Intestazione</translation>
    </message>
    <message>
      <location filename="../report/layout/items.py" />
      <source>Scale bar</source>
      <translation>Barra di scala</translation>
    </message>
    <message>
      <location filename="../report/layout/items.py" />
      <source>North</source>
      <translation>Nord</translation>
    </message>
    <message>
      <location filename="../report/layout/items.py" />
      <source>Legend</source>
      <translation>Legenda</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Title</source>
      <translation>Titolo</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Subtitle</source>
      <translation>Sottotitolo</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Answer</source>
      <translation>Risposta</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Warning</source>
      <translation>Avviso</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>List</source>
      <translation>Elenco</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>What it changes</source>
      <translation>Che cosa cambia</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>How far to trust it</source>
      <translation>Quanto è affidabile</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Caption</source>
      <translation>Didascalia</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>What the figures mean</source>
      <translation>Che cosa significano le cifre</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Why here</source>
      <translation>Perché qui</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>This project is ringed in orange.</source>
      <translation>Il progetto è cerchiato in arancione.</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Key</source>
      <translation>Didascalia</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Whose land it is</source>
      <translation>Di chi è il terreno</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>To check on a visit</source>
      <translation>Da verificare in sopralluogo</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Where</source>
      <translation>Dove</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Notes</source>
      <translation>Note</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Notes from the visit</source>
      <translation>Note del sopralluogo</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Shade today</source>
      <translation>Ombra oggi</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Shade once the trees are grown</source>
      <translation>Ombra con gli alberi cresciuti</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>A close view on a summer afternoon. Yellow is full sun. The darker the ground, the more hours it is in shade.</source>
      <translation>Vista ravvicinata in un pomeriggio d'estate. Il giallo è pieno sole. Più il suolo è scuro, più ore resta all'ombra.</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Figure {number}</source>
      <translation>Cifra {number}</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Credits</source>
      <translation>Fonti</translation>
    </message>
    <message>
      <location filename="../report/layout/pages.py" />
      <source>Page</source>
      <translation>Pagina</translation>
    </message>
    <message>
      <location filename="../report/layout/printing.py" />
      <source>The atlas of the layout {name} is off, or its filter leaves no page.</source>
      <translation>L'atlante del layout {name} è disattivato, o il suo filtro non lascia alcuna pagina.</translation>
    </message>
    <message>
      <location filename="../report/layout/project.py" />
      <source>{path} cannot be read. Delete it and run again, to get a new one.</source>
      <translation>{path} non è leggibile. Eliminalo ed esegui di nuovo per averne uno nuovo.</translation>
    </message>
    <message>
      <location filename="../report/layout/project.py" />
      <source>{path} was saved by a newer QGIS, and is left as it is. Run again there.</source>
      <translation>{path} è stato salvato da un QGIS più recente e resta com'è. Esegui di nuovo con quello.</translation>
    </message>
    <message>
      <location filename="../report/layout/project.py" />
      <source>Overview and sheets</source>
      <translation>Quadro d'insieme e schede</translation>
    </message>
    <message>
      <location filename="../report/layout/project.py" />
      <source>{path} is damaged. Run again into this folder.</source>
      <translation>{path} è danneggiato. Esegui di nuovo in questa cartella.</translation>
    </message>
    <message>
      <location filename="../report/maps/explorer.py" />
      <source>Buildings and side streets are drawn only near the projects.</source>
      <translation>Edifici e strade secondarie sono disegnati solo vicino ai progetti.</translation>
    </message>
    <message>
      <location filename="../report/maps/explorer.py" />
      <source>Zoom in</source>
      <translation>Ingrandisci</translation>
    </message>
    <message>
      <location filename="../report/maps/explorer.py" />
      <source>Zoom out</source>
      <translation>Riduci</translation>
    </message>
    <message>
      <location filename="../report/maps/explorer.py" />
      <source>Show the whole town</source>
      <translation>Mostra tutta la città</translation>
    </message>
    <message>
      <location filename="../report/maps/explorer.py" />
      <source>Drag the map to move it. Zoom with the buttons, with two fingers, or with the mouse wheel after a click on the map. The arrow keys and the keys + and - work too.</source>
      <translation>Trascina la mappa per spostarla. Ingrandisci con i pulsanti, con due dita, o con la rotella del mouse dopo un clic sulla mappa. Funzionano anche le frecce e i tasti + e -.</translation>
    </message>
    <message>
      <location filename="../report/maps/explorer.py" />
      <source>Click a project on the map, or choose it here:</source>
      <translation>Fai clic su un progetto nella mappa, o sceglilo qui:</translation>
    </message>
    <message>
      <location filename="../report/maps/scene.py" />
      <source>New trees</source>
      <translation>Nuovi alberi</translation>
    </message>
    <message>
      <location filename="../report/maps/scene.py" />
      <source>New green roofs</source>
      <translation>Nuovi tetti verdi</translation>
    </message>
    <message>
      <location filename="../report/maps/scene.py" />
      <source>New green walls</source>
      <translation>Nuove pareti verdi</translation>
    </message>
    <message>
      <location filename="../report/maps/scene.py" />
      <source>New park</source>
      <translation>Nuovo parco</translation>
    </message>
    <message>
      <location filename="../report/maps/scene.py" />
      <source>New rain gardens</source>
      <translation>Nuovi giardini della pioggia</translation>
    </message>
    <message>
      <location filename="../report/maps/scene.py" />
      <source>{type}: new</source>
      <translation>{type}: di progetto</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>This plan builds nothing new.</source>
      <translation>Questo piano non prevede nuovi interventi.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>For {money}, this plan adds {things}.</source>
      <translation>Con {money}, questo piano aggiunge {things}.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{amount} a year</source>
      <translation>{amount} all'anno</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>Spread over its life, and with upkeep added, the plan costs {amount} a year.</source>
      <translation>Ripartito sulla sua durata e con la manutenzione, il piano costa {amount} all'anno.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>At low or high prices, building it would cost from {low} to {high}.</source>
      <translation>Con prezzi bassi o alti, realizzarlo costerebbe da {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{first} and {last}</source>
      <translation>{first} e {last}</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{size} trees</source>
      <translation>{size} alberi</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>one tree</source>
      <translation>un albero</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{size} of tree crowns</source>
      <translation>{size} di chiome</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{size} of green roofs</source>
      <translation>{size} di tetti verdi</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{size} of green walls</source>
      <translation>{size} di pareti verdi</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{size} of park</source>
      <translation>{size} di parco</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{size} of rain gardens</source>
      <translation>{size} di giardini della pioggia</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>to plant</source>
      <translation>da piantare</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>of tree crowns</source>
      <translation>di chiome</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>of green roof</source>
      <translation>di tetto verde</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>of green wall</source>
      <translation>di parete verde</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>of new park</source>
      <translation>di nuovo parco</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>of rain gardens</source>
      <translation>di giardini della pioggia</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>1 tree</source>
      <translation>1 albero</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{count} trees</source>
      <translation>{count} alberi</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>The largest shares of the money go to: {districts}.</source>
      <translation>Le quote maggiori della spesa vanno a: {districts}.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>These effects have no range, so nothing says how sure they are. The paper's are far larger than measured ones. For those, choose the effects air or surface.</source>
      <translation>Questi effetti non hanno un intervallo, quindi nulla dice quanto siano sicuri. Quelli dell'articolo sono molto più grandi di quelli misurati. Per questi ultimi, scegli gli effetti air o surface.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>With no layer of parks, all existing green counts; some may be private.</source>
      <translation>Senza un layer dei parchi conta tutto il verde esistente, che in parte può essere privato.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{type}, {area}: {rule}.</source>
      <translation>{type}, {area}: {rule}.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>The plan costs {spent}, which is over the budget of {limit}.</source>
      <translation>Il piano costa {spent}, oltre il budget di {limit}.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{name}: {spent} is spent, and the most allowed is {limit}.</source>
      <translation>{name}: si spendono {spent}, e il massimo consentito è {limit}.</translation>
    </message>
    <message>
      <location filename="../report/plan/answer.py" />
      <source>{name}: {spent} is spent, and the least allowed is {limit}.</source>
      <translation>{name}: si spendono {spent}, e il minimo richiesto è {limit}.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Study area of {area}, in {cells} cells of {size} m.</source>
      <translation>Area di studio di {area}, in {cells} celle di {size} m.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>It has {residents} residents.</source>
      <translation>Conta {residents} residenti.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>This is a synthetic town, made up for trying the plugin. It is no real place.</source>
      <translation>Questa è una città fittizia, creata per provare il plugin. Non è un luogo reale.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>{amount} to build</source>
      <translation>{amount} per la realizzazione</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Cost to build by type</source>
      <translation>Costo di realizzazione per tipologia</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Cost a year by type</source>
      <translation>Costo annuo per tipologia</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>{capital} to build ({yearly} a year over its life, with upkeep)</source>
      <translation>{capital} per la realizzazione ({yearly} all'anno sulla sua durata, con la manutenzione)</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Saving money</source>
      <translation>Risparmio</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>A park within 300 m</source>
      <translation>Un parco entro 300 m</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Shade on pavements</source>
      <translation>Ombra sui marciapiedi</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Rain kept out of the sewer</source>
      <translation>Pioggia sottratta alla fognatura</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Your own benefit</source>
      <translation>Il tuo beneficio</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>{measure}, all residents</source>
      <translation>{measure}, tutti i residenti</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>{measure}, above the threshold</source>
      <translation>{measure}, sopra la soglia</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>{measure}, peak</source>
      <translation>{measure}, picco</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>{measure}, average</source>
      <translation>{measure}, media</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Assumptions</source>
      <translation>Ipotesi</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Costs and effects</source>
      <translation>Costi ed effetti</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Weights of the aims</source>
      <translation>Pesi degli obiettivi</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Aim</source>
      <translation>Obiettivo</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Limits of the model</source>
      <translation>Limiti del modello</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Measure</source>
      <translation>Indicatore</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Lowest</source>
      <translation>Minimo</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Highest</source>
      <translation>Massimo</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Known on</source>
      <translation>Copertura</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Cap on the fall</source>
      <translation>Riduzione massima</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>tree</source>
      <translation>albero</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Each effect is the fall at a place whose whole surroundings turn into the type, before the cap; then its range, and how far it reaches.</source>
      <translation>Ogni effetto è il calo in un luogo i cui dintorni diventano tutti di quella tipologia, prima di applicare la riduzione massima; seguono il suo intervallo e il suo raggio.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>For each</source>
      <translation>Unità</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>The cost a year is the cost to build, spread over its life, plus upkeep.</source>
      <translation>Il costo annuo è il costo di realizzazione ripartito sulla durata, più la manutenzione.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>New green gains less on land that is partly green than on sealed ground.</source>
      <translation>Il nuovo verde rende meno su un suolo già in parte verde che su un suolo impermeabile.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Costs are multiplied by the local cost factors.</source>
      <translation>I costi sono moltiplicati per i fattori di costo locali.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>The goal counts residents.</source>
      <translation>L'obiettivo conta i residenti.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>The goal counts residents, times their vulnerability.</source>
      <translation>L'obiettivo conta i residenti, moltiplicati per la loro vulnerabilità.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>A resident's access counts only up to {level}, so the underserved come first.</source>
      <translation>L'accesso di un residente conta solo fino a {level}, quindi viene prima chi è meno servito.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>All access counts alike, so the densest places are served first.</source>
      <translation>Tutto l'accesso conta allo stesso modo, quindi le zone più dense sono servite per prime.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>People walk up to {reach} to green.</source>
      <translation>Si percorrono a piedi fino a {reach} per raggiungere il verde.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>These averages are weighted by residents: {measures}.</source>
      <translation>Queste medie sono ponderate sui residenti: {measures}.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>These averages are weighted by residents and vulnerability: {measures}.</source>
      <translation>Queste medie sono ponderate su residenti e vulnerabilità: {measures}.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>{type}: at least {amount} must be spent.</source>
      <translation>{type}: si devono spendere almeno {amount}.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>{type}: at most {amount} may be spent.</source>
      <translation>{type}: si possono spendere al massimo {amount}.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Each district must get its least spending.</source>
      <translation>A ogni quartiere va garantita la sua spesa minima.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>The search (method {method}) was set to stop at a gap of {gap} and a benefit gap of {benefit_gap}, or after {seconds} s.</source>
      <translation>La ricerca (metodo {method}) era impostata per fermarsi con scarto {gap} e scarto sul beneficio {benefit_gap}, oppure dopo {seconds} s.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>The search (method {method}) was set to stop within {benefit_gap} of the best, or after {seconds} s.</source>
      <translation>La ricerca (metodo {method}) doveva fermarsi entro il {benefit_gap} dall'ottimo, o dopo {seconds} s.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>The cooling and the cleaner air are not simulated. They are averages from the literature, which add up until they reach a cap. Wind and species are left out, and so is the risk that trees trap fumes in a narrow street.</source>
      <translation>Il raffrescamento e l'aria più pulita non sono simulati. Sono medie tratte dalla letteratura, che si sommano fino a un limite. Il vento e le specie non sono considerati, e nemmeno il rischio che gli alberi trattengano i gas di scarico in una strada stretta.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>The proof is about the model: it compares plans under these costs, effects and weights. It says nothing of how true those are for your city.</source>
      <translation>La dimostrazione riguarda il modello: confronta i piani con questi costi, effetti e pesi. Non dice quanto essi siano realistici per la tua città.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Land use decides where a type may go. Ownership, roof strength, pipes and heritage rules count only if you supplied them, so every site needs a survey.</source>
      <translation>È l'uso del suolo a stabilire dove è ammessa una tipologia. Proprietà, portata delle coperture, sottoservizi e vincoli di tutela contano solo se li hai forniti, quindi ogni sito richiede un sopralluogo.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>A map does not show owners, roof strength or pipes: every site needs a survey.</source>
      <translation>Una mappa non mostra proprietari, portata dei tetti o tubazioni: ogni sito richiede un sopralluogo.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Heat and pollution maps are often much coarser than the cells. The plan cannot see hot spots that they miss.</source>
      <translation>Le mappe del calore e dell'inquinamento sono spesso molto meno dettagliate delle celle. Il piano non vede i punti critici che esse non rilevano.</translation>
    </message>
    <message>
      <location filename="../report/plan/assumptions.py" />
      <source>Distances are straight lines, not walks along streets. New green counts as grown.</source>
      <translation>Le distanze sono in linea d'aria, non lungo le strade. Il nuovo verde conta come già cresciuto.</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>New area by type (ha)</source>
      <translation>Nuova superficie per tipologia (ha)</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>Before</source>
      <translation>Prima</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>After</source>
      <translation>Dopo</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>Peak</source>
      <translation>Picco</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>Average</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>Before, Gini {gini}</source>
      <translation>Prima, Gini {gini}</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>After, Gini {gini}</source>
      <translation>Dopo, Gini {gini}</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>Share of all access (%)</source>
      <translation>Quota dell'accesso totale (%)</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>Lorenz curve by resident</source>
      <translation>Curva di Lorenz per residente</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>Residents, least served first (%)</source>
      <translation>Residenti, dai meno serviti (%)</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>Lorenz curve by cell</source>
      <translation>Curva di Lorenz per cella</translation>
    </message>
    <message>
      <location filename="../report/plan/charts.py" />
      <source>Cells, least served first (%)</source>
      <translation>Celle, dalle meno servite (%)</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Where the money goes</source>
      <translation>Ripartizione della spesa</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>By district</source>
      <translation>Per quartiere</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Evaluation of a greening plan</source>
      <translation>Valutazione di un piano del verde</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Greening plan</source>
      <translation>Piano del verde</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Share of what this money could buy for that aim alone</source>
      <translation>Quota di ciò che questa spesa potrebbe ottenere per quel solo obiettivo</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>How good the plan is</source>
      <translation>Qualità del piano</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>No park within 300 m</source>
      <translation>Nessun parco entro 300 m</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>A new park within 300 m</source>
      <translation>Un nuovo parco entro 300 m</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>A park within 300 m today</source>
      <translation>Un parco entro 300 m già oggi</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Homes and parks</source>
      <translation>Abitazioni e parchi</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Residents a hectare</source>
      <translation>Residenti per ettaro</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Rules</source>
      <translation>Regole</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>The plan keeps every rule.</source>
      <translation>Il piano rispetta tutte le regole.</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>This plan</source>
      <translation>Questo piano</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Reference</source>
      <translation>Riferimento</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Beside the reference plan</source>
      <translation>Confronto con il piano di riferimento</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Forbidden</source>
      <translation>Escluso</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Free</source>
      <translation>Libero</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Existing</source>
      <translation>Esistente</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>New</source>
      <translation>Di progetto</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Where to build</source>
      <translation>Dove intervenire</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>All types</source>
      <translation>Tutte le tipologie</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Reduction: {measure}</source>
      <translation>Riduzione: {measure}</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Before and after</source>
      <translation>Prima e dopo</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>The Gini coefficient is 0 where access to green is the same for all, and nears 1 where a few have all of it. The further a curve sags below the diagonal, the less equal it is.</source>
      <translation>Il coefficiente di Gini vale 0 se l'accesso al verde è uguale per tutti e tende a 1 se è concentrato in pochi. Più una curva scende sotto la diagonale, maggiore è la disuguaglianza.</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Access to green: before</source>
      <translation>Accesso al verde: prima</translation>
    </message>
    <message>
      <location filename="../report/plan/document.py" />
      <source>Access to green: after</source>
      <translation>Accesso al verde: dopo</translation>
    </message>
    <message>
      <location filename="../report/plan/opening.py" />
      <source>A greener {town}</source>
      <translation>Più verde per {town}</translation>
    </message>
    <message>
      <location filename="../report/plan/opening.py" />
      <source>A plan for an area of {area}</source>
      <translation>Un piano per un'area di {area}</translation>
    </message>
    <message>
      <location filename="../report/plan/opening.py" />
      <source>A plan for an area of {area}, with about {residents} residents</source>
      <translation>Un piano per un'area di {area}, con circa {residents} residenti</translation>
    </message>
    <message>
      <location filename="../report/plan/opening.py" />
      <source>to build, at the prices used here</source>
      <translation>per realizzarlo, ai prezzi usati qui</translation>
    </message>
    <message>
      <location filename="../report/plan/opening.py" />
      <source>new trees</source>
      <translation>nuovi alberi</translation>
    </message>
    <message>
      <location filename="../report/plan/opening.py" />
      <source>The plan breaks some rules. The figures score it as if it could be built.</source>
      <translation>Il piano viola alcune regole. I valori sono calcolati come se fosse realizzabile.</translation>
    </message>
    <message>
      <location filename="../report/plan/opening.py" />
      <source>How sure</source>
      <translation>Con quale certezza</translation>
    </message>
    <message>
      <location filename="../report/plan/opening.py" />
      <source>{things}, for {cost}</source>
      <translation>{things}, per {cost}</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>{value} ({low} to {high})</source>
      <translation>{value} (da {low} a {high})</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>of pavement newly in shade on a summer afternoon</source>
      <translation>di marciapiede messi all'ombra in un pomeriggio d'estate</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>of rain kept out of the sewer in a heavy storm</source>
      <translation>di pioggia sottratti alla fognatura in un forte temporale</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>of {field}</source>
      <translation>di {field}</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>more residents within 300 m of a park</source>
      <translation>residenti in più entro 300 m da un parco</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>average fall in “{measure}”</source>
      <translation>calo medio di «{measure}»</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>residents get a fall of {level} or more in “{measure}”</source>
      <translation>residenti hanno un calo di almeno {level} di «{measure}»</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>Once grown, the trees shade {amount} of pavement that is in the sun today.</source>
      <translation>Una volta cresciuti, gli alberi ombreggiano {amount} di marciapiede oggi al sole.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>In one heavy storm, {amount} of rain stay out of the sewer.</source>
      <translation>In un forte temporale, {amount} di pioggia restano fuori dalla fognatura.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>The projects give {amount} of {field}.</source>
      <translation>I progetti danno {amount} di {field}.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>With narrow or wide crowns, this plan shades from {low} to {high} m².</source>
      <translation>Con chiome strette o larghe, questo piano ombreggia da {low} a {high} m².</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>On wet or dry soil, this plan holds from {low} to {high} m³ of rain.</source>
      <translation>Su suolo bagnato o asciutto, questo piano trattiene da {low} a {high} m³ di pioggia.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>The figures in brackets are a low and a high estimate.</source>
      <translation>Le cifre tra parentesi sono una stima bassa e una alta.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>A new park comes within 300 m of homes that have none today.</source>
      <translation>Un nuovo parco sorge entro 300 m da case che oggi non ne hanno.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>About {count} more residents get a park of half a hectare within 300 m of home.</source>
      <translation>Circa {count} residenti in più avranno un parco di mezzo ettaro entro 300 m da casa.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>The share who have one rises from {before} to {after}.</source>
      <translation>La quota di chi ne ha uno sale dal {before} al {after}.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>{measure} does not change.</source>
      <translation>{measure}: nessuna variazione.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>{measure} hardly changes: by under {level} everywhere.</source>
      <translation>{measure} cambia appena: ovunque meno di {level}.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>{measure} falls by up to {largest} near the new green, and by {level} or more for {residents} residents. The average hardly moves.</source>
      <translation>{measure} cala fino a {largest} vicino al nuovo verde, e di almeno {level} per {residents} residenti. La media cambia appena.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>{measure} falls by up to {largest} near the new green. The average hardly moves.</source>
      <translation>{measure} cala fino a {largest} vicino al nuovo verde. La media cambia appena.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>{measure} falls by {mean} for the average resident, and by up to {largest}.</source>
      <translation>{measure} cala di {mean} per il residente medio, e fino a {largest}.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>{measure} falls by {mean} on average; its peak hardly moves.</source>
      <translation>{measure} cala in media di {mean}; il picco cambia appena.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>{measure} falls by {mean} on average, and its peak by {peak}.</source>
      <translation>{measure}: cala in media di {mean}, e il picco di {peak}.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>About {count} fewer residents then live where it is above {threshold}.</source>
      <translation>Circa {count} residenti in meno vivranno allora dove si superano {threshold}.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>The share of residents with no green nearby goes from {before} to {after}.</source>
      <translation>La quota di residenti senza verde vicino passa dal {before} al {after}.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>The tree cover that the map shows rises from {before} to {after}.</source>
      <translation>La copertura arborea che la mappa mostra sale dal {before} al {after}.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>Once the trees are grown, tree cover rises from {before} to {after}.</source>
      <translation>Con gli alberi cresciuti, la copertura arborea sale dal {before} al {after}.</translation>
    </message>
    <message>
      <location filename="../report/plan/people.py" />
      <source>Once grown, the new crowns cover {area}.</source>
      <translation>Una volta cresciute, le nuove chiome coprono {area}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The plan was scored as given, with no search for a better one.</source>
      <translation>Il piano è stato valutato così com'è, senza cercarne uno migliore.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>It is proven that no plan within these rules and this budget scores better.</source>
      <translation>È dimostrato che nessun piano, con queste regole e questo budget, ottiene un punteggio migliore.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>How close the plan is to the best one has not been proven.</source>
      <translation>Non è stato dimostrato quanto il piano sia vicino all'ottimo.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The plan is proven to give at least {share} of the improvement that the best possible plan would give.</source>
      <translation>È dimostrato che il piano dà almeno il {share} del miglioramento che darebbe il miglior piano possibile.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The benefit gap is {gap}.</source>
      <translation>Lo scarto sul beneficio è {gap}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The gap is {gap}, and the benefit gap {benefit_gap}.</source>
      <translation>Lo scarto è {gap}, e lo scarto sul beneficio {benefit_gap}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>No least cost has been proven.</source>
      <translation>Non è stato dimostrato alcun costo minimo.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>It is proven that no plan within these rules gets as far for less than {cost}.</source>
      <translation>È dimostrato che, con queste regole, nessun piano arriva a tanto con meno di {cost}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>That holds for the map as it is, and the map has gaps.</source>
      <translation>Questo vale per la mappa così com'è, e la mappa ha delle lacune.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The search stopped because it made no more progress.</source>
      <translation>La ricerca si è fermata perché non faceva più progressi.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The search reached its time limit; a longer one may do better.</source>
      <translation>La ricerca ha raggiunto il tempo massimo; con più tempo potrebbe fare meglio.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The search was cancelled; this is the best plan that it had found.</source>
      <translation>La ricerca è stata annullata; questo è il miglior piano che aveva trovato.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The plan reaches the target: {target}.</source>
      <translation>Il piano raggiunge il traguardo: {target}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The plan falls short of the target: {target}.</source>
      <translation>Il piano non raggiunge il traguardo: {target}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>{share} of residents within 300 m of a park</source>
      <translation>{share} dei residenti entro 300 m da un parco</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>{amount} of “{term}”</source>
      <translation>{amount} di «{term}»</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>a fall of {amount} in “{term}”</source>
      <translation>un calo di {amount} in «{term}»</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>These aims count for less, because this money can buy little of them: {aims}.</source>
      <translation>Questi obiettivi contano meno, perché con questa somma se ne può ottenere poco: {aims}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>No budget was set, so only the space and any limits by type hold the plan back.</source>
      <translation>Non è stato fissato un budget, quindi il piano è limitato solo dallo spazio e dagli eventuali limiti per tipologia.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>No budget was set, so the weights alone decide the spending.</source>
      <translation>Non è stato fissato un budget, quindi la spesa dipende solo dai pesi.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The plan uses {share} of the budget of {budget}, and leaves {left}.</source>
      <translation>Il piano usa il {share} del budget di {budget}, e lascia {left}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>There is no place left where the rules allow anything more.</source>
      <translation>Non restano luoghi in cui le regole ammettano altri interventi.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>That is less than the cheapest remaining site costs.</source>
      <translation>È meno di quanto costa il più economico dei siti rimasti.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The limits on spending by type allow nothing more.</source>
      <translation>I limiti di spesa per tipologia non consentono altro.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The search ended early, perhaps before it found a use for the rest.</source>
      <translation>La ricerca è terminata in anticipo, forse prima di trovare un impiego per il residuo.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>Saving money is one of the aims, and the search found no further site that fits the budget and is worth its cost at these weights. For the most benefit that the budget can buy, set the weight of cost to 0.</source>
      <translation>Il risparmio è uno degli obiettivi e, con questi pesi, la ricerca non ha trovato altri siti che rientrino nel budget e valgano il loro costo. Per il massimo beneficio consentito dal budget, imposta a 0 il peso di cost.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>Each remaining site either costs more than is left for it, or would add next to nothing.</source>
      <translation>Ogni sito rimasto costa più di quanto resta per realizzarlo, oppure non aggiungerebbe quasi nulla.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The remaining sites would add next to nothing to the aims that have weight.</source>
      <translation>I siti rimasti non aggiungerebbero quasi nulla agli obiettivi che hanno un peso.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>This plan and the reference plan score the same, {ours}.</source>
      <translation>Questo piano e quello di riferimento hanno lo stesso punteggio, {ours}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>This plan scores better than the reference: {ours} against {theirs}.</source>
      <translation>Questo piano ha un punteggio migliore del riferimento: {ours} contro {theirs}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>The reference scores better than this plan: {theirs} against {ours}.</source>
      <translation>Il riferimento ha un punteggio migliore di questo piano: {theirs} contro {ours}.</translation>
    </message>
    <message>
      <location filename="../report/plan/quality.py" />
      <source>A lower score is better. The reference costs {cost}.</source>
      <translation>Un punteggio più basso è migliore. Il riferimento costa {cost}.</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>New area</source>
      <translation>Nuova superficie</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Share of cost</source>
      <translation>Quota del costo</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Threshold</source>
      <translation>Soglia</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Residents above it, before</source>
      <translation>Residenti sopra, prima</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Residents above it, after</source>
      <translation>Residenti sopra, dopo</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>The average resident's fall</source>
      <translation>Calo per il residente medio</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Peak before</source>
      <translation>Picco prima</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Peak after</source>
      <translation>Picco dopo</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Average before</source>
      <translation>Media prima</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Average after</source>
      <translation>Media dopo</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Residents with no green within reach</source>
      <translation>Residenti senza verde di prossimità</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Gini by resident</source>
      <translation>Gini per residente</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Gini by cell, as in the paper</source>
      <translation>Gini per cella, come nell'articolo</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Score (lower is better)</source>
      <translation>Punteggio (più basso è meglio)</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Average fall: {measure}</source>
      <translation>Calo medio: {measure}</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Fall of the peak: {measure}</source>
      <translation>Calo del picco: {measure}</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Residents who get a park within 300 m</source>
      <translation>Residenti che ottengono un parco entro 300 m</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>The average resident's fall: {measure}</source>
      <translation>Calo per il residente medio: {measure}</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Least spending</source>
      <translation>Spesa minima</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Residents near a project</source>
      <translation>Residenti vicini a un progetto</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Within 300 m of a park</source>
      <translation>Entro 300 m da un parco</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>No green within reach</source>
      <translation>Senza verde di prossimità</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Tree cover</source>
      <translation>Copertura arborea</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Under new crowns</source>
      <translation>Sotto le nuove chiome</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>Residents above the threshold: {measure}</source>
      <translation>Residenti sopra la soglia: {measure}</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>District</source>
      <translation>Quartiere</translation>
    </message>
    <message>
      <location filename="../report/plan/tables.py" />
      <source>These are the first {count} districts. The table by district has them all.</source>
      <translation>Questi sono i primi {count} quartieri. La tabella per quartiere li riporta tutti.</translation>
    </message>
    <message>
      <location filename="../report/projects/document.py" />
      <source>The air</source>
      <translation>L'aria</translation>
    </message>
    <message>
      <location filename="../report/projects/document.py" />
      <source>Each project is the best for its money, given those before it. Its benefit is its share of the whole plan's. A resident may be within reach of several projects.</source>
      <translation>Ogni progetto è il migliore rispetto alla spesa, dati quelli che lo precedono. Il suo beneficio è la sua quota di quello dell'intero piano. Un residente può essere raggiunto da più progetti.</translation>
    </message>
    <message>
      <location filename="../report/projects/document.py" />
      <source>The first {count} give {share} of the benefit, and cost {capital} to build.</source>
      <translation>I primi {count} danno il {share} del beneficio, e realizzarli costa {capital}.</translation>
    </message>
    <message>
      <location filename="../report/projects/document.py" />
      <source>The shortlist</source>
      <translation>La graduatoria</translation>
    </message>
    <message>
      <location filename="../report/projects/document.py" />
      <source>The next best, should a project fall through or more money be found.</source>
      <translation>I migliori successivi, se un progetto dovesse saltare o si trovassero altri fondi.</translation>
    </message>
    <message>
      <location filename="../report/projects/document.py" />
      <source>Ranks {first:,} to {last:,}</source>
      <translation>Posizioni da {first:,} a {last:,}</translation>
    </message>
    <message>
      <location filename="../report/projects/document.py" />
      <source>The layers of projects and of reserves list them all.</source>
      <translation>I layer dei progetti e delle riserve li elencano tutti.</translation>
    </message>
    <message>
      <location filename="../report/projects/document.py" />
      <source>On a visit: {note}</source>
      <translation>Al sopralluogo: {note}</translation>
    </message>
    <message>
      <location filename="../report/projects/document.py" />
      <source>Benefit</source>
      <translation>Beneficio</translation>
    </message>
    <message>
      <location filename="../report/projects/files.py" />
      <source>trees</source>
      <translation>alberi</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>Balanced</source>
      <translation>Equilibrio</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>Heat</source>
      <translation>Calore</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>Rain</source>
      <translation>Pioggia</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>Parks</source>
      <translation>Parchi</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>With this money and these weights, nothing can be done for the focus “{focus}”. The money goes to the other aims.</source>
      <translation>Con questa somma e questi pesi non si può fare nulla per la priorità «{focus}». Il denaro va agli altri obiettivi.</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>It adds {things}.</source>
      <translation>Aggiunge {things}.</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>It adds nothing.</source>
      <translation>Non aggiunge nulla.</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>No park on offer would reach enough residents for its price, so the money goes to the other aims.</source>
      <translation>Nessun parco possibile servirebbe abbastanza residenti per il suo prezzo: il denaro va agli altri obiettivi.</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>No plot is on offer for a park, so the money goes to the other aims.</source>
      <translation>Nessun lotto è disponibile per un parco, quindi il denaro va agli altri obiettivi.</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>{focus} (this plan)</source>
      <translation>{focus} (questo piano)</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>Each map shows how {money} is best spent when one aim comes first. Shade and rain count for more where they are needed most, so the largest total is not always the best plan.</source>
      <translation>Ogni mappa mostra come spendere al meglio {money} quando un obiettivo viene prima degli altri. Ombra e pioggia contano di più dove servono di più, quindi il totale più alto non è sempre il piano migliore.</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>The time limit ended some of these searches, so better lists may exist.</source>
      <translation>Il tempo massimo ha interrotto alcune di queste ricerche, quindi possono esistere elenchi migliori.</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>Option</source>
      <translation>Opzione</translation>
    </message>
    <message>
      <location filename="../report/projects/options.py" />
      <source>What else the same money could buy</source>
      <translation>Che cos'altro si otterrebbe con la stessa somma</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>It lies in one of the hottest places.</source>
      <translation>Si trova in uno dei luoghi più caldi.</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>{gain}; it is locked in.</source>
      <translation>{gain}; è già deciso.</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Roofs and paving cover about {share}% of the ground around it.</source>
      <translation>Tetti e pavimentazioni coprono circa il {share}% del suolo intorno.</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>It shades {amount} m² of pavement.</source>
      <translation>Ombreggia {amount} m² di marciapiede.</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>It keeps {amount} m³ of rain out of the sewer in a heavy storm.</source>
      <translation>Sottrae {amount} m³ di pioggia alla fognatura in un forte temporale.</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Adds nothing to the aims that were set</source>
      <translation>Non aggiunge nulla agli obiettivi fissati</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Brings a park within {reach:g} m of about {residents} residents who have none</source>
      <translation>Porta un parco entro {reach:g} m da circa {residents} residenti che ne sono privi</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Brings a park within {reach:g} m of homes that have none</source>
      <translation>Porta un parco entro {reach:g} m da case che non ne hanno</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Gives {amount} of {field}</source>
      <translation>Dà {amount} di {field}</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Shades {amount} m² of pavement that is in the summer sun today, with about {residents} residents nearby</source>
      <translation>Ombreggia {amount} m² di marciapiede che oggi è al sole d'estate, con circa {residents} residenti nei dintorni</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Shades {amount} m² of pavement that is in the summer sun today</source>
      <translation>Ombreggia {amount} m² di marciapiede che oggi è al sole d'estate</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Takes the rain from {drained} m² of paving, and keeps {amount} m³ out of the sewer in a heavy storm</source>
      <translation>Riceve la pioggia di {drained} m² di pavimentazione e ne sottrae {amount} m³ alla fognatura in un forte temporale</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Keeps {amount} m³ of rain out of the sewer in a heavy storm</source>
      <translation>Sottrae {amount} m³ di pioggia alla fognatura in un forte temporale</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Cools the homes around it</source>
      <translation>Raffresca le case intorno</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Lowers {measure} nearby</source>
      <translation>Riduce {measure} nei dintorni</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Cools the surroundings of about {residents} residents</source>
      <translation>Raffresca i dintorni di circa {residents} residenti</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Lowers {measure} for about {residents} residents</source>
      <translation>Riduce {measure} per circa {residents} residenti</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Cools one of the hottest places, where about {residents} residents live</source>
      <translation>Raffresca uno dei luoghi più caldi, dove abitano circa {residents} residenti</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Lowers {measure} where it is too high, for about {residents} residents</source>
      <translation>Riduce {measure} dove il valore è troppo alto, per circa {residents} residenti</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Cools the surroundings of about {residents} residents, {above} of them in the hottest places</source>
      <translation>Raffresca i dintorni di circa {residents} residenti, di cui {above} nei luoghi più caldi</translation>
    </message>
    <message>
      <location filename="../report/projects/reasons.py" />
      <source>Lowers {measure} for about {residents} residents, {above} of them where it is too high</source>
      <translation>Riduce {measure} per circa {residents} residenti, di cui {above} dove il valore è troppo alto</translation>
    </message>
    <message>
      <location filename="../report/projects/shade.py" />
      <source>Shade with the plan (% of the hours)</source>
      <translation>Ombra con il piano (% delle ore)</translation>
    </message>
    <message>
      <location filename="../report/projects/shade.py" />
      <source>Shade today (% of the hours)</source>
      <translation>Ombra oggi (% delle ore)</translation>
    </message>
    <message>
      <location filename="../report/projects/shade.py" />
      <source>New shade on pavement (% of the hours)</source>
      <translation>Nuova ombra sui marciapiedi (% delle ore)</translation>
    </message>
    <message>
      <location filename="../report/projects/shade.py" />
      <source>Trees take time: they shade about {first} m² after {few} years, {second} m² after {more}, and {third} m² after {most}.</source>
      <translation>Gli alberi richiedono tempo: ombreggiano circa {first} m² dopo {few} anni, {second} m² dopo {more} e {third} m² dopo {most}.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>of rain gardens, in {count} beds</source>
      <translation>di giardini della pioggia, in {count} aiuole</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>Greening projects</source>
      <translation>Progetti di verde urbano</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>No project is chosen.</source>
      <translation>Non è stato scelto alcun progetto.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>For {money}, this plan adds {things}, in one project.</source>
      <translation>Con {money}, questo piano aggiunge {things}, in un progetto.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>For {money}, this plan adds {things}, in {count:,} projects.</source>
      <translation>Con {money}, questo piano aggiunge {things}, in {count:,} progetti.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>They were chosen for heat, rain and parks alike.</source>
      <translation>Sono stati scelti in pari misura per caldo, pioggia e parchi.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>They were chosen above all to protect people from heat.</source>
      <translation>Sono stati scelti soprattutto per proteggere le persone dal caldo.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>They were chosen above all to keep rain out of the sewer.</source>
      <translation>Sono stati scelti soprattutto per sottrarre pioggia alla fognatura.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>They were chosen above all to bring people near a park.</source>
      <translation>Sono stati scelti soprattutto per avvicinare le persone a un parco.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>About {count} people, or {share} of all residents, live within {reach:g} m of a project.</source>
      <translation>Circa {count} persone, cioè il {share} dei residenti, vivono entro {reach:g} m da un progetto.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>Every site needs a visit, as the map shows no pipes or cables.</source>
      <translation>Ogni sito richiede un sopralluogo, perché la mappa non mostra tubi né cavi.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>The prices are typical ones, not quotes.</source>
      <translation>I prezzi sono quelli tipici, non preventivi.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>Projects with a price of their own: {count:,}. The others have typical prices.</source>
      <translation>Progetti con un prezzo proprio: {count:,}. Gli altri hanno prezzi tipici.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>The best for their money: {projects}.</source>
      <translation>I migliori rispetto alla spesa: {projects}.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>These types were not chosen, because the money does more elsewhere: {types}. To have some all the same, lock them in or set a least spending for the type.</source>
      <translation>Questi tipi non sono stati scelti, perché il denaro rende di più altrove: {types}. Per averne comunque, bloccali o imposta una spesa minima per il tipo.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>The list was chosen from {count:,} candidates.</source>
      <translation>L'elenco è stato scelto tra {count:,} candidati.</translation>
    </message>
    <message>
      <location filename="../report/projects/words.py" />
      <source>The planner locked in {locked:,} and rejected {rejected:,}.</source>
      <translation>Chi ha redatto il piano ne ha bloccati {locked:,} e scartati {rejected:,}.</translation>
    </message>
    <message>
      <location filename="../report/results/project_fields.py" />
      <source>Quantity</source>
      <translation>Quantità</translation>
    </message>
    <message>
      <location filename="../report/results/project_fields.py" />
      <source>Share of the benefit</source>
      <translation>Quota del beneficio</translation>
    </message>
    <message>
      <location filename="../report/results/project_fields.py" />
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../report/results/project_fields.py" />
      <source>Map data</source>
      <translation>Dati cartografici</translation>
    </message>
    <message>
      <location filename="../report/results/project_fields.py" />
      <source>Owner</source>
      <translation>Proprietà</translation>
    </message>
    <message>
      <location filename="../report/results/result_views.py" />
      <source>Your plan</source>
      <translation>Il tuo piano</translation>
    </message>
    <message>
      <location filename="../report/results/result_views.py" />
      <source>Sites of your plan</source>
      <translation>Siti del tuo piano</translation>
    </message>
    <message>
      <location filename="../report/results/result_views.py" />
      <source>After: {measure}</source>
      <translation>Dopo: {measure}</translation>
    </message>
    <message>
      <location filename="../report/results/result_views.py" />
      <source>Plan: {scenario}</source>
      <translation>Piano: {scenario}</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Site number</source>
      <translation>Numero del sito</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Cells</source>
      <translation>Celle</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Part of the average fall: {measure}</source>
      <translation>Contributo al calo medio: {measure}</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Fall summed over residents: {measure}</source>
      <translation>Calo sommato sui residenti: {measure}</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Nearest street</source>
      <translation>Strada più vicina</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Outside the study area, and not scored</source>
      <translation>Fuori dall'area di studio, non valutato</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>On existing or locked-in green</source>
      <translation>Su verde esistente o già deciso</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Where the type is forbidden</source>
      <translation>Dove la tipologia è esclusa</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Not a whole cluster</source>
      <translation>Comparto incompleto</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Locked in, but missing from the plan</source>
      <translation>Già deciso, ma assente dal piano</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Under a later feature of another type, and not scored</source>
      <translation>Coperto da un elemento successivo di altra tipologia, non valutato</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>Rule</source>
      <translation>Regola</translation>
    </message>
    <message>
      <location filename="../report/results/shapes.py" />
      <source>What is wrong</source>
      <translation>Difformità rilevata</translation>
    </message>
    <message>
      <location filename="../report/results/spreadsheet.py" />
      <source>Latitude</source>
      <translation>Latitudine</translation>
    </message>
    <message>
      <location filename="../report/results/spreadsheet.py" />
      <source>Longitude</source>
      <translation>Longitudine</translation>
    </message>
    <message>
      <location filename="../report/run_folder/backdrop.py" />
      <source>Countryside, water and other closed land</source>
      <translation>Campagna, acqua e altre aree escluse</translation>
    </message>
    <message>
      <location filename="../report/run_folder/backdrop.py" />
      <source>Streets and open ground</source>
      <translation>Strade e spazi aperti</translation>
    </message>
    <message>
      <location filename="../report/run_folder/backdrop.py" />
      <source>Buildings</source>
      <translation>Edifici</translation>
    </message>
    <message>
      <location filename="../report/run_folder/backdrop.py" />
      <source>Existing park</source>
      <translation>Parco esistente</translation>
    </message>
    <message>
      <location filename="../report/run_folder/backdrop.py" />
      <source>Backdrop</source>
      <translation>Sfondo</translation>
    </message>
    <message>
      <location filename="../report/run_folder/contents.py" />
      <source>{path} cannot be a folder of layers. Choose another.</source>
      <translation>{path} non può essere una cartella di layer. Scegline un'altra.</translation>
    </message>
    <message>
      <location filename="../report/run_folder/contents.py" />
      <source>{path} holds the run of another tool. Choose a new folder.</source>
      <translation>{path} contiene i risultati di un altro strumento. Scegli una nuova cartella.</translation>
    </message>
    <message>
      <location filename="../report/run_folder/contents.py" />
      <source>{path} is not from a run folder and would be lost. Choose a new folder.</source>
      <translation>{path} non proviene da una cartella dei risultati e andrebbe perso. Scegli una nuova cartella.</translation>
    </message>
    <message>
      <location filename="../report/run_folder/contents.py" />
      <source>{path} is missing: the run did not finish, or the file was moved. Put it back, or run again into this folder.</source>
      <translation>Manca {path}: l'esecuzione non è terminata o il file è stato spostato. Rimettilo al suo posto o esegui di nuovo in questa cartella.</translation>
    </message>
    <message>
      <location filename="../report/run_folder/contents.py" />
      <source>{path} is from a newer NBS Planner. Update the plugin.</source>
      <translation>{path} proviene da un NBS Planner più recente. Aggiorna il plugin.</translation>
    </message>
    <message>
      <location filename="../report/run_folder/contents.py" />
      <source>{path} is not a run folder. Give the run folder of Choose projects or of Make a greening plan.</source>
      <translation>{path} non è una cartella dei risultati. Indica quella di Scegli i progetti o di Elabora un piano del verde.</translation>
    </message>
    <message>
      <location filename="../report/run_folder/largest_sites.py" />
      <source>Rank by area</source>
      <translation>Posizione per superficie</translation>
    </message>
    <message>
      <location filename="../report/run_folder/largest_sites.py" />
      <source>Largest sites</source>
      <translation>Siti più grandi</translation>
    </message>
    <message>
      <location filename="../report/run_folder/sheets.py" />
      <source>Sheets to print</source>
      <translation>Schede da stampare</translation>
    </message>
    <message>
      <location filename="../report/sheets/listing.py" />
      <source>Shade (m²)</source>
      <translation>Ombra (m²)</translation>
    </message>
    <message>
      <location filename="../report/sheets/listing.py" />
      <source>Rain (m³)</source>
      <translation>Pioggia (m³)</translation>
    </message>
    <message>
      <location filename="../report/sheets/listing.py" />
      <source>All projects</source>
      <translation>Tutti i progetti</translation>
    </message>
    <message>
      <location filename="../report/sheets/listing.py" />
      <source>The project that gives the most for its money comes first.</source>
      <translation>Il progetto che rende di più per il suo costo viene per primo.</translation>
    </message>
    <message>
      <location filename="../report/sheets/listing.py" />
      <source>These are the first {count}. The spreadsheet has them all.</source>
      <translation>Questi sono i primi {count}. Il foglio di calcolo li contiene tutti.</translation>
    </message>
    <message>
      <location filename="../report/sheets/listing.py" />
      <source>The whole list</source>
      <translation>L'elenco completo</translation>
    </message>
    <message>
      <location filename="../report/sheets/listing.py" />
      <source>The whole list, continued</source>
      <translation>L'elenco completo, continua</translation>
    </message>
    <message>
      <location filename="../report/sheets/options.py" />
      <source>The other {count}</source>
      <translation>Gli altri {count}</translation>
    </message>
    <message>
      <location filename="../report/sheets/options.py" />
      <source>Who gains from this plan</source>
      <translation>Chi trae vantaggio da questo piano</translation>
    </message>
    <message>
      <location filename="../report/sheets/options.py" />
      <source>Shade is pavement that is in the sun today and under a grown tree afterwards, on average from {first}:00 to {last}:00 solar time in summer.</source>
      <translation>L'ombra è il marciapiede che oggi è al sole e poi sarà sotto un albero cresciuto, in media dalle {first}:00 alle {last}:00 ora solare, in estate.</translation>
    </message>
    <message>
      <location filename="../report/sheets/options.py" />
      <source>Rain is what stays out of the sewer when {storm} mm fall in one hour. It says nothing about floods.</source>
      <translation>La pioggia è quella che resta fuori dalla fognatura quando ne cadono {storm} mm in un'ora. Non dice nulla sulle alluvioni.</translation>
    </message>
    <message>
      <location filename="../report/sheets/options.py" />
      <source>The air itself changes far less than the heat that a person feels in the shade.</source>
      <translation>L'aria in sé cambia molto meno del caldo che una persona sente all'ombra.</translation>
    </message>
    <message>
      <location filename="../report/sheets/overview.py" />
      <source>A synthetic town, not a real place.</source>
      <translation>Una città fittizia, non un luogo reale.</translation>
    </message>
    <message>
      <location filename="../report/sheets/overview.py" />
      <source>Map data: {credits}.</source>
      <translation>Dati cartografici: {credits}.</translation>
    </message>
    <message>
      <location filename="../report/sheets/overview.py" />
      <source>The map is drawn from the layers that the run was given.</source>
      <translation>La mappa è ricavata dai layer forniti.</translation>
    </message>
    <message>
      <location filename="../report/sheets/overview.py" />
      <source>Made with NBS Planner.</source>
      <translation>Elaborato con NBS Planner.</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>The first projects on the list</source>
      <translation>I primi progetti dell'elenco</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>The first projects on the list, and the dearest</source>
      <translation>I primi progetti dell'elenco, e i più costosi</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>The price was entered for this project</source>
      <translation>Il prezzo è stato inserito per questo progetto</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>{street} (one stretch)</source>
      <translation>{street} (un tratto)</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>Project {rank:,} of {count:,}</source>
      <translation>Progetto {rank:,} di {count:,}</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>Id: {id}</source>
      <translation>Id: {id}</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>Build it with project {rank:,}, which lies between its trees</source>
      <translation>Realizzarlo con il progetto {rank:,}, che sta tra i suoi alberi</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>Build it with project {rank:,}, whose trees are drawn as open circles</source>
      <translation>Realizzarlo con il progetto {rank:,}, i cui alberi sono i cerchi vuoti</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>Get a quote, as the price is only a typical one</source>
      <translation>Chiedi un preventivo, perché il prezzo è solo quello tipico</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>of pavement newly in shade</source>
      <translation>di marciapiede messi all'ombra</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>of rain held in a heavy storm</source>
      <translation>di pioggia trattenuti in un forte temporale</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>residents live near it</source>
      <translation>residenti vivono vicino</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>a year if spread over its life, with upkeep</source>
      <translation>all'anno se ripartito sulla durata, con la manutenzione</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>As far as the map shows, the building is public. Ask who runs it.</source>
      <translation>Per quanto mostra la mappa, l'edificio è pubblico. Chiedi chi lo gestisce.</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>As far as the map shows, this is public land. Check the land register.</source>
      <translation>Per quanto mostra la mappa, il terreno è pubblico. Controlla il catasto.</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>As far as the map shows, this is private property. Its owner must agree.</source>
      <translation>Per quanto mostra la mappa, la proprietà è privata. Serve il consenso del proprietario.</translation>
    </message>
    <message>
      <location filename="../report/sheets/projects.py" />
      <source>The map does not say who owns it. Look it up in the land register.</source>
      <translation>La mappa non dice chi ne è proprietario. Cercalo al catasto.</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>The largest sites</source>
      <translation>I siti più grandi</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>The outline is made of cells of {size} m, so see what really stands there</source>
      <translation>Il contorno è fatto di celle di {size} m, quindi guarda che cosa c'è davvero</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>Check the ground or the building</source>
      <translation>Controlla il terreno o l'edificio</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>Site {rank:,} of {count:,}, from the largest</source>
      <translation>Sito {rank:,} di {count:,}, dal più grande</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>Site number in the layer: {number}</source>
      <translation>Numero del sito nel layer: {number}</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>{type} in the south-west</source>
      <translation>{type} a sud-ovest</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>{type} in the south</source>
      <translation>{type} a sud</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>{type} in the south-east</source>
      <translation>{type} a sud-est</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>{type} in the west</source>
      <translation>{type} a ovest</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>{type} in the centre</source>
      <translation>{type} al centro</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>{type} in the east</source>
      <translation>{type} a est</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>{type} in the north-west</source>
      <translation>{type} a nord-ovest</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>{type} in the north</source>
      <translation>{type} a nord</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>{type} in the north-east</source>
      <translation>{type} a nord-est</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>residents live within {reach} m</source>
      <translation>residenti vivono entro {reach} m</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>residents live on the site itself</source>
      <translation>residenti vivono nel sito stesso</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>It gives {share} of the plan's fall in “{measure}”, averaged over the area.</source>
      <translation>Quota del calo di «{measure}» dato dal piano, in media sull'area: {share}.</translation>
    </message>
    <message>
      <location filename="../report/sheets/sites.py" />
      <source>It gives the people around it more green.</source>
      <translation>Dà più verde a chi vive intorno.</translation>
    </message>
    <message>
      <location filename="../report/sheets/text.py" />
      <source>The rest is in the report.</source>
      <translation>Il resto è nella relazione.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Study: {name}</source>
      <translation>Studio: {name}</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Tables and charts give means over the instances of one city and size.</source>
      <translation>Tabelle e grafici riportano le medie sulle istanze della stessa città e dimensione.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>instances with a plan</source>
      <translation>istanze con un piano</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>proven within 0.1% of the best</source>
      <translation>entro lo 0,1% dall'ottimo, dimostrato</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>an instance, on average</source>
      <translation>per istanza, in media</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Findings</source>
      <translation>Risultati</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Instances</source>
      <translation>Istanze</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Forbidden for some type</source>
      <translation>Escluse per qualche tipologia</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Forbidden for all types</source>
      <translation>Escluse per tutte le tipologie</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>The shares are of the cells in an instance's study area.</source>
      <translation>Le quote si riferiscono alle celle dell'area di studio di un'istanza.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Time (s)</source>
      <translation>Tempo (s)</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Longest (s)</source>
      <translation>Massimo (s)</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Optimal</source>
      <translation>Ottime</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Worst gap</source>
      <translation>Scarto peggiore</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Benefit gap</source>
      <translation>Scarto sul beneficio</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>As in the paper, a plan is optimal when its gap is 0.1% or less. The benefit gap is the share of the best possible improvement that a plan may miss. Times are of the solve alone, on one thread.</source>
      <translation>Come nell'articolo, un piano è ottimo se lo scarto non supera lo 0,1%. Lo scarto sul beneficio è la quota del massimo miglioramento possibile che un piano potrebbe non cogliere. I tempi riguardano il solo calcolo, su un thread.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Time and optimality</source>
      <translation>Tempi e ottimalità</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Share of the money spent, by type</source>
      <translation>Quota della spesa, per tipologia</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Budget used</source>
      <translation>Budget impiegato</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Cost is itself an aim, so the best plan may leave part of its budget unspent.</source>
      <translation>Anche il costo è un obiettivo, quindi il piano migliore può non spendere tutto il budget.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Budget by type</source>
      <translation>Budget per tipologia</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Reduction of peaks and means</source>
      <translation>Riduzione di picchi e medie</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Gini coefficient of access to green</source>
      <translation>Coefficiente di Gini dell'accesso al verde</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>0 is equal access in every cell, and 1 is all of it in one. An instance with no residents, or with no green near them at the start, has no Gini and is left out.</source>
      <translation>0 indica un accesso uguale in ogni cella, 1 tutto l'accesso in una sola. Un'istanza senza residenti, o senza verde vicino a loro in partenza, non ha un Gini ed è esclusa.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Fairness</source>
      <translation>Equità</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>No plan spends any money.</source>
      <translation>Nessun piano prevede spese.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>The most money goes to {type}: {share} of the spending on average, and over half of it in {count} of {total} plans.</source>
      <translation>La spesa maggiore va a {type}: in media {share} del totale, e oltre la metà in {count} piani su {total}.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>The Gini coefficient falls in {falling} of {total} instances, and rises in {rising}.</source>
      <translation>Il coefficiente di Gini cala in {falling} istanze su {total} e cresce in {rising}.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>{measure}: the mean falls by {mean} and the peak by {peak}.</source>
      <translation>{measure}: la media cala di {mean} e il picco di {peak}.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>City</source>
      <translation>Città</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>The study was cancelled with {count} of {total} files left to solve.</source>
      <translation>Lo studio è stato annullato con {count} file su {total} ancora da risolvere.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>{count} of {total} files failed and are in no figure. They are listed below.</source>
      <translation>File non risolti, esclusi da tutti i risultati: {count} su {total}. Sono elencati qui sotto.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>The study's table lists the rest.</source>
      <translation>Gli altri sono nella tabella dello studio.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>File</source>
      <translation>File</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Each budget is a random {low} to {high} of the cost of the dearest type on every cell, drawn with the seed {seed}.</source>
      <translation>Ogni budget è una quota casuale, tra {low} e {high}, del costo della tipologia più cara su tutte le celle, estratta con il seme {seed}.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>The budget has no limit.</source>
      <translation>Il budget è illimitato.</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Setting</source>
      <translation>Impostazione</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Value</source>
      <translation>Valore</translation>
    </message>
    <message>
      <location filename="../report/study/document.py" />
      <source>Settings</source>
      <translation>Impostazioni</translation>
    </message>
    <message>
      <location filename="../report/study/groups.py" />
      <source>Other</source>
      <translation>Altro</translation>
    </message>
    <message>
      <location filename="../report/study/groups.py" />
      <source>All cities</source>
      <translation>Tutte le città</translation>
    </message>
    <message>
      <location filename="../report/styles/candidate_views.py" />
      <source>Residents (estimated)</source>
      <translation>Residenti (stimati)</translation>
    </message>
    <message>
      <location filename="../report/styles/candidate_views.py" />
      <source>Existing trees and other green</source>
      <translation>Alberi e altro verde esistenti</translation>
    </message>
    <message>
      <location filename="../report/styles/candidate_views.py" />
      <source>Needs a type</source>
      <translation>Manca la tipologia</translation>
    </message>
    <message>
      <location filename="../report/styles/candidate_views.py" />
      <source>Ground that drains to it (m²)</source>
      <translation>Superficie che vi scola (m²)</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Study area</source>
      <translation>Area di studio</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Grass</source>
      <translation>Prato</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Wood</source>
      <translation>Bosco</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Homes</source>
      <translation>Abitazioni</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Square, yard or car park</source>
      <translation>Piazza, cortile o parcheggio</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Water</source>
      <translation>Acqua</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Path</source>
      <translation>Percorso</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Railway</source>
      <translation>Ferrovia</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Service road</source>
      <translation>Strada di servizio</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Street</source>
      <translation>Strada</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Main road</source>
      <translation>Strada principale</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Tram</source>
      <translation>Tram</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Buildings missing from the map</source>
      <translation>Edifici assenti dalla mappa</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Parks and woods</source>
      <translation>Parchi e boschi</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Paved ground</source>
      <translation>Suolo pavimentato</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Streets</source>
      <translation>Strade</translation>
    </message>
    <message>
      <location filename="../report/styles/map_look.py" />
      <source>Gaps in the map</source>
      <translation>Lacune della mappa</translation>
    </message>
    <message>
      <location filename="../report/styles/palette.py" />
      <source>Existing trees or dense green</source>
      <translation>Alberi o verde fitto esistenti</translation>
    </message>
    <message>
      <location filename="../report/styles/palette.py" />
      <source>Existing park or other green</source>
      <translation>Parco o altro verde esistente</translation>
    </message>
    <message>
      <location filename="../report/styles/palette.py" />
      <source>{type}: existing</source>
      <translation>{type}: esistente</translation>
    </message>
    <message>
      <location filename="../report/styles/palette.py" />
      <source>Allowed</source>
      <translation>Ammesso</translation>
    </message>
    <message>
      <location filename="../report/styles/palette.py" />
      <source>Locked in</source>
      <translation>Già deciso</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Land use (synthetic)</source>
      <translation>Uso del suolo (fittizio)</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Maximum temperature (synthetic)</source>
      <translation>Temperatura massima (fittizia)</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Minimum temperature (synthetic)</source>
      <translation>Temperatura minima (fittizia)</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>PM10 (synthetic)</source>
      <translation>PM10 (fittizio)</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>PM2.5 (synthetic)</source>
      <translation>PM2,5 (fittizio)</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Population (synthetic)</source>
      <translation>Popolazione (fittizia)</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Districts (synthetic)</source>
      <translation>Quartieri (fittizi)</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Low vegetation</source>
      <translation>Vegetazione bassa</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Medium vegetation</source>
      <translation>Vegetazione media</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>High vegetation</source>
      <translation>Vegetazione alta</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Road</source>
      <translation>Strada</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Homes, height class {number}</source>
      <translation>Residenze, classe di altezza {number}</translation>
    </message>
    <message>
      <location filename="../report/styles/sample_views.py" />
      <source>Other buildings, height class {number}</source>
      <translation>Altri edifici, classe di altezza {number}</translation>
    </message>
    <message>
      <location filename="../report/styles/town_views.py" />
      <source>Town map</source>
      <translation>Mappa della città</translation>
    </message>
    <message>
      <location filename="../report/styles/town_views.py" />
      <source>Main roads, for small maps</source>
      <translation>Strade principali, per le mappe piccole</translation>
    </message>
    <message>
      <location filename="../report/styles/views.py" />
      <source>Mask: {type}</source>
      <translation>Maschera: {type}</translation>
    </message>
    <message>
      <location filename="../report/styles/views.py" />
      <source>Clusters: {type}</source>
      <translation>Comparti: {type}</translation>
    </message>
    <message>
      <location filename="../report/styles/views.py" />
      <source>Problem: {measure}</source>
      <translation>Problema: {measure}</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Trade-off curves</source>
      <translation>Curve di confronto</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Trade-offs</source>
      <translation>Confronto tra scenari</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Weight of {term}</source>
      <translation>Peso di {term}</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Budget to build</source>
      <translation>Budget di realizzazione</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Budget a year</source>
      <translation>Budget annuo</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>The central plan is made for the catalogue's own effects. Each draw takes every effect at random from its range, most often near the catalogue's value. The row of a draw shows the plan that was made for those effects. Costs, reaches and the layers are the same in every draw.</source>
      <translation>Il piano centrale è elaborato per gli effetti del catalogo. Ogni estrazione prende a caso ogni effetto dal suo intervallo, più spesso vicino al valore del catalogo. La riga di un'estrazione mostra il piano elaborato per quegli effetti. Costi, raggi e layer sono uguali in ogni estrazione.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Each plan is scored with its own weights, so compare their effects and costs, not their scores. The weights listed under Assumptions are those of the last plan.</source>
      <translation>Ogni piano è valutato con i propri pesi: confronta quindi effetti e costi, non i punteggi. I pesi elencati nelle Ipotesi sono quelli dell'ultimo piano.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>The column Proven gives the share of the best possible improvement that a plan is sure to reach.</source>
      <translation>La colonna Garantito indica la quota del massimo miglioramento possibile che un piano raggiunge di sicuro.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>The plans are phases: each keeps all that the one before it built, and is compared only with plans that do so too.</source>
      <translation>I piani sono fasi: ognuno conserva quanto realizzato dal precedente ed è confrontato solo con piani che fanno altrettanto.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>The central plan loses</source>
      <translation>Il piano centrale perde</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>No green within reach, after</source>
      <translation>Senza verde di prossimità, dopo</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Proven</source>
      <translation>Garantito</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Each aim</source>
      <translation>Ogni obiettivo</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>% of what the largest budget gives</source>
      <translation>% di ciò che dà il budget più alto</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Inequality of access</source>
      <translation>Disuguaglianza di accesso</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Cells that every plan chooses come first: they are good whatever the effects.</source>
      <translation>Le celle scelte da tutti i piani vengono per prime: sono valide quali che siano gli effetti.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Cells that every plan chooses come first: they are good at any of the weights.</source>
      <translation>Vengono prima le celle scelte da tutti i piani: sono valide con qualsiasi peso.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Each cell is shown in the phase that builds it.</source>
      <translation>Ogni cella è mostrata nella fase in cui è realizzata.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>Each cell is shown at the smallest budget whose plan builds on it. A larger budget may choose otherwise; nest the plans to make them phases of one programme.</source>
      <translation>Ogni cella è mostrata al budget più basso il cui piano vi interviene. Un budget superiore può scegliere diversamente; concatena i piani per farne le fasi di un unico programma.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/document.py" />
      <source>What to build first</source>
      <translation>Che cosa realizzare prima</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>Draw {number}</source>
      <translation>Estrazione {number}</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>Central plan</source>
      <translation>Piano centrale</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>{rank}: in {chosen} of {count} plans</source>
      <translation>{rank}: in {chosen} su {count} piani</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>{rank}: from a budget of {budget}</source>
      <translation>{rank}: da un budget di {budget}</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>As the weight of “{term}” goes from {low} to {high}, the cost goes from {first} to {last}.</source>
      <translation>Mentre il peso di «{term}» passa da {low} a {high}, il costo passa da {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>{share} of the central plan's money goes to what at least {mostly} of the draws choose too. Draws: {count}.</source>
      <translation>Il {share} della spesa del piano centrale va a ciò che sceglie anche almeno una quota pari a {mostly} delle estrazioni. Estrazioni: {count}.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>In the worst draw the central plan gives {loss} less benefit than a plan made for that draw. It is proven to lose no more than {most} in any of them.</source>
      <translation>Nell'estrazione peggiore il piano centrale dà il {loss} di beneficio in meno di un piano fatto per quell'estrazione. È dimostrato che in nessuna perde più del {most}.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>None of these budgets buys any improvement.</source>
      <translation>Nessuno di questi budget porta un miglioramento.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>One budget makes no curve. Give several to see where money stops paying.</source>
      <translation>Un solo budget non basta per una curva. Indicane diversi per vedere quando spendere di più non conviene.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>More money still adds benefit at the largest budget that was tried.</source>
      <translation>Anche al budget più alto tra quelli provati, spendere di più aumenta il beneficio.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>More money stops paying at a budget of {budget}. That plan costs {cost}, and the largest budget adds no more than 1% to any aim.</source>
      <translation>Spendere di più smette di rendere a un budget di {budget}. Quel piano costa {cost}, e il budget più alto non aggiunge più dell'1% ad alcun obiettivo.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>Money buys much less above {budget}. For the same amount, the next step gives under a quarter of what the first step gave.</source>
      <translation>Oltre {budget} il denaro rende molto meno. A parità di importo, il passo successivo dà meno di un quarto di quanto ha dato il primo.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>The largest budget is not used up. Saving money is one of the aims: set the weight of cost to 0 to see the most that each budget can buy.</source>
      <translation>Il budget più alto non è speso per intero. Il risparmio è uno degli obiettivi: imposta a 0 il peso di cost per vedere il massimo ottenibile con ogni budget.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>A budget of {budget} buys {low} of what the largest budget gives.</source>
      <translation>Un budget di {budget} ottiene il {low} di ciò che dà il budget più alto.</translation>
    </message>
    <message>
      <location filename="../report/tradeoff/findings.py" />
      <source>A budget of {budget} buys from {low} to {high} of what the largest budget gives.</source>
      <translation>Un budget di {budget} ottiene dal {low} al {high} di ciò che dà il budget più alto.</translation>
    </message>
    <message>
      <location filename="../solver/calibration/fit.py" />
      <source>Its detail would be lost in such large cells. Set CELL_SIZE to {most:g} or less.</source>
      <translation>Il suo dettaglio andrebbe perso in celle così grandi. Imposta CELL_SIZE a {most:g} o meno.</translation>
    </message>
    <message>
      <location filename="../solver/calibration/fit.py" />
      <source>Its pixels are {pixel:,.0f} m wide, too coarse to show the cooling around green. Use an image with pixels of {most:g} m or less, such as Landsat's.</source>
      <translation>I suoi pixel sono larghi {pixel:,.0f} m, troppo per mostrare il raffrescamento attorno al verde. Usa un'immagine con pixel di {most:g} m o meno, come quelle di Landsat.</translation>
    </message>
    <message>
      <location filename="../solver/calibration/fit.py" />
      <source>It meets the land use in {count} blocks of 1 km, and a fit that can be tested needs {least}. Calibrate on a larger area, even if you will plan a part of it.</source>
      <translation>Si sovrappone all'uso del suolo in {count} blocchi di 1 km, e per una stima verificabile ne servono {least}. Calibra su un'area più grande, anche se ne pianificherai una parte.</translation>
    </message>
    <message>
      <location filename="../solver/calibration/fit.py" />
      <source>It is the same from one street to the next. Use a measured heat image.</source>
      <translation>Non cambia da una strada all'altra. Usa un'immagine termica misurata.</translation>
    </message>
    <message>
      <location filename="../solver/calibration/fit.py" />
      <source>Green does not predict this heat: on held-out blocks it explains {skill:.1%} of the local differences, too little or too uneven to rely on. Check the legend, and use a clear summer day's image from about the year of the land use.</source>
      <translation>Il verde non predice questo calore: sui blocchi esclusi dalla stima spiega {skill:.1%} delle differenze locali, troppo poco o in modo troppo irregolare per fidarsi. Controlla la legenda e usa l'immagine di un giorno estivo sereno, vicina all'anno dell'uso del suolo.</translation>
    </message>
    <message>
      <location filename="../solver/calibration/fit.py" />
      <source>The fit still improves at a reach of {reach:g} m, so the cooling of green cannot be told from wider patterns. The image may have been smoothed, or enlarged from coarse pixels. Use a sharper one.</source>
      <translation>La stima migliora ancora con un raggio di {reach:g} m, quindi il raffrescamento del verde non si distingue da andamenti più ampi. L'immagine potrebbe essere stata smussata o ingrandita da pixel grossolani. Usane una più nitida.</translation>
    </message>
    <message>
      <location filename="../solver/clusters.py" />
      <source>The least size of a cluster must be above 0 and no larger than its greatest size.</source>
      <translation>La dimensione minima di un comparto deve essere maggiore di 0 e non superiore a quella massima.</translation>
    </message>
    <message>
      <location filename="../solver/engine/heuristics/construction.py" />
      <source>The search was stopped before it had a plan with the least spendings. Give it longer.</source>
      <translation>La ricerca è stata fermata prima di trovare un piano che rispetti le spese minime. Concedile più tempo.</translation>
    </message>
    <message>
      <location filename="../solver/engine/milp/highs.py" />
      <source>HiGHS could not take this model. Check for extreme costs, weights or effects.</source>
      <translation>HiGHS non ha accettato questo modello. Verifica che costi, pesi ed effetti non abbiano valori estremi.</translation>
    </message>
    <message>
      <location filename="../solver/engine/model/limits.py" />
      <source>No plan was found that meets these limits together: {limits}. Relax one.</source>
      <translation>Non è stato trovato un piano che rispetti insieme questi limiti: {limits}. Allentane uno.</translation>
    </message>
    <message>
      <location filename="../solver/engine/model/limits.py" />
      <source>This limit cannot be met: {limit}. Even with every site that is allowed and affordable, {missing:,.0f} is missing. Lower it.</source>
      <translation>Questo limite non può essere rispettato: {limit}. Anche con tutti i siti ammessi e finanziabili, mancano {missing:,.0f}. Riducilo.</translation>
    </message>
    <message>
      <location filename="../solver/engine/model/limits.py" />
      <source>the budget of {amount:,.0f}</source>
      <translation>il budget di {amount:,.0f}</translation>
    </message>
    <message>
      <location filename="../solver/engine/model/limits.py" />
      <source>the most spending of {amount:,.0f} on {type}</source>
      <translation>la spesa massima di {amount:,.0f} per {type}</translation>
    </message>
    <message>
      <location filename="../solver/engine/model/limits.py" />
      <source>the least spending of {amount:,.0f} on {type}</source>
      <translation>la spesa minima di {amount:,.0f} per {type}</translation>
    </message>
    <message>
      <location filename="../solver/engine/model/limits.py" />
      <source>the least spending of {amount:,.0f} in {district}</source>
      <translation>la spesa minima di {amount:,.0f} in {district}</translation>
    </message>
    <message>
      <location filename="../solver/engine/model/sizing.py" />
      <source>Choose a smaller area, a larger CELL_SIZE or a shorter reach.</source>
      <translation>Scegli un'area più piccola, un CELL_SIZE maggiore o un raggio più corto.</translation>
    </message>
    <message>
      <location filename="../solver/engine/model/sizing.py" />
      <source>Use METHOD=auto, which needs far less.</source>
      <translation>Usa METHOD=auto, che ne richiede molta meno.</translation>
    </message>
    <message>
      <location filename="../solver/engine/optimise.py" />
      <source>METHOD=paper knows only the paper's goal. Use auto or milp for people.</source>
      <translation>METHOD=paper conosce solo l'obiettivo dell'articolo. Per people usa auto o milp.</translation>
    </message>
    <message>
      <location filename="../solver/entries.py" />
      <source>A problem needs 1 to {most} types and at least one measure.</source>
      <translation>Un problema richiede da 1 a {most} tipologie e almeno un indicatore.</translation>
    </message>
    <message>
      <location filename="../solver/entries.py" />
      <source>The cost of {type} must be a number of 0 or more.</source>
      <translation>Il costo di {type} deve essere un numero non negativo.</translation>
    </message>
    <message>
      <location filename="../solver/entries.py" />
      <source>{type} needs a canopy from 0 to 1 and a unit area above 0.</source>
      <translation>{type} richiede una copertura delle chiome da 0 a 1 e un'area unitaria maggiore di 0.</translation>
    </message>
    <message>
      <location filename="../solver/entries.py" />
      <source>The fair price of {type} must be a number above 0, or empty.</source>
      <translation>Il prezzo equo di {type} deve essere un numero maggiore di 0, oppure vuoto.</translation>
    </message>
    <message>
      <location filename="../solver/entries.py" />
      <source>The threshold of {measure} must be a number or empty.</source>
      <translation>La soglia di {measure} deve essere un numero o restare vuota.</translation>
    </message>
    <message>
      <location filename="../solver/entries.py" />
      <source>The measure {measure} needs a cap of 0 or more, and a floor that is a number or empty. Set them in the catalogue.</source>
      <translation>L'indicatore {measure} richiede un cap non negativo e un floor numerico o vuoto. Impostali nel catalogo.</translation>
    </message>
    <message>
      <location filename="../solver/entries.py" />
      <source>The cell size must be a number above 0.</source>
      <translation>Il lato della cella deve essere un numero maggiore di 0.</translation>
    </message>
    <message>
      <location filename="../solver/errors.py" />
      <source>The Python package {package} is missing or too old.</source>
      <translation>Il pacchetto Python {package} manca o è troppo vecchio.</translation>
    </message>
    <message>
      <location filename="../solver/errors.py" />
      <source>The Python package {package} is installed but does not load ({reason}). It is damaged, or was built for another version of Python or numpy. Install it again.</source>
      <translation>Il pacchetto Python {package} è installato ma non si carica ({reason}). È danneggiato, o è stato compilato per un'altra versione di Python o di numpy. Installalo di nuovo.</translation>
    </message>
    <message>
      <location filename="../solver/errors.py" />
      <source>Version {release} of the Python package {package} can give a wrong answer, so it is not used. Install a later version.</source>
      <translation>La versione {release} del pacchetto Python {package} può dare una risposta sbagliata, e quindi non viene usata. Installa una versione successiva.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>{name} must be a number of 0 or more, not {value}.</source>
      <translation>{name}: serve un numero non negativo, non {value}.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>The districts' labels, names and limits do not match.</source>
      <translation>Etichette, nomi e limiti dei quartieri non corrispondono.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>The least spending in {district}</source>
      <translation>La spesa minima in {district}</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>Both BUDGET and BUDGET_SHARE are set. Give only one of them.</source>
      <translation>Sono impostati sia BUDGET sia BUDGET_SHARE. Indicane uno solo.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>BUDGET_SHARE is a share from 0 to 1: for 40%, write 0.4.</source>
      <translation>BUDGET_SHARE è una quota da 0 a 1: per il 40% scrivi 0.4.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>The weight of {term}</source>
      <translation>Il peso di {term}</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>The spending limit of {type}</source>
      <translation>Il limite di spesa di {type}</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>FAIRNESS must be total or sufficient.</source>
      <translation>FAIRNESS deve essere total o sufficient.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>SUFFICIENT_ACCESS must be above 0, or left empty.</source>
      <translation>SUFFICIENT_ACCESS deve essere maggiore di 0, oppure vuoto.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>WALKING_REACH may be {most:g} m at most.</source>
      <translation>WALKING_REACH può essere al massimo di {most:g} m.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>VULNERABILITY is set but no measure uses it. Name the measures in EXPOSURE.</source>
      <translation>VULNERABILITY è impostato ma nessun indicatore lo usa. Elenca gli indicatori in EXPOSURE.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>GOAL must be paper or people.</source>
      <translation>GOAL deve essere paper o people.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>BUDGET_KIND must be yearly or capital.</source>
      <translation>BUDGET_KIND deve essere yearly o capital.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>The scale of {term}</source>
      <translation>La scala di {term}</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>FOCUS must be balanced, heat, rain or parks.</source>
      <translation>FOCUS deve essere balanced, heat, rain o parks.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>FOCUS needs GOAL=people.</source>
      <translation>FOCUS richiede GOAL=people.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>TARGET needs GOAL=people.</source>
      <translation>TARGET richiede GOAL=people.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>Both a budget and TARGET are set. Give only one of them.</source>
      <translation>Sono impostati sia un budget sia TARGET. Indicane uno solo.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>A TARGET for near_park is a share from 0 to 1: for 90%, write 0.9.</source>
      <translation>Un TARGET per near_park è una quota da 0 a 1: per il 90%, scrivi 0.9.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>{amount:,.0f} to build</source>
      <translation>{amount:,.0f} di realizzazione</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>{amount:,.0f} a year</source>
      <translation>{amount:,.0f} all'anno</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>All weights are 0. Give at least one term a weight above 0.</source>
      <translation>Tutti i pesi sono 0. Assegna ad almeno un termine un peso maggiore di 0.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>GOAL=people needs residents in the study area. Add a population layer, or choose GOAL=paper.</source>
      <translation>GOAL=people richiede dei residenti nell'area di studio. Aggiungi un layer della popolazione, oppure scegli GOAL=paper.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>A problem of projects needs GOAL=people.</source>
      <translation>Un problema di progetti richiede GOAL=people.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>This problem has no costs to build, which BUDGET_KIND=capital needs. Make it again with nbs:prepare, or give the budget as money a year.</source>
      <translation>Questo problema non ha i costi di realizzazione, che servono a BUDGET_KIND=capital. Ricrealo con nbs:prepare, oppure indica il budget come spesa annua.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>FOCUS=rain needs to know how much rain each project holds. Set TOWN in nbs:choose, or give the candidates a field rain_m3.</source>
      <translation>FOCUS=rain deve sapere quanta pioggia trattiene ogni progetto. Imposta TOWN in nbs:choose, o dai ai candidati un campo rain_m3.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>EXPOSURE and FAIRNESS=sufficient need residents. Add a population layer.</source>
      <translation>EXPOSURE e FAIRNESS=sufficient richiedono i residenti. Aggiungi un layer di popolazione.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>{name} is not on the problem's grid.</source>
      <translation>{name} non è sulla griglia del problema.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>VULNERABILITY holds negative or infinite values. Use factors of 0 or more.</source>
      <translation>VULNERABILITY contiene valori negativi o infiniti. Usa fattori non negativi.</translation>
    </message>
    <message>
      <location filename="../solver/goal.py" />
      <source>{setting} names {name}, which this problem lacks. Use one of: {known}.</source>
      <translation>{setting} cita {name}, che questo problema non ha. Valori ammessi: {known}.</translation>
    </message>
    <message>
      <location filename="../solver/kernels.py" />
      <source>An effect would be {width} cells wide, and the limit is {most}. Use a larger CELL_SIZE or a shorter reach.</source>
      <translation>Un effetto sarebbe largo {width} celle, e il limite è {most}. Usa un CELL_SIZE maggiore o un raggio più corto.</translation>
    </message>
    <message>
      <location filename="../solver/memory.py" />
      <source>Choose a smaller area or a larger CELL_SIZE: twice the size needs a quarter.</source>
      <translation>Scegli un'area più piccola o un CELL_SIZE maggiore: con il lato doppio ne basta un quarto.</translation>
    </message>
    <message>
      <location filename="../solver/memory.py" />
      <source>This job needs about {needed:,.1f} GB of memory, and this computer has {available:,.1f} GB. {remedy}</source>
      <translation>Questa elaborazione richiede circa {needed:,.1f} GB di memoria e il computer ne ha {available:,.1f} GB. {remedy}</translation>
    </message>
    <message>
      <location filename="../solver/plan.py" />
      <source>The plan is not one of this problem's projects.</source>
      <translation>Il piano non è composto dai progetti di questo problema.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The study area has no cells. Choose an area with land use.</source>
      <translation>L'area di studio non ha celle. Scegli un'area coperta dall'uso del suolo.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>Some cells are existing or locked in for two types. Keep one type a cell.</source>
      <translation>Alcune celle sono esistenti o già decise per due tipologie. Tieni una sola tipologia per cella.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The band {band} is missing or not on the grid of the area.</source>
      <translation>La banda {band} manca o non è sulla griglia dell'area.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The band {band} may hold only whole numbers from 0 to {most}.</source>
      <translation>La banda {band} può contenere solo numeri interi da 0 a {most}.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The measure {measure} has no value inside the study area. Leave it out, or choose an area that it covers.</source>
      <translation>L'indicatore {measure} non ha valori nell'area di studio. Escludilo o scegli un'area che esso copra.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The band {band} holds huge values. Mark missing data as NaN.</source>
      <translation>La banda {band} contiene valori enormi. Indica i dati mancanti con NaN.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The band {band} holds negative or huge values. Mark missing data as NaN.</source>
      <translation>La banda {band} contiene valori negativi o enormi. Indica i dati mancanti con NaN.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The band {band} may hold only shares from 0 to 1.</source>
      <translation>La banda {band} può contenere solo quote da 0 a 1.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The range of the effect of {type} on {layer} must hold the effect itself.</source>
      <translation>L'intervallo dell'effetto di {type} su {layer} deve contenere l'effetto stesso.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The projects do not fit the problem. Make it again with nbs:choose.</source>
      <translation>I progetti non corrispondono al problema. Ricrealo con nbs:choose.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The effect of {type} on {layer} must be a matrix of numbers of 0 or more.</source>
      <translation>L'effetto di {type} su {layer} deve essere una matrice di numeri non negativi.</translation>
    </message>
    <message>
      <location filename="../solver/problem.py" />
      <source>The effect of {type} on {layer} is {width} cells wide, and the limit is {most}. Use larger cells or a shorter reach.</source>
      <translation>L'effetto di {type} su {layer} è largo {width} celle, e il limite è {most}. Usa celle più grandi o un raggio più corto.</translation>
    </message>
    <message>
      <location filename="../solver/project_list.py" />
      <source>A benefit needs one number for each project.</source>
      <translation>Un beneficio richiede un numero per ogni progetto.</translation>
    </message>
    <message>
      <location filename="../solver/project_list.py" />
      <source>A project's benefits must be numbers of 0 or more.</source>
      <translation>I benefici di un progetto devono essere numeri pari o superiori a 0.</translation>
    </message>
    <message>
      <location filename="../solver/project_list.py" />
      <source>The range of a benefit must hold the benefit itself.</source>
      <translation>L'intervallo di un beneficio deve contenere il beneficio stesso.</translation>
    </message>
    <message>
      <location filename="../solver/project_list.py" />
      <source>The projects' types, shapes and prices do not match.</source>
      <translation>Tipologie, forme e prezzi dei progetti non corrispondono.</translation>
    </message>
    <message>
      <location filename="../solver/project_list.py" />
      <source>A project's size and prices must be numbers of 0 or more.</source>
      <translation>La dimensione e i prezzi di un progetto devono essere numeri maggiori o uguali a 0.</translation>
    </message>
    <message>
      <location filename="../solver/project_list.py" />
      <source>Two locked-in projects use one plot. Unlock one of them.</source>
      <translation>Due progetti già decisi usano lo stesso lotto. Riaprine uno.</translation>
    </message>
    <message>
      <location filename="../solver/project_list.py" />
      <source>A project's benefits are called shade, rain or own.</source>
      <translation>I benefici di un progetto si chiamano shade, rain o own.</translation>
    </message>
    <message>
      <location filename="../solver/scenarios/tiles.py" />
      <source>A tile needs a size of 1 or more, and a usable share from 0 to 1.</source>
      <translation>Un riquadro richiede un lato di almeno 1 e una quota utile da 0 a 1.</translation>
    </message>
    <message>
      <location filename="../solver/scenarios/tiles.py" />
      <source>A problem of projects cannot be cut into tiles, which would split projects.</source>
      <translation>Un problema di progetti non si può tagliare in riquadri, che spezzerebbero i progetti.</translation>
    </message>
    <message>
      <location filename="../solver/scenarios/uncertainty.py" />
      <source>The effects of this problem have no ranges to draw from. Prepare it with EFFECTS=air or surface, or fill in the catalogue's columns low and high.</source>
      <translation>Gli effetti di questo problema non hanno intervalli da cui estrarre. Preparalo con EFFECTS=air o surface, oppure compila le colonne low e high del catalogo.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/decisions.py" />
      <source>The plan adds nothing: the land-use rules, the overrides and the cluster sizes leave no place for any type. Check LEGEND or RULES.</source>
      <translation>Il piano non aggiunge nulla: le regole di uso del suolo, i vincoli aggiunti e le dimensioni dei comparti non lasciano spazio ad alcuna tipologia. Controlla LEGEND o RULES.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/decisions.py" />
      <source>The locked-in cells cost {cost}, which is more than {limit}. Raise it, or lock in fewer cells.</source>
      <translation>Le celle già decise costano {cost}, cioè più di quanto consenta {limit}. Aumenta il limite, oppure indica meno celle come già decise.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/decisions.py" />
      <source>The plan adds nothing: no candidate is open. Check their status.</source>
      <translation>Il piano non aggiunge nulla: nessun candidato è aperto. Controlla il loro stato.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/decisions.py" />
      <source>The locked-in projects cost {cost}, which is more than {limit}. Raise it, or lock in fewer projects.</source>
      <translation>I progetti già decisi costano {cost}, cioè più di quanto consenta {limit}. Aumenta il limite, oppure indica meno progetti come già decisi.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>The plan holds only what is locked in: the search was stopped too early. Give it longer.</source>
      <translation>Il piano contiene solo ciò che è già deciso: la ricerca è stata fermata troppo presto. Concedile più tempo.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>The plan adds nothing: the search was stopped too early. Give it longer.</source>
      <translation>Il piano non aggiunge nulla: la ricerca è stata fermata troppo presto. Concedile più tempo.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>The plan adds nothing: no site that can be paid for does residents any good. Check the population layer and the weights.</source>
      <translation>Il piano non aggiunge nulla: nessun sito alla portata del budget giova ai residenti. Controlla il layer della popolazione e i pesi.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>The plan adds nothing: with these weights no site does more good than it costs. Lower the weight of cost, or check the effects in the catalogue.</source>
      <translation>Il piano non aggiunge nulla: con questi pesi nessun sito dà un beneficio superiore al costo. Riduci il peso di cost o controlla gli effetti nel catalogo.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>The plan adds nothing: the cheapest site costs {cost}, which is more than the budget or the limits by type leave. Raise them.</source>
      <translation>Il piano non aggiunge nulla: il sito più economico costa {cost}, più di quanto lascino il budget o i limiti per tipologia. Aumentali.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>{share:g}% of residents near a park</source>
      <translation>{share:g}% dei residenti vicini a un parco</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>{amount} for {term}</source>
      <translation>{amount} per {term}</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>{fall:g} for {term}</source>
      <translation>{fall:g} per {term}</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>The target of {target} is out of reach. This plan gets the most that can be had, {reached}.</source>
      <translation>Il traguardo ({target}) è irraggiungibile. Questo piano ottiene il massimo possibile, {reached}.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>The target of {target} is out of reach: no plan gets more than {most}. The best plan that was found gets {reached}.</source>
      <translation>Il traguardo ({target}) è irraggiungibile: nessun piano ottiene più di {most}. Il miglior piano trovato ottiene {reached}.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>The search was stopped before it reached the target. Give it longer.</source>
      <translation>La ricerca è stata fermata prima di raggiungere il traguardo. Concedile più tempo.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>No plan was found that reaches the target of {target}, but it is not proven that there is none. The best plan that was found gets {reached}.</source>
      <translation>Non è stato trovato un piano che raggiunga il traguardo ({target}), ma non è dimostrato che non esista. Il miglior piano trovato ottiene {reached}.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>{share:.2%}</source>
      <translation>{share:.2%}</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>{fall:.3g}</source>
      <translation>{fall:.3g}</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>{value:,.15g}</source>
      <translation>{value:,.15g}</translation>
    </message>
    <message>
      <location filename="../solver/scoring/empty_plan.py" />
      <source>{value:,.15g} {unit}</source>
      <translation>{value:,.15g} {unit}</translation>
    </message>
    <message>
      <location filename="../solver/scoring/objective.py" />
      <source>Nobody lives where {measure} is known, so it has no exposure. Take it out of EXPOSURE.</source>
      <translation>Nessuno abita dove ci sono dati di {measure}, quindi non c'è esposizione. Togli l'indicatore da EXPOSURE.</translation>
    </message>
    <message>
      <location filename="../solver/scoring/objective.py" />
      <source>WALKING_REACH spans more than {most} cells. Shorten it or use larger cells.</source>
      <translation>WALKING_REACH copre più di {most} celle. Riducilo o usa celle più grandi.</translation>
    </message>
    <message>
      <location filename="../solver/settings.py" />
      <source>TIME_LIMIT must be more than 0 seconds.</source>
      <translation>TIME_LIMIT deve essere maggiore di 0 secondi.</translation>
    </message>
    <message>
      <location filename="../solver/settings.py" />
      <source>METHOD must be auto, milp or paper.</source>
      <translation>METHOD deve essere auto, milp o paper.</translation>
    </message>
    <message>
      <location filename="../study/instances.py" />
      <source>The folder {folder} does not exist. Choose the folder of the problems.</source>
      <translation>La cartella {folder} non esiste. Scegli la cartella dei problemi.</translation>
    </message>
    <message>
      <location filename="../study/instances.py" />
      <source>The folder {folder} holds no problem file (.tif) and no instance (.json). Make some with the tool Cut a problem into tiles.</source>
      <translation>La cartella {folder} non contiene file del problema (.tif) né istanze (.json). Creane con lo strumento Suddividi un problema in riquadri.</translation>
    </message>
    <message>
      <location filename="../study/run.py" />
      <source>RANDOM_BUDGET is on and a budget is set too. Give only one of them.</source>
      <translation>RANDOM_BUDGET è attivo ed è impostato anche un budget. Indicane uno solo.</translation>
    </message>
    <message>
      <location filename="../study/run.py" />
      <source>A study takes no districts and no vulnerability raster. Leave them out.</source>
      <translation>Uno studio non accetta quartieri né un raster di vulnerabilità. Toglili.</translation>
    </message>
    <message>
      <location filename="../study/run.py" />
      <source>A study takes no problem made of projects. Use the tool Solve a prepared problem.</source>
      <translation>Uno studio non accetta un problema fatto di progetti. Usa lo strumento Risolvi un problema preparato.</translation>
    </message>
    <message>
      <location filename="../study/task.py" />
      <source>The computer ran out of memory. Use fewer threads.</source>
      <translation>Memoria del computer esaurita. Usa meno thread.</translation>
    </message>
    <message>
      <location filename="../study/workers.py" />
      <source>Every worker that took this instance died. It may lack memory.</source>
      <translation>Tutti i worker che hanno preso questa istanza si sono arrestati. Forse la memoria non basta.</translation>
    </message>
    <message>
      <location filename="../study/workers.py" />
      <source>A Dask worker lacks the package {package}, or has another version of it. Install this version of NBS Planner on every worker with pip.</source>
      <translation>Un worker Dask non ha il pacchetto {package}, o ne ha un'altra versione. Installa con pip questa versione di NBS Planner su ogni worker.</translation>
    </message>
    <message>
      <location filename="../study/workers.py" />
      <source>The Dask cluster at {address} failed ({reason}). Run the study again to go on from where it stopped.</source>
      <translation>Errore del cluster Dask a {address} ({reason}). Riesegui lo studio per riprendere da dove si è fermato.</translation>
    </message>
    <message>
      <location filename="../study/workers.py" />
      <source>The secure (TLS) connection to the Dask scheduler at {address} failed. Check the certificates and the key under distributed.comm.tls in Dask's configuration, and that the scheduler uses TLS.</source>
      <translation>La connessione sicura (TLS) allo scheduler Dask su {address} non è riuscita. Controlla i certificati e la chiave alla voce distributed.comm.tls della configurazione di Dask, e che lo scheduler usi TLS.</translation>
    </message>
    <message>
      <location filename="../study/workers.py" />
      <source>Something answers at {address}, but not as this computer's Dask expects. If the scheduler uses TLS, start the address with tls://. Otherwise check the port, and install the same version of distributed on both sides.</source>
      <translation>Qualcosa risponde su {address}, ma non come si aspetta Dask su questo computer. Se lo scheduler usa TLS, inizia l'indirizzo con tls://. Altrimenti controlla la porta, e installa la stessa versione di distributed da entrambe le parti.</translation>
    </message>
    <message>
      <location filename="../study/workers.py" />
      <source>No Dask scheduler answers at {address}. Check that it is running and that the address reads like tcp://host:8786, or leave SCHEDULER empty to use this computer.</source>
      <translation>Nessuno scheduler Dask risponde a {address}. Verifica che sia attivo e che l'indirizzo abbia la forma tcp://host:8786, oppure lascia vuoto SCHEDULER per usare questo computer.</translation>
    </message>
    <message>
      <location filename="../study/workers.py" />
      <source>{package} is {ours} here and {theirs} there</source>
      <translation>{package} è {ours} qui e {theirs} sul cluster</translation>
    </message>
    <message>
      <location filename="../study/workers.py" />
      <source>The Dask cluster has other versions than this computer: {differences}. Install the same versions on both sides.</source>
      <translation>Il cluster Dask ha versioni diverse da questo computer: {differences}. Installa le stesse versioni da entrambe le parti.</translation>
    </message>
    <message>
      <location filename="../town/benefits/rain.py" />
      <source>It is {value:g}. Give the mm of rain in one hour, from {least:g} to {most:g}.</source>
      <translation>Vale {value:g}. Indica i mm di pioggia in un'ora, da {least:g} a {most:g}.</translation>
    </message>
    <message>
      <location filename="../town/benefits/rain.py" />
      <source>It is {value:g}. Give the mm that the ground takes in one hour, from {least:g} to {most:g}.</source>
      <translation>Vale {value:g}. Indica i mm che il terreno assorbe in un'ora, da {least:g} a {most:g}.</translation>
    </message>
    <message>
      <location filename="../town/benefits/shade/sun.py" />
      <source>Its CRS is not tied to the Earth, so the sun's place is unknown.</source>
      <translation>Il suo SR non è legato alla Terra, quindi la posizione del sole non è nota.</translation>
    </message>
    <message>
      <location filename="../town/benefits/shade/sun.py" />
      <source>The sun is too low here in the hours {first:g} to {last:g}. Change the site rules shade_from and shade_until, and run Find candidates again.</source>
      <translation>Qui il sole è troppo basso nelle ore da {first:g} a {last:g}. Cambia le regole dei siti shade_from e shade_until ed esegui di nuovo Trova i candidati.</translation>
    </message>
    <message>
      <location filename="../town/candidates/added.py" />
      <source>It has no field {field}, which BENEFIT_FIELD names. Use one of: {known}.</source>
      <translation>Non ha il campo {field}, indicato da BENEFIT_FIELD. Usa uno tra: {known}.</translation>
    </message>
    <message>
      <location filename="../town/candidates/added.py" />
      <source>Some features with values in fields of your own are no longer found on the map, so those values are left out. Features: {count:,}, such as {ids}.</source>
      <translation>Alcuni elementi con valori nei tuoi campi non si trovano più sulla mappa, quindi quei valori sono esclusi. Elementi: {count:,}, ad esempio {ids}.</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Reading the map</source>
      <translation>Lettura della mappa</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Finding places for trees</source>
      <translation>Ricerca dei posti per gli alberi</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Finding places for rain gardens</source>
      <translation>Ricerca dei posti per i giardini della pioggia</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Finding roofs</source>
      <translation>Ricerca dei tetti</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Finding walls</source>
      <translation>Ricerca delle pareti</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Finding plots for parks</source>
      <translation>Ricerca dei lotti per i parchi</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Mapping today's parks and trees</source>
      <translation>Mappatura dei parchi e degli alberi di oggi</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Placing residents</source>
      <translation>Collocazione dei residenti</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Map check</source>
      <translation>Controllo della mappa</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>No population was given, so {count:,.0f} residents are estimated from the homes' floor area, at {each:g} m² each. Set POPULATION or TOTAL_POPULATION for true numbers.</source>
      <translation>Non è stata data la popolazione, quindi si stimano {count:,.0f} residenti dalla superficie delle abitazioni, a {each:g} m² ciascuno. Imposta POPULATION o TOTAL_POPULATION per avere i numeri veri.</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>A shape of the map could not be used. Try a smaller area around it.</source>
      <translation>Una geometria della mappa non è utilizzabile. Prova con un'area più piccola.</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Candidates by type: {counts}.</source>
      <translation>Candidati per tipologia: {counts}.</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Edited and drawn features kept: {count:,}.</source>
      <translation>Elementi modificati o disegnati conservati: {count:,}.</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>The tool does not know where to look for {type}. Draw its candidates, or name a similar type in the catalogue's column placed_like.</source>
      <translation>Lo strumento non sa dove cercare {type}. Disegna i suoi candidati, oppure indica una tipologia simile nella colonna placed_like del catalogo.</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>The map has no buildings, so trees may stand too near them. Set BUILDINGS.</source>
      <translation>La mappa non ha edifici, quindi gli alberi potrebbero esservi troppo vicini. Imposta BUILDINGS.</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>The map has no parks, so nobody counts as living near one. Set PARKS.</source>
      <translation>La mappa non ha parchi, quindi nessuno risulta abitare vicino a un parco. Imposta PARKS.</translation>
    </message>
    <message>
      <location filename="../town/candidates/assembly.py" />
      <source>Nothing fits in the study area. Enlarge it, or allow smaller sizes and distances in SITE_RULES.</source>
      <translation>Nell'area di studio non trova posto nulla. Ampliala, oppure ammetti dimensioni e distanze minori in SITE_RULES.</translation>
    </message>
    <message>
      <location filename="../town/candidates/copies.py" />
      <source>These features were split after a price or a quantity was typed, so the parts share it by area: {ids}. If the figure is meant for each part, give each part an id of its own.</source>
      <translation>Questi elementi sono stati divisi dopo l'inserimento di un prezzo o di una quantità, quindi le parti si ripartiscono il valore in base alla superficie: {ids}. Se il valore è inteso per ogni parte, dai a ciascuna un proprio id.</translation>
    </message>
    <message>
      <location filename="../town/candidates/copies.py" />
      <source>These features were copied after a price or a quantity was typed: {ids}. The figure stays with the original, and the copy is measured and priced anew. If the figure is meant for the copy too, give the copy an id of its own.</source>
      <translation>Questi elementi sono stati copiati dopo l'inserimento di un prezzo o di una quantità: {ids}. Il valore resta all'originale, e la copia è misurata e prezzata di nuovo. Se il valore è inteso anche per la copia, dalle un proprio id.</translation>
    </message>
    <message>
      <location filename="../town/candidates/copies.py" />
      <source>These features look like parts or copies of one feature, and each is charged the whole price or quantity that was typed: {ids}. If the figure should count only once, correct it.</source>
      <translation>Questi elementi sembrano parti o copie di uno stesso elemento, e a ciascuno è attribuito l'intero prezzo o quantità inseriti: {ids}. Se il valore deve contare una sola volta, correggilo.</translation>
    </message>
    <message>
      <location filename="../town/candidates/copies.py" />
      <source>These features were merged or enlarged, and have a typed price or quantity: {ids}. Check that the figure is right for the whole shape, or clear it to have it computed.</source>
      <translation>Questi elementi sono stati uniti o ingranditi, e hanno un prezzo o una quantità inseriti a mano: {ids}. Controlla che il valore sia giusto per l'intera forma, oppure svuotalo perché sia calcolato.</translation>
    </message>
    <message>
      <location filename="../town/candidates/earlier.py" />
      <source>{path} holds no candidates that can be read.</source>
      <translation>{path} non contiene candidati leggibili.</translation>
    </message>
    <message>
      <location filename="../town/candidates/earlier.py" />
      <source>The run folder has the candidates of another place, which would be lost. Choose a new folder for this place.</source>
      <translation>La cartella dei risultati ha i candidati di un altro luogo, che andrebbero persi. Scegli una nuova cartella per questo luogo.</translation>
    </message>
    <message>
      <location filename="../town/candidates/edits.py" />
      <source>Open</source>
      <translation>Aperto</translation>
    </message>
    <message>
      <location filename="../town/candidates/edits.py" />
      <source>Rejected</source>
      <translation>Scartato</translation>
    </message>
    <message>
      <location filename="../town/candidates/edits.py" />
      <source>Its shape has no area. Draw it again, or delete it.</source>
      <translation>La sua geometria non ha superficie. Ridisegnala o eliminala.</translation>
    </message>
    <message>
      <location filename="../town/candidates/edits.py" />
      <source>{layer}, id {id}</source>
      <translation>{layer}, id {id}</translation>
    </message>
    <message>
      <location filename="../town/candidates/edits.py" />
      <source>The field as_found is missing or damaged, so the prices in the layer count as typed, and do not follow CATALOGUE or PRICES. Clear capital and cost to have them computed. Features: {count:,}, such as {ids}.</source>
      <translation>Il campo as_found manca o è danneggiato, quindi i prezzi del layer contano come inseriti a mano e non seguono CATALOGUE o PRICES. Cancella capital e cost per farli calcolare. Elementi: {count:,}, ad esempio {ids}.</translation>
    </message>
    <message>
      <location filename="../town/candidates/edits.py" />
      <source>The field unit holds "{value}", but {type} is priced by the {unit}. Give the quantity in that unit, or fill the field green_m2, or clear the quantity.</source>
      <translation>Il campo unit contiene "{value}", ma il prezzo di {type} è per {unit}. Indica la quantità in quell'unità, oppure compila il campo green_m2, oppure svuota la quantità.</translation>
    </message>
    <message>
      <location filename="../town/candidates/edits.py" />
      <source>The field {field} holds "{value}". Use one of: {known}.</source>
      <translation>Il campo {field} contiene "{value}". Usa uno tra: {known}.</translation>
    </message>
    <message>
      <location filename="../town/candidates/edits.py" />
      <source>The field {field} holds "{value}". Enter a plain number of 0 or more, or clear it.</source>
      <translation>Il campo {field} contiene "{value}". Inserisci un numero semplice pari o superiore a 0, o svuotalo.</translation>
    </message>
    <message>
      <location filename="../town/candidates/edits.py" />
      <source>The field {field} holds "{value}". Enter a plain number of 0 or more, or clear it to have it computed.</source>
      <translation>Il campo {field} contiene "{value}". Inserisci un numero semplice pari o superiore a 0, o svuotalo per farlo calcolare.</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>It shows no tree in the study area. Check its band, and that its nodata value is not the value of its trees.</source>
      <translation>Non mostra alberi nell'area di studio. Controlla la banda, e che il valore nodata non sia quello degli alberi.</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>Its values run from {low:,.4g} to {top:,.4g}, which cannot be a canopy in the unit {kind}. Give the height of the trees above the ground, or their cover, and check CANOPY_KIND. If it holds heights above the sea, first subtract the terrain.</source>
      <translation>I suoi valori vanno da {low:,.4g} a {top:,.4g}, e non possono essere chiome nell'unità {kind}. Indica l'altezza degli alberi dal suolo, o la loro copertura, e controlla CANOPY_KIND. Se contiene quote sul livello del mare, sottrai prima il terreno.</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>It is read as {meaning}. If that is wrong, set CANOPY_KIND.</source>
      <translation>Viene letto come {meaning}. Se è sbagliato, imposta CANOPY_KIND.</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>It is high nearly everywhere, so it seems to hold heights above the sea. Subtract the terrain from it first. If it holds percentages of cover, set CANOPY_KIND to percent.</source>
      <translation>È alto quasi ovunque, quindi sembra contenere quote sul livello del mare. Sottrai prima il terreno. Se contiene percentuali di copertura, imposta CANOPY_KIND su percent.</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>It looks like a map of classes. In the Raster Calculator, make a raster that is 1 on the class of trees and 0 elsewhere. If it holds heights or cover, set CANOPY_KIND.</source>
      <translation>Sembra una mappa di classi. Nel calcolatore raster, crea un raster che vale 1 sulla classe degli alberi e 0 altrove. Se contiene altezze o coperture, imposta CANOPY_KIND.</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>Its values reach {top:,.0f}, which may be metres, feet or percent. Set CANOPY_KIND. If it holds heights above the sea, first subtract the terrain.</source>
      <translation>I suoi valori arrivano a {top:,.0f}, che possono essere metri, piedi o percentuali. Imposta CANOPY_KIND. Se contiene quote sul livello del mare, sottrai prima il terreno.</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>the height of trees in metres</source>
      <translation>altezza degli alberi in metri</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>the height of trees in feet</source>
      <translation>altezza degli alberi in piedi</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>tree cover from 0 to 1</source>
      <translation>copertura arborea da 0 a 1</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>tree cover in percent</source>
      <translation>copertura arborea in percentuale</translation>
    </message>
    <message>
      <location filename="../town/canopy/kinds.py" />
      <source>a mask, with trees wherever it is above 0</source>
      <translation>maschera, con alberi dove è maggiore di 0</translation>
    </message>
    <message>
      <location filename="../town/canopy/reading.py" />
      <source>It shows no tree at all in a large part of the town, so that part counts as not surveyed. If that part really has no trees, set CANOPY_NODATA to no_tree.</source>
      <translation>Non mostra alcun albero in un'ampia parte della città, quindi quella parte conta come non rilevata. Se quella parte è davvero senza alberi, imposta CANOPY_NODATA su no_tree.</translation>
    </message>
    <message>
      <location filename="../town/canopy/reading.py" />
      <source>Its pixels are {pixel:,.0f} m wide, and each counts as either full of trees or empty. So the tree cover is rough, and single street trees are missed.</source>
      <translation>I suoi pixel sono larghi {pixel:,.0f} m, e ognuno conta come pieno di alberi oppure vuoto. Quindi la copertura arborea è approssimativa, e i singoli alberi stradali sfuggono.</translation>
    </message>
    <message>
      <location filename="../town/canopy/reading.py" />
      <source>It covers {share} of the open land in the study area.</source>
      <translation>Copre {share} del suolo libero nell'area di studio.</translation>
    </message>
    <message>
      <location filename="../town/canopy/reading.py" />
      <source>It is as high as a tree on {share} of the land. Check that its heights are above the ground, and not above the sea.</source>
      <translation>È alto come un albero su {share} del suolo. Controlla che le altezze siano dal suolo, e non sul livello del mare.</translation>
    </message>
    <message>
      <location filename="../town/canopy/reading.py" />
      <source>Its nodata is read as ground without trees. If that is wrong, set CANOPY_NODATA.</source>
      <translation>Il nodata viene letto come suolo senza alberi. Se è sbagliato, imposta CANOPY_NODATA.</translation>
    </message>
    <message>
      <location filename="../town/canopy/reading.py" />
      <source>Its nodata is read as not surveyed. If that is wrong, set CANOPY_NODATA.</source>
      <translation>Il nodata viene letto come non rilevato. Se è sbagliato, imposta CANOPY_NODATA.</translation>
    </message>
    <message>
      <location filename="../town/map/check.py" />
      <source>The map lacks buildings: {share} of its residential streets have none nearby. Trees may be drawn where houses stand, and roofs and walls are missed. Add the buildings of Overture Maps, or the city's own.</source>
      <translation>Nella mappa mancano edifici: il {share} delle strade residenziali non ne ha nessuno vicino. Gli alberi possono finire dove ci sono case, e mancano tetti e pareti. Aggiungi gli edifici di Overture Maps, o quelli del comune.</translation>
    </message>
    <message>
      <location filename="../town/map/check.py" />
      <source>Without buildings, the residents cannot be counted, and the order of the projects is a guess. Add a map of population such as GHS-POP, or the town's total.</source>
      <translation>Senza edifici non si possono contare i residenti, e l'ordine dei progetti è solo un'ipotesi. Aggiungi una mappa della popolazione come GHS-POP, o il totale della città.</translation>
    </message>
    <message>
      <location filename="../town/map/check.py" />
      <source>The canopy map covers only {share} of the town, so today's tree cover is unknown, and chosen streets elsewhere may be green already. Add the rest of it, or set CANOPY_NODATA to no_tree if its gaps are bare ground.</source>
      <translation>La mappa delle chiome copre solo {share} della città, quindi la copertura arborea di oggi non è nota, e altrove le strade scelte potrebbero essere già verdi. Aggiungi il resto, o imposta CANOPY_NODATA su no_tree se i vuoti sono suolo spoglio.</translation>
    </message>
    <message>
      <location filename="../town/map/check.py" />
      <source>The map has hardly any trees, so today's tree cover is unknown, and some chosen streets may be green already. Add the city's tree register, or an open map of canopy height such as that of Meta and WRI.</source>
      <translation>La mappa non ha quasi alberi, quindi la copertura arborea di oggi non è nota, e alcune strade scelte potrebbero essere già verdi. Aggiungi il censimento comunale degli alberi, o una mappa aperta dell'altezza delle chiome come quella di Meta e WRI.</translation>
    </message>
    <message>
      <location filename="../town/map/check.py" />
      <source>The map gives no height for {share} of the buildings, so those are guessed.</source>
      <translation>La mappa non dà l'altezza del {share} degli edifici, che quindi è stimata.</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>{what} near {place}</source>
      <translation>{what} presso {place}</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>{what} at {position}</source>
      <translation>{what} in {position}</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>Building</source>
      <translation>Edificio</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>Unnamed street</source>
      <translation>Strada senza nome</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>{street}, by {first}</source>
      <translation>{street}, presso {first}</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>{street}, from {first} to {last}</source>
      <translation>{street}, da {first} a {last}</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>{street}, east part</source>
      <translation>{street}, tratto est</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>{street}, north part</source>
      <translation>{street}, tratto nord</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>{street}, west part</source>
      <translation>{street}, tratto ovest</translation>
    </message>
    <message>
      <location filename="../town/map/names.py" />
      <source>{street}, south part</source>
      <translation>{street}, tratto sud</translation>
    </message>
    <message>
      <location filename="../town/map/owners.py" />
      <source>Public</source>
      <translation>Pubblica</translation>
    </message>
    <message>
      <location filename="../town/map/owners.py" />
      <source>Private</source>
      <translation>Privata</translation>
    </message>
    <message>
      <location filename="../town/map/owners.py" />
      <source>Not known</source>
      <translation>Non nota</translation>
    </message>
    <message>
      <location filename="../town/map/owners.py" />
      <source>it serves a business</source>
      <translation>serve un'attività privata</translation>
    </message>
    <message>
      <location filename="../town/map/owners.py" />
      <source>it serves a public service</source>
      <translation>serve un servizio pubblico</translation>
    </message>
    <message>
      <location filename="../town/map/owners.py" />
      <source>it serves {name}</source>
      <translation>serve {name}</translation>
    </message>
    <message>
      <location filename="../town/map/owners.py" />
      <source>it serves the homes beside it</source>
      <translation>serve le abitazioni vicine</translation>
    </message>
    <message>
      <location filename="../town/map/owners.py" />
      <source>the map does not say whom the car park serves</source>
      <translation>la mappa non dice a chi serve il parcheggio</translation>
    </message>
    <message>
      <location filename="../town/map/residents.py" />
      <source>{count:,.0f} residents live around the study area, and are not counted. If they belong to the town, set AREA.</source>
      <translation>{count:,.0f} residenti vivono intorno all'area di studio, e non sono contati. Se appartengono alla città, imposta AREA.</translation>
    </message>
    <message>
      <location filename="../town/map/residents.py" />
      <source>{count:,.0f} residents have no mapped home nearby, so they stay where this layer puts them.</source>
      <translation>{count:,.0f} residenti non hanno vicino un'abitazione mappata, quindi restano dove li colloca questo layer.</translation>
    </message>
    <message>
      <location filename="../town/map/residents.py" />
      <source>The map has no home to put these residents in. Set POPULATION or BUILDINGS.</source>
      <translation>La mappa non ha abitazioni in cui collocare questi residenti. Imposta POPULATION o BUILDINGS.</translation>
    </message>
    <message>
      <location filename="../town/map/residents.py" />
      <source>The {before:,.0f} residents that were found are scaled to {total:,.0f}.</source>
      <translation>I {before:,.0f} residenti trovati sono riportati a {total:,.0f}.</translation>
    </message>
    <message>
      <location filename="../town/map/residents.py" />
      <source>This total is far from the {before:,.0f} residents that were found. It must count only those who live in the study area.</source>
      <translation>Questo totale è lontano dai {before:,.0f} residenti trovati. Deve contare solo chi abita nell'area di studio.</translation>
    </message>
    <message>
      <location filename="../town/map/survey.py" />
      <source>Its coordinates do not fit its CRS. Set the right CRS.</source>
      <translation>Le sue coordinate non corrispondono al suo SR. Imposta l'SR corretto.</translation>
    </message>
    <message>
      <location filename="../town/map/survey.py" />
      <source>It is the municipality of {name}. To plan another area, set AREA or EXTENT.</source>
      <translation>È il comune di {name}. Per pianificare un'altra area, imposta AREA o EXTENT.</translation>
    </message>
    <message>
      <location filename="../town/map/survey.py" />
      <source>It is the built-up land. To plan another area, set AREA or EXTENT.</source>
      <translation>È l'abitato. Per pianificare un'altra area, imposta AREA o EXTENT.</translation>
    </message>
    <message>
      <location filename="../town/map/survey.py" />
      <source>The map spans {size:,.0f} km², and the limit is {most:,} km². Set AREA or EXTENT to the town or the district that you plan.</source>
      <translation>La mappa si estende per {size:,.0f} km², e il limite è {most:,} km². Imposta AREA o EXTENT sul comune o sul quartiere da pianificare.</translation>
    </message>
    <message>
      <location filename="../town/map/survey.py" />
      <source>AREA and EXTENT do not overlap. Clear one of them.</source>
      <translation>AREA ed EXTENT non si sovrappongono. Svuota uno dei due.</translation>
    </message>
    <message>
      <location filename="../town/map/survey.py" />
      <source>There is no building, street or plot in the study area. Check that AREA and EXTENT lie on this map, and have the right CRS.</source>
      <translation>Nell'area di studio non ci sono edifici, strade o lotti. Controlla che AREA ed EXTENT ricadano in questa mappa e abbiano l'SR corretto.</translation>
    </message>
    <message>
      <location filename="../town/map/survey.py" />
      <source>There is no building, street or plot. Use a full extract of the town, or give BUILDINGS, STREETS or PLOTS.</source>
      <translation>Non ci sono edifici, strade o lotti. Usa un estratto completo della città, oppure indica BUILDINGS, STREETS o PLOTS.</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>Projects are chosen for the residents of the study area, and none are given. Set TOWN to the town that came with the candidates, or POPULATION to a layer of your own.</source>
      <translation>I progetti si scelgono per i residenti dell'area di studio, e non ne è stato dato nessuno. Imposta TOWN sulla città creata con i candidati, o POPULATION su un tuo layer.</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>Open: {open:,}. Locked in: {locked_in:,}. Rejected: {rejected:,}.</source>
      <translation>Aperti: {open:,}. Già decisi: {locked_in:,}. Scartati: {rejected:,}.</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>Working out the shade</source>
      <translation>Calcolo dell’ombra</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>There is no heat map, so every street counts as equally hot.</source>
      <translation>Non c'è una mappa del caldo, quindi ogni strada conta come ugualmente calda.</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>Residents are estimated from the floor area of buildings.</source>
      <translation>I residenti sono stimati dalla superficie dei piani degli edifici.</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>No existing park is known, so everyone counts as far from one.</source>
      <translation>Non è noto alcun parco esistente, quindi tutti contano come lontani da un parco.</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>Give the parks when you find the candidates, or draw them with the status existing.</source>
      <translation>Indica i parchi quando cerchi i candidati, oppure disegnali con lo stato existing.</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>These two have the status locked_in, but use the same place: {ids}. Change the status of one, or its shape.</source>
      <translation>Questi due hanno lo stato locked_in, ma occupano lo stesso posto: {ids}. Cambia lo stato o la forma di uno dei due.</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>None is given, so heat is taken as the same everywhere, at a nominal {level:g} °C. Only its falls mean anything.</source>
      <translation>Non è indicato, quindi il calore è considerato uguale ovunque, a {level:g} °C nominali. Hanno significato solo i suoi cali.</translation>
    </message>
    <message>
      <location filename="../town/projects/assembly.py" />
      <source>Heat layer</source>
      <translation>Layer del calore</translation>
    </message>
    <message>
      <location filename="../town/projects/benefits.py" />
      <source>It is the mean over the hours {first:g} to {last:g}, solar time, of a clear summer day. It counts on pavements {width:g} m wide, and on the other ground that the site rules name.</source>
      <translation>È la media delle ore da {first:g} a {last:g}, ora solare, di un giorno sereno d'estate. Conta sui marciapiedi larghi {width:g} m e sulle altre superfici indicate dalle regole dei siti.</translation>
    </message>
    <message>
      <location filename="../town/projects/benefits.py" />
      <source>The town has no buildings, so their shade is left out.</source>
      <translation>La città non ha edifici, quindi la loro ombra è esclusa.</translation>
    </message>
    <message>
      <location filename="../town/projects/benefits.py" />
      <source>The storm brings {rain:g} mm in one hour, and the ground takes {soil:g} mm an hour. The soil is half dry.</source>
      <translation>Il temporale porta {rain:g} mm in un'ora e il terreno assorbe {soil:g} mm all'ora. Il suolo è mezzo asciutto.</translation>
    </message>
    <message>
      <location filename="../town/projects/benefits.py" />
      <source>It runs from {low:g} to {high:g}. A priority must be 0 or more, and somewhere above 0.</source>
      <translation>Va da {low:g} a {high:g}. Una priorità deve essere da 0 in su, e in qualche punto sopra 0.</translation>
    </message>
    <message>
      <location filename="../town/projects/benefits.py" />
      <source>It has no value on {share} of the study area. Rain counts for nothing there.</source>
      <translation>Non ha valori su {share} dell'area di studio. Lì la pioggia non conta nulla.</translation>
    </message>
    <message>
      <location filename="../town/projects/own_figures.py" />
      <source>The field {field}, which BENEFIT_FIELD names, holds no number for any candidate. Fill it in, or name another field.</source>
      <translation>Il campo {field}, indicato da BENEFIT_FIELD, non contiene un numero per nessun candidato. Compilalo, o indica un altro campo.</translation>
    </message>
    <message>
      <location filename="../town/projects/own_figures.py" />
      <source>Candidates with a figure of their own in {field}: {count:,} of {all:,}.</source>
      <translation>Candidati con un valore proprio in {field}: {count:,} su {all:,}.</translation>
    </message>
    <message>
      <location filename="../town/projects/own_figures.py" />
      <source>For the others it counts as 0.</source>
      <translation>Per gli altri vale 0.</translation>
    </message>
    <message>
      <location filename="../town/projects/pool.py" />
      <source>The locked-in projects add up to {total:,.0f} in the field {field}, which is more than the BUDGET of {budget:,.0f}. Raise it, or set the status of some to open. From the dearest, they are: {ids}.</source>
      <translation>I progetti già decisi sommano a {total:,.0f} nel campo {field}, più del BUDGET di {budget:,.0f}. Aumentalo, o imposta lo stato di alcuni su open. Dal più caro, sono: {ids}.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>It has no field type. Choose the layer from the tool Find candidates, or add that field with values such as street_tree.</source>
      <translation>Non ha un campo type. Scegli il layer dello strumento Trova i candidati, o aggiungi quel campo con valori come street_tree.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>It is the result of an earlier choice, so only those projects are weighed. To choose again, give the layer of candidates.</source>
      <translation>È il risultato di una scelta precedente, quindi si valutano solo quei progetti. Per scegliere di nuovo, indica il layer dei candidati.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>It is of another place than {candidates}. Give the town and the candidates from the same run of Find candidates.</source>
      <translation>Riguarda un luogo diverso da {candidates}. Dai la città e i candidati della stessa esecuzione di Trova i candidati.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>All its candidates are private. Set OWNERS to any.</source>
      <translation>Tutti i suoi candidati sono privati. Imposta OWNERS su any.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>Left out, as they are private: {count:,}. Set OWNERS to any to weigh them.</source>
      <translation>Esclusi perché privati: {count:,}. Imposta OWNERS su any per valutarli.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>Its prices for {types} differ from this run's, which are used. To keep the layer's, give the CATALOGUE or PRICES that the candidates were found with.</source>
      <translation>I suoi prezzi per {types} sono diversi da quelli di questa esecuzione, che vengono usati. Per tenere quelli del layer, indica il CATALOGUE o i PRICES con cui sono stati trovati i candidati.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>Each project costs {amount} to build, on top of the price for its size.</source>
      <translation>Ogni progetto costa {amount} da realizzare, oltre al prezzo per la sua dimensione.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>These reach more than {distance:g} km beyond the study area: {ids}. Correct their shapes, or reject them.</source>
      <translation>Questi si estendono per più di {distance:g} km oltre l'area di studio: {ids}. Correggine le forme, o scartali.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>These have the status locked_in, but lie outside the study area: {ids}. Move them, change their status, or choose a larger area.</source>
      <translation>Questi hanno lo stato locked_in, ma sono fuori dall'area di studio: {ids}. Spostali, cambiane lo stato o scegli un'area più grande.</translation>
    </message>
    <message>
      <location filename="../town/projects/review.py" />
      <source>Left out, as they lie outside the study area: {count:,}. They are: {ids}.</source>
      <translation>Esclusi perché fuori dall'area di studio: {count:,}. Sono: {ids}.</translation>
    </message>
    <message>
      <location filename="../town/projects/study_area.py" />
      <source>It holds no candidate that is open or locked in, inside the study area. Check its field status, its filter and its selection.</source>
      <translation>Non contiene alcun candidato aperto o già deciso nell'area di studio. Controlla il campo status, il filtro e la selezione.</translation>
    </message>
    <message>
      <location filename="../town/projects/study_area.py" />
      <source>The study area is the rectangle around the candidates, with a margin of {margin:g} m. Set AREA for another.</source>
      <translation>L'area di studio è il rettangolo attorno ai candidati, con un margine di {margin:g} m. Per un'altra imposta AREA.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/choices.py" />
      <source>The row {row} needs the layer {layer}. Set it, or clear the row.</source>
      <translation>La riga {row} richiede il layer {layer}. Impostalo, oppure svuota la riga.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/choices.py" />
      <source>The row {row} is given twice. Keep one.</source>
      <translation>La riga {row} compare due volte. Tienine una.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/choices.py" />
      <source>The row {row} cannot have the unit "{unit}". A height, a width or a crown is in m, ft or cm, and the other rows have no unit.</source>
      <translation>La riga {row} non può avere l'unità "{unit}". Un'altezza, una larghezza o una chioma è in m, ft o cm, e le altre righe non hanno unità.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/choices.py" />
      <source>There is no row {row}. Use one of {known}, or a layer with a tag of the site rules, such as "streets,tunnel".</source>
      <translation>La riga {row} non esiste. Usa una tra {known}, oppure un layer con un tag delle regole dei siti, come "streets,tunnel".</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/classes.py" />
      <source>These values of {field} are not known, and are taken as ordinary: {values}.</source>
      <translation>Questi valori di {field} non sono noti, e sono considerati ordinari: {values}.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/lengths.py" />
      <source>No field is read as {tag}. Name it in the row {row} of FIELDS.</source>
      <translation>Nessun campo è letto come {tag}. Indicalo nella riga {row} di FIELDS.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/lengths.py" />
      <source>The field {field} holds no numbers above 0, so it is not read as {tag}.</source>
      <translation>Il campo {field} non contiene numeri maggiori di 0, quindi non è letto come {tag}.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/lengths.py" />
      <source>The field {field} is not read as {tag}, since its usual value of {value:,.1f} is not likely. It may be another measure, such as a height above the sea. To use it, name it with its unit in the row {row} of FIELDS.</source>
      <translation>Il campo {field} non è letto come {tag}, perché il suo valore tipico di {value:,.1f} non è plausibile. Può essere un'altra misura, come una quota sul livello del mare. Per usarlo, indicalo con la sua unità nella riga {row} di FIELDS.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/lengths.py" />
      <source>The field {field} is read as {tag}, in {unit}. Its median is {value:,.1f} m.</source>
      <translation>Il campo {field} è letto come {tag}, in {unit}. La sua mediana è {value:,.1f} m.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/lengths.py" />
      <source>The unit is a guess. To correct it, add the row {row} to FIELDS, with the unit m or ft. If the field holds something else, write none as that row's field.</source>
      <translation>L'unità è un'ipotesi. Per correggerla, aggiungi a FIELDS la riga {row} con l'unità m o ft. Se il campo contiene altro, scrivi none come campo di quella riga.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/lengths.py" />
      <source>Values of {field} such as 0 or -9999 are taken as unknown. Features: {count:,}.</source>
      <translation>I valori di {field} come 0 o -9999 sono considerati ignoti. Elementi: {count:,}.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/status.py" />
      <source>Features are left out where the field {field} holds {values}. Features: {count:,}.</source>
      <translation>Sono esclusi gli elementi in cui il campo {field} contiene {values}. Elementi: {count:,}.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/table.py" />
      <source>The field {field} is read as {tag}.</source>
      <translation>Il campo {field} è letto come {tag}.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/table.py" />
      <source>The field {field} is not read as {tag}, as it has values like "{value}".</source>
      <translation>Il campo {field} non è letto come {tag}, perché ha valori come "{value}".</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/table.py" />
      <source>The field {field} gives these tags: {tags}.</source>
      <translation>Il campo {field} fornisce questi tag: {tags}.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/tags.py" />
      <source>The field {field} has names with broken letters, such as "{example}". Load the layer in QGIS, and set its encoding under Properties, Source.</source>
      <translation>Il campo {field} ha nomi con lettere illeggibili, come "{example}". Carica il layer in QGIS e imposta la sua codifica in Proprietà, Sorgente.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/tags.py" />
      <source>These fields are read as OpenStreetMap's tags: {fields}.</source>
      <translation>Questi campi sono letti come tag di OpenStreetMap: {fields}.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/tags.py" />
      <source>Most features have "{value}" in the field {field}, so that value is read as no.</source>
      <translation>La maggior parte degli elementi ha "{value}" nel campo {field}, quindi quel valore è letto come no.</translation>
    </message>
    <message>
      <location filename="../town/reading/fields/tags.py" />
      <source>These fields are read as Overture's: {fields}.</source>
      <translation>Questi campi sono letti come quelli di Overture: {fields}.</translation>
    </message>
    <message>
      <location filename="../town/reading/osm/extract.py" />
      <source>The file does not exist. Check its path.</source>
      <translation>Il file non esiste. Controlla il percorso.</translation>
    </message>
    <message>
      <location filename="../town/reading/osm/extract.py" />
      <source>The file is empty. Download the extract again.</source>
      <translation>Il file è vuoto. Scarica di nuovo l'estratto.</translation>
    </message>
    <message>
      <location filename="../town/reading/osm/extract.py" />
      <source>Overpass stopped before it had the whole map, and says: "{remark}" Download a smaller area, or raise the query's timeout.</source>
      <translation>Overpass si è fermato prima di avere tutta la mappa, e dice: "{remark}" Scarica un'area più piccola, o aumenta il timeout della query.</translation>
    </message>
    <message>
      <location filename="../town/reading/osm/extract.py" />
      <source>Its ways have no coordinates. In Overpass, end the query with "out geom;".</source>
      <translation>Le sue way non hanno coordinate. In Overpass, termina la query con "out geom;".</translation>
    </message>
    <message>
      <location filename="../town/reading/osm/extract.py" />
      <source>The file is cut off or damaged. Download the extract again.</source>
      <translation>Il file è troncato o danneggiato. Scarica di nuovo l'estratto.</translation>
    </message>
    <message>
      <location filename="../town/reading/osm/extract.py" />
      <source>It is not an OpenStreetMap extract. Choose an .osm.pbf, .osm, .osm.gz or .osm.bz2 file of today's map, and unpack a .zip first. For your own layers, see Advanced.</source>
      <translation>Non è un estratto di OpenStreetMap. Scegli un file .osm.pbf, .osm, .osm.gz o .osm.bz2 della mappa attuale, e decomprimi prima un file .zip. Per i tuoi layer, vedi i parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../town/reading/osm/extract.py" />
      <source>It holds more than a city. Set AREA or EXTENT to the town or the district that you plan, or use a smaller extract.</source>
      <translation>Contiene più di una città. Imposta AREA o EXTENT sul comune o sul quartiere da pianificare, o usa un estratto più piccolo.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>It must hold the streets' centre lines. Choose lines.</source>
      <translation>Deve contenere gli assi delle strade. Scegli delle linee.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>Points and polygons among its lines are left out. Features: {count}.</source>
      <translation>I punti e i poligoni tra le sue linee sono esclusi. Elementi: {count}.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>It holds no features. Check its filter and its selection.</source>
      <translation>Non contiene elementi. Controlla il filtro e la selezione.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>Features that are something else, or are not on the ground, are left out. Features: {count:,}.</source>
      <translation>Gli elementi che sono altro, o che non sono a livello del suolo, sono esclusi. Elementi: {count:,}.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>Lines that repeat another, in either direction, are left out. Lines: {count:,}.</source>
      <translation>Le linee che ne ripetono un'altra, in un verso o nell'altro, sono escluse. Linee: {count:,}.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>None of its features is used.</source>
      <translation>Nessuno dei suoi elementi viene usato.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>Most of its features are left out.</source>
      <translation>La maggior parte dei suoi elementi è esclusa.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>None of its streets can have trees.</source>
      <translation>Nessuna delle sue strade può avere alberi.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>Its shapes are as large as blocks or parcels.</source>
      <translation>Le sue forme sono grandi come isolati o particelle.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>Most of its buildings count as monuments.</source>
      <translation>La maggior parte dei suoi edifici conta come monumento.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>None of its buildings counts as a home.</source>
      <translation>Nessuno dei suoi edifici conta come abitazione.</translation>
    </message>
    <message>
      <location filename="../town/reading/own_layers.py" />
      <source>Check that it is the right layer. The log says how its fields were read, and FIELDS can correct that.</source>
      <translation>Controlla che sia il layer giusto. Il log dice come sono stati letti i suoi campi, e FIELDS permette di correggerlo.</translation>
    </message>
    <message>
      <location filename="../town/reading/rules.py" />
      <source>There is no rule "{value}". Use one of: {known}.</source>
      <translation>La regola "{value}" non esiste. Usa una tra: {known}.</translation>
    </message>
    <message>
      <location filename="../town/reading/rules.py" />
      <source>No full hour lies between shade_from and shade_until. Change one of them.</source>
      <translation>Tra shade_from e shade_until non c'è nessuna ora intera. Cambia uno dei due.</translation>
    </message>
    <message>
      <location filename="../town/reading/rules.py" />
      <source>The rule {rule} is given twice. Remove one row.</source>
      <translation>La regola {rule} compare due volte. Elimina una riga.</translation>
    </message>
    <message>
      <location filename="../town/reading/rules.py" />
      <source>The rule {rule} needs a value from {least:g} to {most:g}.</source>
      <translation>La regola {rule} richiede un valore da {least:g} a {most:g}.</translation>
    </message>
    <message>
      <location filename="../town/reading/rules.py" />
      <source>The column tags needs conditions such as highway=primary|secondary bridge!=*.</source>
      <translation>La colonna tags richiede condizioni come highway=primary|secondary bridge!=*.</translation>
    </message>
    <message>
      <location filename="../town/sample/files.py" />
      <source>North-west</source>
      <translation>Nord-ovest</translation>
    </message>
    <message>
      <location filename="../town/sample/files.py" />
      <source>North-east</source>
      <translation>Nord-est</translation>
    </message>
    <message>
      <location filename="../town/sample/files.py" />
      <source>South-west</source>
      <translation>Sud-ovest</translation>
    </message>
    <message>
      <location filename="../town/sample/files.py" />
      <source>South-east</source>
      <translation>Sud-est</translation>
    </message>
    <message>
      <location filename="../town/sample/files.py" />
      <source>Synthetic data: NBS Planner made this town up, and it describes no real place. Plan it with the legend ghsl. Temperatures are in °C, PM is in µg/m³, and population is counts.</source>
      <translation>Dati fittizi: questa città è inventata da NBS Planner e non rappresenta alcun luogo reale. Pianificala con la legenda ghsl. Le temperature sono in °C, il PM in µg/m³ e la popolazione in numero di residenti.</translation>
    </message>
    <message>
      <location filename="../town/sample/street_map.py" />
      <source>Hill Road,Orchard Lane,Windmill Street,Well Street,School Street,Chapel Street,Garden Street,High Street,Market Street,Mill Street,Wharf Street,Weavers Street,Tannery Street,Foundry Street,Brickworks Road,Meadow Lane,South Lane,West Lane,Vineyard Lane,Fountain Street,Bakers Street,Theatre Street,Castle Street,Library Street,Bridge Avenue,Clock Street,Harbour Street,Post Street,Station Street,Depot Street,Works Avenue,Quarry Road,Kiln Road,Farm Road,East Lane</source>
      <translation>Via del Colle,Via del Frutteto,Via della Torre,Via del Pozzo,Via delle Scuole,Via della Cappella,Via dei Giardini,Corso Maggiore,Via del Mercato,Via del Mulino,Via del Molo,Via dei Tessitori,Via delle Concerie,Via della Fonderia,Via dei Mattoni,Via dei Prati,Via del Sud,Via di Ponente,Via delle Vigne,Via della Fontana,Via dei Fornai,Via del Teatro,Via del Castello,Via della Biblioteca,Viale del Ponte,Via dell'Orologio,Via del Porto,Via delle Poste,Via della Stazione,Via del Deposito,Viale delle Officine,Via della Cava,Via della Fornace,Via della Cascina,Via di Levante</translation>
    </message>
    <message>
      <location filename="../town/sample/street_map.py" />
      <source>Sampletown</source>
      <translation>Borgo Esempio</translation>
    </message>
    <message>
      <location filename="../town/sample/street_map.py" />
      <source>{street} Gardens</source>
      <translation>Giardini di {street}</translation>
    </message>
    <message>
      <location filename="../town/sample/street_map.py" />
      <source>Town School</source>
      <translation>Scuola comunale</translation>
    </message>
    <message>
      <location filename="../town/sites/plots.py" />
      <source>test the soil</source>
      <translation>analizzare il suolo</translation>
    </message>
    <message>
      <location filename="../town/sites/plots.py" />
      <source>the price leaves out the land</source>
      <translation>il prezzo non comprende il terreno</translation>
    </message>
    <message>
      <location filename="../town/sites/plots.py" />
      <source>School yard</source>
      <translation>Cortile scolastico</translation>
    </message>
    <message>
      <location filename="../town/sites/plots.py" />
      <source>Car park</source>
      <translation>Parcheggio</translation>
    </message>
    <message>
      <location filename="../town/sites/plots.py" />
      <source>Plot</source>
      <translation>Lotto</translation>
    </message>
    <message>
      <location filename="../town/sites/plots.py" />
      <source>about {count:,} parking spaces would go</source>
      <translation>si perderebbero circa {count:,} posti auto</translation>
    </message>
    <message>
      <location filename="../town/sites/rain_gardens.py" />
      <source>check the slope, the drains, pipes and cables</source>
      <translation>verificare la pendenza, le caditoie, i tubi e i cavi</translation>
    </message>
    <message>
      <location filename="../town/sites/roofs.py" />
      <source>the map does not say if the roof is flat</source>
      <translation>la mappa non dice se il tetto è piano</translation>
    </message>
    <message>
      <location filename="../town/sites/roofs.py" />
      <source>check the load that it bears</source>
      <translation>verificare il carico che sopporta</translation>
    </message>
    <message>
      <location filename="../town/sites/trees.py" />
      <source>the width of the street is a guess</source>
      <translation>la larghezza della strada è una stima</translation>
    </message>
    <message>
      <location filename="../town/sites/trees.py" />
      <source>check pipes, cables, the pavement and trees that the map lacks</source>
      <translation>verificare tubi, cavi, marciapiede e alberi assenti dalla mappa</translation>
    </message>
    <message>
      <location filename="../town/sites/trees.py" />
      <source>check what is underground, and trees that the map lacks</source>
      <translation>verificare il sottosuolo e gli alberi assenti dalla mappa</translation>
    </message>
    <message>
      <location filename="../town/sites/walls.py" />
      <source>check windows and shop fronts</source>
      <translation>verificare finestre e vetrine</translation>
    </message>
    <message>
      <location filename="../town/sites/walls.py" />
      <source>the height of the wall is a guess</source>
      <translation>l'altezza della parete è una stima</translation>
    </message>
    <message>
      <location filename="../town/sites/walls.py" />
      <source>{building}, east wall</source>
      <translation>{building}, parete est</translation>
    </message>
    <message>
      <location filename="../town/sites/walls.py" />
      <source>{building}, north wall</source>
      <translation>{building}, parete nord</translation>
    </message>
    <message>
      <location filename="../town/sites/walls.py" />
      <source>{building}, west wall</source>
      <translation>{building}, parete ovest</translation>
    </message>
    <message>
      <location filename="../town/sites/walls.py" />
      <source>{building}, south wall</source>
      <translation>{building}, parete sud</translation>
    </message>
    <message>
      <location filename="../town/town_file/storage.py" />
      <source>It is not a town. Give the output TOWN of the tool Find candidates.</source>
      <translation>Non è una città. Dai l'output TOWN dello strumento Trova i candidati.</translation>
    </message>
    <message>
      <location filename="../town/town_file/storage.py" />
      <source>It is from a newer NBS Planner. Update the plugin.</source>
      <translation>Viene da un NBS Planner più recente. Aggiorna il plugin.</translation>
    </message>
    <message>
      <location filename="../town/town_file/storage.py" />
      <source>Its layer area is empty. Run Find candidates again.</source>
      <translation>Il suo layer area è vuoto. Esegui di nuovo Trova i candidati.</translation>
    </message>
    <message>
      <location filename="../town/town_file/storage.py" />
      <source>It is damaged, or is not a GeoPackage. Run Find candidates again.</source>
      <translation>È danneggiato, o non è un GeoPackage. Esegui di nuovo Trova i candidati.</translation>
    </message>
    <message>
      <location filename="../town/town_file/storage.py" />
      <source>Its layer {layer}, or a field of it, is missing. Run Find candidates again.</source>
      <translation>Manca il suo layer {layer}, o un suo campo. Esegui di nuovo Trova i candidati.</translation>
    </message>
    <message>
      <location filename="../town/town_file/storage.py" />
      <source>In its layer {layer}, the field {field} holds "{value}". Enter a number from 0 to {most:,.0f}, or clear it.</source>
      <translation>Nel suo layer {layer}, il campo {field} contiene "{value}". Inserisci un numero da 0 a {most:,.0f}, o svuotalo.</translation>
    </message>
    <message>
      <location filename="../resources/catalogue.csv" />
      <source>Green wall</source>
      <translation>Parete verde</translation>
    </message>
    <message>
      <location filename="../resources/catalogue.csv" />
      <source>Green roof</source>
      <translation>Tetto verde</translation>
    </message>
    <message>
      <location filename="../resources/catalogue.csv" />
      <source>Street tree</source>
      <translation>Alberatura stradale</translation>
    </message>
    <message>
      <location filename="../resources/catalogue.csv" />
      <source>Urban park</source>
      <translation>Parco urbano</translation>
    </message>
    <message>
      <location filename="../resources/catalogue.csv" />
      <source>Maximum temperature</source>
      <translation>Temperatura massima</translation>
    </message>
    <message>
      <location filename="../resources/catalogue.csv" />
      <source>Minimum temperature</source>
      <translation>Temperatura minima</translation>
    </message>
    <message>
      <location filename="../resources/catalogue.csv" />
      <source>PM10</source>
      <translation>PM10</translation>
    </message>
    <message>
      <location filename="../resources/catalogue.csv" />
      <source>PM2.5</source>
      <translation>PM2,5</translation>
    </message>
    <message>
      <location filename="../resources/catalogues/air.csv" />
      <source>Daytime air temperature</source>
      <translation>Temperatura diurna dell'aria</translation>
    </message>
    <message>
      <location filename="../resources/catalogues/air.csv" />
      <source>Night air temperature</source>
      <translation>Temperatura notturna dell'aria</translation>
    </message>
    <message>
      <location filename="../resources/catalogues/surface.csv" />
      <source>Daytime surface temperature</source>
      <translation>Temperatura superficiale diurna</translation>
    </message>
    <message>
      <location filename="../resources/catalogues/surface.csv" />
      <source>Night surface temperature</source>
      <translation>Temperatura superficiale notturna</translation>
    </message>
  </context>
</TS>
