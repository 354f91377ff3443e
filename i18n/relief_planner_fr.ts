<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <extra-provenance>Model-translated: written by a language model, and not checked by a native speaker.</extra-provenance>
  <context>
    <name>ReliefPlanner</name>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Open the sample district</source>
      <translation>Ouvrir le district d’exemple</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Locate centres…</source>
      <translation>Implanter des centres…</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Check set-up…</source>
      <translation>Vérifier l’installation…</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>These Python libraries are missing: {names}.</source>
      <translation>Ces bibliothèques Python sont absentes : {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Download and install</source>
      <translation>Télécharger et installer</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>The libraries are installed.</source>
      <translation>Les bibliothèques sont installées.</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Installing. The status bar shows the task.</source>
      <translation>Installation en cours. La barre d’état affiche la tâche.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The libraries could not be installed in "{shelf}" ({error}). Check that it can be written to and that the disk has room. Nothing was changed.</source>
      <translation>Les bibliothèques n’ont pas pu être installées dans « {shelf} » ({error}). Vérifiez les droits d’écriture et l’espace disque. Rien n’a été modifié.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The Python of QGIS was not found. Install the libraries of "{requirements}" with its pip, leaving NumPy and SciPy as they are.</source>
      <translation>Le Python de QGIS est introuvable. Installez les bibliothèques de « {requirements} » avec son pip, sans toucher à NumPy ni à SciPy.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>Cancelled. Nothing was changed.</source>
      <translation>Annulé. Rien n’a été modifié.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>Check the connection and QGIS's proxy settings, or give a folder of wheels as WHEELS.</source>
      <translation>Vérifiez la connexion et les réglages de proxy de QGIS, ou indiquez un dossier de wheels dans WHEELS.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>WHEELS needs wheels for this system and Python {version}.</source>
      <translation>WHEELS doit contenir des wheels pour ce système et Python {version}.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The libraries could not be installed, and nothing was changed. {remedy} pip said: {said}</source>
      <translation>Les bibliothèques n’ont pas pu être installées, et rien n’a été modifié. {remedy} Message de pip : {said}</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The Python of QGIS has no pip. Install it (python3-pip on Debian and Ubuntu), or add pip's own wheel to the folder given as WHEELS.</source>
      <translation>Le Python de QGIS n’a pas pip. Installez-le (python3-pip sous Debian et Ubuntu), ou ajoutez le wheel de pip au dossier indiqué dans WHEELS.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>pip found nothing to install, yet QGIS lacks a library. Another copy may hide it: restart QGIS, and look at PYTHONPATH.</source>
      <translation>pip n’a rien trouvé à installer, mais il manque une bibliothèque à QGIS. Une autre copie la masque peut-être : redémarrez QGIS et examinez PYTHONPATH.</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Overpass address</source>
      <translation>Adresse d’Overpass</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Seconds to wait for Overpass</source>
      <translation>Délai d’attente d’Overpass (secondes)</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Folder for downloaded roads (empty: the profile)</source>
      <translation>Dossier des routes téléchargées (vide : le profil)</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a repeat of the header</source>
      <translation>une répétition de l’en-tête</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a totals row</source>
      <translation>une ligne de totaux</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a note</source>
      <translation>une note</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are in "{x_field}", longitude first.</source>
      <translation>Les positions de « {layer} » sont dans « {x_field} », longitude en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are in "{x_field}", latitude first.</source>
      <translation>Les positions de « {layer} » sont dans « {x_field} », latitude en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are "{x_field}" and "{y_field}", in {crs}.</source>
      <translation>Les positions de « {layer} » sont « {x_field} » et « {y_field} », en {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The values of "{field}" are west or south, as its name says.</source>
      <translation>Les valeurs de « {field} » sont à l’ouest ou au sud, comme son nom l’indique.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Name the right ones "lon" and "lat", or choose X_FIELD and Y_FIELD in "Import table".</source>
      <translation>Nommez les bonnes colonnes « lon » et « lat », ou choisissez X_FIELD et Y_FIELD dans « Importer un tableau ».</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>{x} and {y}</source>
      <translation>{x} et {y}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has several pairs of coordinates ({listed}). {remedy}</source>
      <translation>La couche « {layer} » a plusieurs paires de coordonnées ({listed}). {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has degrees and minutes in separate columns. Join them into one column "lon" and one "lat", with values such as 18 32 22.6 N.</source>
      <translation>La couche « {layer} » a les degrés et les minutes dans des colonnes distinctes. Réunissez-les en une colonne « lon » et une colonne « lat », avec des valeurs comme 18 32 22.6 N.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has no geometry, and no coordinates (longitude and latitude) among its fields ({names}). {remedy} If it has none, join it to a layer of places.</source>
      <translation>La couche « {layer} » n’a ni géométrie ni coordonnées (longitude et latitude) parmi ses champs ({names}). {remedy} Si elle n’en a pas, joignez-la à une couche de lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>commas</source>
      <translation>des virgules</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>semicolons</source>
      <translation>des points-virgules</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>tabs</source>
      <translation>des tabulations</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>bars</source>
      <translation>des barres verticales</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>Layer "{layer}", line {first}: the CSV is malformed ({error}). Look for a quotation mark that is not closed.</source>
      <translation>Couche « {layer} », ligne {first} : le CSV est mal formé ({error}). Cherchez un guillemet non refermé.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>"{text}" is not a destination. Write {example}.</source>
      <translation>« {text} » n’est pas une destination. Écrivez {example}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>QGIS cannot write to "{text}". Choose a path without a colon.</source>
      <translation>QGIS ne peut pas écrire dans « {text} ». Choisissez un chemin sans deux-points.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name} would overwrite "{path}", which is the input {source}. Choose another file, or a new table of a GeoPackage: {own_table}</source>
      <translation>{name} écraserait « {path} », qui est l’entrée {source}. Choisissez un autre fichier, ou une nouvelle table d’un GeoPackage : {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{other} and {name} would both be written to "{path}". Give each a file, or a table of one GeoPackage: {own_table}</source>
      <translation>{other} et {name} seraient tous deux écrits dans « {path} ». Donnez à chacun son fichier, ou sa table dans un GeoPackage : {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: a sheet cannot be added to "{path}", because GDAL would drop the formulas and formats of its other sheets. Choose a file of its own, or {own_table}</source>
      <translation>{name} : impossible d’ajouter une feuille à « {path} », car GDAL supprimerait les formules et les formats des autres feuilles. Choisissez un fichier à part, ou {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: "{path}" holds other layers ({names}), which QGIS would delete. Choose another file, or add a table to a GeoPackage: {own_table}</source>
      <translation>{name} : « {path} » contient d’autres couches ({names}), que QGIS supprimerait. Choisissez un autre fichier, ou ajoutez une table à un GeoPackage : {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: "{path}" cannot be written. Name a file in a folder that exists and that you may write to.</source>
      <translation>{name} : impossible d’écrire « {path} ». Indiquez un fichier dans un dossier existant où vous pouvez écrire.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>"{path}" is in use by another program. Close it there.</source>
      <translation>« {path} » est utilisé par un autre programme. Fermez-le dans ce programme.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>"{given}" is not an encoding. Use a name such as UTF-8, cp1252 or cp1256.</source>
      <translation>« {given} » n’est pas un encodage. Utilisez un nom comme UTF-8, cp1252 ou cp1256.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>Layer "{layer}", line {line}: the text is not {encoding}. Check that the file is whole, and save it as "CSV UTF-8" or give another ENCODING to "Import table".</source>
      <translation>Couche « {layer} », ligne {line} : le texte n’est pas en {encoding}. Vérifiez que le fichier est complet, et enregistrez-le en « CSV UTF-8 » ou donnez un autre ENCODING à « Importer un tableau ».</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>UTF-8 mixed with cp1252</source>
      <translation>UTF-8 mêlé de cp1252</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>Layer "{layer}" is not plain UTF-8, and was read as {encoding}. Check that these are spelt right: {names}. If not, save the file as "CSV UTF-8", or give its ENCODING to "Import table".</source>
      <translation>La couche « {layer} » n’est pas en UTF-8 simple et a été lue en {encoding}. Vérifiez l’orthographe de : {names}. Si elle est fausse, enregistrez le fichier en « CSV UTF-8 », ou donnez son ENCODING à « Importer un tableau ».</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are empty</source>
      <extracomment>Singular: {count:,} value is empty</extracomment>
      <translation>
        <numerusform>{count:,} valeur est vide</numerusform>
        <numerusform>{count:,} valeurs sont vides</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are not whole</source>
      <extracomment>Singular: {count:,} value is not whole</extracomment>
      <translation>
        <numerusform>{count:,} valeur n’est pas entière</numerusform>
        <numerusform>{count:,} valeurs ne sont pas entières</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are repeated</source>
      <extracomment>Singular: {count:,} value is repeated</extracomment>
      <translation>
        <numerusform>{count:,} valeur est répétée</numerusform>
        <numerusform>{count:,} valeurs sont répétées</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are not known</source>
      <extracomment>Singular: {count:,} value is not known</extracomment>
      <translation>
        <numerusform>{count:,} valeur est inconnue</numerusform>
        <numerusform>{count:,} valeurs sont inconnues</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are wrong</source>
      <extracomment>Singular: {count:,} value is wrong</extracomment>
      <translation>
        <numerusform>{count:,} valeur est incorrecte</numerusform>
        <numerusform>{count:,} valeurs sont incorrectes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are zero</source>
      <extracomment>Singular: {count:,} value is zero</extracomment>
      <translation>
        <numerusform>{count:,} valeur est nulle</numerusform>
        <numerusform>{count:,} valeurs sont nulles</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/limits.py" />
      <source>Layer "{layer}" has {amount}, and at most {most:,} can be read. Keep those of the area at hand, or work through them in parts.</source>
      <translation>La couche « {layer} » contient {amount}, et {most:,} au plus peuvent être lues. Gardez celles de la zone concernée, ou traitez-les par lots.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/limits.py" />
      <source>Layer "{layer}" holds {megabytes:,.0f} MB, and at most {most_file_mb:,} MB can be read. Remove the rows and columns that are not needed, or use a GeoPackage.</source>
      <translation>La couche « {layer} » pèse {megabytes:,.0f} Mo, et {most_file_mb:,} Mo au plus peuvent être lus. Supprimez les lignes et les colonnes inutiles, ou utilisez un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/names.py" />
      <source>Layer "{layer}" has no field "{field}". Its fields are: {fields}. Choose one of those, or add or rename a field.</source>
      <translation>La couche « {layer} » n’a pas de champ « {field} ». Ses champs sont : {fields}. Choisissez-en un, ou ajoutez ou renommez un champ.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/names.py" />
      <source>none</source>
      <translation>aucun</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>DECIMAL is the point</source>
      <translation>DECIMAL est le point</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>DECIMAL is the comma</source>
      <translation>DECIMAL est la virgule</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table have a decimal point</source>
      <translation>d’autres nombres du tableau ont un point décimal</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>no number has a decimal comma</source>
      <translation>aucun nombre n’a de virgule décimale</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the column show that the decimal mark is a point</source>
      <translation>d’autres nombres de la colonne montrent que le séparateur décimal est le point</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the column show that the decimal mark is a comma</source>
      <translation>d’autres nombres de la colonne montrent que le séparateur décimal est la virgule</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table show that the decimal mark is a point</source>
      <translation>d’autres nombres du tableau montrent que le séparateur décimal est le point</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table show that the decimal mark is a comma</source>
      <translation>d’autres nombres du tableau montrent que le séparateur décimal est la virgule</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty and count as zero (first: {names}).</source>
      <translation>Couche « {layer} », champ « {field} » : {number:,} valeurs sur {total:,} sont vides et comptent pour zéro (premières : {names}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}" has no features. Check its selection and filter.</source>
      <translation>La couche « {layer} » n’a aucune entité. Vérifiez sa sélection et son filtre.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": no feature has a position. Fill them in.</source>
      <translation>Couche « {layer} » : aucune entité n’a de position. Renseignez-les.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/places.py" />
      <source>{count:,} values are not readable as a coordinate</source>
      <extracomment>Singular: {count:,} value is not readable as a coordinate</extracomment>
      <translation>
        <numerusform>{count:,} valeur est illisible comme coordonnée</numerusform>
        <numerusform>{count:,} valeurs sont illisibles comme coordonnées</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Write degrees as -72.35 or 72°21'0"W, and check that latitude and longitude are not swapped. "Import table" sets such rows aside.</source>
      <translation>Écrivez les degrés sous la forme -72.35 ou 72°21'0"W, et vérifiez que la latitude et la longitude ne sont pas inversées. « Importer un tableau » met ces lignes de côté.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}", {where}: its coordinates ({x:.10g}, {y:.10g}) are not on Earth in {crs}. Correct them, or if they are metres give their CRS, with "Assign projection" or in "Import table".</source>
      <translation>Couche « {layer} », {where} : ses coordonnées ({x:.10g}, {y:.10g}) ne sont pas sur Terre en {crs}. Corrigez-les ou, si ce sont des mètres, indiquez leur SCR avec « Assigner une projection » ou dans « Importer un tableau ».</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Features of "{layer}" with no position</source>
      <translation>Entités de « {layer} » sans position</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places are left out. Correct their positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation>Couche « {layer} » : {names}. Ces lieux sont écartés. Corrigez leurs positions, ou activez KEEP_REMOTE si elles sont justes.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places are unreachable unless a road is near. Correct their positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation>Couche « {layer} » : {names}. Ces lieux sont inaccessibles, sauf si une route est proche. Corrigez leurs positions, ou activez KEEP_REMOTE si elles sont justes.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Features of "{layer}" with a doubtful position</source>
      <translation>Entités de « {layer} » à la position douteuse</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places take part, so check that their positions are right.</source>
      <translation>Couche « {layer} » : {names}. Ces lieux sont pris en compte : vérifiez donc leurs positions.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}" has no usable position: {names}. Correct the positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation>La couche « {layer} » n’a aucune position utilisable : {names}. Corrigez les positions, ou activez KEEP_REMOTE si elles sont justes.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>All places of "{layer}" are far from those of "{other_layer}" ({detail}). Check the CRS and the coordinates of both.</source>
      <translation>Tous les lieux de « {layer} » sont loin de ceux de « {other_layer} » ({detail}). Vérifiez le SCR et les coordonnées des deux couches.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>{listed}; and {more:,} more</source>
      <translation>{listed} ; et {more:,} de plus</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>The field "{field}" of "{layer}" is empty, so it gives no ids.</source>
      <translation>Le champ « {field} » de « {layer} » est vide et ne fournit donc aucun identifiant.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Give every place an id of its own, or choose another field as {role}_ID.</source>
      <translation>Donnez à chaque lieu son propre identifiant, ou choisissez un autre champ comme {role}_ID.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/places.py" />
      <source>{count:,} values are duplicate ids</source>
      <extracomment>Singular: {count:,} value is a duplicate id</extracomment>
      <translation>
        <numerusform>{count:,} valeur est un identifiant en double</numerusform>
        <numerusform>{count:,} valeurs sont des identifiants en double</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>Layer "{layer}" has latitude and longitude swapped: {where} has a latitude of {latitude:g}. Exchange the names of the two columns, or use "Swap X and Y coordinates".</source>
      <translation>La latitude et la longitude de la couche « {layer} » sont inversées : {where} a une latitude de {latitude:g}. Échangez les noms des deux colonnes, ou utilisez « Permuter les coordonnées X et Y ».</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>no latitude is {latitude:g}</source>
      <translation>aucune latitude ne vaut {latitude:g}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>Layer "{layer}", {where}: a place must be a point or a polygon, not a line. Choose another layer, or use "Point on surface" first.</source>
      <translation>Couche « {layer} », {where} : un lieu doit être un point ou un polygone, pas une ligne. Choisissez une autre couche, ou utilisez d’abord « Point sur la surface ».</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/project.py" />
      <source>The project "{path}" cannot be written ({error}).</source>
      <translation>Impossible d’écrire le projet « {path} » ({error}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>"{file}" cannot be replaced ({error}). Close it wherever it is open, or choose another file.</source>
      <translation>Impossible de remplacer « {file} » ({error}). Fermez-le partout où il est ouvert, ou choisissez un autre fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>The table "{table}" of "{file}" cannot be replaced. Close the file wherever it is open, and check that the disk has room.</source>
      <translation>Impossible de remplacer la table « {table} » de « {file} ». Fermez le fichier partout où il est ouvert, et vérifiez l’espace disque.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>{error} "{file}" could not be put back as it was: its table "{table}" is incomplete, and its earlier contents are in "{aside}".</source>
      <translation>{error} « {file} » n’a pas pu être remis en l’état : sa table « {table} » est incomplète, et son ancien contenu est dans « {aside} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>{error} "{file}" could not be put back as it was: its table "{table}" is incomplete.</source>
      <translation>{error} « {file} » n’a pas pu être remis en l’état : sa table « {table} » est incomplète.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>"{file}" cannot be changed. Close it wherever it is open.</source>
      <translation>Impossible de modifier « {file} ». Fermez-le partout où il est ouvert.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}" has no geometry. Choose a layer of road lines.</source>
      <translation>La couche « {layer} » n’a pas de géométrie. Choisissez une couche de lignes de routes.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/shapes.py" />
      <source>{count:,} roads</source>
      <extracomment>Singular: {count:,} road</extracomment>
      <translation>
        <numerusform>{count:,} route</numerusform>
        <numerusform>{count:,} routes</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}", feature {feature}: a road must be a line, not a {kind}. Choose a layer of road lines.</source>
      <translation>Couche « {layer} », entité {feature} : une route doit être une ligne, pas de type {kind}. Choisissez une couche de lignes de routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Features of "{layer}" with no geometry</source>
      <translation>Entités de « {layer} » sans géométrie</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}", feature {feature}: it is not a polygon. Choose a polygon layer, or use "Buffer" first.</source>
      <translation>Couche « {layer} », entité {feature} : ce n’est pas un polygone. Choisissez une couche de polygones, ou utilisez d’abord « Tampon ».</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/sheet.py" />
      <source>{count:,} rows</source>
      <extracomment>Singular: {count:,} row</extracomment>
      <translation>
        <numerusform>{count:,} ligne</numerusform>
        <numerusform>{count:,} lignes</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}": "{path}" cannot be read ({error}). Check the path, and close the file wherever it is open.</source>
      <translation>Couche « {layer} » : impossible de lire « {path} » ({error}). Vérifiez le chemin, et fermez le fichier partout où il est ouvert.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The columns of "{name}" are separated by {separators}.</source>
      <translation>Les colonnes de « {name} » sont séparées par {separators}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" has no sheet "{wanted}". Choose one of: {names}.</source>
      <translation>La couche « {layer} » n’a pas de feuille « {wanted} ». Choisissez parmi : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" has several sheets that could be meant: {names}. Choose one as SHEET in "Import table", load that sheet as a layer, or add |layername=… to the path.</source>
      <translation>La couche « {layer} » a plusieurs feuilles possibles : {names}. Choisissez-en une comme SHEET dans « Importer un tableau », chargez cette feuille comme couche, ou ajoutez |layername=… au chemin.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Of the sheets of "{layer}" ({names}), "{title}" is read.</source>
      <translation>Parmi les feuilles de « {layer} » ({names}), c’est « {title} » qui est lue.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" is empty. Check that it was saved whole.</source>
      <translation>La couche « {layer} » est vide. Vérifiez qu’elle a été enregistrée en entier.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}": row {row} is empty, so it is not the header. Give as HEADER_ROW the number that a spreadsheet shows beside the column names.</source>
      <translation>Couche « {layer} » : la ligne {row} est vide, ce n’est donc pas l’en-tête. Donnez dans HEADER_ROW le numéro qu’un tableur affiche à côté des noms de colonnes.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, with HXL hashtags, and its data starts in row {start}.</source>
      <translation>Les noms de colonnes de « {name} » sont à la ligne {row}, avec des balises HXL, et les données commencent à la ligne {start}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, and its data starts in row {start}.</source>
      <translation>Les noms de colonnes de « {name} » sont à la ligne {row}, et les données commencent à la ligne {start}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, with HXL hashtags.</source>
      <translation>Les noms de colonnes de « {name} » sont à la ligne {row}, avec des balises HXL.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}.</source>
      <translation>Les noms de colonnes de « {name} » sont à la ligne {row}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>What is above them ("{text}") is not read.</source>
      <translation>Ce qui les précède (« {text} ») n’est pas lu.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>{number} values under {width} column names</source>
      <translation>{number} valeurs sous {width} noms de colonnes</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>{parameter}: "{value}" is not a layer or table that QGIS can open.</source>
      <translation>{parameter} : « {value} » n’est ni une couche ni une table que QGIS sait ouvrir.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>Layer "{layer}" has no CRS, so its place on Earth is unknown. Give it one with the "Assign projection" algorithm.</source>
      <translation>La couche « {layer} » n’a pas de SCR : sa position sur Terre est inconnue. Donnez-lui-en un avec l’algorithme « Assigner une projection ».</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>Layer "{layer}", feature {feature}: its coordinates are not on Earth in the layer's CRS ({crs}). Assign the right CRS, or check whether longitude and latitude are swapped.</source>
      <translation>Couche « {layer} », entité {feature} : ses coordonnées ne sont pas sur Terre dans le SCR de la couche ({crs}). Assignez le bon SCR, ou vérifiez si la longitude et la latitude sont inversées.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is at 0, 0, which is in the sea and stands for no position</source>
      <translation>est en 0, 0, point situé en mer qui signifie une absence de position</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>has latitude and longitude swapped</source>
      <translation>a la latitude et la longitude inversées</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>has a coordinate with the wrong sign</source>
      <translation>a une coordonnée de signe erroné</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is very far from all the others</source>
      <translation>est très loin de tous les autres</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is far from all the others</source>
      <translation>est loin de tous les autres</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>{slip} ({detail})</source>
      <translation>{slip} ({detail})</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>{km:,.0f} km</source>
      <translation>{km:,.0f} km</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>latitude {lat:.7g}, longitude {lon:.7g} would fit</source>
      <translation>latitude {lat:.7g}, longitude {lon:.7g} conviendrait</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", row {row}: there are {reason} ("{content}"). Put quotes round values that hold the separator, and give every column a name.</source>
      <translation>Couche « {layer} », ligne {row} : il y a {reason} (« {content} »). Mettez entre guillemets les valeurs qui contiennent le séparateur, et nommez chaque colonne.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row} ({reason}: "{content}")</source>
      <translation>ligne {row} ({reason} : « {content} »)</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Rows of "{layer}" that are not data</source>
      <translation>Lignes de « {layer} » qui ne sont pas des données</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} features</source>
      <extracomment>Singular: {count:,} feature</extracomment>
      <translation>
        <numerusform>{count:,} entité</numerusform>
        <numerusform>{count:,} entités</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>The file of "{layer}" holds several layers ({names}), and only the first is read. Choose one with |layername=…, or merge them.</source>
      <translation>Le fichier de « {layer} » contient plusieurs couches ({names}), et seule la première est lue. Choisissez-en une avec |layername=…, ou fusionnez-les.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}" has two fields that "{field}" could mean ({names}). Rename one of them.</source>
      <translation>La couche « {layer} » a deux champs que « {field} » peut désigner ({names}). Renommez l’un d’eux.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>feature {feature}</source>
      <translation>entité {feature}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row}, feature {feature}</source>
      <translation>ligne {row}, entité {feature}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row}</source>
      <translation>ligne {row}</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>Correct them or choose another field.</source>
      <extracomment>Singular: Correct it or choose another field.</extracomment>
      <translation>
        <numerusform>Corrigez-la ou choisissez un autre champ.</numerusform>
        <numerusform>Corrigez-les ou choisissez un autre champ.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are not numbers</source>
      <extracomment>Singular: {count:,} value is not a number</extracomment>
      <translation>
        <numerusform>{count:,} valeur n’est pas un nombre</numerusform>
        <numerusform>{count:,} valeurs ne sont pas des nombres</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are negative</source>
      <extracomment>Singular: {count:,} value is negative</extracomment>
      <translation>
        <numerusform>{count:,} valeur est négative</numerusform>
        <numerusform>{count:,} valeurs sont négatives</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are below {least:g}</source>
      <extracomment>Singular: {count:,} value is below {least:g}</extracomment>
      <translation>
        <numerusform>{count:,} valeur est inférieure à {least:g}</numerusform>
        <numerusform>{count:,} valeurs sont inférieures à {least:g}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are above {most:g}</source>
      <extracomment>Singular: {count:,} value is above {most:g}</extracomment>
      <translation>
        <numerusform>{count:,} valeur est supérieure à {most:g}</numerusform>
        <numerusform>{count:,} valeurs sont supérieures à {most:g}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>Use yes or no, true or false, 1 or 0, or leave them empty.</source>
      <extracomment>Singular: Use yes or no, true or false, 1 or 0, or leave it empty.</extracomment>
      <translation>
        <numerusform>Utilisez yes ou no, true ou false, 1 ou 0, ou laissez-la vide.</numerusform>
        <numerusform>Utilisez yes ou no, true ou false, 1 ou 0, ou laissez-les vides.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are not yes or no</source>
      <extracomment>Singular: {count:,} value is not yes or no</extracomment>
      <translation>
        <numerusform>{count:,} valeur n’est ni oui ni non</numerusform>
        <numerusform>{count:,} valeurs ne sont ni oui ni non</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": {fault} ({examples}). {advice}</source>
      <translation>Couche « {layer} », champ « {field} » : {fault} ({examples}). {advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": "{example}" is read as {number:.12g}.</source>
      <translation>Couche « {layer} », champ « {field} » : « {example} » est lu comme {number:.12g}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are ambiguous</source>
      <extracomment>Singular: {count:,} value is ambiguous</extracomment>
      <translation>
        <numerusform>{count:,} valeur est ambiguë</numerusform>
        <numerusform>{count:,} valeurs sont ambiguës</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>"{text}" could be {large:g} or {small:g}, and nothing in the table says whether the mark is for thousands or decimals. Remove the thousands marks, or give DECIMAL to "Import table".</source>
      <translation>« {text} » peut valoir {large:g} ou {small:g}, et rien dans le tableau n’indique si le signe sépare les milliers ou les décimales. Retirez les séparateurs de milliers, ou donnez DECIMAL à « Importer un tableau ».</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": "{text}" is read as {number:g}, because {because}.</source>
      <translation>Couche « {layer} », champ « {field} » : « {text} » est lu comme {number:g}, car {because}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>{text} If that mark is for thousands, remove it.</source>
      <translation>{text} Si ce signe sépare les milliers, retirez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/workbook.py" />
      <source>Layer "{layer}" has formulas that were never calculated, and they read as empty. Open the file in a spreadsheet program and save it again.</source>
      <translation>La couche « {layer} » contient des formules jamais calculées, qui sont lues comme vides. Ouvrez le fichier dans un tableur et enregistrez-le de nouveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/workbook.py" />
      <source>Layer "{layer}" is not a workbook that can be read. It may be damaged, or protected by a password. Open it in a spreadsheet program, and save it as .xlsx or CSV.</source>
      <translation>La couche « {layer} » n’est pas un classeur lisible. Il est peut-être endommagé ou protégé par un mot de passe. Ouvrez-le dans un tableur et enregistrez-le en .xlsx ou en CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: the field "{field}" cannot be added. Rename it.</source>
      <translation>{name} : impossible d’ajouter le champ « {field} ». Renommez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{count:,} rows could not be written (a sheet holds {sheet_rows:,}).</source>
      <translation>{count:,} lignes n’ont pas pu être écrites (une feuille en contient {sheet_rows:,}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the layer could not be written (the disk is nearly full).</source>
      <translation>la couche n’a pas pu être écrite (le disque est presque plein).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the layer could not be written ({why}).</source>
      <translation>la couche n’a pas pu être écrite ({why}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name} cannot be created. Choose another destination.</source>
      <translation>Impossible de créer {name}. Choisissez une autre destination.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the disk is nearly full</source>
      <translation>le disque est presque plein</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>its text is too long for a shapefile</source>
      <translation>son texte est trop long pour un shapefile</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the end of the layer could not be written ({why}).</source>
      <translation>la fin de la couche n’a pas pu être écrite ({why}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{number:,} of {total:,} features could not be written (they do not read back).</source>
      <translation>{number:,} entités sur {total:,} n’ont pas pu être écrites (elles manquent à la relecture).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>feature {feature} could not be written ({why}).</source>
      <translation>l’entité {feature} n’a pas pu être écrite ({why}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: {failure} Check that the disk has room, or choose a GeoPackage as the destination.</source>
      <translation>{name} : {failure} Vérifiez l’espace disque, ou choisissez un GeoPackage comme destination.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: a feature lies outside the CRS of the first input ({crs}). Reproject that input to EPSG:4326.</source>
      <translation>{name} : une entité sort du SCR de la première entrée ({crs}). Reprojetez cette entrée en EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/chain/location.py" />
      <source>Combinations of sites to try: {count:,}.</source>
      <translation>Combinaisons de sites à essayer : {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/chain/location.py" />
      <source>Time ran out after {count:,} of them.</source>
      <translation>Le temps s’est écoulé après {count:,} d’entre elles.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/chain/solve.py" />
      <source>The rounding did not finish, so the solver does the rest.</source>
      <translation>L’arrondi n’a pas abouti ; le solveur fait le reste.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/repairs/solve.py" />
      <source>Looking for the repairs that reconnect the most.</source>
      <translation>Recherche des réparations qui désenclavent le plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/repairs/solve.py" />
      <source>Looking for the repairs that then save the most time.</source>
      <translation>Recherche des réparations qui font ensuite gagner le plus de temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/response/rounding.py" />
      <source>No plan for a day was found in time. Give a longer TIME_LIMIT, or merge areas.</source>
      <translation>Aucun plan n’a été trouvé à temps pour une journée. Augmentez TIME_LIMIT, ou regroupez des zones.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/response/solve.py" />
      <source>Day {day} is planned, to within {percent:.2f} %.</source>
      <translation>Le jour {day} est planifié, à {percent:.2f} % près.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/siting/rules.py" />
      <source>{count} centres cannot be placed at the minimum spacing among the {number} usable sites: at most {fit} fit. Lower MIN_SPACING_KM or the count.</source>
      <translation>Impossible de placer {count} centres à l’espacement minimal parmi les {number} sites utilisables : {fit} au plus y tiennent. Réduisez MIN_SPACING_KM ou le nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/siting/rules.py" />
      <source>{count} centres cannot be placed at the minimum spacing among the {number} usable sites: no such set was found in time. Lower MIN_SPACING_KM or the count.</source>
      <translation>Impossible de placer {count} centres à l’espacement minimal parmi les {number} sites utilisables : aucun tel ensemble n’a été trouvé à temps. Réduisez MIN_SPACING_KM ou le nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/siting/solve.py" />
      <source>{existing} sites are marked as existing, which is more than the {count} centres asked for. Existing centres count in COUNT, so raise it.</source>
      <translation>{existing} sites sont marqués comme existants, soit plus que les {count} centres demandés. Les centres existants comptent dans COUNT : augmentez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/stocking/search.py" />
      <source>One step of the search was skipped. {error}</source>
      <translation>Une étape de la recherche a été sautée. {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>The closures ({number:,}) shut {km:,.2f} km of road and slow {slowed_km:,.2f} km.</source>
      <translation>Les coupures ({number:,}) ferment {km:,.2f} km de route et en ralentissent {slowed_km:,.2f} km.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>road {road_id}</source>
      <translation>route {road_id}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>These bridges lie in a closure polygon and are taken to be open (KEEP_BRIDGES); have them checked: {names}.</source>
      <translation>Ces ponts sont dans un polygone de coupure et sont supposés ouverts (KEEP_BRIDGES) ; faites-les vérifier : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>{number:,} of {total:,} closures touch no road (a point must be within {point_reach_metres:g} m of one): {names}. If that is unexpected, check the layer and its CRS.</source>
      <translation>{number:,} coupures sur {total:,} ne touchent aucune route (un point doit en être à moins de {point_reach_metres:g} m) : {names}. Si c’est inattendu, vérifiez la couche et son SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>A point has no length, so slowing it adds no time: {names}. Draw a line or a polygon over the slow stretch.</source>
      <translation>Un point n’a pas de longueur : le ralentir n’ajoute aucun temps : {names}. Tracez une ligne ou un polygone sur le tronçon lent.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The area is {width:,.0f} × {height:,.0f} km, too large to download (the limit is {max_area_km2:,} km²), so nothing was sent. Look for a place far from the others or a wrong CRS; for an area really this large, give an extract as OSM_FILE.</source>
      <translation>La zone mesure {width:,.0f} × {height:,.0f} km, trop pour un téléchargement (la limite est de {max_area_km2:,} km²) ; rien n’a été envoyé. Cherchez un lieu éloigné des autres ou un SCR erroné ; si la zone est vraiment aussi vaste, donnez un extrait dans OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>Reading roads from the cache.</source>
      <translation>Lecture des routes depuis le cache.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>Downloading roads from {host}.</source>
      <translation>Téléchargement des routes depuis {host}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The road server {host} sent no roads for this area. Check that the places are where they should be. {remedy}</source>
      <translation>Le serveur de routes {host} n’a envoyé aucune route pour cette zone. Vérifiez que les lieux sont bien placés. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>To download newer roads for this area, delete the folder "{folder}".</source>
      <translation>Pour télécharger des routes plus récentes pour cette zone, supprimez le dossier « {folder} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The roads are OpenStreetMap's as of {date}.</source>
      <translation>Les routes sont celles d’OpenStreetMap au {date}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The roads are OpenStreetMap's as of the time of the download.</source>
      <translation>Les routes sont celles d’OpenStreetMap au moment du téléchargement.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The downloaded area</source>
      <translation>La zone téléchargée</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>{source} has no roads for the profile "{profile}". Choose another PROFILE.</source>
      <translation>{source} n’a aucune route pour le profil « {profile} ». Choisissez un autre PROFILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>Travel is by the profile "{profile}", on a graph saved by OSMnx.</source>
      <translation>Les trajets suivent le profil « {profile} », sur un graphe enregistré par OSMnx.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>some nodes have no position</source>
      <translation>certains nœuds n’ont pas de position</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>{source} cannot be read as a graph saved by OSMnx ({error}). Save it again.</source>
      <translation>{source} est illisible comme graphe enregistré par OSMnx ({error}). Enregistrez-le de nouveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/junctions.py" />
      <source>The roads have no length. Check the layer and its CRS.</source>
      <translation>Les routes n’ont aucune longueur. Vérifiez la couche et son SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Layer "{layer}" has no roads that the profile "{profile}" may use. Check the layer, its selection and PROFILE.</source>
      <translation>La couche « {layer} » n’a aucune route que le profil « {profile} » peut emprunter. Vérifiez la couche, sa sélection et PROFILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} from the speed field</source>
      <translation>{number:,} d’après le champ de vitesse</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} from their class, surface or speed limit (profile "{profile}")</source>
      <translation>{number:,} d’après leur classe, leur revêtement ou leur limitation (profil « {profile} »)</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} at the default of {speed:g} km/h</source>
      <translation>{number:,} à la vitesse par défaut de {speed:g} km/h</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} closed by a speed of 0</source>
      <translation>{number:,} fermées par une vitesse de 0</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} not open to the profile "{profile}"</source>
      <translation>{number:,} interdites au profil « {profile} »</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Speeds of the roads in "{layer}": {names}.</source>
      <translation>Vitesses des routes de « {layer} » : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Layer "{layer}": some speeds cannot be read ({names}). Those roads take the speed of their class, or else the default speed.</source>
      <translation>Couche « {layer} » : certaines vitesses sont illisibles ({names}). Ces routes prennent la vitesse de leur classe, sinon la vitesse par défaut.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>PROFILE and SPEEDS have no effect, because no road in "{layer}" takes its speed from its class. Rebuild the network with them, or edit its speed field.</source>
      <translation>PROFILE et SPEEDS sont sans effet, car aucune route de « {layer} » ne tire sa vitesse de sa classe. Reconstruisez le réseau avec eux, ou modifiez son champ de vitesse.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>feature {feature}: "{text}"</source>
      <translation>entité {feature} : « {text} »</translation>
    </message>
    <message>
      <location filename="../algorithms/network/log.py" />
      <source>{listed} and {more:,} more</source>
      <translation>{listed} et {more:,} de plus</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>Travel times come from the table "{table}"; routes are drawn straight.</source>
      <translation>Les temps de trajet viennent de la table « {table} » ; les itinéraires sont tracés en ligne droite.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" has no row for these places of "{layer}", so they are unreachable: {names}.</source>
      <translation>La table « {table} » n’a aucune ligne pour ces lieux de « {layer} », qui sont donc inaccessibles : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" has no row between a place of "{layer}" (ids such as {names}) and one of "{other_layer}" ({other_names}). Its from_id holds {ids}. Pick the id fields that the table uses, or add those pairs to it.</source>
      <translation>La table « {table} » n’a aucune ligne entre un lieu de « {layer} » (identifiants comme {names}) et un lieu de « {other_layer} » ({other_names}). Son champ from_id contient {ids}. Choisissez les champs d’identifiant que la table utilise, ou ajoutez-y ces paires.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>nothing</source>
      <translation>rien</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" gives two different times from "{from_id}" to "{to_id}" ({first}; {second}). Keep one of them.</source>
      <translation>La table « {table} » donne deux temps différents de « {from_id} » à « {to_id} » ({first} ; {second}). N’en gardez qu’un.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The id "{id}" names two different places, {km:.2f} km apart, in "{other_layer}" and in "{layer}", so the table "{table}" is ambiguous. Give the two layers different ids.</source>
      <translation>L’identifiant « {id} » désigne deux lieux distants de {km:.2f} km, dans « {other_layer} » et dans « {layer} » : la table « {table} » est donc ambiguë. Donnez des identifiants différents aux deux couches.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Roads © OpenStreetMap contributors, under the Open Database License (ODbL).</source>
      <translation>Routes © les contributeurs d’OpenStreetMap, sous licence Open Database License (ODbL).</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>{source} has no roads for the profile "{profile}" among its {ways:,} ways. Choose another PROFILE, or give a fuller extract as OSM_FILE.</source>
      <translation>{source} n’a aucune route pour le profil « {profile} » parmi ses {ways:,} voies. Choisissez un autre PROFILE, ou donnez un extrait plus complet dans OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Travel is by the profile "{profile}", which may use {kept:,} of the {total:,} ways. {signed:,} of them have a speed limit; the speed of the others comes from their class and surface.</source>
      <translation>Les trajets suivent le profil « {profile} », qui peut emprunter {kept:,} des {total:,} voies. {signed:,} d’entre elles ont une limitation de vitesse ; la vitesse des autres vient de leur classe et de leur revêtement.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Ferry routes ({ferries:,}) are taken to be running, with no wait, in their tagged time or else at {ferry_kph:g} km/h.</source>
      <translation>Les lignes de bac ({ferries:,}) sont supposées en service, sans attente, avec la durée indiquée, sinon à {ferry_kph:g} km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>These rows of SPEEDS match no road, so check their spelling: {names}.</source>
      <translation>Ces lignes de SPEEDS ne correspondent à aucune route ; vérifiez leur orthographe : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>The road file "{file}"</source>
      <translation>Le fichier de routes « {file} »</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>OSM_FILE: there is no file "{path}". Check the path.</source>
      <translation>OSM_FILE : le fichier « {path} » n’existe pas. Vérifiez le chemin.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} holds {megabytes:,.0f} MB, and at most {most:,} MB of that format fit in memory. Fetch an extract of just the affected region.</source>
      <translation>{source} pèse {megabytes:,.0f} Mo, et {most:,} Mo au plus de ce format tiennent en mémoire. Procurez-vous un extrait de la seule région touchée.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} is not .osm, .osm.gz, .osm.bz2, .osm.pbf or .graphml. If it is a layer of lines, give it as ROADS instead.</source>
      <translation>{source} n’est pas au format .osm, .osm.gz, .osm.bz2, .osm.pbf ou .graphml. Si c’est une couche de lignes, donnez-la plutôt dans ROADS.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} cannot be read ({error}). It may be damaged or cut short; fetch it again.</source>
      <translation>{source} est illisible ({error}). Il est peut-être endommagé ou tronqué ; récupérez-le de nouveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>Try again later, or fetch an extract of the area (an .osm.pbf file from Geofabrik or the HOT Export Tool) and give it as OSM_FILE.</source>
      <translation>Réessayez plus tard, ou procurez-vous un extrait de la zone (un fichier .osm.pbf de Geofabrik ou du HOT Export Tool) et donnez-le dans OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>{host} is busy; trying again in {pause:g} seconds.</source>
      <translation>{host} est occupé ; nouvel essai dans {pause:g} secondes.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} is too busy to answer.</source>
      <translation>Le serveur de routes {host} est trop occupé pour répondre.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} did not answer in time.</source>
      <translation>Le serveur de routes {host} n’a pas répondu à temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} refused the request (HTTP {error}).</source>
      <translation>Le serveur de routes {host} a refusé la requête (HTTP {error}).</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} could not be reached; check the connection and QGIS's proxy settings.</source>
      <translation>Le serveur de routes {host} est injoignable ; vérifiez la connexion et les réglages de proxy de QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The downloaded roads could not be stored in "{cache}" ({error}). Make room there, or give an extract as OSM_FILE.</source>
      <translation>Les routes téléchargées n’ont pas pu être stockées dans « {cache} » ({error}). Libérez-y de la place, ou donnez un extrait dans OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} gave up before it had all the roads ("{remark}").</source>
      <translation>Le serveur de routes {host} a abandonné avant d’avoir toutes les routes (« {remark} »).</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} sent a reply that is not road data.</source>
      <translation>Le serveur de routes {host} a envoyé une réponse qui ne contient pas de données routières.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>This version of OSMnx has no {name}. {offer_file}</source>
      <translation>Cette version d’OSMnx n’a pas {name}. {offer_file}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>Each place joins the nearest point along a road, and the walk to it counts, at {speed:g} km/h. The longest is {metres:,.0f} m.</source>
      <translation>Chaque lieu rejoint le point de route le plus proche, et la marche jusqu’à ce point compte, à {speed:g} km/h. La plus longue est de {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>{number:,} of {total:,} places in "{layer}" are more than {metres:,g} m from any road, so they are unreachable: {names}. Check their position, or raise MAX_SNAP_METRES.</source>
      <translation>{number:,} lieux sur {total:,} de « {layer} » sont à plus de {metres:,g} m de toute route, et donc inaccessibles : {names}. Vérifiez leur position, ou augmentez MAX_SNAP_METRES.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>The nearest road to these places in "{layer}" is a stray fragment or a one-way dead end, so they may also walk to the connected network: {names}.</source>
      <translation>La route la plus proche de ces lieux de « {layer} » est un fragment isolé ou une impasse à sens unique ; ils peuvent donc aussi rejoindre à pied le réseau connecté : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>car</source>
      <translation>voiture</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>truck</source>
      <translation>camion</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>four-wheel drive</source>
      <translation>4x4</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>on foot</source>
      <translation>à pied</translation>
    </message>
    <message>
      <location filename="../algorithms/network/travel.py" />
      <source>Travel is in straight lines at {kph:g} km/h, with no regard to roads.</source>
      <translation>Les trajets se font en ligne droite à {kph:g} km/h, sans tenir compte des routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/timeline.py" />
      <source>Minutes from the start</source>
      <translation>Minutes depuis le début</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>The CBC solver was not found. Reinstall the PuLP library, which contains it.</source>
      <translation>Le solveur CBC est introuvable. Réinstallez la bibliothèque PuLP, qui le contient.</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>The CBC solver stopped unexpectedly (exit status {status}). It may have run out of memory or disk space; free some and run again. It said: {text}</source>
      <translation>Le solveur CBC s’est arrêté de façon inattendue (code de sortie {status}). Il a peut-être manqué de mémoire ou d’espace disque ; libérez-en et relancez. Son message : {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>{solver} gave an unexpected answer: {text}</source>
      <translation>{solver} a donné une réponse inattendue : {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/highs.py" />
      <source>HiGHS is not installed. Choose CBC as the solver, or install the highspy library.</source>
      <translation>HiGHS n’est pas installé. Choisissez CBC comme solveur, ou installez la bibliothèque highspy.</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/workspace.py" />
      <source>The solver could not run ({error}). Check that the temporary folder {folder} can be written to and has room.</source>
      <translation>Le solveur n’a pas pu s’exécuter ({error}). Vérifiez les droits d’écriture et l’espace libre du dossier temporaire {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Unchanged</source>
      <translation>Inchangé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Delayed</source>
      <translation>Retardé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way even before</source>
      <translation>Sans accès même avant</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Cut off</source>
      <translation>Isolé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Cut off by the closures</source>
      <translation>Isolées par les coupures</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way to a site within {minutes:g} minutes even before any damage</source>
      <translation>Aucun accès à un site en {minutes:g} minutes, même avant les dégâts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way to a site even before any damage</source>
      <translation>Aucun accès à un site, même avant les dégâts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Unless they are on islands, look for gaps in the travel data.</source>
      <translation>À moins qu’elles soient sur des îles, cherchez des lacunes dans les données de trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>{what}: {number:,} of {total:,} communities, with a weight of {weight}: {names}.{advice}</source>
      <translation>{what} : {number:,} localités sur {total:,}, pour un poids de {weight} : {names}.{advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>A table of times says nothing of the ground between communities, so in the service areas it takes the time of the nearest one.</source>
      <translation>Une table de temps ne dit rien du terrain entre les localités : dans les zones de desserte, il prend donc le temps de la plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>{start:g} to {end:g} min</source>
      <translation>{start:g} à {end:g} min</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Slowed</source>
      <translation>Ralentie</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Closed</source>
      <translation>Fermée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Sites to reach (hospitals, depots)</source>
      <translation>Sites à atteindre (hôpitaux, dépôts)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Longest trip that counts as access (minutes)</source>
      <translation>Trajet maximal qui compte comme un accès (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>A community farther than this from every site counts as having no way to one.</source>
      <translation>Une localité plus éloignée que cela de tous les sites est considérée sans accès.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Time bands (minutes)</source>
      <translation>Tranches de temps (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Who travels</source>
      <translation>Qui se déplace</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>From the site to the community</source>
      <translation>Du site vers la localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>From the community to the site</source>
      <translation>De la localité vers le site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>It matters on one-way roads.</source>
      <translation>Cela compte sur les routes à sens unique.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Whole minutes, separated by commas.</source>
      <translation>Minutes entières, séparées par des virgules.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>District of a community</source>
      <translation>District d’une localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>For the summary. By default district.</source>
      <translation>Pour la synthèse. Par défaut, district.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Id of a community</source>
      <translation>Identifiant d’une localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Name of a community</source>
      <translation>Nom d’une localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Id of a site</source>
      <translation>Identifiant d’un site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Name of a site</source>
      <translation>Nom d’un site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Access of each community</source>
      <translation>Accès de chaque localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>demand_id, site_id, before_min (undamaged), after_min (after the repairs), delay_min, and status: unchanged, delayed, cut_off, or unreachable even before.</source>
      <translation>demand_id, site_id, before_min (sans dégâts), after_min (après les réparations), delay_min et status : unchanged, delayed, cut_off, ou unreachable (sans accès même avant).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>demand_id, site_id, before_min (undamaged), after_min (with the closures), delay_min, and status: unchanged, delayed, cut_off, or unreachable even before.</source>
      <translation>demand_id, site_id, before_min (sans dégâts), after_min (avec les coupures), delay_min et status : unchanged, delayed, cut_off, ou unreachable (sans accès même avant).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Summary by district</source>
      <translation>Synthèse par district</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>group, weight, unserved, mean_min, the weight within each band, and cut_off, after the repairs.</source>
      <translation>group, weight, unserved, mean_min, le poids dans chaque tranche et cut_off, après les réparations.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>group, weight, unserved, mean_min, the weight within each band, and cut_off, with the closures.</source>
      <translation>group, weight, unserved, mean_min, le poids dans chaque tranche et cut_off, avec les coupures.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Service areas</source>
      <translation>Zones de desserte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>The ground in each time band after the repairs: from_min, to_min.</source>
      <translation>Le terrain de chaque tranche de temps après les réparations : from_min, to_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>The ground in each time band with the closures: from_min, to_min.</source>
      <translation>Le terrain de chaque tranche de temps avec les coupures : from_min, to_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Roads still affected</source>
      <translation>Routes encore touchées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Affected roads</source>
      <translation>Routes touchées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Each stretch that a closure shuts or slows: closure_id, factor, km, road.</source>
      <translation>Chaque tronçon qu’une coupure ferme ou ralentit : closure_id, factor, km, road.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Weight cut off after the repairs</source>
      <translation>Poids isolé après les réparations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Weight cut off with the closures</source>
      <translation>Poids isolé avec les coupures</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Weight ("{field}")</source>
      <translation>Poids (« {field} »)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Number of communities</source>
      <translation>Nombre de localités</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>in need (by "{field}")</source>
      <translation>dans le besoin (selon « {field} »)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>communities</source>
      <translation>localités</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Reading the places, the roads and the closures</source>
      <translation>Lecture des lieux, des routes et des coupures</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Give ROADS or OSM_FILE, which have no such limit.</source>
      <translation>Donnez ROADS ou OSM_FILE, qui n’ont pas cette limite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Trips run from the community to its nearest site. Every site is working and has room for all.</source>
      <translation>Les trajets vont de la localité au site le plus proche. Chaque site fonctionne et peut accueillir tout le monde.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Trips run from the nearest site to the community. Every site is working and has room for all.</source>
      <translation>Les trajets vont du site le plus proche à la localité. Chaque site fonctionne et peut accueillir tout le monde.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>A trip of over {max_minutes:g} minutes counts as no way at all.</source>
      <translation>Un trajet de plus de {max_minutes:g} minutes compte comme une absence d’accès.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>These sites are inside a closure. They count wherever their road is open, so remove any that cannot work: {names}.</source>
      <translation>Ces sites sont dans une coupure. Ils comptent tant que leur route est ouverte : retirez ceux qui ne peuvent pas fonctionner : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Still cut off</source>
      <translation>Encore isolé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Time to the nearest site after the repairs</source>
      <translation>Temps jusqu’au site le plus proche après les réparations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>By district, after the repairs</source>
      <translation>Par district, après les réparations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Which roads to reopen first</source>
      <translation>Quelles routes rouvrir d’abord</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repair was found within the budget of {budget} that helps anyone, and {cut} {who} stay cut off.</source>
      <translation>Aucune réparation utile n’a été trouvée dans le budget de {budget} ; il reste sans accès {cut} {who}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repair was found within the budget of {budget} that helps anyone.</source>
      <translation>Aucune réparation utile n’a été trouvée dans le budget de {budget}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>reconnects {part} of the {cut} {who} that are cut off</source>
      <translation>désenclave {part} des {cut} {who} sans accès</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>reconnects all of the {cut} {who} that are cut off</source>
      <translation>désenclave la totalité des {cut} {who} sans accès</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves {helped} others {mean} minutes a trip on average</source>
      <translation>fait gagner à {helped} autres {mean} minutes par trajet en moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves {helped} {who} {mean} minutes a trip on average</source>
      <translation>fait gagner à {helped} {who} {mean} minutes par trajet en moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>{first}, and {second}</source>
      <translation>{first}, et {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves next to no time</source>
      <translation>ne fait presque pas gagner de temps</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reopening {count:,} closures for {spent} of the budget of {budget} {effect}. Start with {first}.</source>
      <extracomment>Singular: Reopening {count:,} closure for {spent} of the budget of {budget} {effect}. Start with {first}.</extracomment>
      <translation>
        <numerusform>Rouvrir {count:,} coupure, pour {spent} sur un budget de {budget}, {effect}. Commencez par {first}.</numerusform>
        <numerusform>Rouvrir {count:,} coupures, pour {spent} sur un budget de {budget}, {effect}. Commencez par {first}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Order of work</source>
      <translation>Ordre des travaux</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Stage</source>
      <translation>Étape</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Closure</source>
      <translation>Coupure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Roads</source>
      <translation>Routes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Latitude, longitude</source>
      <translation>Latitude, longitude</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Cost</source>
      <translation>Coût</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reconnects</source>
      <translation>Désenclave</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Saves</source>
      <translation>Fait gagner</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Each row shows what it adds to those above it: the weight reconnected, and the minutes saved times the weight that saves them. The repairs of one stage belong together, so the first of them may show nothing.</source>
      <translation>Chaque ligne montre ce qu’elle ajoute aux précédentes : le poids désenclavé, et les minutes gagnées multipliées par le poids qui les gagne. Les réparations d’une même étape vont ensemble : la première peut donc ne rien afficher.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reconnected</source>
      <translation>Désenclavé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Repair, with its rank</source>
      <translation>Réparation, avec son rang</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Map after the repairs</source>
      <translation>Carte après les réparations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repairs</source>
      <translation>Aucune réparation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>This plan</source>
      <translation>Ce plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>All that can be repaired</source>
      <translation>Tout ce qui est réparable</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>What the budget buys</source>
      <translation>Ce que le budget permet</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Average trip (min)</source>
      <translation>Trajet moyen (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>The average is of those with a way, so reconnecting remote places can raise it.</source>
      <translation>La moyenne porte sur ceux qui ont un accès : désenclaver des lieux éloignés peut donc l’augmenter.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Weight reconnected</source>
      <translation>Poids désenclavé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Weighted minutes saved</source>
      <translation>Minutes gagnées, pondérées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Repairs done</source>
      <translation>Réparations faites</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>As the work goes on</source>
      <translation>Au fil des travaux</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>BUDGET ({budget}) pays for no repair: the cheapest costs {cost}.</source>
      <translation>BUDGET ({budget}) ne paie aucune réparation : la moins chère coûte {cost}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Still cut off after the repairs</source>
      <translation>Encore isolées après les réparations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>There is nothing to repair. Give the broken bridges and blocked roads as CLOSURES.</source>
      <translation>Il n’y a rien à réparer. Donnez les ponts détruits et les routes bloquées dans CLOSURES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Finding what repairs can change</source>
      <translation>Recherche de ce que les réparations peuvent changer</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Choosing the repairs</source>
      <translation>Choix des réparations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>A repair costs its "{field}". A closure with no cost there stays.</source>
      <translation>Une réparation coûte son « {field} ». Une coupure sans coût dans ce champ reste en place.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Fill in "{field}" for those that can be.</source>
      <translation>Renseignez « {field} » pour celles qui sont réparables.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>"{layer}" has no field "{field}", so none of it can be repaired.</source>
      <translation>« {layer} » n’a pas de champ « {field} » : rien n’y est donc réparable.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Each point or line costs 1 to repair. Polygons stay.</source>
      <translation>Chaque point ou ligne coûte 1 à réparer. Les polygones restent.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Polygons can be only if they have a cost in a REPAIR_COST_FIELD.</source>
      <translation>Les polygones ne le sont que s’ils ont un coût dans un REPAIR_COST_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>None of the closures can be repaired. {remedy}</source>
      <translation>Aucune des coupures n’est réparable. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>These closures cannot be repaired ({number:,}): {names}.</source>
      <translation>Ces coupures ne sont pas réparables ({number:,}) : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Several closures share an id ({names}). Each is repaired and paid for by itself; to make them one repair, use "Collect geometries" first.</source>
      <translation>Plusieurs coupures ont le même identifiant ({names}). Chacune est réparée et payée séparément ; pour en faire une seule réparation, utilisez d’abord « Collecter les géométries ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Map</source>
      <translation>Carte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Time to the nearest site</source>
      <translation>Temps jusqu’au site le plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>By district</source>
      <translation>Par district</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Who can reach a site</source>
      <translation>Qui peut atteindre un site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site within {limit:g} minutes.</source>
      <translation>{reach} des {total} {who} peuvent atteindre un site en {limit:g} minutes au plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site.</source>
      <translation>{reach} des {total} {who} peuvent atteindre un site.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site within {limit:g} minutes, in {mean} minutes on average.</source>
      <translation>{reach} des {total} {who} peuvent atteindre un site en {limit:g} minutes au plus, et en {mean} minutes en moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site, in {mean} minutes on average.</source>
      <translation>{reach} des {total} {who} peuvent atteindre un site, en {mean} minutes en moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The closures cut off {cut_off} of the {total} {who} from every site within {limit:g} minutes</source>
      <translation>Les coupures isolent {cut_off} des {total} {who} de tout site à {limit:g} minutes au plus</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The closures cut off {cut_off} of the {total} {who} from every site</source>
      <translation>Les coupures isolent {cut_off} des {total} {who} de tout site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}, and delay {delayed} by {mean_delay} minutes on average</source>
      <translation>{sentence}, et en retardent {delayed} de {mean_delay} minutes en moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}, and delay none</source>
      <translation>{sentence}, sans causer d’autre retard</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}; {never} had no way even before.</source>
      <translation>{sentence} ; {never} n’avaient déjà aucun accès.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Blocked</source>
      <translation>Bloqué</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Site</source>
      <translation>Site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Community</source>
      <translation>Localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Site before</source>
      <translation>Site avant</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Before (min)</source>
      <translation>Avant (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Now (min)</source>
      <translation>Maintenant (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No way even before the damage</source>
      <translation>Sans accès même avant les dégâts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Why</source>
      <translation>Pourquoi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>too far ({minutes} minutes)</source>
      <translation>trop loin ({minutes} minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>no known way to any site</source>
      <translation>aucun chemin connu vers un site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No repair helps these.</source>
      <translation>Aucune réparation ne les aide.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>District</source>
      <translation>District</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No way</source>
      <translation>Sans accès</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Of which cut off</source>
      <translation>Dont isolés</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Within {band} min</source>
      <translation>En {band} min au plus</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>(none)</source>
      <translation>(aucun)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Nearest site now</source>
      <translation>Site le plus proche maintenant</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The longest delay comes first.</source>
      <translation>Le plus long retard vient en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Closures on the roads</source>
      <translation>Coupures sur les routes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Effect</source>
      <translation>Effet</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Length (km)</source>
      <translation>Longueur (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{percent:g} % of normal speed</source>
      <translation>{percent:g} % de la vitesse normale</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>closed</source>
      <translation>fermée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>a spot</source>
      <translation>un point</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocate supplies</source>
      <translation>Répartir les fournitures</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocate</source>
      <translation>Répartir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>transportation problem, distribution, stock, shortage, fair share, water, food, goods</source>
      <translation>problème de transport, distribution, stock, pénurie, partage équitable, eau, vivres, biens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Decides which site sends how much of each item to each community. For goods that are used up, such as water, food and tents.</source>
      <translation>Décide quel site envoie quelle quantité de chaque article à chaque localité. Pour les biens qui se consomment, comme l’eau, les vivres et les tentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Pick the sites with a field for each item in stock, and the communities with a field for each item needed. With no stock, the plan says what each site must hold.</source>
      <translation>Choisissez les sites, avec un champ par article en stock, et les localités, avec un champ par article nécessaire. Sans stock, le plan indique ce que chaque site doit détenir.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>It delivers all that can be delivered. When there is too little, it gives everyone the same share of their need, or serves higher priorities first. Among such plans it takes the one with the least travel time. Whole numbers in give whole numbers out.</source>
      <translation>Il livre tout ce qui peut l’être. En cas de pénurie, il donne à chacun la même part de son besoin, ou sert d’abord les priorités les plus hautes. Parmi ces plans, il retient celui dont le temps de trajet est le plus faible. Des nombres entiers en entrée donnent des nombres entiers en sortie.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>The report shows who gets least, and which stock is left where.</source>
      <translation>Le rapport montre qui reçoit le moins, et quel stock reste où.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Communities</source>
      <translation>Localités</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>What each community needs</source>
      <translation>Besoins de chaque localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Id of each community</source>
      <translation>Identifiant de chaque localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Name of each community</source>
      <translation>Nom de chaque localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>When sharing, priority 2 gets twice the share of priority 1.</source>
      <translation>Lors du partage, la priorité 2 reçoit le double de la part de la priorité 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>When there is too little</source>
      <translation>En cas de pénurie</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Share it evenly</source>
      <translation>Partager à parts égales</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Serve higher priorities first</source>
      <translation>Servir d’abord les priorités les plus hautes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Either way, all that can be delivered is delivered.</source>
      <translation>Dans les deux cas, tout ce qui peut être livré l’est.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Each community gets everything from one site</source>
      <translation>Chaque localité reçoit tout d’un seul site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Simpler to run, but it may deliver less and take much longer to plan.</source>
      <translation>Plus simple à exécuter, mais le plan peut livrer moins et être bien plus long à calculer.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>For each community and item: demand_id, item, need, received, unmet, share, status.</source>
      <translation>Pour chaque localité et article : demand_id, item, need, received, unmet, share, status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocating the supplies</source>
      <translation>Répartition des fournitures</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Allocate teams</source>
      <translation>Répartir les équipes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>schedule, timetable, dispatch, rescue, medics, equipment, incident, non-expendable</source>
      <translation>planning, horaire, affectation, sauvetage, secouristes, matériel, incident, non consommable</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Decides which site sends how many teams to each incident, and when each team is where. For what is used again, such as medics, rescue teams and diggers.</source>
      <translation>Décide quel site envoie combien d’équipes sur chaque incident, et quand chaque équipe est où. Pour ce qui resservira, comme les soignants, les équipes de sauvetage et les pelleteuses.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Pick the sites with a field for each kind of team they have, and the incidents with a field for each kind needed. With no stock, the plan says what each site must hold.</source>
      <translation>Choisissez les sites, avec un champ par type d’équipe disponible, et les incidents, avec un champ par type nécessaire. Sans stock, le plan indique ce que chaque site doit détenir.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Each incident draws on the nearest sites, and a site may send all it has to each of its incidents in turn. The timetable then takes every team from one incident to the next, urgent ones first. Give the minutes of work at an incident to make it realistic.</source>
      <translation>Chaque incident fait appel aux sites les plus proches, et un site peut envoyer tout ce qu’il a sur chacun de ses incidents tour à tour. L’horaire mène ensuite chaque équipe d’un incident au suivant, les plus urgents d’abord. Indiquez les minutes de travail par incident pour le rendre réaliste.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>The report shows when each incident has all it needs.</source>
      <translation>Le rapport montre quand chaque incident dispose de tout ce qu’il lui faut.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Incidents</source>
      <translation>Incidents</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>What each incident needs</source>
      <translation>Besoins de chaque incident</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Id of each incident</source>
      <translation>Identifiant de chaque incident</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Name of each incident</source>
      <translation>Nom de chaque incident</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Each team goes to its more urgent incidents first.</source>
      <translation>Chaque équipe va d’abord sur ses incidents les plus urgents.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Minutes of work at an incident</source>
      <translation>Minutes de travail sur un incident</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>How long each team stays there. Without it, no time.</source>
      <translation>Le temps que chaque équipe y reste. Sans ce champ, aucun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>For each incident and item: demand_id, item, need, received, unmet, share, status, last_min when the last of the item arrives, and ready_min when the incident has all it needs.</source>
      <translation>Pour chaque incident et article : demand_id, item, need, received, unmet, share, status, last_min (arrivée de la dernière unité de l’article) et ready_min (moment où l’incident a tout ce qu’il lui faut).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Timetable</source>
      <translation>Horaire</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>The way of each unit to each incident: site_id, item, unit, demand_id, after_id, leave_min, and start_min and end_min of its work there.</source>
      <translation>Le trajet de chaque unité vers chaque incident : site_id, item, unit, demand_id, after_id, leave_min, puis start_min et end_min de son travail sur place.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>{name} has no effect here: the nearest units are found exactly.</source>
      <translation>{name} est sans effet ici : les unités les plus proches sont trouvées de façon exacte.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Allocating the teams</source>
      <translation>Répartition des équipes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Needs none</source>
      <translation>Aucun besoin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Need met</source>
      <translation>Besoin couvert</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Partly met</source>
      <translation>Couvert en partie</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Gets nothing</source>
      <translation>Ne reçoit rien</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Too far</source>
      <translation>Trop loin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Cut off from stock</source>
      <translation>Coupé du stock</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Sends nothing</source>
      <translation>N’envoie rien</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>no way from any site that has it</source>
      <translation>aucun chemin depuis un site qui en a</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>no site within {limit:g} minutes has it</source>
      <translation>aucun site à {limit:g} minutes au plus n’en a</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>none is left for them</source>
      <translation>il n’en reste pas pour eux</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Without an item that they need ({cause}): {number:,} of {total:,} places: {names}.</source>
      <translation>Privés d’un article nécessaire ({cause}) : {number:,} lieux sur {total:,} : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>{name} by {unmet} of {total}</source>
      <translation>{name}, {unmet} sur {total}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Short in all: {names}.</source>
      <translation>Manque total : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Sites that send</source>
      <translation>Sites expéditeurs</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>What each site has</source>
      <translation>Ce que possède chaque site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>A field for each item. With no stock given, it is unlimited, and the plan says what each site must hold.</source>
      <translation>Un champ par article. Sans stock indiqué, il est illimité, et le plan dit ce que chaque site doit détenir.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Or a table of what each site has</source>
      <translation>Ou une table de ce que possède chaque site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>site_id, item and quantity. Rows for the same site and item add up.</source>
      <translation>site_id, item et quantity. Les lignes d’un même site et d’un même article s’additionnent.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>A field for each item, separated by semicolons. It pairs with the stock of the same name: water, need_water and Water stock are one item.</source>
      <translation>Un champ par article, séparés par des points-virgules. Il s’apparie au stock du même nom : water, need_water et Water stock sont un seul article.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Priority (higher is more urgent)</source>
      <translation>Priorité (plus haute = plus urgent)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Longest trip allowed (minutes)</source>
      <translation>Trajet maximal autorisé (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Nothing is sent farther than this from its site. Handling does not count towards it.</source>
      <translation>Rien n’est envoyé plus loin de son site. La manutention n’y est pas comptée.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Minutes to get ready at a site</source>
      <translation>Minutes de préparation sur un site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Added to each trip from it.</source>
      <translation>Ajoutées à chaque trajet qui en part.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Pair stock with need in the order given</source>
      <translation>Apparier stocks et besoins dans l’ordre donné</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>For when their names differ: the first with the first, and so on.</source>
      <translation>Quand leurs noms diffèrent : le premier avec le premier, et ainsi de suite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Shipments</source>
      <translation>Expéditions</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>site_id, demand_id, item, quantity, minutes of travel, handle_min, km.</source>
      <translation>site_id, demand_id, item, quantity, minutes (de trajet), handle_min, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Stock used</source>
      <translation>Stock utilisé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>For each site and item: site_id, item, quantity that the plan needs there, stock, left.</source>
      <translation>Pour chaque site et article : site_id, item, quantity (ce que le plan y demande), stock, left.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Need not met, over all items</source>
      <translation>Besoin non couvert, tous articles confondus</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>NEED_FIELDS ({needs}) and {source} ({stocks}) do not pair up.</source>
      <translation>NEED_FIELDS ({needs}) et {source} ({stocks}) ne s’apparient pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>No stock is named like {names}.</source>
      <translation>Aucun stock n’a un nom proche de {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>No need is named like {names}.</source>
      <translation>Aucun besoin n’a un nom proche de {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} Give each item one name on both sides, or turn on PAIR_IN_ORDER.</source>
      <translation>{message} Donnez à chaque article le même nom des deux côtés, ou activez PAIR_IN_ORDER.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} There are {needs} of need and {stocks} of stock: give each item one of both, or select only the rows wanted.</source>
      <translation>{message} Il y en a {needs} pour les besoins et {stocks} pour le stock : donnez-en un de chaque à chaque article, ou ne sélectionnez que les lignes voulues.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} There are {needs} of need and {stocks} of stock: give each item one of both, or leave the item out.</source>
      <translation>{message} Il y en a {needs} pour les besoins et {stocks} pour le stock : donnez-en un de chaque à chaque article, ou retirez l’article.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Reading the places and the roads</source>
      <translation>Lecture des lieux et des routes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Plan one region at a time.</source>
      <translation>Planifiez une région à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Getting ready at a site takes its "{field}" in minutes.</source>
      <translation>La préparation sur un site dure son « {field} », en minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Nothing is sent more than {max_minutes:g} minutes from its site.</source>
      <translation>Rien n’est envoyé à plus de {max_minutes:g} minutes de son site.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Finding the quickest ways</source>
      <translation>Recherche des chemins les plus rapides</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>{name} has no effect when stock is unlimited.</source>
      <translation>{name} est sans effet quand le stock est illimité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. A shortage is shared so that places get the same share of their need, times their priority, as far as the roads allow.</source>
      <translation>Tout ce qui peut être livré l’est. Une pénurie est partagée pour que les lieux reçoivent la même part de leur besoin, multipliée par leur priorité, dans la mesure où les routes le permettent.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. A shortage is shared so that places get the same share of their need, as far as the roads allow.</source>
      <translation>Tout ce qui peut être livré l’est. Une pénurie est partagée pour que les lieux reçoivent la même part de leur besoin, dans la mesure où les routes le permettent.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. In a shortage, higher priorities are served first, and among equals the nearest.</source>
      <translation>Tout ce qui peut être livré l’est. En cas de pénurie, les priorités les plus hautes sont servies d’abord et, à égalité, les plus proches.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>SHORTAGE is 1 but there is no PRIORITY_FIELD, so in a shortage the nearest places are served first and far ones may get nothing.</source>
      <translation>SHORTAGE vaut 1 mais il n’y a pas de PRIORITY_FIELD : en cas de pénurie, les lieux les plus proches sont servis d’abord et les plus éloignés risquent de ne rien recevoir.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Each place gets all its items from one site.</source>
      <translation>Chaque lieu reçoit tous ses articles d’un seul site.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>A higher "{field}" is more urgent.</source>
      <translation>Un « {field} » plus élevé est plus urgent.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty and count as {usual:g}: {names}.</source>
      <translation>Couche « {layer} », champ « {field} » : {number:,} valeurs sur {total:,} sont vides et comptent pour {usual:g} : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are zero, so those places come last: {names}.</source>
      <translation>Couche « {layer} », champ « {field} » : {number:,} valeurs sur {total:,} sont nulles, et ces lieux passent donc en dernier : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>not enough in reach</source>
      <translation>pas assez à portée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>none left</source>
      <translation>il n’en reste pas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>too far</source>
      <translation>trop loin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>cut off from stock</source>
      <translation>coupé du stock</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Who sends what</source>
      <translation>Qui envoie quoi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nothing can be sent.</source>
      <translation>Rien ne peut être envoyé.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nothing is needed.</source>
      <translation>Il n’y a aucun besoin.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>{count:,} sites meet every need, {minutes} minutes away on average.</source>
      <extracomment>Singular: {count:,} site meets every need, {minutes} minutes away on average.</extracomment>
      <translation>
        <numerusform>{count:,} site couvre tous les besoins, à {minutes} minutes en moyenne.</numerusform>
        <numerusform>{count:,} sites couvrent tous les besoins, à {minutes} minutes en moyenne.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>{count:,} sites meet part of the need ({names}), {minutes} minutes away on average.</source>
      <extracomment>Singular: {count:,} site meets part of the need ({names}), {minutes} minutes away on average.</extracomment>
      <translation>
        <numerusform>{count:,} site couvre une partie des besoins ({names}), à {minutes} minutes en moyenne.</numerusform>
        <numerusform>{count:,} sites couvrent une partie des besoins ({names}), à {minutes} minutes en moyenne.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Still short: {short:,} of {in_need:,} incidents.</source>
      <translation>Encore en manque : {short:,} incidents sur {in_need:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Still short: {short:,} of {in_need:,} places.</source>
      <translation>Encore en manque : {short:,} lieux sur {in_need:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Route</source>
      <translation>Itinéraire</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Warehouse</source>
      <translation>Entrepôt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each warehouse shares its colour with its routes.</source>
      <translation>Chaque entrepôt a la même couleur que ses itinéraires.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each site shares its colour with its routes.</source>
      <translation>Chaque site a la même couleur que ses itinéraires.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>A place is marked by the item of which it is worst off.</source>
      <translation>Un lieu est représenté selon l’article dont il manque le plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Place</source>
      <translation>Lieu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Item</source>
      <translation>Article</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Need</source>
      <translation>Besoin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Gets</source>
      <translation>Reçoit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Met (%)</source>
      <translation>Couvert (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nearest stock</source>
      <translation>Stock le plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Minutes</source>
      <translation>Minutes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Who gets least</source>
      <translation>Qui reçoit le moins</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>The worst {most_shown} of {total:,}; BALANCE has them all.</source>
      <translation>Les {most_shown} pires sur {total:,} ; BALANCE les contient tous.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>What to send</source>
      <translation>Quoi envoyer</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Minutes are for getting ready and travel.</source>
      <translation>Les minutes comprennent la préparation et le trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Stock</source>
      <translation>Stock</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Delivered</source>
      <translation>Livré</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Short</source>
      <translation>Manque</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Left over</source>
      <translation>Reliquat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>By item</source>
      <translation>Par article</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>under 25 %</source>
      <translation>moins de 25 %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>25 to 50 %</source>
      <translation>25 à 50 %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>50 to 75 %</source>
      <translation>50 à 75 %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>75 % or more</source>
      <translation>75 % ou plus</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>all</source>
      <translation>tout</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Places</source>
      <translation>Lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Share of need met</source>
      <translation>Part du besoin couverte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each place counts by its scarcest item.</source>
      <translation>Chaque lieu compte selon son article le plus rare.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>What each site must hold</source>
      <translation>Ce que chaque site doit détenir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>not needed</source>
      <translation>pas nécessaire</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>those short of it use another site</source>
      <translation>ceux qui en manquent dépendent d’un autre site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>too far from those short of it</source>
      <translation>trop loin de ceux qui en manquent</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>no way to those short of it</source>
      <translation>aucun chemin vers ceux qui en manquent</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Stock left</source>
      <translation>Stock restant</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Had</source>
      <translation>Avait</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Sends</source>
      <translation>Envoie</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Left</source>
      <translation>Reste</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>{name} has no effect without SCHEDULE, BALANCE or REPORT, which show the times.</source>
      <translation>{name} est sans effet sans SCHEDULE, BALANCE ou REPORT, qui montrent les horaires.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>A timetable of {quantity:,.0f} visits to {places:,} incidents is too large to make. Count teams instead of people, or plan one region at a time.</source>
      <translation>Un horaire de {quantity:,.0f} visites sur {places:,} incidents est trop grand. Comptez des équipes plutôt que des personnes, ou planifiez une région à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Finding the ways between incidents</source>
      <translation>Recherche des chemins entre incidents</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Drawing up the timetable</source>
      <translation>Établissement de l’horaire</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Each unit works from the moment it arrives, then goes straight on to its next incident. It takes more urgent incidents first, and equally urgent ones in an order that keeps the waiting short.</source>
      <translation>Chaque unité travaille dès son arrivée, puis va directement à son incident suivant. Elle traite d’abord les incidents les plus urgents, et ceux de même urgence dans un ordre qui limite l’attente.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Without SERVICE_FIELD, the work at an incident takes no time.</source>
      <translation>Sans SERVICE_FIELD, le travail sur un incident ne prend aucun temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>In the timetable, each site has the fewest units that it must hold.</source>
      <translation>Dans l’horaire, chaque site a le nombre minimal d’unités qu’il doit détenir.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>No way leads on from where some units work first, so the timetable lacks their visits to: {names}. Check the one-way roads or the empty travel times.</source>
      <translation>Aucun chemin ne repart du premier lieu de travail de certaines unités ; l’horaire omet donc leurs visites à : {names}. Vérifiez les sens uniques ou les temps de trajet vides.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>{place} waits {minutes} minutes for {item}, of which {site} could send some in {cost}</source>
      <translation>{place} attend {item} pendant {minutes} minutes, alors que {site} pourrait en envoyer en {cost}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Incidents queue for their nearest sites while units farther away stay idle. Consider sending those: {names}.</source>
      <translation>Des incidents attendent leurs sites les plus proches alors que des unités plus éloignées restent inactives. Envisagez de les envoyer : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>SCHEDULE needs the times between incidents. {error}</source>
      <translation>SCHEDULE a besoin des temps entre incidents. {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>MATRIX has no times between incidents, so in the times shown each unit goes by way of its site from one incident to the next.</source>
      <translation>MATRIX n’a pas de temps entre incidents : dans les horaires affichés, chaque unité repasse donc par son site entre deux incidents.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>NEED_FIELDS is empty. Choose a field of DEMAND for each item.</source>
      <translation>NEED_FIELDS est vide. Choisissez un champ de DEMAND par article.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>STOCK_FIELDS and STOCK_TABLE are given at once. Keep one of them.</source>
      <translation>STOCK_FIELDS et STOCK_TABLE sont donnés ensemble. N’en gardez qu’un.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{name} has no effect without STOCK_FIELDS or STOCK_TABLE.</source>
      <translation>{name} est sans effet sans STOCK_FIELDS ou STOCK_TABLE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>No stock is given, so it is unlimited: the plan says what to hold where.</source>
      <translation>Aucun stock n’est indiqué, il est donc illimité : le plan dit quoi détenir et où.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>"{field}" from "{stock}"</source>
      <translation>« {field} » par « {stock} »</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Need is met from stock like this: {pairs}.</source>
      <translation>Les besoins sont couverts par le stock ainsi : {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>PAIR_IN_ORDER goes against the names of the items: {pairs}.</source>
      <translation>PAIR_IN_ORDER contredit les noms des articles : {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "{field}": the need adds up to {need:.3g}, more than the {most_need:.0e} that can be counted exactly. Check the largest values, or use a larger unit.</source>
      <translation>Couche « {layer} », champ « {field} » : le besoin total est de {need:.3g}, au-delà des {most_need:.0e} qui peuvent être comptés exactement. Vérifiez les plus grandes valeurs, ou prenez une unité plus grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "{field}": every need is zero.</source>
      <translation>Couche « {layer} », champ « {field} » : tous les besoins sont nuls.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{name} names one item more than once: {names}. Keep one field for each.</source>
      <translation>{name} nomme plusieurs fois le même article : {names}. Gardez un seul champ par article.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>A team or a vehicle cannot be split, so round them, or use Allocate supplies.</source>
      <extracomment>Singular: A team or a vehicle cannot be split, so round it, or use Allocate supplies.</extracomment>
      <translation>
        <numerusform>Une équipe ou un véhicule ne se divise pas : arrondissez-la, ou utilisez Répartir les fournitures.</numerusform>
        <numerusform>Une équipe ou un véhicule ne se divise pas : arrondissez-les, ou utilisez Répartir les fournitures.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}" has no id field, and the table "{table}" cannot refer to feature ids, which differ between formats. Add a field "id", or choose SITE_ID.</source>
      <translation>La couche « {layer} » n’a pas de champ d’identifiant, et la table « {table} » ne peut pas renvoyer aux numéros d’entité, qui varient selon le format. Ajoutez un champ « id », ou choisissez SITE_ID.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}" has no rows. Fill it in, or check its filter.</source>
      <translation>La couche « {layer} » n’a aucune ligne. Remplissez-la, ou vérifiez son filtre.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Fill them in.</source>
      <extracomment>Singular: Fill it in.</extracomment>
      <translation>
        <numerusform>Renseignez-la.</numerusform>
        <numerusform>Renseignez-les.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{count:,} values are not the id of a site in "{layer}"</source>
      <extracomment>Singular: {count:,} value is not the id of a site in "{layer}"</extracomment>
      <translation>
        <numerusform>{count:,} valeur n’est pas l’identifiant d’un site de « {layer} »</numerusform>
        <numerusform>{count:,} valeurs ne sont pas l’identifiant d’un site de « {layer} »</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Correct them, or choose the right SITE_ID; the ids are {names}.</source>
      <extracomment>Singular: Correct it, or choose the right SITE_ID; the ids are {names}.</extracomment>
      <translation>
        <numerusform>Corrigez-la, ou choisissez le bon SITE_ID ; les identifiants sont {names}.</numerusform>
        <numerusform>Corrigez-les, ou choisissez le bon SITE_ID ; les identifiants sont {names}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Stock in "{layer}" at sites that take no part</source>
      <translation>Stock de « {layer} » sur des sites non pris en compte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "quantity": {number:,} of {total:,} values are empty and count as zero ({names}).</source>
      <translation>Couche « {layer} », champ « quantity » : {number:,} valeurs sur {total:,} sont vides et comptent pour zéro ({names}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>It is proven that every incident draws on the nearest units there are. The order of the visits is a good one, not proven the best.</source>
      <translation>Il est prouvé que chaque incident fait appel aux unités les plus proches. L’ordre des visites est bon, sans preuve qu’il soit le meilleur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Incident</source>
      <translation>Incident</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Who goes where, and when</source>
      <translation>Qui va où, et quand</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>The last unit arrives after {minutes} minutes, and the work ends after {end}.</source>
      <translation>La dernière unité arrive après {minutes} minutes, et le travail se termine après {end}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Priority</source>
      <translation>Priorité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>First unit arrives</source>
      <translation>Arrivée de la première unité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Has all it needs</source>
      <translation>A tout ce qu’il faut</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Last unit leaves</source>
      <translation>Départ de la dernière unité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>In minutes from the start. A dash means never.</source>
      <translation>En minutes depuis le début. Un tiret signifie jamais.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>When help arrives</source>
      <translation>Quand l’aide arrive</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Grey is travel; work has the colour of the unit's site.</source>
      <translation>Le gris est le trajet ; le travail a la couleur du site de l’unité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Only the first units and visits are shown; SCHEDULE has them all.</source>
      <translation>Seules les premières unités et visites sont affichées ; SCHEDULE les contient toutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Has</source>
      <translation>Possède</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Must hold</source>
      <translation>Doit détenir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>For no waiting</source>
      <translation>Pour éviter l’attente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Units at each site</source>
      <translation>Unités de chaque site</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>A site must hold the most that it sends to one incident. With the larger number, it could serve all its incidents at once.</source>
      <translation>Un site doit détenir le maximum qu’il envoie sur un incident. Avec le plus grand nombre, il pourrait servir tous ses incidents à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Assess access</source>
      <translation>Évaluer l’accès</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Roads and access</source>
      <translation>Routes et accès</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>accessibility, cut off, isolated, flood, damage, isochrone, service area, nearest</source>
      <translation>accessibilité, isolé, enclavé, inondation, dégâts, isochrone, zone de desserte, plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Shows who is cut off from the nearest site by the damage, and who now takes longer.</source>
      <translation>Montre qui les dégâts ont coupé du site le plus proche, et qui met désormais plus de temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Pick the communities, the sites that they need to reach, a source of roads, and the floods and broken bridges as closures. Each community is timed to its nearest site twice: on the undamaged roads, and with the closures.</source>
      <translation>Choisissez les localités, les sites qu’elles doivent atteindre, une source de routes, et les inondations et ponts détruits comme coupures. Le temps de chaque localité à son site le plus proche est calculé deux fois : sur les routes intactes, puis avec les coupures.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Cut off means that it had a way and has lost it. Unreachable means that it had none even before, which may be an island or a gap in the road data. With a longest trip, a way that takes longer counts as none.</source>
      <translation>Isolée signifie qu’elle avait un accès et l’a perdu. Inaccessible signifie qu’elle n’en avait déjà pas, ce qui peut tenir à une île ou à une lacune des données routières. Avec un trajet maximal, un chemin plus long ne compte pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>With no closures, it shows how far people are from the sites in normal times.</source>
      <translation>Sans coupures, il montre à quelle distance des sites se trouve la population en temps normal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Finding the nearest sites</source>
      <translation>Recherche des sites les plus proches</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Build road network</source>
      <translation>Construire le réseau routier</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>roads, openstreetmap, osm, download, network, offline</source>
      <translation>routes, openstreetmap, osm, télécharger, réseau, hors ligne</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Turns OpenStreetMap roads into a line layer that you can correct and use offline.</source>
      <translation>Transforme les routes d’OpenStreetMap en une couche de lignes à corriger et à utiliser hors ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Give an area or an extent to download its roads, with a margin for detours, or give an OpenStreetMap file. With a file and an area, only the roads around the area are kept.</source>
      <translation>Donnez une zone ou une emprise pour en télécharger les routes, avec une marge pour les détours, ou donnez un fichier OpenStreetMap. Avec un fichier et une zone, seules les routes autour de la zone sont gardées.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Edit speed_kph (0 closes a road) and oneway as reports come in, draw missing roads, and give the layer to any other algorithm as its roads.</source>
      <translation>Modifiez speed_kph (0 ferme une route) et oneway au fil des informations reçues, tracez les routes manquantes, et donnez la couche comme routes à tout autre algorithme.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Area: around this layer</source>
      <translation>Zone : autour de cette couche</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Any layer, or a table with longitude and latitude.</source>
      <translation>Toute couche, ou un tableau avec longitude et latitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Area: this extent</source>
      <translation>Zone : cette emprise</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Instead of a layer.</source>
      <translation>À la place d’une couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Road network</source>
      <translation>Réseau routier</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>A line a way: osm_id, name, highway, surface, bridge, oneway, speed_kph.</source>
      <translation>Une ligne par voie : osm_id, name, highway, surface, bridge, oneway, speed_kph.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Nodes of the chain</source>
      <translation>Nœuds de la chaîne</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Points, polygons, or a table with longitude and latitude. With tier, and optionally state. Limits for each hour: load_h, unload_h, veh_in_h, veh_out_h. Limits at any moment: storage, veh_park. For one mode, add its name, as in load_h_truck.</source>
      <translation>Points, polygones, ou un tableau avec longitude et latitude. Avec tier et, au besoin, state. Limites par heure : load_h, unload_h, veh_in_h, veh_out_h. Limites à tout instant : storage, veh_park. Pour un seul mode, ajoutez son nom, comme dans load_h_truck.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Items</source>
      <translation>Articles</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of item, size (of a unit, in the measure of the vehicles' capacity) and urgency.</source>
      <translation>Une table avec item, size (d’une unité, dans la mesure de la capacité des véhicules) et urgency.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Supplies</source>
      <translation>Approvisionnements</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, item, hour (from 0) and quantity.</source>
      <translation>Une table avec node_id, item, hour (à partir de 0) et quantity.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Needs</source>
      <translation>Besoins</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, item, hour (from 0) and quantity. Optionally urgency, which replaces the item's at that node from then on.</source>
      <translation>Une table avec node_id, item, hour (à partir de 0) et quantity. Au besoin urgency, qui remplace dès lors celle de l’article à ce nœud.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Modes of transport</source>
      <translation>Modes de transport</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of mode and capacity. Optionally pace (multiplies travel time), air_kph (flies straight) and transfer_min (to load from another mode).</source>
      <translation>Une table avec mode et capacity. Au besoin pace (multiplie le temps de trajet), air_kph (vole en ligne droite) et transfer_min (pour charger depuis un autre mode).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fleet</source>
      <translation>Flotte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, mode, hour (from 0) and count (negative leaves).</source>
      <translation>Une table avec node_id, mode, hour (à partir de 0) et count (négatif pour un départ).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Hours to plan</source>
      <translation>Heures à planifier</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Waiting counts until then.</source>
      <translation>L’attente compte jusque-là.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Own tiers</source>
      <translation>Échelons personnalisés</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of tier, ships_to (tiers separated by spaces; none where goods are handed out), temporary, local and max_open. Without it: VEN, CSS, LC, MOB, FOSA, SSA and POD.</source>
      <translation>Une table avec tier, ships_to (échelons séparés par des espaces ; aucun là où les biens sont distribués), temporary, local et max_open. Sans elle : VEN, CSS, LC, MOB, FOSA, SSA et POD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>When the plan starts</source>
      <translation>Début du plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Such as 2026-03-01T07:00. With it, the layers play in the Temporal Controller.</source>
      <translation>Par exemple 2026-03-01T07:00. Les couches s’animent alors dans le contrôleur temporel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Id of a node</source>
      <translation>Identifiant d’un nœud</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Name of a node</source>
      <translation>Nom d’un nœud</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Facilities</source>
      <translation>Installations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>The temporary sites that open: node_id, tier, from_min, to_min.</source>
      <translation>Les sites temporaires qui ouvrent : node_id, tier, from_min, to_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Movements</source>
      <translation>Mouvements</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Loaded and empty: from_id, to_id, mode, start_min, end_min, vehicles, a column an item, and load, their size in all.</source>
      <translation>En charge et à vide : from_id, to_id, mode, start_min, end_min, vehicles, une colonne par article, et load, leur taille totale.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Itineraries</source>
      <translation>Feuilles de route</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>As the movements, with a row for each vehicle.</source>
      <translation>Comme les mouvements, avec une ligne par véhicule.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Unmet need</source>
      <translation>Besoin non couvert</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>At each whole hour: node_id, item, hour, unmet, need (so far) and status.</source>
      <translation>À chaque heure pleine : node_id, item, hour, unmet, need (cumulé) et status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Empty is no limit, or that of the table of tiers.</source>
      <translation>Vide : aucune limite, ou celle de la table des échelons.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most mobilisation centres (MOB)</source>
      <translation>Maximum de centres de mobilisation (MOB)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most federal staging areas (FOSA)</source>
      <translation>Maximum de zones de transit fédérales (FOSA)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most state staging areas (SSA)</source>
      <translation>Maximum de zones de transit d’État (SSA)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Sites may change every (hours)</source>
      <translation>Les sites peuvent changer toutes les (heures)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>An empty site may then close and another open. Otherwise they stay open throughout.</source>
      <translation>Un site vide peut alors fermer et un autre ouvrir. Sinon, ils restent ouverts tout du long.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Limits that change</source>
      <translation>Limites qui changent</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id or tier, from_hour, and any limit of the nodes, or max_open. An empty cell changes nothing; a row with none filled lifts those limits.</source>
      <translation>Une table avec node_id ou tier, from_hour, et toute limite des nœuds, ou max_open. Une cellule vide ne change rien ; une ligne sans aucune valeur lève ces limites.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Transfers between modes</source>
      <translation>Transbordements entre modes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of from_mode, to_mode, minutes and optionally node_id. Only these are allowed.</source>
      <translation>Une table avec from_mode, to_mode, minutes et, au besoin, node_id. Seuls ceux-là sont permis.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part of each need (%)</source>
      <translation>Équité : part minimale de chaque besoin (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>By each check, every point has this much of each item that it has needed so far.</source>
      <translation>À chaque contrôle, chaque point a reçu cette part de chaque article dont il a eu besoin jusque-là.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part for each item (%)</source>
      <translation>Équité : part minimale pour chaque article (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Of all that a point has had by each check, unless it no longer waits for the item.</source>
      <translation>De tout ce qu’un point a reçu à chaque contrôle, sauf s’il n’attend plus l’article.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part for each point (%)</source>
      <translation>Équité : part minimale pour chaque point (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Of all that is delivered by each check, unless the point no longer waits.</source>
      <translation>De tout ce qui est livré à chaque contrôle, sauf si le point n’attend plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness is checked at (hours)</source>
      <translation>L’équité est contrôlée à (heures)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Separated by commas.</source>
      <translation>Séparées par des virgules.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Step between distant nodes (minutes)</source>
      <translation>Pas entre nœuds éloignés (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Trips leave on its multiples, and their times are rounded up to it.</source>
      <translation>Les trajets partent à ses multiples, et leurs durées y sont arrondies par excès.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Step to and from local nodes (minutes)</source>
      <translation>Pas vers et depuis les nœuds locaux (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>It must divide the other step. A larger one is quicker to plan.</source>
      <translation>Il doit diviser l’autre pas. Un pas plus grand se planifie plus vite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Method for the sites</source>
      <translation>Méthode pour les sites</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Automatic</source>
      <translation>Automatique</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Branch and bound</source>
      <translation>Séparation et évaluation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Enumeration</source>
      <translation>Énumération</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Top, then bottom</source>
      <translation>Le haut, puis le bas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Bottom, then top</source>
      <translation>Le bas, puis le haut</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Tier by tier</source>
      <translation>Échelon par échelon</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Capacity ratio</source>
      <translation>Ratio de capacité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Iterative capacity ratio</source>
      <translation>Ratio de capacité itératif</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Static</source>
      <translation>Statique</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>The others are those of the research paper, for comparison.</source>
      <translation>Les autres sont celles de l’article de recherche, pour comparaison.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Method for the vehicles</source>
      <translation>Méthode pour les véhicules</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Exact</source>
      <translation>Exacte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>T-Counter</source>
      <translation>T-Counter</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Origin-based</source>
      <translation>Par origine</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Y-List</source>
      <translation>Y-List</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Y-List modal</source>
      <translation>Y-List par mode</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>loading</source>
      <translation>chargement</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>unloading</source>
      <translation>déchargement</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>vehicles in</source>
      <translation>entrées de véhicules</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>vehicles out</source>
      <translation>sorties de véhicules</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>storage</source>
      <translation>stockage</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>parking</source>
      <translation>stationnement</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is needed within the hours of the plan.</source>
      <translation>Il n’y a aucun besoin pendant les heures du plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is delivered within {hours:g} hours.</source>
      <translation>Rien n’est livré en {hours:g} heures.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{met:g} % of the need is met within {hours:g} hours. The first goods arrive at hour {first} and the last at hour {last}.</source>
      <translation>{met:g} % du besoin est couvert en {hours:g} heures. Les premiers biens arrivent à l’heure {first} et les derniers à l’heure {last}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{count:,} vehicles are used.</source>
      <extracomment>Singular: {count:,} vehicle is used.</extracomment>
      <translation>
        <numerusform>{count:,} véhicule est utilisé.</numerusform>
        <numerusform>{count:,} véhicules sont utilisés.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{count:,} temporary sites open.</source>
      <extracomment>Singular: {count:,} temporary site opens.</extracomment>
      <translation>
        <numerusform>{count:,} site temporaire ouvre.</numerusform>
        <numerusform>{count:,} sites temporaires ouvrent.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The waiting, as urgency × units × hours, is {waiting}.</source>
      <translation>L’attente, en urgence × unités × heures, est de {waiting}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>It is proven to be within {gap:.2f} % of the best among plans that miss the rules of fairness by no more. It is not proven that none misses them by less.</source>
      <translation>Il est prouvé qu’il est à {gap:.2f} % au plus du meilleur des plans qui ne s’écartent pas davantage des règles d’équité. Il n’est pas prouvé qu’aucun ne s’en écarte moins.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The supply of "{item}" ({supply}) is less than the need ({need}).</source>
      <translation>L’approvisionnement en « {item} » ({supply}) est inférieur au besoin ({need}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No chain reaches these points, so they get nothing: {points}. Check the tiers, the states, the roads and where the vehicles are.</source>
      <translation>Aucune chaîne n’atteint ces points, qui ne reçoivent donc rien : {points}. Vérifiez les échelons, les États, les routes et la position des véhicules.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No vehicle can bring these goods within {hours:g} hours: {points}. Raise HOURS, or check the vehicles, the transfers and the limits.</source>
      <translation>Aucun véhicule ne peut apporter ces biens en {hours:g} heures : {points}. Augmentez HOURS, ou vérifiez les véhicules, les transbordements et les limites.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>These goods could be brought in time, but the plan has none for them: {points}. MIN_NEED_SHARE gives every point a part.</source>
      <translation>Ces biens pourraient arriver à temps, mais le plan n’en a pas pour eux : {points}. MIN_NEED_SHARE donne une part à chaque point.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{part:.0f} % of the waiting would remain even if every need were met as soon as any chain could reach it.</source>
      <translation>{part:.0f} % de l’attente subsisterait même si chaque besoin était couvert dès qu’une chaîne peut l’atteindre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>There was no time to find the bottleneck.</source>
      <translation>Le temps a manqué pour trouver le goulet d’étranglement.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No single change that was tried helps much, so the bottleneck is travel time or several things at once.</source>
      <translation>Aucun des changements essayés n’aide beaucoup à lui seul : le goulet d’étranglement est le temps de trajet, ou plusieurs choses à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The bottleneck is {bottleneck}: easing it would cut the waiting by about {part:.0f} %.</source>
      <translation>Le goulet d’étranglement, c’est {bottleneck} : le desserrer réduirait l’attente d’environ {part:.0f} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the number of vehicles of mode "{mode}"</source>
      <translation>le nombre de véhicules du mode « {mode} »</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as many</source>
      <translation>Deux fois plus</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the supplies</source>
      <translation>les approvisionnements</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as much, at the same nodes and hours</source>
      <translation>Deux fois plus, aux mêmes nœuds et aux mêmes heures</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the limits ({limits}) at {nodes}</source>
      <translation>les limites ({limits}) à {nodes}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as high</source>
      <translation>Deux fois plus hautes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the number of open sites of tier {tier}</source>
      <translation>le nombre de sites ouverts de l’échelon {tier}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>All of them open</source>
      <translation>Tous ouverts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the rules of fairness</source>
      <translation>les règles d’équité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Without them</source>
      <translation>Sans elles</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The fairness rule {parameter} is missed at hour {hour:g} by {units} units in all: {points}.</source>
      <translation>La règle d’équité {parameter} n’est pas respectée à l’heure {hour:g}, de {units} unités au total : {points}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is delivered by hour {hour:g}, though a chain could. MIN_ITEM_SHARE and MIN_POINT_SHARE hold everyone back when not all can be served: try without them.</source>
      <translation>Rien n’est livré à l’heure {hour:g}, alors qu’une chaîne le pourrait. MIN_ITEM_SHARE et MIN_POINT_SHARE retiennent tout le monde quand tous ne peuvent pas être servis : essayez sans eux.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Enter 0 for the start of the plan.</source>
      <translation>Saisissez 0 pour le début du plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Layer "{layer}" has no limit to change. Add one of these fields: {fields}.</source>
      <translation>La couche « {layer} » n’a aucune limite à changer. Ajoutez l’un de ces champs : {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Give each row a node_id or a tier.</source>
      <translation>Donnez à chaque ligne un node_id ou un tier.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>{count:,} rows are for no node</source>
      <extracomment>Singular: {count:,} row is for no node</extracomment>
      <translation>
        <numerusform>{count:,} ligne ne vise aucun nœud</numerusform>
        <numerusform>{count:,} lignes ne visent aucun nœud</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>{count:,} values are not the tier of that node</source>
      <extracomment>Singular: {count:,} value is not the tier of that node</extracomment>
      <translation>
        <numerusform>{count:,} valeur n’est pas l’échelon de ce nœud</numerusform>
        <numerusform>{count:,} valeurs ne sont pas l’échelon de ce nœud</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>It needs a row with a temporary tier and no node_id.</source>
      <translation>Il faut une ligne avec un échelon temporaire et sans node_id.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>These rows of "{layer}" are empty, so they lift its limits: {rows}.</source>
      <translation>Ces lignes de « {layer} » sont vides et lèvent donc ses limites : {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Rows of "{layer}" that fall after HOURS</source>
      <translation>Lignes de « {layer} » postérieures à HOURS</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Layer "{layer}", field "{field}" looks like a limit for one mode, but is none. The modes are: {modes}. Storage is for all of them together. Rename the field.</source>
      <translation>Couche « {layer} » : le champ « {field} » ressemble à une limite propre à un mode, mais n’en est pas une. Les modes sont : {modes}. Le stockage vaut pour tous ensemble. Renommez le champ.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>RELOCATE_HOURS is shorter than SHORT_STEP. Raise it.</source>
      <translation>RELOCATE_HOURS est plus court que SHORT_STEP. Augmentez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Layer "{layer}" has {count:,} nodes, and no step fits more than {most:,}. Merge points of distribution, or plan each state by itself.</source>
      <translation>La couche « {layer} » a {count:,} nœuds, et aucun pas n’en admet plus de {most:,}. Regroupez des points de distribution, ou planifiez chaque État séparément.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>SHORT_STEP ({short}) does not divide LONG_STEP ({long}). Make LONG_STEP a multiple of it, such as {multiple}.</source>
      <translation>SHORT_STEP ({short}) ne divise pas LONG_STEP ({long}). Faites de LONG_STEP un de ses multiples, comme {multiple}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>{parameter} is {share:g} %, but {count:,} cannot each have that much of the whole. Lower it to {most:g} or less.</source>
      <translation>{parameter} vaut {share:g} %, mais {count:,} ne peuvent pas avoir chacun cette part du total. Réduisez-le à {most:g} ou moins.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>{name} has no effect without a rule of fairness.</source>
      <translation>{name} est sans effet sans règle d’équité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>CHECK_HOURS must be hours above zero, such as "18,24", not "{text}".</source>
      <translation>CHECK_HOURS doit contenir des heures supérieures à zéro, comme « 18,24 », et non « {text} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>CHECK_HOURS after the end of the plan are checked at its end.</source>
      <translation>Les CHECK_HOURS postérieures à la fin du plan sont contrôlées à sa fin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Candidate sites inside a closure</source>
      <translation>Sites candidats dans une coupure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>These nodes are inside a closure. They stay in the plan, so check that they can work: {nodes}.</source>
      <translation>Ces nœuds sont dans une coupure. Ils restent dans le plan : vérifiez qu’ils peuvent fonctionner : {nodes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Trips to or from a local node leave every {short} minutes and the others every {long}, and travel times are rounded up to that. Loading and unloading take no time, and a load may hold a part of a unit.</source>
      <translation>Les trajets vers ou depuis un nœud local partent toutes les {short} minutes, les autres toutes les {long}, et les temps de trajet y sont arrondis par excès. Charger et décharger ne prend aucun temps, et un chargement peut contenir une fraction d’unité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Limits on goods count them by size. Storage and parking also count what only passes through, and vehicles that join the fleet count as arrivals.</source>
      <translation>Les limites sur les biens les comptent selon leur taille. Le stockage et le stationnement comptent aussi ce qui ne fait que passer, et les véhicules qui rejoignent la flotte comptent comme des arrivées.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>max_open changes over time, but without RELOCATE_HOURS the sites stay the same throughout, so its lowest value holds.</source>
      <translation>max_open change dans le temps, mais sans RELOCATE_HOURS les sites restent les mêmes tout du long : c’est sa valeur la plus basse qui s’applique.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" would hold {excess:,.6g} more than its storage, and no vehicle can take that away in time. Raise storage there, or lower or delay its SUPPLIES.</source>
      <translation>À l’heure {hour:g}, « {node} » contiendrait {excess:,.6g} de plus que son storage, et aucun véhicule ne peut l’enlever à temps. Augmentez-y storage, ou réduisez ou retardez ses SUPPLIES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" would hold {excess:,.6g} more of mode "{mode}" than its veh_park. Raise veh_park there, or spread the FLEET.</source>
      <translation>À l’heure {hour:g}, « {node} » contiendrait {excess:,.6g} véhicules du mode « {mode} » de plus que son veh_park. Augmentez-y veh_park, ou répartissez FLEET.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, FLEET takes more of mode "{mode}" from "{node}" than can be there ({excess:,.6g} too many). Correct its node_id, hour or count.</source>
      <translation>À l’heure {hour:g}, FLEET retire de « {node} » plus de véhicules du mode « {mode} » qu’il ne peut y en avoir ({excess:,.6g} de trop). Corrigez son node_id, hour ou count.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" must close to keep to max_open, but cannot be emptied in time. Raise max_open for tier {tier}.</source>
      <translation>À l’heure {hour:g}, « {node} » doit fermer pour respecter max_open, mais ne peut pas être vidé à temps. Augmentez max_open pour l’échelon {tier}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, SUPPLIES and FLEET are put at {excess:,.6g} more sites of tier {tier} than may be open, among them "{node}". Raise max_open, or move them.</source>
      <translation>À l’heure {hour:g}, SUPPLIES et FLEET sont placés sur {excess:,.6g} sites de l’échelon {tier} de plus qu’il ne peut en être ouvert, dont « {node} ». Augmentez max_open, ou déplacez-les.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>The model is too large to build.</source>
      <translation>Le modèle est trop grand pour être construit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No step would fit. Plan fewer HOURS, nodes or items.</source>
      <translation>Aucun pas ne conviendrait. Planifiez moins de HOURS, de nœuds ou d’articles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>It would fit with SHORT_STEP={short} and LONG_STEP={long}, or with fewer HOURS.</source>
      <translation>Il tiendrait avec SHORT_STEP={short} et LONG_STEP={long}, ou avec moins de HOURS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>The automatic ROUTING_METHOD can take it as it is.</source>
      <translation>La ROUTING_METHOD automatique peut le traiter tel quel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>Enumeration would try {count:,} combinations of sites, which needs {seconds:,.0f} seconds or more. Raise TIME_LIMIT, or choose the automatic LOCATION_METHOD.</source>
      <translation>L’énumération essaierait {count:,} combinaisons de sites, ce qui demande au moins {seconds:,.0f} secondes. Augmentez TIME_LIMIT, ou choisissez la LOCATION_METHOD automatique.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No plan can keep all the rules.</source>
      <translation>Aucun plan ne peut respecter toutes les règles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No plan was found that keeps all the rules.</source>
      <translation>Aucun plan respectant toutes les règles n’a été trouvé.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The supply chain, hour by hour</source>
      <translation>La chaîne logistique, heure par heure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Points of distribution are shown as they stand at the end of the plan.</source>
      <translation>Les points de distribution sont montrés dans leur état à la fin du plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Open sites and loaded movements</source>
      <translation>Sites ouverts et mouvements en charge</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Units waited for</source>
      <translation>Unités attendues</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Hour</source>
      <translation>Heure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>What would help</source>
      <translation>Ce qui aiderait</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Bottleneck</source>
      <translation>Goulet d’étranglement</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Change</source>
      <translation>Changement</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Less waiting (%)</source>
      <translation>Attente en moins (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Quick estimates, each by itself and with vehicles taken as divisible. Run again with the change before you rely on one.</source>
      <translation>Estimations rapides, chacune isolément et avec des véhicules supposés divisibles. Relancez avec le changement avant de vous y fier.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Loaded</source>
      <translation>En charge</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Empty</source>
      <translation>À vide</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Standing</source>
      <translation>À l’arrêt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Use of the fleet</source>
      <translation>Utilisation de la flotte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>% of the limit</source>
      <translation>% de la limite</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The limits that are pressed hardest come first.</source>
      <translation>Les limites les plus sollicitées viennent en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Load of the sites against their limits</source>
      <translation>Charge des sites par rapport à leurs limites</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Node</source>
      <translation>Nœud</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limit on</source>
      <translation>Limite sur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Busiest hour</source>
      <translation>Heure de pointe</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Hours at the limit</source>
      <translation>Heures à la limite</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Temporary sites to open</source>
      <translation>Sites temporaires à ouvrir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Tier</source>
      <translation>Échelon</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>From hour</source>
      <translation>De l’heure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>To hour</source>
      <translation>À l’heure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Points of distribution, the worst served first</source>
      <translation>Points de distribution, les moins bien servis d’abord</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Point</source>
      <translation>Point</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Unmet at the end</source>
      <translation>Non couvert à la fin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>First goods</source>
      <translation>Premiers biens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Last goods</source>
      <translation>Derniers biens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The first {count} vehicles are shown.</source>
      <translation>Les {count} premiers véhicules sont affichés.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The vehicles' day</source>
      <translation>La journée des véhicules</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Vehicle</source>
      <translation>Véhicule</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Leaves</source>
      <translation>Départ</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>To</source>
      <translation>Vers</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Arrives</source>
      <translation>Arrivée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Cargo</source>
      <translation>Cargaison</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Times are hours and minutes from the start.</source>
      <translation>Les temps sont en heures et minutes depuis le début.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>Needs are met</source>
      <translation>Besoins couverts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>Waiting</source>
      <translation>En attente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>No chain reaches it</source>
      <translation>Aucune chaîne ne l’atteint</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter the room that one unit takes in a vehicle.</source>
      <translation>Saisissez la place qu’occupe une unité dans un véhicule.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter 1 for all items if they matter equally.</source>
      <translation>Saisissez 1 pour tous les articles s’ils comptent autant.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter what one vehicle carries.</source>
      <translation>Saisissez ce que transporte un véhicule.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter 0 if it takes no time.</source>
      <translation>Saisissez 0 si cela ne prend aucun temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>A transfer is between two different modes.</source>
      <translation>Un transbordement se fait entre deux modes différents.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Goods there are handed out at once, so take them off that node's need instead.</source>
      <translation>Les biens y sont distribués aussitôt : déduisez-les plutôt du besoin de ce nœud.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are not in a tier that ships goods</source>
      <extracomment>Singular: {count:,} value is not in a tier that ships goods</extracomment>
      <translation>
        <numerusform>{count:,} valeur n’est pas dans un échelon qui expédie des biens</numerusform>
        <numerusform>{count:,} valeurs ne sont pas dans un échelon qui expédie des biens</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Needs belong to a tier that ships to none, such as POD.</source>
      <translation>Les besoins relèvent d’un échelon qui n’expédie vers aucun autre, comme POD.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are not in a tier that hands goods out</source>
      <extracomment>Singular: {count:,} value is not in a tier that hands goods out</extracomment>
      <translation>
        <numerusform>{count:,} valeur n’est pas dans un échelon qui distribue des biens</numerusform>
        <numerusform>{count:,} valeurs ne sont pas dans un échelon qui distribue des biens</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Layer "{layer}", field "count": by hour {hour:g}, {missing:,.0f} more of mode "{mode}" leave than have come. Correct the counts or the hours.</source>
      <translation>Couche « {layer} », champ « count » : à l’heure {hour:g}, il part {missing:,.0f} véhicules du mode « {mode} » de plus qu’il n’en est arrivé. Corrigez les nombres ou les heures.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are at odds with an earlier row</source>
      <extracomment>Singular: {count:,} value is at odds with an earlier row</extracomment>
      <translation>
        <numerusform>{count:,} valeur contredit une ligne précédente</numerusform>
        <numerusform>{count:,} valeurs contredisent une ligne précédente</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Keep one of the two.</source>
      <translation>Gardez l’une des deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter a number above zero.</source>
      <translation>Saisissez un nombre supérieur à zéro.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter a quantity, or delete the row.</source>
      <translation>Saisissez une quantité, ou supprimez la ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>{parameter} is given, but TIERS has no temporary tier {tier}. Use its field max_open instead.</source>
      <translation>{parameter} est donné, mais TIERS n’a pas d’échelon temporaire {tier}. Utilisez plutôt son champ max_open.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>Enter a whole number.</source>
      <translation>Saisissez un nombre entier.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>Use these, separated by spaces: {tiers}.</source>
      <translation>Utilisez ceux-ci, séparés par des espaces : {tiers}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>A tier that ships to none hands goods out, and is always open.</source>
      <translation>Un échelon qui n’expédie vers aucun autre distribue les biens, et il est toujours ouvert.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>max_open has no effect on these tiers, which are not temporary: {tiers}.</source>
      <translation>max_open est sans effet sur ces échelons, qui ne sont pas temporaires : {tiers}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>{name} has no effect when every mode flies.</source>
      <translation>{name} est sans effet quand tous les modes volent.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>It is the hour at which the row stops holding, so it comes after from_hour.</source>
      <translation>C’est l’heure à laquelle la ligne cesse de s’appliquer : elle vient donc après from_hour.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>{count:,} values are too early</source>
      <extracomment>Singular: {count:,} value is too early</extracomment>
      <translation>
        <numerusform>{count:,} valeur est trop précoce</numerusform>
        <numerusform>{count:,} valeurs sont trop précoces</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>Travel times change at {count:,} different moments, and {most} is the most. Round from_hour and to_hour.</source>
      <translation>Les temps de trajet changent à {count:,} moments différents, et le maximum est {most}. Arrondissez from_hour et to_hour.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>The table "{table}" has no row between a node of tier {tier} and any that ships to it. Add those pairs, with empty minutes if there is no road.</source>
      <translation>La table « {table} » n’a aucune ligne entre un nœud de l’échelon {tier} et un nœud qui l’approvisionne. Ajoutez ces paires, avec minutes vide s’il n’y a pas de route.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Check set-up</source>
      <translation>Vérifier l’installation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Start</source>
      <translation>Démarrer</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>install, libraries, dependencies, pip, offline, wheels</source>
      <translation>installer, bibliothèques, dépendances, pip, hors ligne, wheels</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Says which of the Python libraries that Relief Planner needs are missing, and installs them when asked.</source>
      <translation>Indique quelles bibliothèques Python nécessaires à Relief Planner sont absentes, et les installe sur demande.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>They go into your QGIS profile, so no administrator is needed, and QGIS's own libraries stay as they are. If it fails or is cancelled, nothing changes.</source>
      <translation>Elles vont dans votre profil QGIS : aucun droit d’administrateur n’est requis, et les bibliothèques de QGIS restent intactes. En cas d’échec ou d’annulation, rien ne change.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>On a machine with no connection, give a folder of wheels fetched on another.</source>
      <translation>Sur une machine sans connexion, donnez un dossier de wheels téléchargés sur une autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Install what is missing</source>
      <translation>Installer ce qui manque</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>From the Python Package Index, unless a folder is given.</source>
      <translation>Depuis le Python Package Index, sauf si un dossier est donné.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Folder of wheels</source>
      <translation>Dossier de wheels</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>With it, no connection is used.</source>
      <translation>Avec lui, aucune connexion n’est utilisée.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Everything needed is there</source>
      <translation>Tout le nécessaire est présent</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Missing: {wanted} (there is {version}).</source>
      <translation>Absent : {wanted} (la version {version} est présente).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Missing: {wanted}.</source>
      <translation>Absent : {wanted}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Run this again with INSTALL turned on.</source>
      <translation>Relancez en activant INSTALL.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>WHEELS: there is no folder "{wheels}". Check the path.</source>
      <translation>WHEELS : le dossier « {wheels} » n’existe pas. Vérifiez le chemin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Restart QGIS, which still has the old {names} loaded.</source>
      <translation>Redémarrez QGIS, qui a encore en mémoire l’ancienne version de {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>the CBC solver gave no answer</source>
      <translation>le solveur CBC n’a pas répondu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>The libraries are there but do not work ({error}). Restart QGIS and check again.</source>
      <translation>Les bibliothèques sont présentes mais ne fonctionnent pas ({error}). Redémarrez QGIS et vérifiez de nouveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Relief Planner is ready.</source>
      <translation>Relief Planner est prêt.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>BANDS must be whole minutes, such as "15,30,60", not "{text}".</source>
      <translation>BANDS doit contenir des minutes entières, comme « 15,30,60 », et non « {text} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>{low} to {high} min</source>
      <translation>{low} à {high} min</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>over {minutes} min</source>
      <translation>plus de {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>Candidate sites inside an area to avoid</source>
      <translation>Sites candidats dans une zone à éviter</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>These existing centres are inside a closure. They stay open in the plan, so check that they can work: {names}.</source>
      <translation>Ces centres existants sont dans une coupure. Ils restent ouverts dans le plan : vérifiez qu’ils peuvent fonctionner : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>These existing centres are inside an area to avoid. They stay open in the plan, so check that they can work: {names}.</source>
      <translation>Ces centres existants sont dans une zone à éviter. Ils restent ouverts dans le plan : vérifiez qu’ils peuvent fonctionner : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>All {number:,} sites of "{layer}" are inside a closure or an area to avoid (AVOID), so none can open. Add sites outside them.</source>
      <translation>Les {number:,} sites de « {layer} » sont tous dans une coupure ou une zone à éviter (AVOID) : aucun ne peut ouvrir. Ajoutez des sites en dehors.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/base.py" />
      <source>Relief Planner needs a Python library that is missing or too old ({error}). Run "Check set-up" (relief:checksetup) with INSTALL turned on.</source>
      <translation>Relief Planner a besoin d’une bibliothèque Python absente ou trop ancienne ({error}). Lancez « Vérifier l’installation » (relief:checksetup) en activant INSTALL.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/base.py" />
      <source>There is no parameter "{name}". Did you mean {nearest}?</source>
      <translation>Il n’y a pas de paramètre « {name} ». Vouliez-vous dire {nearest} ?</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Road</source>
      <translation>Route</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Bridges to check</source>
      <translation>Ponts à vérifier</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Bridge</source>
      <translation>Pont</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Road id</source>
      <translation>Identifiant de route</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>(no name)</source>
      <translation>(sans nom)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>They lie inside a closure polygon, and were taken to be open.</source>
      <translation>Ils sont dans un polygone de coupure, et ont été supposés ouverts.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>The closure layer "{layer}" has no shapes, so it closes nothing.</source>
      <translation>La couche de coupures « {layer} » n’a aucune forme et ne ferme donc rien.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>"{layer}" has no field "{field}", so all of it closes roads.</source>
      <translation>« {layer} » n’a pas de champ « {field} » : toutes ses entités ferment donc les routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>Use the layers and CLOSURE_ID of the repairs, with a different id for each.</source>
      <translation>Utilisez les couches et le CLOSURE_ID des réparations, avec un identifiant distinct pour chacune.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>{count:,} values are not the id of one closure</source>
      <extracomment>Singular: {count:,} value is not the id of one closure</extracomment>
      <translation>
        <numerusform>{count:,} valeur n’est pas l’identifiant d’une seule coupure</numerusform>
        <numerusform>{count:,} valeurs ne sont pas l’identifiant d’une seule coupure</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>The closures listed in "{layer}" ({number:,}) are taken to be repaired.</source>
      <translation>Les coupures listées dans « {layer} » ({number:,}) sont supposées réparées.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Give every row a name.</source>
      <translation>Donnez un nom à chaque ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>List each once.</source>
      <translation>Ne listez chacun qu’une fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, which differ between formats. Add a field named "id".</source>
      <translation>La couche « {layer} » n’a pas de champ d’identifiant, et « {other_layer} » ne peut pas renvoyer aux numéros d’entité, qui varient selon le format. Ajoutez un champ nommé « id ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Use one of: {names}; or leave it empty.</source>
      <translation>Utilisez l’une de ces valeurs : {names} ; ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Use one of: {names}.</source>
      <translation>Utilisez l’une de ces valeurs : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>No result was asked for, so nothing is written. Name any of: {names}.</source>
      <translation>Aucun résultat n’a été demandé : rien n’est écrit. Indiquez-en parmi : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>Preparing the results</source>
      <translation>Préparation des résultats</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>Writing the results</source>
      <translation>Écriture des résultats</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>the style of {name} could not be saved</source>
      <translation>le style de {name} n’a pas pu être enregistré</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>The results could not be written ({error}). Check that the disk has room.</source>
      <translation>Les résultats n’ont pas pu être écrits ({error}). Vérifiez l’espace disque.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Each community counts by its "{field}".</source>
      <translation>Chaque localité compte selon son « {field} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Every community counts the same.</source>
      <translation>Toutes les localités comptent autant.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Every value of "{field}" is zero, so nobody counts and all totals are zero.</source>
      <translation>Toutes les valeurs de « {field} » sont nulles : personne ne compte et tous les totaux sont nuls.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be a whole number from {least:g} to {most:,.0f}, not "{text}".</source>
      <translation>{name} doit être un nombre entier de {least:g} à {most:,.0f}, et non « {text} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be a number from {least:g} to {most:,.0f}, not "{text}".</source>
      <translation>{name} doit être un nombre de {least:g} à {most:,.0f}, et non « {text} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be one of {listed}, not "{text}".</source>
      <translation>{name} doit être l’une des valeurs {listed}, et non « {text} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be true or false, not "{text}".</source>
      <translation>{name} doit valoir true ou false, et non « {text} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be written like 2026-03-01T07:00, not "{text}".</source>
      <translation>{name} doit s’écrire comme 2026-03-01T07:00, et non « {text} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} is missing. Choose a table.</source>
      <translation>{name} manque. Choisissez une table.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} is missing. Choose a layer of places.</source>
      <translation>{name} manque. Choisissez une couche de lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/journal.py" />
      <source>Left out. {entry}</source>
      <translation>Écarté. {entry}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Points, polygons, or a table with longitude and latitude.</source>
      <translation>Points, polygones, ou un tableau avec longitude et latitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>People in each community</source>
      <translation>Population de chaque localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Or any other measure of need. Without it, each community counts as 1.</source>
      <translation>Ou toute autre mesure du besoin. Sans ce champ, chaque localité compte pour 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>Fichiers HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>One HTML file that opens with no connection.</source>
      <translation>Un seul fichier HTML, qui s’ouvre sans connexion.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default {own_id}, else id, else the feature id.</source>
      <translation>Par défaut {own_id}, sinon id, sinon le numéro d’entité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Labels maps and reports. By default {own_name}, else name.</source>
      <translation>Sert d’étiquette aux cartes et aux rapports. Par défaut {own_name}, sinon name.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>All files (*.*)</source>
      <translation>Tous les fichiers (*.*)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Roads: an OpenStreetMap file</source>
      <translation>Routes : un fichier OpenStreetMap</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>.osm, .osm.gz, .osm.bz2, .osm.pbf, or .graphml saved by OSMnx.</source>
      <translation>.osm, .osm.gz, .osm.bz2, .osm.pbf, ou .graphml enregistré par OSMnx.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Car</source>
      <translation>Voiture</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Truck</source>
      <translation>Camion</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Four-wheel drive</source>
      <translation>4x4</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>On foot</source>
      <translation>À pied</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Travel by</source>
      <translation>Moyen de déplacement</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Decides which classes of road are used, and how fast.</source>
      <translation>Détermine les classes de route empruntées, et à quelle vitesse.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>A table of highway, speed_kph and optionally surface, which overrides our speeds.</source>
      <translation>Une table avec highway, speed_kph et, au besoin, surface, qui remplace nos vitesses.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Own speeds by road class</source>
      <translation>Vitesses personnalisées par classe de route</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Roads: a line layer</source>
      <translation>Routes : une couche de lignes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Lines join at shared vertices and where one ends on another. With no source of roads, they are downloaded.</source>
      <translation>Les lignes se raccordent aux sommets communs et là où l’une finit sur une autre. Sans source de routes, elles sont téléchargées.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closures (floods, broken bridges)</source>
      <translation>Coupures (inondations, ponts détruits)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Polygons close the road inside them, lines the spot they cross or follow, points the spot on the nearest road within 50 m.</source>
      <translation>Les polygones ferment la route qu’ils contiennent, les lignes l’endroit qu’elles croisent ou suivent, les points l’endroit de la route la plus proche à moins de 50 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>More closures</source>
      <translation>Autres coupures</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Any number of further layers of closures.</source>
      <translation>Autant d’autres couches de coupures que voulu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Part of normal speed left in a closure</source>
      <translation>Part de la vitesse normale dans une coupure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>0.25 is four times slower; 0 or empty closes. Read from every closure layer that has the field.</source>
      <translation>0.25 est quatre fois plus lent ; 0 ou vide ferme. Lu dans chaque couche de coupures qui a ce champ.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Id of a closure</source>
      <translation>Identifiant d’une coupure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default closure_id, else id, else the feature id.</source>
      <translation>Par défaut closure_id, sinon id, sinon le numéro d’entité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closures that are repaired</source>
      <translation>Coupures réparées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>A table of closure_id, such as the result of Prioritise repairs. Those closures are lifted.</source>
      <translation>Une table de closure_id, comme le résultat de Prioriser les réparations. Ces coupures sont levées.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closure polygons spare bridges</source>
      <translation>Les polygones de coupure épargnent les ponts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Flood outlines cover rivers. The report lists the bridges spared.</source>
      <translation>Les contours d’inondation couvrent les rivières. Le rapport liste les ponts épargnés.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Speed of a road (km/h)</source>
      <translation>Vitesse d’une route (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default speed_kph; without it, highway, surface and maxspeed decide. 0 closes the road.</source>
      <translation>Par défaut speed_kph ; sans lui, highway, surface et maxspeed décident. 0 ferme la route.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>One-way field</source>
      <translation>Champ de sens unique</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default oneway. yes, 1, true and F run as drawn, -1 and T against, the rest both ways.</source>
      <translation>Par défaut oneway. yes, 1, true et F suivent le sens du tracé, -1 et T le sens inverse, le reste les deux sens.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Default speed (km/h)</source>
      <translation>Vitesse par défaut (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>For roads with no usable speed or class, and for straight lines.</source>
      <translation>Pour les routes sans vitesse ni classe utilisable, et pour les lignes droites.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Join a line that ends this near another (m)</source>
      <translation>Raccorder une ligne qui finit à cette distance d’une autre (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Raise it for roads drawn without snapping.</source>
      <translation>Augmentez-la pour les routes tracées sans accrochage.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Speed from a place to its road (km/h)</source>
      <translation>Vitesse d’un lieu à sa route (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>The walk to the nearest point along a road counts.</source>
      <translation>La marche jusqu’au point de route le plus proche compte.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Farthest a place may be from a road (m)</source>
      <translation>Distance maximale d’un lieu à une route (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Beyond this it is unreachable.</source>
      <translation>Au-delà, il est inaccessible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Instead of roads: a table of travel times</source>
      <translation>Au lieu de routes : une table de temps de trajet</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>from_id, to_id and minutes, as Travel times writes it. An empty time is unreachable.</source>
      <translation>from_id, to_id et minutes, comme l’écrit Temps de trajet. Un temps vide signifie inaccessible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Instead of roads: straight lines</source>
      <translation>Au lieu de routes : des lignes droites</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>At the default speed.</source>
      <translation>À la vitesse par défaut.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Trust positions that look like a slip</source>
      <translation>Se fier aux positions qui semblent erronées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Otherwise places at 0, 0 or with swapped coordinates, and lone communities over 500 km from the others, are named and sway no plan.</source>
      <translation>Sinon, les lieux en 0, 0 ou aux coordonnées inversées, et les localités seules à plus de 500 km des autres, sont signalés et n’influencent aucun plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Download roads when no source is given</source>
      <translation>Télécharger les routes si aucune source n’est donnée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>From OpenStreetMap. Only the area is sent, and the roads are kept for the next run.</source>
      <translation>Depuis OpenStreetMap. Seule la zone est envoyée, et les routes sont gardées pour l’exécution suivante.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>No new site opens inside these polygons, nor inside a closing one.</source>
      <translation>Aucun nouveau site n’ouvre dans ces polygones, ni dans un polygone qui ferme les routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Areas to avoid</source>
      <translation>Zones à éviter</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Time limit (seconds)</source>
      <translation>Limite de temps (secondes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>For the whole optimisation. When it runs out, the best plan so far is written.</source>
      <translation>Pour toute l’optimisation. À son terme, le meilleur plan trouvé est écrit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Stop when proven within (%)</source>
      <translation>S’arrêter à un écart prouvé de (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>How far from the best possible the plan may be.</source>
      <translation>L’écart admis entre le plan et le meilleur possible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Solver</source>
      <translation>Solveur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>CBC</source>
      <translation>CBC</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>HiGHS (if installed)</source>
      <translation>HiGHS (s’il est installé)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>CBC comes with PuLP and is enough for everything.</source>
      <translation>CBC est fourni avec PuLP et suffit pour tout.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Value of the plan</source>
      <translation>Valeur du plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Proven limit on the value of any plan</source>
      <translation>Borne prouvée de la valeur de tout plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Gap to that limit (%)</source>
      <translation>Écart à cette borne (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>optimal or feasible</source>
      <translation>optimal ou feasible</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Say which roads are wanted: give AREA, EXTENT or OSM_FILE.</source>
      <translation>Indiquez les routes voulues : donnez AREA, EXTENT ou OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Set "{label}" in Processing's options to a number above 0.</source>
      <translation>Réglez « {label} » sur un nombre supérieur à 0 dans les options de Traitement.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Give km/h, or 0 to close.</source>
      <translation>Indiquez des km/h, ou 0 pour fermer.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Layer "{layer}", {where}: it gives "{roads}" a second speed. Correct or remove it.</source>
      <translation>Couche « {layer} », {where} : elle donne une seconde vitesse à « {roads} ». Corrigez-la ou supprimez-la.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Layer "{layer}", {where}: it names no highway or surface. Correct or remove it.</source>
      <translation>Couche « {layer} », {where} : elle n’indique ni highway ni surface. Corrigez-la ou supprimez-la.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>The table "{table}" overrides the usual speeds, in {number} rows.</source>
      <translation>La table « {table} » remplace les vitesses habituelles, en {number} lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Annulé. Rien n’a été écrit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>The plan failed its final check ({error}), so nothing was written. This is a fault in Relief Planner; please report it.</source>
      <translation>Le plan a échoué à sa vérification finale ({error}) : rien n’a été écrit. C’est un défaut de Relief Planner ; merci de le signaler.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>There is not enough memory. Use fewer places or candidate sites, or a smaller area.</source>
      <translation>La mémoire est insuffisante. Utilisez moins de lieux ou de sites candidats, ou une zone plus petite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{first:,} × {second:,} places is more than the {most:,} pairs that fit in memory. {remedy}</source>
      <translation>{first:,} × {second:,} lieux dépassent les {most:,} paires qui tiennent en mémoire. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without closures.</source>
      <translation>{name} est sans effet sans coupures.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without a ROADS layer.</source>
      <translation>{name} est sans effet sans couche ROADS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect with MATRIX.</source>
      <translation>{name} est sans effet avec MATRIX.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect with STRAIGHT_LINE.</source>
      <translation>{name} est sans effet avec STRAIGHT_LINE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without a ROADS layer or straight lines.</source>
      <translation>{name} est sans effet sans couche ROADS ni lignes droites.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{names} and {last} are given at once. Keep one source of travel times.</source>
      <translation>{names} et {last} sont donnés ensemble. Gardez une seule source de temps de trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>There is no source of travel times. Give ROADS, OSM_FILE or MATRIX, or turn on STRAIGHT_LINE or DOWNLOAD.</source>
      <translation>Il n’y a aucune source de temps de trajet. Donnez ROADS, OSM_FILE ou MATRIX, ou activez STRAIGHT_LINE ou DOWNLOAD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>CLOSURES need roads to close, and {source} has none. Give ROADS or OSM_FILE instead, or remove the closures.</source>
      <translation>CLOSURES a besoin de routes à fermer, et {source} n’en a pas. Donnez plutôt ROADS ou OSM_FILE, ou retirez les coupures.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>Layer "{layer}" has no id field, and the table "{table}" cannot refer to feature ids, which differ between formats. Add a field named "id", or choose one with the layer's _ID parameter (DEMAND_ID, SITE_ID, ORIGIN_ID, …).</source>
      <translation>La couche « {layer} » n’a pas de champ d’identifiant, et la table « {table} » ne peut pas renvoyer aux numéros d’entité, qui varient selon le format. Ajoutez un champ nommé « id », ou choisissez-en un avec le paramètre _ID de la couche (DEMAND_ID, SITE_ID, ORIGIN_ID, …).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>It is proven that no plan under these rules does better (to within 0.01 %).</source>
      <translation>Il est prouvé qu’aucun plan soumis à ces règles ne fait mieux (à 0.01 % près).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>This is the best plan found before the search stopped; it is not proven the best.</source>
      <translation>C’est le meilleur plan trouvé avant l’arrêt de la recherche ; il n’est pas prouvé qu’il soit le meilleur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>{found} A longer TIME_LIMIT might find one that serves more.</source>
      <translation>{found} Un TIME_LIMIT plus long pourrait en trouver un qui dessert davantage.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>{found} It is proven to be within {gap:.2f} % of the best.</source>
      <translation>{found} Il est prouvé qu’il est à {gap:.2f} % au plus du meilleur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Compare numbers of centres</source>
      <translation>Comparer des nombres de centres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Locate</source>
      <translation>Implanter</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>how many, curve, trade-off, elbow, location-allocation, facility</source>
      <translation>combien, courbe, compromis, coude, localisation-allocation, installation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Shows what each further centre buys, to answer how many are needed.</source>
      <translation>Montre ce qu’apporte chaque centre supplémentaire, pour savoir combien il en faut.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>It runs Locate centres for every number in a range, on travel times worked out once, and charts the average trip, the longest trip and the people left unserved.</source>
      <translation>Il exécute Implanter des centres pour chaque nombre d’une plage, sur des temps de trajet calculés une seule fois, et trace le trajet moyen, le trajet le plus long et la population non desservie.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>The best sites for one number need not be among the best for the next, so filter the centres by their count field. The time limit is shared by all the plans.</source>
      <translation>Les meilleurs sites pour un nombre ne sont pas forcément parmi les meilleurs pour le suivant : filtrez donc les centres par leur champ count. La limite de temps est partagée entre tous les plans.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>From this many centres</source>
      <translation>À partir de ce nombre de centres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Existing ones included.</source>
      <translation>Centres existants compris.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Up to this many centres</source>
      <translation>Jusqu’à ce nombre de centres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Curve</source>
      <translation>Courbe</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>A row for each count: count, objective, gap, mean_min, max_min, unserved, status.</source>
      <translation>Une ligne par nombre : count, objective, gap, mean_min, max_min, unserved, status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Centres for each count</source>
      <translation>Centres pour chaque nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>As in Locate centres, with count.</source>
      <translation>Comme dans Implanter des centres, avec count.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Compare policies of coordination</source>
      <translation>Comparer les politiques de coordination</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Operate</source>
      <translation>Opérer</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>relief, evacuation, coordination, policy, sharing, sub-region, compare</source>
      <translation>secours, évacuation, coordination, politique, partage, sous-région, comparer</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Plans the response three times, to show what it is worth to work across sub-regions, and to let any vehicle carry both goods and patients.</source>
      <translation>Planifie la réponse trois fois, pour montrer ce que l’on gagne à travailler entre sous-régions, et à laisser tout véhicule transporter à la fois biens et patients.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>It takes the inputs of Plan relief and evacuation. All three plans are scored alike, and share the time limit.</source>
      <translation>Il prend les entrées de Planifier secours et évacuation. Les trois plans sont notés de la même façon et se partagent la limite de temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Comparison</source>
      <translation>Comparaison</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>A row a policy: policy, name, objective, the suffering of the worst_area and in total, worst_id, gap.</source>
      <translation>Une ligne par politique : policy, name, objective, la souffrance de la zone la plus touchée (worst_area) et au total (total), worst_id, gap.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Planning the days: {name}</source>
      <translation>Planification des jours : {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Import table</source>
      <translation>Importer un tableau</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>csv, excel, xlsx, spreadsheet, hxl, coordinates, points, clean</source>
      <translation>csv, excel, xlsx, tableur, hxl, coordonnées, points, nettoyer</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Turns a spreadsheet from the field into a layer of places, and lists the rows that it cannot use.</source>
      <translation>Transforme un tableau venu du terrain en couche de lieux, et liste les lignes inutilisables.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Choose the file and run it. Titles above the column names, hashtag rows, totals, semicolons, decimal commas and degrees, minutes and seconds are all recognised, and the log says what was found. The other options are only for what cannot be detected.</source>
      <translation>Choisissez le fichier et lancez. Les titres au-dessus des noms de colonnes, les lignes de balises, les totaux, les points-virgules, les virgules décimales et les degrés, minutes et secondes sont tous reconnus, et le journal dit ce qui a été trouvé. Les autres options ne servent qu’à ce qui ne peut pas être détecté.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>A row with no position, an unreadable one, 0, 0, or latitude and longitude swapped is rejected with its row number, so that you can correct it in the spreadsheet. A place far from all the others is kept and marked. The file itself is never changed.</source>
      <translation>Une ligne sans position, à la position illisible, en 0, 0, ou dont la latitude et la longitude sont inversées est rejetée avec son numéro, pour que vous la corrigiez dans le tableur. Un lieu éloigné de tous les autres est gardé et signalé. Le fichier lui-même n’est jamais modifié.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The other algorithms read spreadsheets in the same way, so an ordinary file needs no import first.</source>
      <translation>Les autres algorithmes lisent les tableaux de la même façon : un fichier ordinaire n’a donc pas à être importé d’abord.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)</source>
      <translation>Tableaux (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Spreadsheet</source>
      <translation>Tableau</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>CSV, Excel or OpenDocument. A layer file such as GeoJSON is checked in the same way.</source>
      <translation>CSV, Excel ou OpenDocument. Un fichier de couche comme GeoJSON est vérifié de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Sheet</source>
      <translation>Feuille</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Its name, or its number from 1. By default the one with coordinates.</source>
      <translation>Son nom, ou son numéro à partir de 1. Par défaut, celle qui a des coordonnées.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Column of longitude or easting</source>
      <translation>Colonne de longitude ou d’abscisse</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>By default found by its name.</source>
      <translation>Par défaut, trouvée d’après son nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Column of latitude or northing</source>
      <translation>Colonne de latitude ou d’ordonnée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>CRS of the coordinates</source>
      <translation>SCR des coordonnées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Change it for coordinates in metres, such as UTM.</source>
      <translation>Changez-le pour des coordonnées en mètres, comme UTM.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Row of the column names</source>
      <translation>Ligne des noms de colonnes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>As the spreadsheet numbers it. With 0 there is none, and the columns are field_1, field_2 and so on.</source>
      <translation>Selon la numérotation du tableur. Avec 0, il n’y en a pas, et les colonnes sont field_1, field_2, etc.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Encoding of a CSV file</source>
      <translation>Encodage d’un fichier CSV</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Such as UTF-8, cp1252 or cp1256.</source>
      <translation>Par exemple UTF-8, cp1252 ou cp1256.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Decimal mark</source>
      <translation>Séparateur décimal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Write point or comma, or the mark itself. It decides numbers such as 1,250.</source>
      <translation>Écrivez point ou comma, ou le signe lui-même. Il tranche pour les nombres comme 1,250.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Keep places whose position looks like a slip</source>
      <translation>Garder les lieux dont la position semble erronée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Otherwise those at 0, 0, swapped or of the wrong sign are rejected.</source>
      <translation>Sinon, ceux en 0, 0, inversés ou de signe erroné sont rejetés.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The table has no positions</source>
      <translation>Le tableau n’a pas de positions</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Tidies a table of stock, speeds or times, and makes no points.</source>
      <translation>Met au propre un tableau de stocks, de vitesses ou de temps, sans créer de points.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The columns of the table, after row (its number there) and check (a doubt about the position).</source>
      <translation>Les colonnes du tableau, après row (son numéro de ligne) et check (un doute sur la position).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rejected rows</source>
      <translation>Lignes rejetées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>row, reason, and the start of its content.</source>
      <translation>row, reason, et le début de son contenu.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rows imported</source>
      <translation>Nombre de lignes importées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rows rejected</source>
      <translation>Nombre de lignes rejetées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>The column "{name}" stays text, because not all of it is numbers ({names}). Correct those before using it as a number.</source>
      <translation>La colonne « {name} » reste du texte, car elle ne contient pas que des nombres ({names}). Corrigez ces valeurs avant de l’utiliser comme nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>(empty)</source>
      <translation>(vide)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>The column "{field}" has duplicate or empty ids, which the other algorithms refuse: {names}.</source>
      <translation>La colonne « {field} » a des identifiants en double ou vides, que les autres algorithmes refusent : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Check its position</source>
      <translation>Position à vérifier</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Row</source>
      <translation>Ligne</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Reason</source>
      <translation>Motif</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Content</source>
      <translation>Contenu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Rows are numbered as in the spreadsheet. Correct them there and import again.</source>
      <translation>Les lignes sont numérotées comme dans le tableur. Corrigez-les-y et importez de nouveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Columns</source>
      <translation>Colonnes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Column</source>
      <translation>Colonne</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Read as</source>
      <translation>Lue comme</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Filled</source>
      <translation>Remplies</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Sum</source>
      <translation>Somme</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>First value</source>
      <translation>Première valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Of the imported rows. Compare the sums with the totals that you expect.</source>
      <translation>Des lignes importées. Comparez les sommes aux totaux attendus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Row {row}</source>
      <translation>Ligne {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>text</source>
      <translation>texte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>position</source>
      <translation>position</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>number</source>
      <translation>nombre</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" gives {count:,} places</source>
      <extracomment>Singular: "{name}" gives {count:,} place</extracomment>
      <translation>
        <numerusform>« {name} » donne {count:,} lieu</numerusform>
        <numerusform>« {name} » donne {count:,} lieux</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" gives {count:,} rows</source>
      <extracomment>Singular: "{name}" gives {count:,} row</extracomment>
      <translation>
        <numerusform>« {name} » donne {count:,} ligne</numerusform>
        <numerusform>« {name} » donne {count:,} lignes</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{text}, and no row was rejected.</source>
      <translation>{text}, et aucune ligne n’a été rejetée.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{text}; {count:,} rows were rejected.</source>
      <extracomment>Singular: {text}; {count:,} row was rejected.</extracomment>
      <translation>
        <numerusform>{text} ; {count:,} ligne a été rejetée.</numerusform>
        <numerusform>{text} ; {count:,} lignes ont été rejetées.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Reading the table</source>
      <translation>Lecture du tableau</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Checking the rows</source>
      <translation>Vérification des lignes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with PLAIN_TABLE.</source>
      <translation>{name} est sans effet avec PLAIN_TABLE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>row {row}: {reason} ({content})</source>
      <translation>ligne {row} : {reason} ({content})</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Rows of "{layer}"</source>
      <translation>Lignes de « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>DECIMAL must be point (.) or comma (,), not "{decimal}".</source>
      <translation>DECIMAL doit valoir point (.) ou comma (,), et non « {decimal} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Give both X_FIELD and Y_FIELD, or neither.</source>
      <translation>Donnez à la fois X_FIELD et Y_FIELD, ou aucun des deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>FILE: there is no file "{path}". Check the path.</source>
      <translation>FILE : le fichier « {path} » n’existe pas. Vérifiez le chemin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with this kind of file.</source>
      <translation>{name} est sans effet avec ce type de fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with a layer file.</source>
      <translation>{name} est sans effet avec un fichier de couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}" has no rows of data below its column names (row {row}: {reason}). Check the file, SHEET and HEADER_ROW.</source>
      <translation>La couche « {layer} » n’a aucune ligne de données sous ses noms de colonnes (ligne {row} : {reason}). Vérifiez le fichier, SHEET et HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}" has no rows of data below its column names. Check the file, SHEET and HEADER_ROW.</source>
      <translation>La couche « {layer} » n’a aucune ligne de données sous ses noms de colonnes. Vérifiez le fichier, SHEET et HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with a layer that has its own geometry.</source>
      <translation>{name} est sans effet avec une couche qui a sa propre géométrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{error} To tidy it as it is, turn on PLAIN_TABLE.</source>
      <translation>{error} Pour le mettre au propre tel quel, activez PLAIN_TABLE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}": no row has a usable position ({where}: {reason}). Check X_FIELD, Y_FIELD, and that CRS ({crs}) is that of the coordinates.</source>
      <translation>Couche « {layer} » : aucune ligne n’a de position utilisable ({where} : {reason}). Vérifiez X_FIELD, Y_FIELD, et que CRS ({crs}) est bien celui des coordonnées.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Check the positions marked in the field "check": {listed}.</source>
      <translation>Vérifiez les positions signalées dans le champ « check » : {listed}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>CRS: "{text}" is unknown. Write it as EPSG:32618.</source>
      <translation>CRS : « {text} » est inconnu. Écrivez-le comme EPSG:32618.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>no coordinates</source>
      <translation>pas de coordonnées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{text}" in "{field}" is not readable as a coordinate</source>
      <translation>« {text} » dans « {field} » est illisible comme coordonnée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" is "{text}"</source>
      <translation>« {name} » vaut « {text} »</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{first} and {second}</source>
      <translation>{first} et {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>incomplete coordinates: {both}</source>
      <translation>coordonnées incomplètes : {both}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>the coordinates {x:.10g}, {y:.10g} are not on Earth</source>
      <translation>les coordonnées {x:.10g}, {y:.10g} ne sont pas sur Terre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>it {slip}</source>
      <translation>ce lieu {slip}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Locate centres</source>
      <translation>Implanter des centres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>location-allocation, facility, site, p-median, p-center, k-medoid, coverage, shelter</source>
      <translation>localisation-allocation, installation, site, p-médian, p-centre, k-médoïdes, couverture, abri</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Chooses where to open relief centres, and which centre serves each community.</source>
      <translation>Choisit où ouvrir des centres de secours, et quel centre dessert chaque localité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Pick the communities, the number of centres and a source of roads; with none, the roads are downloaded. No new centre opens inside a flood or other closing polygon.</source>
      <translation>Choisissez les localités, le nombre de centres et une source de routes ; sans source, les routes sont téléchargées. Aucun nouveau centre n’ouvre dans une inondation ou un autre polygone qui ferme les routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Least total travel time is best for people on average. Shortest longest trip is fairest to remote places. Most people within the longest trip suits a service standard, and fewest centres says what meeting it for everyone takes. Most attendance suits services that people use less the farther away they are.</source>
      <translation>Le temps de trajet total minimal est le meilleur pour la population en moyenne. Réduire le trajet le plus long est le plus équitable pour les lieux éloignés. Le plus de personnes dans le trajet maximal convient à une norme de service, et le moins de centres dit ce qu’il faut pour la tenir pour tous. La fréquentation maximale convient aux services que l’on utilise d’autant moins qu’ils sont loin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>To plan before a disaster, group the closures into scenarios: one set of centres is then chosen for all of them, by the expected or the worst outcome.</source>
      <translation>Pour planifier avant une catastrophe, groupez les coupures en scénarios : un même ensemble de centres est alors choisi pour tous, selon le résultat espéré ou le pire.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Communities that cannot be served are named, with the reason. The status is optimal only when it is proven that no plan is better.</source>
      <translation>Les localités qui ne peuvent pas être desservies sont nommées, avec la raison. Le statut n’est optimal que s’il est prouvé qu’aucun plan n’est meilleur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Number of centres</source>
      <translation>Nombre de centres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Existing ones included. The goal of fewest centres ignores it.</source>
      <translation>Centres existants compris. L’objectif du moins de centres l’ignore.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Centres</source>
      <translation>Centres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The sites opened: site_id, load, places, mean_min, max_min.</source>
      <translation>Les sites ouverts : site_id, load, places, mean_min, max_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Assignments</source>
      <translation>Affectations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Each community: demand_id, site_id, minutes, km, share, status, and its nearest centre.</source>
      <translation>Chaque localité : demand_id, site_id, minutes, km, share, status, et son centre le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Routes</source>
      <translation>Itinéraires</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The way between each served community and its centre.</source>
      <translation>Le chemin entre chaque localité desservie et son centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Catchments</source>
      <translation>Bassins de desserte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The ground around each centre's communities: site_id, load.</source>
      <translation>Le terrain autour des localités de chaque centre : site_id, load.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>group, weight, unserved, mean_min, and the weight within each band.</source>
      <translation>group, weight, unserved, mean_min, et le poids dans chaque tranche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Weight not served</source>
      <translation>Poids non desservi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>{name} has no effect when the goal is the fewest centres.</source>
      <translation>{name} est sans effet quand l’objectif est le moins de centres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Choosing the centres</source>
      <translation>Choix des centres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Plan relief and evacuation</source>
      <translation>Planifier secours et évacuation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>relief, evacuation, injured, ambulance, truck, depot, medical team, dispatch, daily</source>
      <translation>secours, évacuation, blessés, ambulance, camion, dépôt, équipe médicale, affectation, quotidien</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Plans each day's deliveries and evacuations: which depots open, where medical teams and vehicles go, and who gets what.</source>
      <translation>Planifie les livraisons et les évacuations de chaque jour : quels dépôts ouvrent, où vont les équipes médicales et les véhicules, et qui reçoit quoi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Give the areas with their injured and uninjured people, the sites, the types of vehicle, and when vehicles and medical teams arrive. Create sample data writes an example of each, named response_…. The plan keeps suffering low, above all in the worst-off area.</source>
      <translation>Donnez les zones avec leurs blessés et leurs personnes indemnes, les sites, les types de véhicule, et les dates d’arrivée des véhicules et des équipes médicales. Créer des données d’exemple écrit un exemple de chaque, nommé response_…. Le plan réduit la souffrance, surtout dans la zone la plus touchée.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Run it each morning. Correct yesterday's Flows to what really happened, add today's arrivals and closures, and under Advanced give the first day to plan and yesterday's results. Dispatch is today's sheet for the drivers.</source>
      <translation>Lancez-le chaque matin. Corrigez les Flux de la veille selon ce qui s’est vraiment passé, ajoutez les arrivées et les coupures du jour, et donnez dans les paramètres avancés le premier jour à planifier et les résultats de la veille. Les Ordres de mission sont la feuille du jour des chauffeurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Coordination</source>
      <translation>Coordination</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Whether relief crosses the boundaries of sub-regions, and whether any vehicle may carry both goods and patients.</source>
      <translation>Indique si les secours franchissent les limites des sous-régions, et si tout véhicule peut transporter à la fois biens et patients.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>When work starts on day 1</source>
      <translation>Début du travail le jour 1</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Each depot, medical site and team: site_id, role, from_day, to_day, patients, existing.</source>
      <translation>Chaque dépôt, site médical et équipe : site_id, role, from_day, to_day, patients, existing.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Flows</source>
      <translation>Flux</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>day, kind, area_id, site_id, quantity, combined, and via_id, the other site of a combined trip.</source>
      <translation>day, kind, area_id, site_id, quantity, combined, et via_id, l’autre site d’un trajet combiné.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Where vehicles work from, after any move: day, site_id, type, vehicles.</source>
      <translation>La base des véhicules, après tout déplacement : day, site_id, type, vehicles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>State of the areas</source>
      <translation>État des zones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>At the end of each day: day, area_id, waiting, short_day, short_once, stock, suffering, status.</source>
      <translation>À la fin de chaque jour : day, area_id, waiting, short_day, short_once, stock, suffering, status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Dispatch</source>
      <translation>Ordres de mission</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>The first day planned, a line a trip: type, vehicle, site_id, area_id, medical_id, start_min, end_min, daily, once, people.</source>
      <translation>Le premier jour planifié, une ligne par trajet : type, vehicle, site_id, area_id, medical_id, start_min, end_min, daily, once, people.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Planning the days</source>
      <translation>Planification des jours</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Nothing is carried on these days: {names}.</source>
      <translation>Rien n’est transporté ces jours-là : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Plan the supply chain</source>
      <translation>Planifier la chaîne logistique</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>supply chain, staging area, warehouse, distribution, truck, helicopter, itinerary, FEMA</source>
      <translation>chaîne logistique, zone de transit, entrepôt, distribution, camion, hélicoptère, feuille de route, FEMA</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Chooses which staging areas to open, and every vehicle's movements and loads, so that people wait as little as possible.</source>
      <translation>Choisit les zones de transit à ouvrir, et les mouvements et chargements de chaque véhicule, pour que la population attende le moins possible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Give the nodes of the chain with their tiers, the items, what is supplied and needed where and when, and the vehicles. Create sample data writes an example of each, named chain_…. The tiers are FEMA's unless you give your own.</source>
      <translation>Donnez les nœuds de la chaîne avec leurs échelons, les articles, ce qui est fourni et nécessaire, où et quand, et les véhicules. Créer des données d’exemple écrit un exemple de chaque, nommé chain_…. Les échelons sont ceux de la FEMA, sauf si vous donnez les vôtres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Limits of the sites, changes over time and rules of fairness are under Advanced. The report names what holds the plan back.</source>
      <translation>Les limites des sites, les changements dans le temps et les règles d’équité sont dans les paramètres avancés. Le rapport nomme ce qui freine le plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Planning the movements</source>
      <translation>Planification des mouvements</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Pre-position stock and plan trips</source>
      <translation>Prépositionner les stocks et planifier les trajets</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>stock, inventory, warehouse, budget, vehicle, truck, trip, delivery, preparedness</source>
      <translation>stock, inventaire, entrepôt, budget, véhicule, camion, trajet, livraison, préparation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Chooses which centres to open and what to stock in them under one budget, and plans each vehicle's deliveries for one day under another.</source>
      <translation>Choisit les centres à ouvrir et ce qu’il faut y stocker avec un premier budget, et planifie une journée de livraisons de chaque véhicule avec un second.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Give the communities with a column for each item that they need, the candidate sites, and tables of the items and the vehicles. Create sample data writes an example of each, named stock_plan_…. Use one currency, one unit of weight and one of volume throughout.</source>
      <translation>Donnez les localités, avec une colonne par article nécessaire, les sites candidats, et les tables des articles et des véhicules. Créer des données d’exemple écrit un exemple de chaque, nommé stock_plan_…. Utilisez partout une seule monnaie, une seule unité de poids et une seule de volume.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A trip goes from a centre to one community and back. The plan meets as much of the need as it can. Every community counts the same, which favours small and near ones; set a least coverage so that none is passed over.</source>
      <translation>Un trajet va d’un centre à une localité et revient. Le plan couvre le plus de besoins possible. Toutes les localités comptent autant, ce qui favorise les petites et les proches ; fixez une couverture minimale pour qu’aucune ne soit oubliée.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>The report has a timeline for each vehicle, shows where the money went, and names what holds coverage back. It can also show what more money or more vehicles would buy.</source>
      <translation>Le rapport donne l’emploi du temps de chaque véhicule, montre où est allé l’argent, et nomme ce qui freine la couverture. Il peut aussi montrer ce qu’apporteraient plus d’argent ou de véhicules.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Most visits by one vehicle to one community</source>
      <translation>Maximum de visites d’un véhicule à une localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>In the day.</source>
      <translation>Dans la journée.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>No centre opens inside these polygons, nor inside a closing one.</source>
      <translation>Aucun centre n’ouvre dans ces polygones, ni dans un polygone qui ferme les routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Choosing the stock and the trips</source>
      <translation>Choix des stocks et des trajets</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Points, polygons, or a table with longitude and latitude. A column named after each item holds the units needed.</source>
      <translation>Points, polygones, ou un tableau avec longitude et latitude. Une colonne au nom de chaque article contient les unités nécessaires.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Candidate sites</source>
      <translation>Sites candidats</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>With fixed_cost (to open) and capacity (units of all items). Optionally cap_ and cost_ followed by an item, as in cap_tents: the room for it, and its unit cost there.</source>
      <translation>Avec fixed_cost (pour ouvrir) et capacity (unités de tous les articles). Au besoin cap_ et cost_ suivis d’un article, comme dans cap_tents : la place pour cet article, et son coût unitaire sur ce site.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A table of item, priority, and the weight, volume and unit_cost of a unit. Optionally max_min, the longest drive from the centre.</source>
      <translation>Une table avec item, priority, et weight, volume et unit_cost d’une unité. Au besoin max_min, le trajet maximal depuis le centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Vehicles</source>
      <translation>Véhicules</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A table of type, count, max_weight, max_volume and work_min. Optionally site_id (empty: at each site), pace (multiplies travel time), dock_min (a trip), handle_min or handle_ followed by an item (a unit), trip_cost and cost_per_min (driven, out and back).</source>
      <translation>Une table avec type, count, max_weight, max_volume et work_min. Au besoin site_id (vide : sur chaque site), pace (multiplie le temps de trajet), dock_min (par trajet), handle_min ou handle_ suivi d’un article (par unité), trip_cost et cost_per_min (de conduite, aller et retour).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Budget for centres and stock</source>
      <translation>Budget des centres et des stocks</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Spent before the disaster.</source>
      <translation>Dépensé avant la catastrophe.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Budget for trips</source>
      <translation>Budget des trajets</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Spent on the day of deliveries.</source>
      <translation>Dépensé le jour des livraisons.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Least coverage of any community (%)</source>
      <translation>Couverture minimale de toute localité (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>When it cannot be met, the plan comes as close as it can and says how close.</source>
      <translation>Si elle ne peut pas être atteinte, le plan s’en approche au mieux et dit de combien.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Show what more money or vehicles would buy</source>
      <translation>Montrer ce qu’apporteraient plus d’argent ou de véhicules</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Plans up to nine more times, within the same time limit, for the log and the report.</source>
      <translation>Planifie jusqu’à neuf fois de plus, dans la même limite de temps, pour le journal et le rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>The sites opened: site_id, units, stock_cost, vehicles, trips.</source>
      <translation>Les sites ouverts : site_id, units, stock_cost, vehicles, trips.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>What each centre holds: site_id, item, quantity.</source>
      <translation>Ce que détient chaque centre : site_id, item, quantity.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Trips</source>
      <translation>Trajets</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A line a trip, along the way out: site_id, type, vehicle, trip_no, demand_id, start_min, arrive_min, end_min, a column an item, load_wt, load_vol, km, trip_cost.</source>
      <translation>Une ligne par trajet, le long de l’aller : site_id, type, vehicle, trip_no, demand_id, start_min, arrive_min, end_min, une colonne par article, load_wt, load_vol, km, trip_cost.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Coverage</source>
      <translation>Couverture</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Each community and item: demand_id, item, need, received, unmet, and the community's coverage and band.</source>
      <translation>Chaque localité et article : demand_id, item, need, received, unmet, puis coverage et band de la localité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Prioritise repairs</source>
      <translation>Prioriser les réparations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>prioritize, reopen, restore, clearance, debris, bridge, damage, budget, network design</source>
      <translation>prioriser, rouvrir, rétablir, déblaiement, débris, pont, dégâts, budget, conception de réseau</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Chooses which closures to reopen within a budget, and gives an order of work.</source>
      <translation>Choisit les coupures à rouvrir dans un budget, et donne un ordre des travaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>It first reconnects as many people as it can to a site, and then saves as much travel time as it can. It weighs repairs together, so it sees that two broken bridges on one road help only if both are mended.</source>
      <translation>Il relie d’abord le plus de personnes possible à un site, puis fait gagner le plus de temps de trajet possible. Il évalue les réparations ensemble, et voit donc que deux ponts détruits sur une même route n’aident que si les deux sont réparés.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Without a cost field, each point or line costs 1, so the budget is the number of repairs, and polygons such as floods stay. With one, costs may be in money or days of work, and a closure with an empty cost stays.</source>
      <translation>Sans champ de coût, chaque point ou ligne coûte 1 : le budget est le nombre de réparations, et les polygones comme les inondations restent. Avec un tel champ, les coûts peuvent être en argent ou en jours de travail, et une coupure au coût vide reste.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>A stretch reopens only when every closure on it is repaired. The status is optimal only when it is proven that no other choice is better.</source>
      <translation>Un tronçon ne rouvre que si toutes ses coupures sont réparées. Le statut n’est optimal que s’il est prouvé qu’aucun autre choix n’est meilleur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>In the unit of the costs. Without a cost field, the number of repairs.</source>
      <translation>Dans l’unité des coûts. Sans champ de coût, le nombre de réparations.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Cost of repairing a closure</source>
      <translation>Coût de réparation d’une coupure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Empty: it cannot be repaired. Without this field, points and lines cost 1 and polygons cannot be repaired.</source>
      <translation>Vide : elle n’est pas réparable. Sans ce champ, les points et les lignes coûtent 1 et les polygones ne sont pas réparables.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Repairs</source>
      <translation>Réparations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>The stretches reopened, a feature a closure: closure_id, rank, regained (weight), saved_min (weighted), stage, cost, spent, km.</source>
      <translation>Les tronçons rouverts, une entité par coupure : closure_id, rank, regained (poids), saved_min (pondéré), stage, cost, spent, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>Layer "{layer}" brings {count:,} medical teams, and at most {most_teams} can be placed. Enter those that work together as one larger team.</source>
      <translation>La couche « {layer} » amène {count:,} équipes médicales, et {most_teams} au plus peuvent être placées. Saisissez celles qui travaillent ensemble comme une seule équipe plus grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>A medical team in "{layer}" has no "patients", so it takes any number.</source>
      <translation>Une équipe médicale de « {layer} » n’a pas de « patients » : elle en accepte donc sans limite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{medical_team} of {patients:g} patients</source>
      <translation>{medical_team} de {patients:g} patients</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>Layer "{layer}", {where}: on day {day}, {leaving} of the type "{name}", but only {present} there. Correct the count, or add the arrival.</source>
      <translation>Couche « {layer} », {where} : le jour {day}, pour le type « {name} », {leaving}, mais seulement {present} là. Corrigez le nombre, ou ajoutez l’arrivée.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{count:,} leave</source>
      <extracomment>Singular: {count:,} leaves</extracomment>
      <translation>
        <numerusform>{count:,} part</numerusform>
        <numerusform>{count:,} partent</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{count:,} are</source>
      <extracomment>Singular: {count:,} is</extracomment>
      <translation>
        <numerusform>{count:,} est</numerusform>
        <numerusform>{count:,} sont</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Keep each sub-region's relief vehicles and depots to itself</source>
      <translation>Réserver à chaque sous-région ses véhicules de secours et ses dépôts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Let relief vehicles and depots serve any sub-region</source>
      <translation>Laisser les véhicules de secours et les dépôts servir toute sous-région</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Let every vehicle carry goods out and patients back, in any sub-region</source>
      <translation>Laisser chaque véhicule porter des biens à l’aller et des patients au retour, dans toute sous-région</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>{order}: more coordination would cut suffering by under {same_percent:g} %.</source>
      <translation>{order} : plus de coordination réduirait la souffrance de moins de {same_percent:g} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>{order}: that cuts suffering by {percent:.0f} %, compared with each sub-region working alone.</source>
      <translation>{order} : cela réduit la souffrance de {percent:.0f} % par rapport à des sous-régions travaillant seules.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Day</source>
      <translation>Jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Suffering</source>
      <translation>Souffrance</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Suffering under each policy</source>
      <translation>Souffrance selon chaque politique</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>That of all areas, plus that of the worst-off once for every area.</source>
      <translation>Celle de toutes les zones, plus celle de la plus touchée comptée une fois par zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What each policy means</source>
      <translation>Ce que signifie chaque politique</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Policy</source>
      <translation>Politique</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>The order to give</source>
      <translation>La consigne à donner</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What follows</source>
      <translation>Ce qui en résulte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Worst-off area</source>
      <translation>Zone la plus touchée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Who is still in need</source>
      <translation>Qui est encore dans le besoin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>At the end of each day.</source>
      <translation>À la fin de chaque jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Each day under each policy is proven to be within {percent:.2f} % of the best, given what is known that morning. A smaller difference may be only better searching.</source>
      <translation>Il est prouvé que chaque jour de chaque politique est à {percent:.2f} % au plus du meilleur, d’après ce qui est connu le matin même. Une différence plus faible peut ne tenir qu’à une meilleure recherche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What coordination is worth</source>
      <translation>Ce que vaut la coordination</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Within sub-regions</source>
      <translation>Au sein des sous-régions</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Across sub-regions</source>
      <translation>Entre sous-régions</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Shared vehicles and sites</source>
      <translation>Véhicules et sites partagés</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Every day</source>
      <translation>Chaque jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Growing periods</source>
      <translation>Périodes croissantes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Four points</source>
      <translation>Quatre points</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Affected areas</source>
      <translation>Zones touchées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Points, polygons, or a table with longitude and latitude. With injured (all since the disaster), uninjured and region. Optionally stock and once_had, the daily and one-off goods there at the start.</source>
      <translation>Points, polygones, ou un tableau avec longitude et latitude. Avec injured (tous les blessés depuis la catastrophe), uninjured et region. Au besoin stock et once_had, les biens quotidiens et ponctuels présents au départ.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Depots and medical sites</source>
      <translation>Dépôts et sites médicaux</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>With region; depot and medical (each existing, candidate or empty); and patients a day. Optionally shared (may take the other role too) and max_depots for its region.</source>
      <translation>Avec region ; depot et medical (chacun existing, candidate ou vide) ; et patients par jour. Au besoin shared (peut aussi tenir l’autre rôle) et max_depots pour sa région.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Types of vehicle</source>
      <translation>Types de véhicule</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A table of type, role (relief or evacuation), and the goods and people of one trip.</source>
      <translation>Une table avec type, role (relief ou evacuation), et goods et people pour un trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Arrivals and departures</source>
      <translation>Arrivées et départs</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A table of day (from 1), type (of vehicle, or medical team) and count (negative leaves). Optionally region, patients (a day, of a team) and site_id.</source>
      <translation>Une table avec day (à partir de 1), type (de véhicule, ou medical team) et count (négatif pour un départ). Au besoin region, patients (par jour, d’une équipe) et site_id.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Last day to plan</source>
      <translation>Dernier jour à planifier</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The first day of the response is 1.</source>
      <translation>Le premier jour de la réponse est le 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Goods a person needs each day</source>
      <translation>Biens nécessaires par personne et par jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>In the unit of the vehicles' goods. 0 for none.</source>
      <translation>Dans l’unité des biens des véhicules. 0 pour aucun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Goods a person needs once</source>
      <translation>Biens nécessaires une seule fois par personne</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Such as tents and blankets, in the same unit.</source>
      <translation>Comme les tentes et les couvertures, dans la même unité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>New depots a sub-region</source>
      <translation>Nouveaux dépôts par sous-région</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Over the whole response. Policies 1 and 2 pool them.</source>
      <translation>Sur toute la réponse. Les politiques 1 et 2 les mettent en commun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Working hours a day</source>
      <translation>Heures de travail par jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Of each vehicle.</source>
      <translation>De chaque véhicule.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>First day to plan</source>
      <translation>Premier jour à planifier</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The days before it are taken from the next three layers.</source>
      <translation>Les jours précédents sont tirés des trois couches suivantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Flows so far</source>
      <translation>Flux à ce jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FLOWS, corrected to what really happened.</source>
      <translation>Les FLOWS précédents, corrigés selon ce qui s’est vraiment passé.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Facilities so far</source>
      <translation>Installations à ce jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FACILITIES. They stay open.</source>
      <translation>Les FACILITIES précédentes. Elles restent ouvertes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Fleet so far</source>
      <translation>Flotte à ce jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FLEET, which says where the vehicles were yesterday.</source>
      <translation>La FLEET précédente, qui dit où étaient les véhicules hier.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Loading or unloading (minutes)</source>
      <translation>Chargement ou déchargement (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Added to each leg of a trip.</source>
      <translation>Ajouté à chaque étape d’un trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering of waiting injured</source>
      <translation>Souffrance des blessés en attente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A person and a day, times the number of the day.</source>
      <translation>Par personne et par jour, multipliée par le numéro du jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering without daily goods</source>
      <translation>Souffrance sans biens quotidiens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A person and a day.</source>
      <translation>Par personne et par jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering without one-off goods</source>
      <translation>Souffrance sans biens ponctuels</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Looking ahead</source>
      <translation>Anticipation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>How the days after the one being planned are merged.</source>
      <translation>La façon de regrouper les jours qui suivent celui que l’on planifie.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Id of an area</source>
      <translation>Identifiant d’une zone</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Name of an area</source>
      <translation>Nom d’une zone</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Nobody is injured</source>
      <translation>Personne n’est blessé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>All {waiting:,.0f} injured are evacuated by day {day}</source>
      <translation>Les {waiting:,.0f} blessés sont tous évacués au jour {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{waiting:,.0f} of the {total:,.0f} injured are still waiting after day {day}</source>
      <translation>{waiting:,.0f} des {total:,.0f} blessés attendent encore après le jour {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{people}, and {short:,.0f} people are still short of goods on day {day}.</source>
      <translation>{people}, et {short:,.0f} personnes manquent encore de biens le jour {day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{people}, and nobody is short of goods from day {day} on.</source>
      <translation>{people}, et personne ne manque de biens à partir du jour {day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Each day's plan is proven to be within {percent:.2f} % of the best, given what is known that morning. The days together are not proven the best.</source>
      <translation>Il est prouvé que le plan de chaque jour est à {percent:.2f} % au plus du meilleur, d’après ce qui est connu le matin même. Il n’est pas prouvé que l’ensemble des jours soit le meilleur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} daily goods</source>
      <translation>{sent} des {planned} biens quotidiens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} one-off goods</source>
      <translation>{sent} des {planned} biens ponctuels</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} patients</source>
      <translation>{sent} des {planned} patients</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Nothing is carried on day {day}.</source>
      <translation>Rien n’est transporté le jour {day}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>The plan treats a vehicle's time as divisible. In {count:,} whole trips, day {day} carries {names} planned.</source>
      <extracomment>Singular: The plan treats a vehicle's time as divisible. In {count:,} whole trip, day {day} carries {names} planned.</extracomment>
      <translation>
        <numerusform>Le plan suppose le temps d’un véhicule divisible. En {count:,} trajet entier, le jour {day} transporte {names} prévus.</numerusform>
        <numerusform>Le plan suppose le temps d’un véhicule divisible. En {count:,} trajets entiers, le jour {day} transporte {names} prévus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Time was too short to look ahead in full on these days: {days}. A longer TIME_LIMIT may give a better plan.</source>
      <translation>Le temps a manqué pour anticiper pleinement ces jours-là : {days}. Un TIME_LIMIT plus long peut donner un meilleur plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Vehicles stand idle at these closed sites, with no way to an open one: {names}.</source>
      <translation>Des véhicules restent inactifs sur ces sites fermés, sans chemin vers un site ouvert : {names}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>No site can take a medical team, so {count:,} teams are idle. Add a candidate.</source>
      <extracomment>Singular: No site can take a medical team, so {count:,} team is idle. Add a candidate.</extracomment>
      <translation>
        <numerusform>Aucun site ne peut accueillir d’équipe médicale : {count:,} équipe est inactive. Ajoutez un candidat.</numerusform>
        <numerusform>Aucun site ne peut accueillir d’équipe médicale : {count:,} équipes sont inactives. Ajoutez un candidat.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas are cut off: no vehicle can get there and back in a working day: {names}.</source>
      <translation>Ces zones sont isolées : aucun véhicule ne peut faire l’aller-retour en une journée de travail : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas get no goods, since no open depot can serve them: {names}.</source>
      <translation>Ces zones ne reçoivent aucun bien, car aucun dépôt ouvert ne peut les desservir : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas have injured people and no medical site within a day's round trip: {names}.</source>
      <translation>Ces zones ont des blessés et aucun site médical à une journée aller-retour : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no medical site on these days: {days}.</source>
      <translation>Il n’y a aucun site médical ces jours-là : {days}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no vehicle at work for the injured on these days: {days}.</source>
      <translation>Aucun véhicule n’est en service pour les blessés ces jours-là : {days}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no vehicle at work for goods on these days: {days}.</source>
      <translation>Aucun véhicule n’est en service pour les biens ces jours-là : {days}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>ARRIVALS names no region for "{kind}" on day {day}, so the plan chooses one, where they stay.</source>
      <translation>ARRIVALS n’indique aucune région pour « {kind} » le jour {day} : le plan en choisit une, où ils restent.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>ARRIVALS has more of "{kind}" on day {day} leave "{region}" than have come there, so the rest leave from elsewhere.</source>
      <translation>Selon ARRIVALS, il part de « {region} » le jour {day} plus de « {kind} » qu’il n’en est arrivé : le reste part donc d’ailleurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>The sub-region "{name}" has no relief vehicle at work on these days: {names}.</source>
      <translation>La sous-région « {name} » n’a aucun véhicule de secours en service ces jours-là : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>{name} has no effect while START_DAY is 1.</source>
      <translation>{name} est sans effet tant que START_DAY vaut 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>DONE has goods from these sites, but OPENED does not list them as depots, so they do not count as open: {names}.</source>
      <translation>DONE contient des biens venus de ces sites, mais OPENED ne les liste pas comme dépôts ; ils ne comptent donc pas comme ouverts : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>Enter what was really carried, or 0.</source>
      <translation>Saisissez ce qui a vraiment été transporté, ou 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>DONE has no rows for these days, so nothing counts as delivered or evacuated on them: {names}.</source>
      <translation>DONE n’a aucune ligne pour ces jours ; rien n’y compte donc comme livré ou évacué : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>OPENED does not say where the medical teams that came on these days work, so they are placed afresh: {names}.</source>
      <translation>OPENED ne dit pas où travaillent les équipes médicales arrivées ces jours-là ; elles sont donc placées à nouveau : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>PLACED has {placed:,} of the type "{name}" on day {day}, but ARRIVALS has only {come:,} there by then. Correct one of the two tables.</source>
      <translation>PLACED en a {placed:,} du type « {name} » le jour {day}, mais ARRIVALS n’en a que {come:,} à cette date. Corrigez l’une des deux tables.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>PLACED does not say where {number:,} of the type "{name}" were on day {day}, so they start from wherever they are needed.</source>
      <translation>PLACED ne dit pas où étaient {number:,} véhicules du type « {name} » le jour {day} : ils partent donc de là où ils sont utiles.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>{count:,} values are for patients whom no medical team in ARRIVALS takes</source>
      <extracomment>Singular: {count:,} value is for patients whom no medical team in ARRIVALS takes</extracomment>
      <translation>
        <numerusform>{count:,} valeur est un nombre de patients qu’aucune équipe médicale de ARRIVALS n’accueille</numerusform>
        <numerusform>{count:,} valeurs sont des nombres de patients qu’aucune équipe médicale de ARRIVALS n’accueille</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>Keep a row for each team, with the same patients in both tables.</source>
      <translation>Gardez une ligne par équipe, avec la même valeur de patients dans les deux tables.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>START_DAY ({start}) is after DAYS ({days}), the last day to plan. Raise DAYS.</source>
      <translation>START_DAY ({start}) vient après DAYS ({days}), le dernier jour à planifier. Augmentez DAYS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Give fewer sites, or merge areas.</source>
      <translation>Donnez moins de sites, ou regroupez des zones.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>DONE evacuates more people from these areas than "injured", which must count all since the disaster: {names}.</source>
      <translation>DONE évacue de ces zones plus de personnes que « injured », qui doit compter tous les blessés depuis la catastrophe : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Each vehicle works {hours:g} hours a day, and each leg of a trip takes {handling:g} minutes more than the drive. Depots never run out of goods.</source>
      <translation>Chaque véhicule travaille {hours:g} heures par jour, et chaque étape d’un trajet prend {handling:g} minutes de plus que la conduite. Les dépôts ne sont jamais à court de biens.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>A person needs {daily:g} of goods a day and {once:g} once. A day counts as suffering of {no_daily:g} without daily goods; and of {no_once:g} without one-off goods and {wait:g} for waiting injured, both times the number of the day.</source>
      <translation>Une personne a besoin de {daily:g} de biens par jour et de {once:g} une seule fois. Un jour compte pour une souffrance de {no_daily:g} sans biens quotidiens ; et de {no_once:g} sans biens ponctuels et {wait:g} pour un blessé en attente, toutes deux multipliées par le numéro du jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Each day is planned knowing only the arrivals and departures up to that day.</source>
      <translation>Chaque jour est planifié en ne connaissant que les arrivées et les départs jusqu’à ce jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Relief and evacuation, day by day</source>
      <translation>Secours et évacuation, jour par jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Injured people waiting</source>
      <translation>Blessés en attente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>People without their daily goods</source>
      <translation>Personnes sans leurs biens quotidiens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>People without their one-off goods</source>
      <translation>Personnes sans leurs biens ponctuels</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Goods</source>
      <translation>Biens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients</source>
      <translation>Patients</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day {day}</source>
      <translation>Jour {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Areas are shown as they stand at the end of the day.</source>
      <translation>Les zones sont montrées dans leur état à la fin du jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>The days before day {day} are as they happened.</source>
      <translation>Les jours qui précèdent le jour {day} sont tels qu’ils se sont passés.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>The worst-off areas</source>
      <translation>Les zones les plus touchées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Area</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days waited injured</source>
      <translation>Jours d’attente des blessés</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days without daily goods</source>
      <translation>Jours sans biens quotidiens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days without one-off goods</source>
      <translation>Jours sans biens ponctuels</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Injured at the end</source>
      <translation>Blessés à la fin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days are added up over all the people of the area.</source>
      <translation>Les jours sont additionnés sur toute la population de la zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>New depot</source>
      <translation>Nouveau dépôt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Existing depot</source>
      <translation>Dépôt existant</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Medical team</source>
      <translation>Équipe médicale</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Existing medical site</source>
      <translation>Site médical existant</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>What</source>
      <translation>Quoi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>From day</source>
      <translation>Du jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>To day</source>
      <translation>Au jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients a day</source>
      <translation>Patients par jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day by day</source>
      <translation>Jour par jour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Daily goods</source>
      <translation>Biens quotidiens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>One-off goods</source>
      <translation>Biens ponctuels</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Evacuated</source>
      <translation>Évacués</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Proven within (%)</source>
      <translation>Écart prouvé (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Vehicles to move on day {day}</source>
      <translation>Véhicules à déplacer le jour {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>They start their trips when they get there.</source>
      <translation>Ils commencent leurs trajets à leur arrivée.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day {day} in whole trips</source>
      <translation>Le jour {day} en trajets entiers</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Planned</source>
      <translation>Prévu</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>In whole trips</source>
      <translation>En trajets entiers</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Lost to rounding</source>
      <translation>Perdu à l’arrondi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>{sentence} Enter what was really carried before planning the next day.</source>
      <translation>{sentence} Saisissez ce qui a vraiment été transporté avant de planifier le jour suivant.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Trips from {site}</source>
      <translation>Trajets depuis {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Back</source>
      <translation>Retour</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients go to</source>
      <translation>Destination des patients</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Hours and minutes from the start of the working day.</source>
      <translation>Heures et minutes depuis le début de la journée de travail.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Depot</source>
      <translation>Dépôt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Medical site</source>
      <translation>Site médical</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Short of goods</source>
      <translation>Manque de biens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Injured are waiting</source>
      <translation>Des blessés attendent</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>"{layer}" names no region, so everything is one sub-region.</source>
      <translation>« {layer} » n’indique aucune région : tout forme une seule sous-région.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Name every area's sub-region.</source>
      <translation>Indiquez la sous-région de chaque zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These regions of "{layer}" have no area in "{other_layer}", so check their spelling: {names}.</source>
      <translation>Ces régions de « {layer} » n’ont aucune zone dans « {other_layer} » ; vérifiez leur orthographe : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Layer "{layer}" has no depot and no medical site. Enter existing or candidate in the fields "depot" and "medical".</source>
      <translation>La couche « {layer} » n’a ni dépôt ni site médical. Saisissez existing ou candidate dans les champs « depot » et « medical ».</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Sites that are neither a depot nor a medical site</source>
      <translation>Sites qui ne sont ni un dépôt ni un site médical</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These medical sites have no "patients", so they take any number: {names}.</source>
      <translation>Ces sites médicaux n’ont pas de « patients » et en acceptent donc sans limite : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>The field "patients" counts only at an existing medical site. These take as many as the medical teams sent to them: {names}.</source>
      <translation>Le champ « patients » ne compte que pour un site médical existant. Ceux-ci en acceptent autant que les équipes médicales qui y sont envoyées : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Count whole depots.</source>
      <translation>Comptez des dépôts entiers.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Name the site's region, or leave max_depots empty.</source>
      <translation>Indiquez la région du site, ou laissez max_depots vide.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are for no region</source>
      <extracomment>Singular: {count:,} value is for no region</extracomment>
      <translation>
        <numerusform>{count:,} valeur ne vise aucune région</numerusform>
        <numerusform>{count:,} valeurs ne visent aucune région</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are at odds within a region</source>
      <extracomment>Singular: {count:,} value is at odds within a region</extracomment>
      <translation>
        <numerusform>{count:,} valeur est contradictoire dans une région</numerusform>
        <numerusform>{count:,} valeurs sont contradictoires dans une région</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Give a region one number.</source>
      <translation>Donnez un seul nombre par région.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>List each type once, and keep "{medical_team}" for ARRIVALS.</source>
      <translation>Ne listez chaque type qu’une fois, et réservez « {medical_team} » à ARRIVALS.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are empty or zero</source>
      <extracomment>Singular: {count:,} value is empty or zero</extracomment>
      <translation>
        <numerusform>{count:,} valeur est vide ou nulle</numerusform>
        <numerusform>{count:,} valeurs sont vides ou nulles</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Enter what the vehicle carries on one trip.</source>
      <translation>Saisissez ce que le véhicule transporte en un trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These types of vehicle carry no goods: {names}.</source>
      <translation>Ces types de véhicule ne transportent aucun bien : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These types of vehicle carry no people: {names}.</source>
      <translation>Ces types de véhicule ne transportent personne : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Count whole people.</source>
      <translation>Comptez des personnes entières.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>other roads</source>
      <translation>autres routes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>ferry</source>
      <translation>bac</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Reading the roads</source>
      <translation>Lecture des routes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>OSM_FILE has no roads around the area. Check that they are of the same place.</source>
      <translation>OSM_FILE n’a aucune route autour de la zone. Vérifiez qu’il s’agit du même endroit.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>AREA and EXTENT are given at once. Keep one of them.</source>
      <translation>AREA et EXTENT sont donnés ensemble. N’en gardez qu’un.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>The area is empty or not on Earth. AREA needs features; EXTENT needs its CRS, as in "-51.3,-51.1,-30.1,-30.0 [EPSG:4326]" (west, east, south, north).</source>
      <translation>La zone est vide ou n’est pas sur Terre. AREA doit avoir des entités ; EXTENT doit avoir son SCR, comme dans « -51.3,-51.1,-30.1,-30.0 [EPSG:4326] » (ouest, est, sud, nord).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Other roads</source>
      <translation>Autres routes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Main roads</source>
      <translation>Routes principales</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>The network has {km} km of road in {number:,} lines, of which {bridges:,} are bridges.</source>
      <translation>Le réseau compte {km} km de route en {number:,} lignes, dont {bridges:,} ponts.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Length by class</source>
      <translation>Longueur par classe</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Speeds</source>
      <translation>Vitesses</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Average speed (km/h)</source>
      <translation>Vitesse moyenne (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{name} has no effect without DESTINATIONS.</source>
      <translation>{name} est sans effet sans DESTINATIONS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Work through the origins in batches.</source>
      <translation>Traitez les origines par lots.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{missing:,} of {total:,} pairs are unreachable or over {max_minutes:g} minutes, and their times are empty.</source>
      <translation>{missing:,} paires sur {total:,} sont inaccessibles ou à plus de {max_minutes:g} minutes, et leurs temps sont vides.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{missing:,} of {total:,} pairs are unreachable, and their times are empty.</source>
      <translation>{missing:,} paires sur {total:,} sont inaccessibles, et leurs temps sont vides.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>These places of "{layer}" reach no destination: {names}.</source>
      <translation>Ces lieux de « {layer} » n’atteignent aucune destination : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>These places of "{layer}" are reached from no origin: {names}.</source>
      <translation>Ces lieux de « {layer} » ne sont atteints depuis aucune origine : {names}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{number:,} of {count:,} trips can be made within {minutes:g} minutes</source>
      <extracomment>Singular: {number:,} of {count:,} trip can be made within {minutes:g} minutes</extracomment>
      <translation>
        <numerusform>{number:,} sur {count:,} trajet est possible en {minutes:g} minutes au plus</numerusform>
        <numerusform>{number:,} des {count:,} trajets sont possibles en {minutes:g} minutes au plus</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{number:,} of {count:,} trips can be made</source>
      <extracomment>Singular: {number:,} of {count:,} trip can be made</extracomment>
      <translation>
        <numerusform>{number:,} sur {count:,} trajet est possible</numerusform>
        <numerusform>{number:,} des {count:,} trajets sont possibles</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{answer}, in {minutes} minutes on average and {most} at most</source>
      <translation>{answer}, en {minutes} minutes en moyenne et {most} au maximum</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Destination</source>
      <translation>Destination</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Origin</source>
      <translation>Origine</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>No trip possible</source>
      <translation>Aucun trajet possible</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Travel times</source>
      <translation>Temps de trajet</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Trips by length</source>
      <translation>Trajets par durée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Origins</source>
      <translation>Origines</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Destinations reached</source>
      <translation>Destinations atteintes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Nearest (min)</source>
      <translation>La plus proche (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Average (min)</source>
      <translation>Moyenne (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Farthest (min)</source>
      <translation>La plus éloignée (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Making the district</source>
      <translation>Création du district</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>"{folder}" already has {names} with other contents, which would be lost. Choose an empty folder.</source>
      <translation>« {folder} » contient déjà {names} avec un autre contenu, qui serait perdu. Choisissez un dossier vide.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Lower Teluvan (fictional)</source>
      <translation>Bas-Teluvan (fictif)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>FOLDER: "{folder}" cannot be written ({error}). Choose another.</source>
      <translation>FOLDER : impossible d’écrire dans « {folder} » ({error}). Choisissez-en un autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Open "{project}" in QGIS.</source>
      <translation>Ouvrez « {project} » dans QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Travel times before the flood</source>
      <translation>Temps de trajet avant l’inondation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Broken bridges</source>
      <translation>Ponts détruits</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Unsafe ground</source>
      <translation>Terrain dangereux</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Mud (slows traffic)</source>
      <translation>Boue (ralentit la circulation)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Flood</source>
      <translation>Inondation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>River and sea</source>
      <translation>Fleuve et mer</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Depots with stock and teams</source>
      <translation>Dépôts avec stocks et équipes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Stock as a table</source>
      <translation>Stock sous forme de table</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Needs for supplies</source>
      <translation>Besoins en fournitures</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Sizes of warehouse</source>
      <translation>Tailles d’entrepôt</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: nodes</source>
      <translation>Chaîne : nœuds</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: tiers</source>
      <translation>Chaîne : échelons</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: items</source>
      <translation>Chaîne : articles</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: supplies</source>
      <translation>Chaîne : approvisionnements</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: needs</source>
      <translation>Chaîne : besoins</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: modes</source>
      <translation>Chaîne : modes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: fleet</source>
      <translation>Chaîne : flotte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/field_list.py" />
      <source>A list from the field</source>
      <translation>Une liste venue du terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: areas</source>
      <translation>Réponse : zones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: sites</source>
      <translation>Réponse : sites</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: vehicles</source>
      <translation>Réponse : véhicules</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: arrivals</source>
      <translation>Réponse : arrivées</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/road_damage.py" />
      <source>Road damage, with days of work</source>
      <translation>Dégâts routiers, avec les jours de travail</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/road_damage.py" />
      <source>Health posts that are working</source>
      <translation>Postes de santé en service</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/scenarios.py" />
      <source>Damage scenarios</source>
      <translation>Scénarios de dégâts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: needs</source>
      <translation>Plan de stock : besoins</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: sites</source>
      <translation>Plan de stock : sites</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: items</source>
      <translation>Plan de stock : articles</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: vehicles</source>
      <translation>Plan de stock : véhicules</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/wet_season.py" />
      <source>Wet-season speeds</source>
      <translation>Vitesses en saison des pluies</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Create sample data</source>
      <translation>Créer des données d’exemple</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>example, demo, template, tutorial</source>
      <translation>exemple, démo, modèle, tutoriel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Writes a fictional flooded district, with a QGIS project that shows it.</source>
      <translation>Écrit un district inondé fictif, avec un projet QGIS qui le montre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>It has every input that the other algorithms take, so its files also serve as templates for your own. Files that you have edited are never overwritten.</source>
      <translation>Il contient toutes les entrées des autres algorithmes : ses fichiers servent donc aussi de modèles pour les vôtres. Les fichiers que vous avez modifiés ne sont jamais écrasés.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Folder</source>
      <translation>Dossier</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>It is made if it does not exist.</source>
      <translation>Il est créé s’il n’existe pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>QGIS project</source>
      <translation>Projet QGIS</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>no way to any centre</source>
      <translation>aucun chemin vers un centre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>no room</source>
      <translation>pas de place</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{title} in the scenario "{scenario}"</source>
      <translation>{title} dans le scénario « {scenario} »</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{count} centres were asked for, but only {usable_sites} of the {total} sites can be used, so all of those open.</source>
      <translation>{count} centres ont été demandés, mais seuls {usable_sites} des {total} sites sont utilisables : ils ouvrent donc tous.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{not_served} ({cause}): {number:,} of {total:,} communities, with a weight of {weight}: {names}.</source>
      <translation>{not_served} ({cause}) : {number:,} localités sur {total:,}, pour un poids de {weight} : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Not served</source>
      <translation>Non desservi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Among plans with this longest trip, the total time is the least found, not proven the least.</source>
      <translation>Parmi les plans ayant ce trajet le plus long, le temps total est le plus faible trouvé, sans preuve qu’il soit minimal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>These communities are in the scenario "{scenario}" in pockets with no road to the rest, each with under {percent:g} % of the weight (MIN_POCKET), so they get no new centre: {names}.</source>
      <translation>Dans le scénario « {scenario} », ces localités sont dans des poches sans route vers le reste, chacune avec moins de {percent:g} % du poids (MIN_POCKET) ; elles ne reçoivent donc pas de nouveau centre : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>These communities are in pockets with no road to the rest, each with under {percent:g} % of the weight (MIN_POCKET), so they get no new centre: {names}.</source>
      <translation>Ces localités sont dans des poches sans route vers le reste, chacune avec moins de {percent:g} % du poids (MIN_POCKET) ; elles ne reçoivent donc pas de nouveau centre : {names}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Each needs {count:,} centres (BACKUP) within {minutes:g} minutes.</source>
      <extracomment>Singular: Each needs a centre within {minutes:g} minutes.</extracomment>
      <translation>
        <numerusform>Chacune a besoin de {count:,} centre (BACKUP) à {minutes:g} minutes au plus.</numerusform>
        <numerusform>Chacune a besoin de {count:,} centres (BACKUP) à {minutes:g} minutes au plus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>The centres hold {held} of the {needed} in all.</source>
      <translation>Les centres peuvent accueillir {held} sur {needed} au total.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>The heaviest ({heaviest}) is larger than any site ({largest}); SPLIT would share it.</source>
      <translation>La plus lourde ({heaviest}) dépasse la capacité de tout site ({largest}) ; SPLIT la partagerait.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>MIN_COUNT ({least}) is above MAX_COUNT ({most}). Swap them.</source>
      <translation>MIN_COUNT ({least}) dépasse MAX_COUNT ({most}). Échangez-les.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>GOAL 3 (fewest centres) chooses the count itself, so there are no counts to compare. Use goal 2 to see how many people each count reaches, or run Locate centres.</source>
      <translation>GOAL 3 (le moins de centres) choisit lui-même le nombre : il n’y a donc rien à comparer. Utilisez l’objectif 2 pour voir combien de personnes chaque nombre atteint, ou lancez Implanter des centres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve starts at {existing} centres, not {least}, because that many exist.</source>
      <translation>La courbe commence à {existing} centres, et non à {least}, car il en existe déjà autant.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Placing {count:,} centres</source>
      <extracomment>Singular: Placing {count:,} centre</extracomment>
      <translation>
        <numerusform>Placement de {count:,} centre</numerusform>
        <numerusform>Placement de {count:,} centres</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve stops at {number} centres. {error}</source>
      <translation>La courbe s’arrête à {number} centres. {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve stops at {usable_sites} centres, not {most}: only that many sites can be used.</source>
      <translation>La courbe s’arrête à {usable_sites} centres, et non à {most} : il n’y a pas plus de sites utilisables.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{count:,} centres</source>
      <extracomment>Singular: {count:,} centre</extracomment>
      <translation>
        <numerusform>{count:,} centre</numerusform>
        <numerusform>{count:,} centres</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Average trip (minutes)</source>
      <translation>Trajet moyen (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Longest trip (minutes)</source>
      <translation>Trajet le plus long (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Not served: {unit}</source>
      <translation>Non desservi : {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Expected attendance</source>
      <translation>Fréquentation attendue</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>best</source>
      <translation>meilleur</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>within {gap:.2f} %</source>
      <translation>à {gap:.2f} % près</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>not proven</source>
      <translation>non prouvé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Every plan is proven the best for its number of centres (to within 0.01 %).</source>
      <translation>Il est prouvé que chaque plan est le meilleur pour son nombre de centres (à 0.01 % près).</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The least certain plan is that of {count:,} centres. {sentence}</source>
      <extracomment>Singular: The least certain plan is that of {count:,} centre. {sentence}</extracomment>
      <translation>
        <numerusform>Le plan le moins sûr est celui à {count:,} centre. {sentence}</numerusform>
        <numerusform>Le plan le moins sûr est celui à {count:,} centres. {sentence}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>How many centres are needed</source>
      <translation>Combien de centres faut-il</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>What each further centre buys</source>
      <translation>Ce qu’apporte chaque centre supplémentaire</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The plans</source>
      <translation>Les plans</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Proven</source>
      <translation>Prouvé</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The plan with {count:,} centres</source>
      <extracomment>Singular: The plan with {count:,} centre</extracomment>
      <translation>
        <numerusform>Le plan à {count:,} centre</numerusform>
        <numerusform>Le plan à {count:,} centres</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>By district, with {count:,} centres</source>
      <extracomment>Singular: By district, with {count:,} centre</extracomment>
      <translation>
        <numerusform>Par district, avec {count:,} centre</numerusform>
        <numerusform>Par district, avec {count:,} centres</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the weight left unserved</source>
      <translation>le poids non desservi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the expected attendance</source>
      <translation>la fréquentation attendue</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the longest trip in minutes</source>
      <translation>le trajet le plus long en minutes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the average trip in minutes</source>
      <translation>le trajet moyen en minutes</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>With {count:,} centres, {subject} is {first}.</source>
      <extracomment>Singular: With {count:,} centre, {subject} is {first}.</extracomment>
      <translation>
        <numerusform>Avec {count:,} centre, {subject} est de {first}.</numerusform>
        <numerusform>Avec {count:,} centres, {subject} est de {first}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Going from {first} to {last} centres takes {subject} from {before} to {after}</source>
      <translation>Passer de {first} à {last} centres fait passer {subject} de {before} à {after}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{sentence}, and {enough} centres already give {percent:.0f} % of that gain</source>
      <translation>{sentence}, et {enough} centres donnent déjà {percent:.0f} % de ce gain</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{sentence}; with fewer than {first}, more people go unserved</source>
      <translation>{sentence} ; avec moins de {first}, davantage de personnes ne sont pas desservies</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Least total travel time</source>
      <translation>Temps de trajet total minimal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Shortest longest trip</source>
      <translation>Réduire le trajet le plus long</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Most people within the longest trip</source>
      <translation>Le plus de personnes dans le trajet maximal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Fewest centres that reach everyone</source>
      <translation>Le moins de centres pour atteindre tout le monde</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Most attendance (falls with travel time)</source>
      <translation>Fréquentation maximale (baisse avec le temps de trajet)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Where a centre could open. Without them, in any of the communities.</source>
      <translation>Où un centre pourrait ouvrir. Sans eux, dans n’importe quelle localité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Goal</source>
      <translation>Objectif</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The last three need a longest trip.</source>
      <translation>Les trois derniers exigent un trajet maximal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>A community farther than this from every centre is not served.</source>
      <translation>Une localité plus éloignée que cela de tous les centres n’est pas desservie.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Time bands of the summary (minutes)</source>
      <translation>Tranches de temps de la synthèse (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>From the centre to the community</source>
      <translation>Du centre vers la localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>From the community to the centre</source>
      <translation>De la localité vers le centre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Site is already open</source>
      <translation>Site déjà ouvert</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Yes or no. An open site stays open, and counts among the centres.</source>
      <translation>Oui ou non. Un site ouvert le reste, et compte parmi les centres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>People that a site can serve</source>
      <translation>Personnes qu’un site peut desservir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In the unit of the communities' weight. Empty is no limit.</source>
      <translation>Dans l’unité du poids des localités. Vide : aucune limite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>A community may be shared between centres</source>
      <translation>Une localité peut être partagée entre centres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Only with capacities.</source>
      <translation>Seulement avec des capacités.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Centres that must reach each community</source>
      <translation>Centres qui doivent atteindre chaque localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Only for the goals of most people and fewest centres.</source>
      <translation>Seulement pour les objectifs du plus de personnes et du moins de centres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Least distance between centres (km)</source>
      <translation>Distance minimale entre centres (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In a straight line. Two existing centres may be closer.</source>
      <translation>En ligne droite. Deux centres existants peuvent être plus proches.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Smallest cut-off pocket to get a centre (% of people)</source>
      <translation>Plus petite poche isolée à recevoir un centre (% de la population)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>So that cut-off hamlets do not use up the centres. They are reported.</source>
      <translation>Pour que des hameaux isolés n’épuisent pas les centres. Ils sont signalés.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Damage scenario of a closure</source>
      <translation>Scénario de dégâts d’une coupure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>One set of centres then serves all the scenarios. A closure with no value is in every one.</source>
      <translation>Un même ensemble de centres sert alors tous les scénarios. Une coupure sans valeur est dans chacun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Likelihood of a closure's scenario</source>
      <translation>Probabilité du scénario d’une coupure</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In any unit. Without it, the scenarios are equally likely.</source>
      <translation>Dans n’importe quelle unité. Sans elle, les scénarios sont équiprobables.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Judge the scenarios by</source>
      <translation>Juger les scénarios selon</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The expected outcome</source>
      <translation>Le résultat espéré</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The worst outcome</source>
      <translation>Le pire résultat</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>First for the weight left unserved, then for the goal.</source>
      <translation>D’abord pour le poids non desservi, puis pour l’objectif.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>{name} has no effect without SITES.</source>
      <translation>{name} est sans effet sans SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A centre may open in any of the communities.</source>
      <translation>Un centre peut ouvrir dans n’importe quelle localité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Give fewer candidate sites as SITES.</source>
      <translation>Donnez moins de sites candidats dans SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Trips run from the community to the centre.</source>
      <translation>Les trajets vont de la localité au centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Trips run from the centre to the community.</source>
      <translation>Les trajets vont du centre à la localité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>SCENARIO_FIELD gives {scenarios:,} scenarios, and {most:,} fit in memory with this many places and sites. Check the field, or give fewer candidate sites as SITES.</source>
      <translation>SCENARIO_FIELD donne {scenarios:,} scénarios, et {most:,} tiennent en mémoire avec autant de lieux et de sites. Vérifiez le champ, ou donnez moins de sites candidats dans SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MAX_MINUTES is needed for goal {goal} ("{title}"). Give the longest trip allowed.</source>
      <translation>MAX_MINUTES est requis pour l’objectif {goal} (« {title} »). Indiquez le trajet maximal autorisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MAX_MINUTES must be above 0 for goal {goal} ("{title}"): it is where attendance ends.</source>
      <translation>MAX_MINUTES doit être supérieur à 0 pour l’objectif {goal} (« {title} ») : c’est là que la fréquentation s’arrête.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>BACKUP has no meaning for goal {goal} ("{title}"). Set it to 1, or choose goal 2 or 3.</source>
      <translation>BACKUP n’a pas de sens pour l’objectif {goal} (« {title} »). Mettez-le à 1, ou choisissez l’objectif 2 ou 3.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>The goal: {title}.</source>
      <translation>L’objectif : {title}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A community is served only if {count:,} centres are within {max_minutes:g} minutes.</source>
      <extracomment>Singular: A community is served only if a centre is within {max_minutes:g} minutes.</extracomment>
      <translation>
        <numerusform>Une localité n’est desservie que si un centre est à {max_minutes:g} minutes au plus.</numerusform>
        <numerusform>Une localité n’est desservie que si {count:,} centres sont à {max_minutes:g} minutes au plus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>{name} has no effect without CAPACITY_FIELD.</source>
      <translation>{name} est sans effet sans CAPACITY_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>No centre serves more than its "{field}", and a community may be shared between centres.</source>
      <translation>Aucun centre ne dessert plus que son « {field} », et une localité peut être partagée entre centres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>No centre serves more than its "{field}", and a community goes whole to one centre.</source>
      <translation>Aucun centre ne dessert plus que son « {field} », et une localité va tout entière à un seul centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>These sites have an empty capacity, so no limit: {names}.</source>
      <translation>Ces sites ont une capacité vide, donc aucune limite : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MIN_SPACING_KM works for up to {most_spaced_sites:,} candidate sites, and there are {number:,}. Give fewer as SITES.</source>
      <translation>MIN_SPACING_KM fonctionne jusqu’à {most_spaced_sites:,} sites candidats, et il y en a {number:,}. Donnez-en moins dans SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A new centre is at least {km:g} km, in a straight line, from any other.</source>
      <translation>Un nouveau centre est à au moins {km:g} km, en ligne droite, de tout autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>These existing centres are closer together than MIN_SPACING_KM, and stay open: {names}.</source>
      <translation>Ces centres existants sont plus proches entre eux que MIN_SPACING_KM, et restent ouverts : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Where to open centres</source>
      <translation>Où ouvrir des centres</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{count:,} centres serve {served} of the {total} {who}</source>
      <extracomment>Singular: {count:,} centre serves {served} of the {total} {who}</extracomment>
      <translation>
        <numerusform>{count:,} centre dessert {served} des {total} {who}</numerusform>
        <numerusform>{count:,} centres desservent {served} des {total} {who}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{count:,} centres serve all {total} {who}</source>
      <extracomment>Singular: {count:,} centre serves all {total} {who}</extracomment>
      <translation>
        <numerusform>{count:,} centre dessert la totalité des {total} {who}</numerusform>
        <numerusform>{count:,} centres desservent la totalité des {total} {who}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>At worst over {number} scenarios, {sentence}</source>
      <translation>Au pire sur {number} scénarios, {sentence}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>On average over {number} scenarios, {sentence}</source>
      <translation>En moyenne sur {number} scénarios, {sentence}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, with trips of {minutes} minutes on average and {max_minutes} at most</source>
      <translation>{sentence}, avec des trajets de {minutes} minutes en moyenne et de {max_minutes} au maximum</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, for an expected attendance of {attendance}</source>
      <translation>{sentence}, pour une fréquentation attendue de {attendance}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, which leaves {unserved} unserved.</source>
      <translation>{sentence}, ce qui en laisse {unserved} sans desserte.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Centre</source>
      <translation>Centre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Each centre shares its colour with its communities and routes.</source>
      <translation>Chaque centre a la même couleur que ses localités et ses itinéraires.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{site} (existing)</source>
      <translation>{site} (existant)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Load</source>
      <translation>Charge</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Capacity</source>
      <translation>Capacité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Longest trip (min)</source>
      <translation>Trajet le plus long (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Centres to open</source>
      <translation>Centres à ouvrir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Nearest centre</source>
      <translation>Centre le plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Minutes to it</source>
      <translation>Minutes pour y aller</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>not served</source>
      <translation>non desservi</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>How long the trips are</source>
      <translation>Durée des trajets</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Total travel (weight × minutes)</source>
      <translation>Trajet total (poids × minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Weight within the longest trip</source>
      <translation>Poids dans le trajet maximal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Attendance</source>
      <translation>Fréquentation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>(all)</source>
      <translation>(tous)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Scenario</source>
      <translation>Scénario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Likelihood (%)</source>
      <translation>Probabilité (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Not served, had damage been ignored</source>
      <translation>Non desservi, en ignorant les dégâts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Average trip then (min)</source>
      <translation>Trajet moyen dans ce cas (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Each scenario</source>
      <translation>Chaque scénario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>How the scenarios compare</source>
      <translation>Comparaison des scénarios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Centres chosen as if no scenario came</source>
      <translation>Centres choisis comme si aucun scénario ne survenait</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have led to no other centre.</source>
      <translation>Ignorer les dégâts n’aurait conduit à aucun autre centre.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have opened {count:,} other centres ({names}) and left {more} more unserved.</source>
      <extracomment>Singular: Ignoring the damage would have opened {count:,} other centre ({names}) and left {more} more unserved.</extracomment>
      <translation>
        <numerusform>Ignorer les dégâts aurait fait ouvrir {count:,} autre centre ({names}) et laissé {more} de plus sans desserte.</numerusform>
        <numerusform>Ignorer les dégâts aurait fait ouvrir {count:,} autres centres ({names}) et laissé {more} de plus sans desserte.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have opened {count:,} other centres ({names}) and left {more} fewer unserved.</source>
      <extracomment>Singular: Ignoring the damage would have opened {count:,} other centre ({names}) and left {more} fewer unserved.</extracomment>
      <translation>
        <numerusform>Ignorer les dégâts aurait fait ouvrir {count:,} autre centre ({names}) et laissé {more} de moins sans desserte.</numerusform>
        <numerusform>Ignorer les dégâts aurait fait ouvrir {count:,} autres centres ({names}) et laissé {more} de moins sans desserte.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>The figures are each the worst of any scenario.</source>
      <translation>Chaque chiffre est le pire de tous les scénarios.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>The figures are the expected ones.</source>
      <translation>Les chiffres sont les valeurs espérées.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>What ignoring the damage would have cost</source>
      <translation>Ce qu’aurait coûté d’ignorer les dégâts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect without SCENARIO_FIELD.</source>
      <translation>{name} est sans effet sans SCENARIO_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>SCENARIO_FIELD groups the closures, and there are none. Give CLOSURES.</source>
      <translation>SCENARIO_FIELD groupe les coupures, et il n’y en a aucune. Donnez CLOSURES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Some values of "{field}" differ only in letter case, and are separate scenarios.</source>
      <translation>Certaines valeurs de « {field} » ne diffèrent que par la casse, et forment des scénarios distincts.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>No closure has a value in "{field}", so there is only one scenario.</source>
      <translation>Aucune coupure n’a de valeur dans « {field} » : il n’y a donc qu’un scénario.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect on the fewest centres, which must do for every scenario.</source>
      <translation>{name} est sans effet sur le moins de centres, qui doivent suffire dans chaque scénario.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect when RISK is the worst outcome.</source>
      <translation>{name} est sans effet quand RISK est le pire résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres must do for each.</source>
      <translation>Un même ensemble de centres doit suffire dans chacun.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres is judged by the worst outcome.</source>
      <translation>Un même ensemble de centres est jugé selon le pire résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres is judged by the expected outcome.</source>
      <translation>Un même ensemble de centres est jugé selon le résultat espéré.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>The closures form {number:,} scenarios by "{field}", and {certain:,} of them are in every one. {judged}</source>
      <translation>Les coupures forment {number:,} scénarios selon « {field} », et {certain:,} d’entre elles sont dans chacun. {judged}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Layer {layers}, field "{field}": the scenario "{scenario}" needs one likelihood, and has {found}. Give its closures the same value, or fill in just one.</source>
      <translation>Couche {layers}, champ « {field} » : le scénario « {scenario} » doit avoir une seule probabilité ; il a : {found}. Donnez la même valeur à ses coupures, ou n’en renseignez qu’une.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Layer {layers}, field "{field}": every likelihood is 0. Raise one.</source>
      <translation>Couche {layers}, champ « {field} » : toutes les probabilités valent 0. Augmentez-en une.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>The likelihoods add up to {total:g}, and are scaled to 100 %.</source>
      <translation>La somme des probabilités est de {total:g} ; elles sont ramenées à 100 %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Size warehouses</source>
      <translation>Dimensionner les entrepôts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>storage, depot, capacity, level, reserve, preparedness, set cover, LP rounding</source>
      <translation>stockage, dépôt, capacité, niveau, réserve, préparation, couverture par ensembles, arrondi de PL</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Chooses where to build warehouses and how large, so that every district can get what it needs by a deadline, at the least cost.</source>
      <translation>Choisit où construire des entrepôts et de quelle taille, pour que chaque district reçoive ce qu’il lui faut dans un délai donné, au moindre coût.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Pick the districts and their need, the candidate sites, and a table of the sizes that can be built. No warehouse is built inside a flood or other closing polygon.</source>
      <translation>Choisissez les districts et leur besoin, les sites candidats, et une table des tailles constructibles. Aucun entrepôt n’est construit dans une inondation ou un autre polygone qui ferme les routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>By default one district is hit at a time, so neighbours may count on the same stock. For a disaster that hits them all, turn on the switch: stock then counts only once.</source>
      <translation>Par défaut, un seul district est touché à la fois : des voisins peuvent donc compter sur le même stock. Pour une catastrophe qui les touche tous, cochez l’option : le stock ne compte alors qu’une fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Districts that cannot be covered are covered as far as possible, and named with their shortfall and nearest site.</source>
      <translation>Les districts impossibles à couvrir le sont autant que possible, et sont nommés avec leur déficit et leur site le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Districts</source>
      <translation>Districts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>In the unit of the levels' capacity.</source>
      <translation>Dans l’unité de la capacité des niveaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Need of each district</source>
      <translation>Besoin de chaque district</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>A table of level (a name), capacity and cost.</source>
      <translation>Une table avec level (un nom), capacity et cost.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Only a warehouse within this many minutes of a district counts for it.</source>
      <translation>Seul un entrepôt situé à ce nombre de minutes au plus d’un district compte pour lui.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Deadline (minutes)</source>
      <translation>Délai (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>All districts are hit at once</source>
      <translation>Tous les districts sont touchés à la fois</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Stock then counts once. Otherwise one district is hit at a time.</source>
      <translation>Le stock ne compte alors qu’une fois. Sinon, un seul district est touché à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>LP rounding, as published</source>
      <translation>Arrondi de PL, tel que publié</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>The rounding is quick, but can cost far more than needed.</source>
      <translation>L’arrondi est rapide, mais peut coûter bien plus que nécessaire.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Id of a district</source>
      <translation>Identifiant d’un district</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Name of a district</source>
      <translation>Nom d’un district</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Warehouses</source>
      <translation>Entrepôts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>The sites built on: site_id, level, capacity, fixed_cost, and places in reach.</source>
      <translation>Les sites où l’on construit : site_id, level, capacity, fixed_cost, et places (lieux à portée).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Each district: demand_id, need, in_reach (capacity within the deadline), covered, shortfall, status, and near_id and near_min of the nearest usable site.</source>
      <translation>Chaque district : demand_id, need, in_reach (capacité dans le délai), covered, shortfall, status, puis near_id et near_min du site utilisable le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Where each district would draw from: site_id, demand_id, quantity, minutes, km.</source>
      <translation>Où chaque district s’approvisionnerait : site_id, demand_id, quantity, minutes, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Shortfall of all districts</source>
      <translation>Déficit de tous les districts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Needs nothing</source>
      <translation>N’a besoin de rien</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>All of the need</source>
      <translation>Tout le besoin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Half or more</source>
      <translation>La moitié ou plus</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Under half</source>
      <translation>Moins de la moitié</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} for centres and stock</source>
      <translation>+{extra} pour les centres et les stocks</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} for trips</source>
      <translation>+{extra} pour les trajets</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} in each fleet</source>
      <translation>+{extra} dans chaque flotte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No way there and back from any usable site</source>
      <translation>Aucun aller-retour depuis un site utilisable</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No vehicles at the sites that have a way there</source>
      <translation>Aucun véhicule sur les sites qui y ont accès</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>One unit of "{item}" fits no vehicle that could bring it</source>
      <translation>Une unité de « {item} » ne tient dans aucun véhicule qui pourrait l’apporter</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Beyond the response time of "{item}" (max_min)</source>
      <translation>Au-delà du délai de réponse de « {item} » (max_min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No trip there and back fits a working day (work_min)</source>
      <translation>Aucun aller-retour ne tient dans une journée de travail (work_min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No community needs anything, so no centre opens and no trip is made.</source>
      <translation>Aucune localité n’a de besoin : aucun centre n’ouvre et aucun trajet n’est fait.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Nothing can be delivered, so no centre opens.</source>
      <translation>Rien ne peut être livré : aucun centre n’ouvre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>With {centres} and {trips} by {vehicles}, the average community gets {percent} of what it needs.</source>
      <translation>Avec {centres} et {trips} par {vehicles}, une localité reçoit en moyenne {percent} de ce qu’il lui faut.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} trips</source>
      <extracomment>Singular: {count:,} trip</extracomment>
      <translation>
        <numerusform>{count:,} trajet</numerusform>
        <numerusform>{count:,} trajets</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} vehicles</source>
      <extracomment>Singular: {count:,} vehicle</extracomment>
      <translation>
        <numerusform>{count:,} véhicule</numerusform>
        <numerusform>{count:,} véhicules</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{sentence} {count:,} communities get nothing.</source>
      <extracomment>Singular: {sentence} {count:,} community gets nothing.</extracomment>
      <translation>
        <numerusform>{sentence} {count:,} localité ne reçoit rien.</numerusform>
        <numerusform>{sentence} {count:,} localités ne reçoivent rien.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{sentence} {name} gets least, {percent}.</source>
      <translation>{sentence} {name} reçoit le moins : {percent}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>It is not proven that the worst-served community can get no more. Among the plans that give it as much, this one is proven to be within {percent:.2f} % of the best.</source>
      <translation>Il n’est pas prouvé que la localité la moins bien servie ne puisse pas recevoir plus. Parmi les plans qui lui donnent autant, il est prouvé que celui-ci est à {percent:.2f} % au plus du meilleur.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every need is zero, so there is nothing to plan. Check the item columns.</source>
      <translation>Tous les besoins sont nuls : il n’y a rien à planifier. Vérifiez les colonnes des articles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These communities need nothing, and are not in the average: {content}.</source>
      <translation>Ces localités n’ont besoin de rien et n’entrent pas dans la moyenne : {content}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These sites have no vehicles, so they do not open: {names}.</source>
      <translation>Ces sites n’ont aucun véhicule et n’ouvrent donc pas : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Nothing can be delivered. {what}: {why}</source>
      <translation>Rien ne peut être livré. {what} : {why}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Coverage is held back by: {names}.</source>
      <translation>La couverture est freinée par : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The budget for centres and stock (BUDGET_BEFORE)</source>
      <translation>Le budget des centres et des stocks (BUDGET_BEFORE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{amount} is spent, and the rest pays for no more stock or no further centre where it would help.</source>
      <translation>Dépensé : {amount}. Le reste ne paie ni stock ni centre supplémentaire là où ce serait utile.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The budget for trips (BUDGET_AFTER)</source>
      <translation>Le budget des trajets (BUDGET_AFTER)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{amount} is spent, and the rest pays for no trip that would help.</source>
      <translation>Dépensé : {amount}. Le reste ne paie aucun trajet utile.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The room at {site}</source>
      <translation>La place à {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>It holds {held} units.</source>
      <translation>Il contient {held} unités.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The room for "{item}" at {site}</source>
      <translation>La place pour « {item} » à {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The visits allowed (MAX_VISITS)</source>
      <translation>Les visites autorisées (MAX_VISITS)</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Vehicles with time to spare have made their {count:,} visits to: {names}.</source>
      <extracomment>Singular: Vehicles with time to spare have made their {count:,} visit to: {names}.</extracomment>
      <translation>
        <numerusform>Des véhicules encore disponibles ont déjà fait leur {count:,} visite à : {names}.</numerusform>
        <numerusform>Des véhicules encore disponibles ont déjà fait leurs {count:,} visites à : {names}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The {type} fleet at {site}</source>
      <translation>La flotte {type} à {site}</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} vehicles work {minutes} minutes, with no time for another trip.</source>
      <extracomment>Singular: {count:,} vehicle works {minutes} minutes, with no time for another trip.</extracomment>
      <translation>
        <numerusform>{count:,} véhicule travaille {minutes} minutes, sans temps pour un autre trajet.</numerusform>
        <numerusform>{count:,} véhicules travaillent {minutes} minutes, sans temps pour un autre trajet.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>With {change}, coverage is {percent}.</source>
      <translation>Avec {change}, la couverture est de {percent}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE would spread the goods.</source>
      <translation>MIN_COVERAGE répartirait les biens.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These communities are in reach but get nothing: {passed_over}.{advice}</source>
      <translation>Ces localités sont à portée mais ne reçoivent rien : {passed_over}.{advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{place} (at most {percent})</source>
      <translation>{place} (au plus {percent})</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE of {asked:g} % cannot be met where too little of the need can be delivered at all: {names}. They are held to what they can get.</source>
      <translation>MIN_COVERAGE de {asked:g} % ne peut pas être atteint là où trop peu du besoin est livrable : {names}. Elles sont tenues à ce qu’elles peuvent recevoir.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every other community gets at least {asked:g} % of its need (MIN_COVERAGE).</source>
      <translation>Toute autre localité reçoit au moins {asked:g} % de son besoin (MIN_COVERAGE).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every community gets at least {asked:g} % of its need (MIN_COVERAGE).</source>
      <translation>Chaque localité reçoit au moins {asked:g} % de son besoin (MIN_COVERAGE).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>This plan gives every other community at least {percent:g} %</source>
      <translation>Ce plan donne à toute autre localité au moins {percent:g} %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>This plan gives every community at least {percent:g} %</source>
      <translation>Ce plan donne à chaque localité au moins {percent:g} %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE of {asked:g} % cannot be met with these budgets, sites and vehicles. {gives}, and no plan can give more than {most:g} %.</source>
      <translation>MIN_COVERAGE de {asked:g} % ne peut pas être atteint avec ces budgets, sites et véhicules. {gives}, et aucun plan ne peut donner plus de {most:g} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No plan that meets MIN_COVERAGE of {asked:g} % was found. {gives}. A longer TIME_LIMIT or a smaller MAX_GAP might find one.</source>
      <translation>Aucun plan atteignant MIN_COVERAGE de {asked:g} % n’a été trouvé. {gives}. Un TIME_LIMIT plus long ou un MAX_GAP plus petit pourrait en trouver un.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{used} of {limit}</source>
      <translation>{used} sur {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>{communities:,} communities, {number:,} items and {fleets:,} fleets (a type of vehicle at a site) at {sites:,} sites are too many to plan together. Give fewer candidate sites, or plan a district at a time.</source>
      <translation>{communities:,} localités, {number:,} articles et {fleets:,} flottes (un type de véhicule sur un site) sur {sites:,} sites, c’est trop pour un seul plan. Donnez moins de sites candidats, ou planifiez un district à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>A trip goes from a centre to one community and back. A vehicle works for one day, and makes at most {max_visits} of its trips to the same community.</source>
      <translation>Un trajet va d’un centre à une localité et revient. Un véhicule travaille une journée, et fait au plus {max_visits} de ses trajets vers la même localité.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>A community's coverage is the percentage of each need that is met, weighted by the items' priorities. Every community that needs something counts the same in the average.</source>
      <translation>La couverture d’une localité est le pourcentage couvert de chaque besoin, pondéré par la priorité des articles. Toutes les localités qui ont un besoin comptent autant dans la moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Stock and delivery trips</source>
      <translation>Stocks et trajets de livraison</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Trip</source>
      <translation>Trajet</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Communities are shaded by how much of their need is met.</source>
      <translation>Les localités sont colorées selon la part couverte de leur besoin.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>What holds coverage back</source>
      <translation>Ce qui freine la couverture</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>How it stands</source>
      <translation>Situation</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage at stake (points)</source>
      <translation>Couverture en jeu (points)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Each limit stops one more unit from reaching these communities. At stake is all of their need that it blocks: the rows overlap, and lifting one limit soon meets the next.</source>
      <translation>Chaque limite empêche une unité de plus d’atteindre ces localités. Est en jeu tout leur besoin qu’elle bloque : les lignes se recoupent, et lever une limite fait vite buter sur la suivante.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>There are {more:,} smaller ones.</source>
      <translation>Il y en a {more:,} plus petites.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>SENSITIVITY shows what more money or vehicles would buy.</source>
      <translation>SENSITIVITY montre ce qu’apporteraient plus d’argent ou de véhicules.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Each bar is a new plan with only that change. A fleet is the vehicles of one type at one site. A gain smaller than this plan's distance from the best may be only better searching.</source>
      <translation>Chaque barre est un nouveau plan avec ce seul changement. Une flotte regroupe les véhicules d’un type sur un site. Un gain inférieur à l’écart de ce plan au meilleur peut ne tenir qu’à une meilleure recherche.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>More goes first to the worst served, so the average can fall.</source>
      <translation>Le supplément va d’abord aux moins bien servies : la moyenne peut donc baisser.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Points of coverage gained</source>
      <translation>Points de couverture gagnés</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>What more would buy</source>
      <translation>Ce qu’apporteraient plus de moyens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage (%)</source>
      <translation>Couverture (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Proven at most (%)</source>
      <translation>Maximum prouvé (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Worst served in reach (%)</source>
      <translation>La moins bien servie à portée (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The plans with more</source>
      <translation>Les plans avec plus de moyens</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Centres to open, and their stock</source>
      <translation>Centres à ouvrir, et leurs stocks</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>All units</source>
      <translation>Toutes les unités</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Opening the centres</source>
      <translation>Ouverture des centres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Stock of {item}</source>
      <translation>Stock de {item}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Trips by {name}</source>
      <translation>Trajets par {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Centres and stock</source>
      <translation>Centres et stocks</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Not spent</source>
      <translation>Non dépensé</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Where the money went</source>
      <translation>Où est allé l’argent</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>On</source>
      <translation>Poste</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Amount</source>
      <translation>Montant</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Of the budget (%)</source>
      <translation>Part du budget (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage by item</source>
      <translation>Couverture par article</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Needed</source>
      <translation>Nécessaire</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage by community</source>
      <translation>Couverture par localité</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>{got:,} of {asked:,.10g}</source>
      <translation>{got:,} sur {asked:,.10g}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Those who get least come first.</source>
      <translation>Celles qui reçoivent le moins viennent en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>At work</source>
      <translation>En service</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Working time used (%)</source>
      <translation>Temps de travail utilisé (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The other vehicles' days are in the TRIPS layer.</source>
      <translation>Les journées des autres véhicules sont dans la couche TRIPS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The day at {site}</source>
      <translation>La journée à {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Start loading</source>
      <translation>Début du chargement</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Arrive</source>
      <translation>Arrivée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "priority": every value is zero, so nothing is worth sending. Enter 1 for all items if they matter equally.</source>
      <translation>Couche « {layer} », champ « priority » : toutes les valeurs sont nulles, donc rien ne vaut d’être envoyé. Saisissez 1 pour tous les articles s’ils comptent autant.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>These items have a priority of zero, so none is sent: {names}.</source>
      <translation>Ces articles ont une priorité nulle et ne sont donc pas envoyés : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter that of one unit, or 0 if it does not matter.</source>
      <translation>Saisissez la valeur d’une unité, ou 0 si elle est sans importance.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}" has no field for the need of {names}, listed in "{other_layer}". Its fields are: {fields}. Name a field after each item, or take the item off the list.</source>
      <translation>La couche « {layer} » n’a pas de champ pour le besoin en {names}, listé dans « {other_layer} ». Ses champs sont : {fields}. Donnez à un champ le nom de chaque article, ou retirez l’article de la liste.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Count the item in larger units.</source>
      <translation>Comptez l’article en unités plus grandes.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{count:,} values are over a billion</source>
      <extracomment>Singular: {count:,} value is over a billion</extracomment>
      <translation>
        <numerusform>{count:,} valeur dépasse un milliard</numerusform>
        <numerusform>{count:,} valeurs dépassent un milliard</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Only whole units are sent, so part of a unit of "{name}" stays unmet at: {names}. Round those needs up to have it sent.</source>
      <translation>Seules des unités entières sont envoyées : une fraction d’unité de « {name} » reste donc non couverte à : {names}. Arrondissez ces besoins par excès pour qu’elle soit envoyée.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter the cost of one unit, or 0 if it is free.</source>
      <translation>Saisissez le coût d’une unité, ou 0 si elle est gratuite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter what it costs to open the site, or 0 if nothing.</source>
      <translation>Saisissez le coût d’ouverture du site, ou 0 s’il est nul.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Name every type.</source>
      <translation>Nommez chaque type.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter the number of vehicles.</source>
      <translation>Saisissez le nombre de véhicules.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Count whole vehicles.</source>
      <translation>Comptez des véhicules entiers.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>It multiplies travel time: 1 is as the roads allow, and 2 takes twice as long.</source>
      <translation>Il multiplie le temps de trajet : 1 suit l’allure des routes, et 2 prend deux fois plus de temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{name} is {usual:g}</source>
      <translation>{name} vaut {usual:g}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>handling takes no time</source>
      <translation>la manutention ne prend aucun temps</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>"{layer}" does not say otherwise, so {names}.</source>
      <translation>Sauf indication contraire dans « {layer} », {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, which differ between formats. Add a field named "id", or choose one as SITE_ID.</source>
      <translation>La couche « {layer} » n’a pas de champ d’identifiant, et « {other_layer} » ne peut pas renvoyer aux numéros d’entité, qui varient selon le format. Ajoutez un champ nommé « id », ou choisissez-en un comme SITE_ID.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{count:,} values are not among the sites of "{layer}"</source>
      <extracomment>Singular: {count:,} value is not among the sites of "{layer}"</extracomment>
      <translation>
        <numerusform>{count:,} valeur n’est pas parmi les sites de « {layer} »</numerusform>
        <numerusform>{count:,} valeurs ne sont pas parmi les sites de « {layer} »</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>The sites in use are {names}. Correct the id, remove the row, or leave site_id empty for vehicles at each site.</source>
      <translation>Les sites utilisés sont {names}. Corrigez l’identifiant, supprimez la ligne, ou laissez site_id vide pour des véhicules sur chaque site.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Where a row of vehicles names no site, every site has that many.</source>
      <translation>Quand une ligne de véhicules n’indique aucun site, chaque site en a ce nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "{field}": empty is no limit (feature {feature}).</source>
      <translation>Couche « {layer} », champ « {field} » : vide signifie aucune limite (entité {feature}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "{field}" is not used, since it does not end in the name of an item. Check its spelling.</source>
      <translation>Couche « {layer} » : le champ « {field} » n’est pas utilisé, car il ne finit pas par le nom d’un article. Vérifiez son orthographe.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>matrix, origin, destination, od, distance, route, shortest path</source>
      <translation>matrice, origine, destination, od, distance, itinéraire, plus court chemin</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Works out the minutes and kilometres from every origin to every destination.</source>
      <translation>Calcule les minutes et les kilomètres de chaque origine à chaque destination.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Travel follows the quickest way along the roads, round any closures, and includes the walk between each place and its nearest road. A pair with no way has an empty time.</source>
      <translation>Le trajet suit le chemin le plus rapide sur les routes, contourne les coupures, et comprend la marche entre chaque lieu et sa route la plus proche. Une paire sans chemin a un temps vide.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>The table can be corrected by hand and given to other algorithms in place of roads.</source>
      <translation>La table peut être corrigée à la main et donnée aux autres algorithmes à la place des routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Destinations</source>
      <translation>Destinations</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>The origins, if left empty.</source>
      <translation>Les origines, si ce champ est vide.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Longest trip of interest (minutes)</source>
      <translation>Trajet maximal utile (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Longer trips are left empty.</source>
      <translation>Les trajets plus longs sont laissés vides.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Id of an origin</source>
      <translation>Identifiant d’une origine</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Name of an origin</source>
      <translation>Nom d’une origine</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Id of a destination</source>
      <translation>Identifiant d’une destination</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Name of a destination</source>
      <translation>Nom d’une destination</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Every pair: from_id, to_id, minutes, km.</source>
      <translation>Chaque paire : from_id, to_id, minutes, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>A line for each pair of different places that has a time.</source>
      <translation>Une ligne pour chaque paire de lieux distincts qui a un temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>no way from any usable site</source>
      <translation>aucun chemin depuis un site utilisable</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>no usable site within the deadline</source>
      <translation>aucun site utilisable dans le délai</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>none left in the largest warehouses</source>
      <translation>il ne reste rien dans les plus grands entrepôts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>the largest warehouses in reach are too small</source>
      <translation>les plus grands entrepôts à portée sont trop petits</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Give both WEIGHT_FIELD, the need, and MAX_MINUTES, the deadline.</source>
      <translation>Donnez à la fois WEIGHT_FIELD, le besoin, et MAX_MINUTES, le délai.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Each district needs its "{field}" within {deadline:g} minutes.</source>
      <translation>Chaque district a besoin de son « {field} » en {deadline:g} minutes au plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>All districts are hit at once, so stock counts only once.</source>
      <translation>Tous les districts sont touchés à la fois : le stock ne compte qu’une fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>One district is hit at a time, so neighbours count on the same stock.</source>
      <translation>Un seul district est touché à la fois : des voisins comptent sur le même stock.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{name} has no effect with LP rounding.</source>
      <translation>{name} est sans effet avec l’arrondi de PL.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Sizing the warehouses</source>
      <translation>Dimensionnement des entrepôts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{place} (nearest site {site}, {minutes} min)</source>
      <translation>{place} (site le plus proche : {site}, {minutes} min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{place} (nearest site {site}, by air)</source>
      <translation>{place} (site le plus proche : {site}, à vol d’oiseau)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Not fully covered ({cause}): {number:,} of {total:,} districts, short of {shortfall} in all: {names}.</source>
      <translation>Pas entièrement couverts ({cause}) : {number:,} districts sur {total:,}, pour un déficit total de {shortfall} : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>These levels are never worth building, since another holds as much for no more money: {names}. Check their capacity and cost.</source>
      <translation>Ces niveaux ne valent jamais d’être construits, car un autre contient autant sans coûter plus : {names}. Vérifiez leur capacité et leur coût.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>TIME_LIMIT ran out before the LP was solved, so this is a quick plan of another kind, not the rounding.</source>
      <translation>TIME_LIMIT a expiré avant la résolution du PL : ceci est un plan rapide d’un autre type, et non l’arrondi.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give every level its capacity.</source>
      <translation>Donnez sa capacité à chaque niveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give every level its cost.</source>
      <translation>Donnez son coût à chaque niveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give that level a capacity, or remove its row.</source>
      <translation>Donnez une capacité à ce niveau, ou supprimez sa ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Layer "{layer}" has no level with a capacity. Add a row for each size of warehouse, with its level, capacity and cost.</source>
      <translation>La couche « {layer} » n’a aucun niveau doté d’une capacité. Ajoutez une ligne par taille d’entrepôt, avec level, capacity et cost.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Level "{level}" holds nothing, so it means no warehouse.</source>
      <translation>Le niveau « {level} » ne contient rien : il signifie donc aucun entrepôt.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Which warehouses to build</source>
      <translation>Quels entrepôts construire</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within {minutes:g} minutes, all at once.</source>
      <translation>Avec {warehouses}, pour un coût de {cost}, on peut approvisionner entièrement {number:,} sur {districts} en {minutes:g} minutes au plus, tous à la fois.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{count:,} warehouses</source>
      <extracomment>Singular: {count:,} warehouse</extracomment>
      <translation>
        <numerusform>{count:,} entrepôt</numerusform>
        <numerusform>{count:,} entrepôts</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{count:,} districts</source>
      <extracomment>Singular: {count:,} district</extracomment>
      <translation>
        <numerusform>{count:,} district</numerusform>
        <numerusform>{count:,} districts</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within {minutes:g} minutes, one at a time.</source>
      <translation>Avec {warehouses}, pour un coût de {cost}, on peut approvisionner entièrement {number:,} sur {districts} en {minutes:g} minutes au plus, un à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>The shortfall is {shortfall}.</source>
      <translation>Le déficit est de {shortfall}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>This is the LP rounding. No plan costs less than the LP bound of {bound:,.6g}, a gap of {percent:.2f} %. The exact method (METHOD 0) may find a cheaper plan.</source>
      <translation>Ceci est l’arrondi de PL. Aucun plan ne coûte moins que la borne du PL, {bound:,.6g}, soit un écart de {percent:.2f} %. La méthode exacte (METHOD 0) peut trouver un plan moins cher.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Warehouses to build</source>
      <translation>Entrepôts à construire</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Districts in reach</source>
      <translation>Districts à portée</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Cost by level</source>
      <translation>Coût par niveau</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Not fully covered</source>
      <translation>Pas entièrement couverts</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Shortfall</source>
      <translation>Déficit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Nearest site</source>
      <translation>Site le plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Where there is no way, the site is the nearest in a straight line.</source>
      <translation>Faute de chemin, le site est le plus proche à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Check before acting</source>
      <translation>À vérifier avant d’agir</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>The first {shown} of {total:,} rows.</source>
      <translation>Les {shown} premières lignes sur {total:,}.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>What was assumed</source>
      <translation>Ce qui a été supposé</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>What was left out</source>
      <translation>Ce qui a été écarté</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Every input feature took part.</source>
      <translation>Toutes les entités en entrée ont été prises en compte.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Made with Relief Planner on {date}.</source>
      <translation>Réalisé avec Relief Planner le {date}.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>The wording of this report was translated from English by a language model, and may have mistakes. The figures are not affected.</source>
      <translation>Le texte de ce rapport a été traduit de l’anglais par un modèle de langage et peut contenir des erreurs. Les chiffres ne sont pas concernés.</translation>
    </message>
  </context>
</TS>
