<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <extra-provenance>Model-translated: written by a language model, and not checked by a native speaker.</extra-provenance>
  <context>
    <name>ReliefPlanner</name>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Open the sample district</source>
      <translation>Abrir el distrito de ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Locate centres…</source>
      <translation>Ubicar centros…</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Check set-up…</source>
      <translation>Comprobar instalación…</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>These Python libraries are missing: {names}.</source>
      <translation>Faltan estas bibliotecas de Python: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Download and install</source>
      <translation>Descargar e instalar</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>The libraries are installed.</source>
      <translation>Las bibliotecas están instaladas.</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Installing. The status bar shows the task.</source>
      <translation>Instalando. La barra de estado muestra la tarea.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The libraries could not be installed in "{shelf}" ({error}). Check that it can be written to and that the disk has room. Nothing was changed.</source>
      <translation>No se pudieron instalar las bibliotecas en "{shelf}" ({error}). Compruebe que se pueda escribir allí y que haya espacio en el disco. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The Python of QGIS was not found. Install the libraries of "{requirements}" with its pip, leaving NumPy and SciPy as they are.</source>
      <translation>No se encontró el Python de QGIS. Instale las bibliotecas de "{requirements}" con su pip, dejando NumPy y SciPy como están.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>Cancelled. Nothing was changed.</source>
      <translation>Cancelado. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>Check the connection and QGIS's proxy settings, or give a folder of wheels as WHEELS.</source>
      <translation>Compruebe la conexión y la configuración del proxy de QGIS, o indique una carpeta de paquetes wheel en WHEELS.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>WHEELS needs wheels for this system and Python {version}.</source>
      <translation>WHEELS necesita paquetes wheel para este sistema y Python {version}.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The libraries could not be installed, and nothing was changed. {remedy} pip said: {said}</source>
      <translation>No se pudieron instalar las bibliotecas y no se cambió nada. {remedy} Mensaje de pip: {said}</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The Python of QGIS has no pip. Install it (python3-pip on Debian and Ubuntu), or add pip's own wheel to the folder given as WHEELS.</source>
      <translation>El Python de QGIS no tiene pip. Instálelo (python3-pip en Debian y Ubuntu) o agregue el paquete wheel del propio pip a la carpeta indicada en WHEELS.</translation>
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>pip found nothing to install, yet QGIS lacks a library. Another copy may hide it: restart QGIS, and look at PYTHONPATH.</source>
      <translation>pip no encontró nada que instalar, pero a QGIS le falta una biblioteca. Puede que otra copia la oculte: reinicie QGIS y revise PYTHONPATH.</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Overpass address</source>
      <translation>Dirección de Overpass</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Seconds to wait for Overpass</source>
      <translation>Segundos de espera para Overpass</translation>
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Folder for downloaded roads (empty: the profile)</source>
      <translation>Carpeta para las vías descargadas (vacío: el perfil)</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a repeat of the header</source>
      <translation>una repetición del encabezado</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a totals row</source>
      <translation>una fila de totales</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a note</source>
      <translation>una nota</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are in "{x_field}", longitude first.</source>
      <translation>Las posiciones de "{layer}" están en "{x_field}", con la longitud primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are in "{x_field}", latitude first.</source>
      <translation>Las posiciones de "{layer}" están en "{x_field}", con la latitud primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are "{x_field}" and "{y_field}", in {crs}.</source>
      <translation>Las posiciones de "{layer}" son "{x_field}" y "{y_field}", en {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The values of "{field}" are west or south, as its name says.</source>
      <translation>Los valores de "{field}" son oeste o sur, como indica su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Name the right ones "lon" and "lat", or choose X_FIELD and Y_FIELD in "Import table".</source>
      <translation>Llame "lon" y "lat" a las columnas correctas, o elija X_FIELD y Y_FIELD en "Importar tabla".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>{x} and {y}</source>
      <translation>{x} y {y}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has several pairs of coordinates ({listed}). {remedy}</source>
      <translation>La capa "{layer}" tiene varios pares de coordenadas ({listed}). {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has degrees and minutes in separate columns. Join them into one column "lon" and one "lat", with values such as 18 32 22.6 N.</source>
      <translation>La capa "{layer}" tiene los grados y los minutos en columnas separadas. Únalos en una columna "lon" y otra "lat", con valores como 18 32 22.6 N.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has no geometry, and no coordinates (longitude and latitude) among its fields ({names}). {remedy} If it has none, join it to a layer of places.</source>
      <translation>La capa "{layer}" no tiene geometría, ni coordenadas (longitud y latitud) entre sus campos ({names}). {remedy} Si no las tiene, únala a una capa de lugares.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>commas</source>
      <translation>comas</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>semicolons</source>
      <translation>signos de punto y coma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>tabs</source>
      <translation>tabulaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>bars</source>
      <translation>barras verticales</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>Layer "{layer}", line {first}: the CSV is malformed ({error}). Look for a quotation mark that is not closed.</source>
      <translation>Capa "{layer}", línea {first}: el CSV está mal formado ({error}). Busque unas comillas sin cerrar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>"{text}" is not a destination. Write {example}.</source>
      <translation>"{text}" no es un destino. Escriba {example}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>QGIS cannot write to "{text}". Choose a path without a colon.</source>
      <translation>QGIS no puede escribir en "{text}". Elija una ruta sin el signo de dos puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name} would overwrite "{path}", which is the input {source}. Choose another file, or a new table of a GeoPackage: {own_table}</source>
      <translation>{name} sobrescribiría "{path}", que es la entrada {source}. Elija otro archivo o una tabla nueva de un GeoPackage: {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{other} and {name} would both be written to "{path}". Give each a file, or a table of one GeoPackage: {own_table}</source>
      <translation>Tanto {other} como {name} se escribirían en "{path}". Dé a cada uno un archivo, o una tabla de un mismo GeoPackage: {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: a sheet cannot be added to "{path}", because GDAL would drop the formulas and formats of its other sheets. Choose a file of its own, or {own_table}</source>
      <translation>{name}: no se puede agregar una hoja a "{path}", porque GDAL eliminaría las fórmulas y los formatos de las demás hojas. Elija un archivo aparte, o {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: "{path}" holds other layers ({names}), which QGIS would delete. Choose another file, or add a table to a GeoPackage: {own_table}</source>
      <translation>{name}: "{path}" contiene otras capas ({names}), que QGIS borraría. Elija otro archivo o agregue una tabla a un GeoPackage: {own_table}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: "{path}" cannot be written. Name a file in a folder that exists and that you may write to.</source>
      <translation>{name}: no se puede escribir "{path}". Indique un archivo en una carpeta que exista y en la que tenga permiso de escritura.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>"{path}" is in use by another program. Close it there.</source>
      <translation>Otro programa está usando "{path}". Ciérrelo allí.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>"{given}" is not an encoding. Use a name such as UTF-8, cp1252 or cp1256.</source>
      <translation>"{given}" no es una codificación. Use un nombre como UTF-8, cp1252 o cp1256.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>Layer "{layer}", line {line}: the text is not {encoding}. Check that the file is whole, and save it as "CSV UTF-8" or give another ENCODING to "Import table".</source>
      <translation>Capa "{layer}", línea {line}: el texto no está en {encoding}. Compruebe que el archivo esté completo, y guárdelo como "CSV UTF-8" o indique otro ENCODING en "Importar tabla".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>UTF-8 mixed with cp1252</source>
      <translation>UTF-8 mezclado con cp1252</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>Layer "{layer}" is not plain UTF-8, and was read as {encoding}. Check that these are spelt right: {names}. If not, save the file as "CSV UTF-8", or give its ENCODING to "Import table".</source>
      <translation>La capa "{layer}" no está en UTF-8 puro y se leyó como {encoding}. Compruebe que esto esté bien escrito: {names}. Si no, guarde el archivo como "CSV UTF-8" o indique su ENCODING en "Importar tabla".</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are empty</source>
      <extracomment>Singular: {count:,} value is empty</extracomment>
      <translation>
        <numerusform>{count:,} valor está vacío</numerusform>
        <numerusform>{count:,} valores están vacíos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are not whole</source>
      <extracomment>Singular: {count:,} value is not whole</extracomment>
      <translation>
        <numerusform>{count:,} valor no es entero</numerusform>
        <numerusform>{count:,} valores no son enteros</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are repeated</source>
      <extracomment>Singular: {count:,} value is repeated</extracomment>
      <translation>
        <numerusform>{count:,} valor está repetido</numerusform>
        <numerusform>{count:,} valores están repetidos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are not known</source>
      <extracomment>Singular: {count:,} value is not known</extracomment>
      <translation>
        <numerusform>{count:,} valor no se reconoce</numerusform>
        <numerusform>{count:,} valores no se reconocen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are wrong</source>
      <extracomment>Singular: {count:,} value is wrong</extracomment>
      <translation>
        <numerusform>{count:,} valor es incorrecto</numerusform>
        <numerusform>{count:,} valores son incorrectos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are zero</source>
      <extracomment>Singular: {count:,} value is zero</extracomment>
      <translation>
        <numerusform>{count:,} valor es cero</numerusform>
        <numerusform>{count:,} valores son cero</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/limits.py" />
      <source>Layer "{layer}" has {amount}, and at most {most:,} can be read. Keep those of the area at hand, or work through them in parts.</source>
      <translation>La capa "{layer}" tiene {amount}, y se pueden leer {most:,} como máximo. Conserve solo lo del área de interés, o trabaje por partes.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/limits.py" />
      <source>Layer "{layer}" holds {megabytes:,.0f} MB, and at most {most_file_mb:,} MB can be read. Remove the rows and columns that are not needed, or use a GeoPackage.</source>
      <translation>La capa "{layer}" ocupa {megabytes:,.0f} MB, y se pueden leer {most_file_mb:,} MB como máximo. Quite las filas y columnas innecesarias, o use un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/names.py" />
      <source>Layer "{layer}" has no field "{field}". Its fields are: {fields}. Choose one of those, or add or rename a field.</source>
      <translation>La capa "{layer}" no tiene el campo "{field}". Sus columnas son: {fields}. Elija una de ellas, o agregue o renombre un campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/names.py" />
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>DECIMAL is the point</source>
      <translation>DECIMAL es el punto</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>DECIMAL is the comma</source>
      <translation>DECIMAL es la coma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table have a decimal point</source>
      <translation>otros números de la tabla tienen punto decimal</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>no number has a decimal comma</source>
      <translation>ningún número tiene coma decimal</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the column show that the decimal mark is a point</source>
      <translation>otros números de la columna muestran que el separador decimal es el punto</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the column show that the decimal mark is a comma</source>
      <translation>otros números de la columna muestran que el separador decimal es la coma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table show that the decimal mark is a point</source>
      <translation>otros números de la tabla muestran que el separador decimal es el punto</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table show that the decimal mark is a comma</source>
      <translation>otros números de la tabla muestran que el separador decimal es la coma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty and count as zero (first: {names}).</source>
      <translation>Capa "{layer}", campo "{field}": {number:,} de {total:,} valores están vacíos y cuentan como cero (los primeros: {names}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}" has no features. Check its selection and filter.</source>
      <translation>La capa "{layer}" no tiene objetos. Compruebe su selección y su filtro.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": no feature has a position. Fill them in.</source>
      <translation>Capa "{layer}": ningún objeto tiene posición. Complete las posiciones.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/places.py" />
      <source>{count:,} values are not readable as a coordinate</source>
      <extracomment>Singular: {count:,} value is not readable as a coordinate</extracomment>
      <translation>
        <numerusform>{count:,} valor no se puede leer como coordenada</numerusform>
        <numerusform>{count:,} valores no se pueden leer como coordenadas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Write degrees as -72.35 or 72°21'0"W, and check that latitude and longitude are not swapped. "Import table" sets such rows aside.</source>
      <translation>Escriba los grados como -72.35 o 72°21'0"W, y compruebe que la latitud y la longitud no estén intercambiadas. "Importar tabla" aparta esas filas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}", {where}: its coordinates ({x:.10g}, {y:.10g}) are not on Earth in {crs}. Correct them, or if they are metres give their CRS, with "Assign projection" or in "Import table".</source>
      <translation>Capa "{layer}", {where}: sus coordenadas ({x:.10g}, {y:.10g}) quedan fuera de la Tierra en {crs}. Corríjalas o, si son metros, indique su SRC con "Asignar proyección" o en "Importar tabla".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Features of "{layer}" with no position</source>
      <translation>Objetos de "{layer}" sin posición</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places are left out. Correct their positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation>Capa "{layer}": {names}. Esos lugares se excluyen. Corrija sus posiciones, o active KEEP_REMOTE si son correctas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places are unreachable unless a road is near. Correct their positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation>Capa "{layer}": {names}. Esos lugares son inaccesibles, salvo que haya una vía cerca. Corrija sus posiciones, o active KEEP_REMOTE si son correctas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Features of "{layer}" with a doubtful position</source>
      <translation>Objetos de "{layer}" con posición dudosa</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places take part, so check that their positions are right.</source>
      <translation>Capa "{layer}": {names}. Esos lugares se incluyen, así que compruebe que sus posiciones sean correctas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}" has no usable position: {names}. Correct the positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation>La capa "{layer}" no tiene ninguna posición utilizable: {names}. Corrija las posiciones, o active KEEP_REMOTE si son correctas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>All places of "{layer}" are far from those of "{other_layer}" ({detail}). Check the CRS and the coordinates of both.</source>
      <translation>Todos los lugares de "{layer}" están lejos de los de "{other_layer}" ({detail}). Compruebe el SRC y las coordenadas de ambas capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>{listed}; and {more:,} more</source>
      <translation>{listed}; y {more:,} más</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>The field "{field}" of "{layer}" is empty, so it gives no ids.</source>
      <translation>El campo "{field}" de "{layer}" está vacío, así que no aporta ningún id.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Give every place an id of its own, or choose another field as {role}_ID.</source>
      <translation>Dé a cada lugar un id propio, o elija otro campo como {role}_ID.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/places.py" />
      <source>{count:,} values are duplicate ids</source>
      <extracomment>Singular: {count:,} value is a duplicate id</extracomment>
      <translation>
        <numerusform>{count:,} valor es un id duplicado</numerusform>
        <numerusform>{count:,} valores son ids duplicados</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>Layer "{layer}" has latitude and longitude swapped: {where} has a latitude of {latitude:g}. Exchange the names of the two columns, or use "Swap X and Y coordinates".</source>
      <translation>La capa "{layer}" tiene la latitud y la longitud intercambiadas: {where} tiene una latitud de {latitude:g}. Intercambie los nombres de las dos columnas, o use "Cambiar las coordenadas X e Y".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>no latitude is {latitude:g}</source>
      <translation>no existe la latitud {latitude:g}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>Layer "{layer}", {where}: a place must be a point or a polygon, not a line. Choose another layer, or use "Point on surface" first.</source>
      <translation>Capa "{layer}", {where}: un lugar debe ser un punto o un polígono, no una línea. Elija otra capa, o use antes "Punto en superficie".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/project.py" />
      <source>The project "{path}" cannot be written ({error}).</source>
      <translation>No se puede escribir el proyecto "{path}" ({error}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>"{file}" cannot be replaced ({error}). Close it wherever it is open, or choose another file.</source>
      <translation>No se puede reemplazar "{file}" ({error}). Ciérrelo donde esté abierto, o elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>The table "{table}" of "{file}" cannot be replaced. Close the file wherever it is open, and check that the disk has room.</source>
      <translation>No se puede reemplazar la tabla "{table}" de "{file}". Cierre el archivo donde esté abierto y compruebe que haya espacio en el disco.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>{error} "{file}" could not be put back as it was: its table "{table}" is incomplete, and its earlier contents are in "{aside}".</source>
      <translation>{error} No se pudo dejar "{file}" como estaba: su tabla "{table}" está incompleta y su contenido anterior está en "{aside}".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>{error} "{file}" could not be put back as it was: its table "{table}" is incomplete.</source>
      <translation>{error} No se pudo dejar "{file}" como estaba: su tabla "{table}" está incompleta.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>"{file}" cannot be changed. Close it wherever it is open.</source>
      <translation>No se puede modificar "{file}". Ciérrelo donde esté abierto.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}" has no geometry. Choose a layer of road lines.</source>
      <translation>La capa "{layer}" no tiene geometría. Elija una capa de líneas de vías.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/shapes.py" />
      <source>{count:,} roads</source>
      <extracomment>Singular: {count:,} road</extracomment>
      <translation>
        <numerusform>{count:,} vía</numerusform>
        <numerusform>{count:,} vías</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}", feature {feature}: a road must be a line, not a {kind}. Choose a layer of road lines.</source>
      <translation>Capa "{layer}", objeto {feature}: una vía debe ser una línea, no de tipo {kind}. Elija una capa de líneas de vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Features of "{layer}" with no geometry</source>
      <translation>Objetos de "{layer}" sin geometría</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}", feature {feature}: it is not a polygon. Choose a polygon layer, or use "Buffer" first.</source>
      <translation>Capa "{layer}", objeto {feature}: no es un polígono. Elija una capa de polígonos, o use antes "Buffer".</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/sheet.py" />
      <source>{count:,} rows</source>
      <extracomment>Singular: {count:,} row</extracomment>
      <translation>
        <numerusform>{count:,} fila</numerusform>
        <numerusform>{count:,} filas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}": "{path}" cannot be read ({error}). Check the path, and close the file wherever it is open.</source>
      <translation>Capa "{layer}": no se puede leer "{path}" ({error}). Compruebe la ruta y cierre el archivo donde esté abierto.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The columns of "{name}" are separated by {separators}.</source>
      <translation>Las columnas de "{name}" están separadas por {separators}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" has no sheet "{wanted}". Choose one of: {names}.</source>
      <translation>La capa "{layer}" no tiene la hoja "{wanted}". Elija una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" has several sheets that could be meant: {names}. Choose one as SHEET in "Import table", load that sheet as a layer, or add |layername=… to the path.</source>
      <translation>La capa "{layer}" tiene varias hojas posibles: {names}. Elija una como SHEET en "Importar tabla", cargue esa hoja como capa o agregue |layername=… a la ruta.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Of the sheets of "{layer}" ({names}), "{title}" is read.</source>
      <translation>De las hojas de "{layer}" ({names}), se lee "{title}".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" is empty. Check that it was saved whole.</source>
      <translation>La capa "{layer}" está vacía. Compruebe que se haya guardado completa.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}": row {row} is empty, so it is not the header. Give as HEADER_ROW the number that a spreadsheet shows beside the column names.</source>
      <translation>Capa "{layer}": la fila {row} está vacía, así que no es el encabezado. Indique en HEADER_ROW el número que la hoja de cálculo muestra junto a los nombres de las columnas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, with HXL hashtags, and its data starts in row {start}.</source>
      <translation>Los nombres de las columnas de "{name}" están en la fila {row}, con etiquetas HXL, y sus datos empiezan en la fila {start}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, and its data starts in row {start}.</source>
      <translation>Los nombres de las columnas de "{name}" están en la fila {row}, y sus datos empiezan en la fila {start}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, with HXL hashtags.</source>
      <translation>Los nombres de las columnas de "{name}" están en la fila {row}, con etiquetas HXL.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}.</source>
      <translation>Los nombres de las columnas de "{name}" están en la fila {row}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>What is above them ("{text}") is not read.</source>
      <translation>Lo que hay encima de ellos ("{text}") no se lee.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>{number} values under {width} column names</source>
      <translation>{number} valores bajo {width} nombres de columna</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>{parameter}: "{value}" is not a layer or table that QGIS can open.</source>
      <translation>{parameter}: "{value}" no es una capa ni una tabla que QGIS pueda abrir.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>Layer "{layer}" has no CRS, so its place on Earth is unknown. Give it one with the "Assign projection" algorithm.</source>
      <translation>La capa "{layer}" no tiene SRC, así que se desconoce su ubicación en la Tierra. Asígnele uno con el algoritmo "Asignar proyección".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>Layer "{layer}", feature {feature}: its coordinates are not on Earth in the layer's CRS ({crs}). Assign the right CRS, or check whether longitude and latitude are swapped.</source>
      <translation>Capa "{layer}", objeto {feature}: sus coordenadas quedan fuera de la Tierra en el SRC de la capa ({crs}). Asigne el SRC correcto, o compruebe si la longitud y la latitud están intercambiadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is at 0, 0, which is in the sea and stands for no position</source>
      <translation>está en 0, 0, que cae en el mar y equivale a no tener posición</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>has latitude and longitude swapped</source>
      <translation>tiene la latitud y la longitud intercambiadas</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>has a coordinate with the wrong sign</source>
      <translation>tiene una coordenada con el signo equivocado</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is very far from all the others</source>
      <translation>está muy lejos de todos los demás</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is far from all the others</source>
      <translation>está lejos de todos los demás</translation>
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
      <translation>encajaría con latitud {lat:.7g}, longitud {lon:.7g}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", row {row}: there are {reason} ("{content}"). Put quotes round values that hold the separator, and give every column a name.</source>
      <translation>Capa "{layer}", fila {row}: hay {reason} ("{content}"). Ponga entre comillas los valores que contengan el separador y dé un nombre a cada columna.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row} ({reason}: "{content}")</source>
      <translation>fila {row} ({reason}: "{content}")</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Rows of "{layer}" that are not data</source>
      <translation>Filas de "{layer}" que no son datos</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} features</source>
      <extracomment>Singular: {count:,} feature</extracomment>
      <translation>
        <numerusform>{count:,} objeto</numerusform>
        <numerusform>{count:,} objetos</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>The file of "{layer}" holds several layers ({names}), and only the first is read. Choose one with |layername=…, or merge them.</source>
      <translation>El archivo de "{layer}" contiene varias capas ({names}) y solo se lee la primera. Elija una con |layername=…, o combínelas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}" has two fields that "{field}" could mean ({names}). Rename one of them.</source>
      <translation>La capa "{layer}" tiene dos campos a los que podría referirse "{field}" ({names}). Renombre uno de ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>feature {feature}</source>
      <translation>objeto {feature}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row}, feature {feature}</source>
      <translation>fila {row}, objeto {feature}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row}</source>
      <translation>fila {row}</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>Correct them or choose another field.</source>
      <extracomment>Singular: Correct it or choose another field.</extracomment>
      <translation>
        <numerusform>Corríjalo o elija otro campo.</numerusform>
        <numerusform>Corríjalos o elija otro campo.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are not numbers</source>
      <extracomment>Singular: {count:,} value is not a number</extracomment>
      <translation>
        <numerusform>{count:,} valor no es un número</numerusform>
        <numerusform>{count:,} valores no son números</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are negative</source>
      <extracomment>Singular: {count:,} value is negative</extracomment>
      <translation>
        <numerusform>{count:,} valor es negativo</numerusform>
        <numerusform>{count:,} valores son negativos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are below {least:g}</source>
      <extracomment>Singular: {count:,} value is below {least:g}</extracomment>
      <translation>
        <numerusform>{count:,} valor es menor que {least:g}</numerusform>
        <numerusform>{count:,} valores son menores que {least:g}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are above {most:g}</source>
      <extracomment>Singular: {count:,} value is above {most:g}</extracomment>
      <translation>
        <numerusform>{count:,} valor es mayor que {most:g}</numerusform>
        <numerusform>{count:,} valores son mayores que {most:g}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>Use yes or no, true or false, 1 or 0, or leave them empty.</source>
      <extracomment>Singular: Use yes or no, true or false, 1 or 0, or leave it empty.</extracomment>
      <translation>
        <numerusform>Use yes o no, true o false, 1 o 0, o déjelo vacío.</numerusform>
        <numerusform>Use yes o no, true o false, 1 o 0, o déjelos vacíos.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are not yes or no</source>
      <extracomment>Singular: {count:,} value is not yes or no</extracomment>
      <translation>
        <numerusform>{count:,} valor no es yes ni no</numerusform>
        <numerusform>{count:,} valores no son yes ni no</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": {fault} ({examples}). {advice}</source>
      <translation>Capa "{layer}", campo "{field}": {fault} ({examples}). {advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": "{example}" is read as {number:.12g}.</source>
      <translation>Capa "{layer}", campo "{field}": "{example}" se lee como {number:.12g}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are ambiguous</source>
      <extracomment>Singular: {count:,} value is ambiguous</extracomment>
      <translation>
        <numerusform>{count:,} valor es ambiguo</numerusform>
        <numerusform>{count:,} valores son ambiguos</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>"{text}" could be {large:g} or {small:g}, and nothing in the table says whether the mark is for thousands or decimals. Remove the thousands marks, or give DECIMAL to "Import table".</source>
      <translation>"{text}" podría ser {large:g} o {small:g}, y nada en la tabla indica si el separador es de miles o de decimales. Quite los separadores de miles, o indique DECIMAL en "Importar tabla".</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": "{text}" is read as {number:g}, because {because}.</source>
      <translation>Capa "{layer}", campo "{field}": "{text}" se lee como {number:g}, porque {because}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>{text} If that mark is for thousands, remove it.</source>
      <translation>{text} Si ese separador es de miles, quítelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/workbook.py" />
      <source>Layer "{layer}" has formulas that were never calculated, and they read as empty. Open the file in a spreadsheet program and save it again.</source>
      <translation>La capa "{layer}" tiene fórmulas que nunca se calcularon y que se leen como vacías. Abra el archivo en un programa de hojas de cálculo y vuelva a guardarlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/workbook.py" />
      <source>Layer "{layer}" is not a workbook that can be read. It may be damaged, or protected by a password. Open it in a spreadsheet program, and save it as .xlsx or CSV.</source>
      <translation>La capa "{layer}" no es un libro que se pueda leer. Puede estar dañado o protegido con contraseña. Ábralo en un programa de hojas de cálculo y guárdelo como .xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: the field "{field}" cannot be added. Rename it.</source>
      <translation>{name}: no se puede agregar el campo "{field}". Renómbrelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{count:,} rows could not be written (a sheet holds {sheet_rows:,}).</source>
      <translation>no se pudieron escribir {count:,} filas (en una hoja caben {sheet_rows:,}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the layer could not be written (the disk is nearly full).</source>
      <translation>no se pudo escribir la capa (el disco está casi lleno).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the layer could not be written ({why}).</source>
      <translation>no se pudo escribir la capa ({why}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name} cannot be created. Choose another destination.</source>
      <translation>No se puede crear {name}. Elija otro destino.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the disk is nearly full</source>
      <translation>el disco está casi lleno</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>its text is too long for a shapefile</source>
      <translation>su texto es demasiado largo para un shapefile</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the end of the layer could not be written ({why}).</source>
      <translation>no se pudo escribir el final de la capa ({why}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{number:,} of {total:,} features could not be written (they do not read back).</source>
      <translation>no se pudieron escribir {number:,} de {total:,} objetos (no aparecen al volver a leer).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>feature {feature} could not be written ({why}).</source>
      <translation>no se pudo escribir el objeto {feature} ({why}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: {failure} Check that the disk has room, or choose a GeoPackage as the destination.</source>
      <translation>{name}: {failure} Compruebe que haya espacio en el disco, o elija un GeoPackage como destino.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: a feature lies outside the CRS of the first input ({crs}). Reproject that input to EPSG:4326.</source>
      <translation>{name}: un objeto queda fuera del SRC de la primera entrada ({crs}). Reproyecte esa entrada a EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/chain/location.py" />
      <source>Combinations of sites to try: {count:,}.</source>
      <translation>Combinaciones de sitios por probar: {count:,}.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/chain/location.py" />
      <source>Time ran out after {count:,} of them.</source>
      <translation>El tiempo se agotó después de {count:,} de ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/chain/solve.py" />
      <source>The rounding did not finish, so the solver does the rest.</source>
      <translation>El redondeo no terminó, así que el solucionador hace el resto.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/repairs/solve.py" />
      <source>Looking for the repairs that reconnect the most.</source>
      <translation>Buscando las reparaciones que más reconectan.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/repairs/solve.py" />
      <source>Looking for the repairs that then save the most time.</source>
      <translation>Buscando las reparaciones que, además, ahorran más tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/response/rounding.py" />
      <source>No plan for a day was found in time. Give a longer TIME_LIMIT, or merge areas.</source>
      <translation>No se encontró a tiempo el plan de un día. Indique un TIME_LIMIT mayor o combine zonas.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/response/solve.py" />
      <source>Day {day} is planned, to within {percent:.2f} %.</source>
      <translation>El día {day} está planificado, con una brecha máxima del {percent:.2f} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/siting/rules.py" />
      <source>{count} centres cannot be placed at the minimum spacing among the {number} usable sites: at most {fit} fit. Lower MIN_SPACING_KM or the count.</source>
      <translation>No se pueden ubicar {count} centros con la separación mínima entre los {number} sitios utilizables: caben {fit} como máximo. Reduzca MIN_SPACING_KM o la cantidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/siting/rules.py" />
      <source>{count} centres cannot be placed at the minimum spacing among the {number} usable sites: no such set was found in time. Lower MIN_SPACING_KM or the count.</source>
      <translation>No se pueden ubicar {count} centros con la separación mínima entre los {number} sitios utilizables: no se encontró a tiempo un conjunto así. Reduzca MIN_SPACING_KM o la cantidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/siting/solve.py" />
      <source>{existing} sites are marked as existing, which is more than the {count} centres asked for. Existing centres count in COUNT, so raise it.</source>
      <translation>Hay {existing} sitios marcados como existentes, más que los {count} centros solicitados. Los centros existentes cuentan en COUNT, así que auméntelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/stocking/search.py" />
      <source>One step of the search was skipped. {error}</source>
      <translation>Se omitió un paso de la búsqueda. {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>The closures ({number:,}) shut {km:,.2f} km of road and slow {slowed_km:,.2f} km.</source>
      <translation>Los cierres ({number:,}) bloquean {km:,.2f} km de vía y ralentizan {slowed_km:,.2f} km.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>road {road_id}</source>
      <translation>vía {road_id}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>These bridges lie in a closure polygon and are taken to be open (KEEP_BRIDGES); have them checked: {names}.</source>
      <translation>Estos puentes están dentro de un polígono de cierre y se suponen abiertos (KEEP_BRIDGES); pida que los revisen: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>{number:,} of {total:,} closures touch no road (a point must be within {point_reach_metres:g} m of one): {names}. If that is unexpected, check the layer and its CRS.</source>
      <translation>{number:,} de {total:,} cierres no tocan ninguna vía (un punto debe estar a no más de {point_reach_metres:g} m de una): {names}. Si no lo esperaba, compruebe la capa y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>A point has no length, so slowing it adds no time: {names}. Draw a line or a polygon over the slow stretch.</source>
      <translation>Un punto no tiene longitud, así que ralentizarlo no agrega tiempo: {names}. Dibuje una línea o un polígono sobre el tramo lento.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The area is {width:,.0f} × {height:,.0f} km, too large to download (the limit is {max_area_km2:,} km²), so nothing was sent. Look for a place far from the others or a wrong CRS; for an area really this large, give an extract as OSM_FILE.</source>
      <translation>El área mide {width:,.0f} × {height:,.0f} km, demasiado para descargarla (el límite es {max_area_km2:,} km²), así que no se envió nada. Busque un lugar alejado de los demás o un SRC incorrecto; si el área es realmente tan grande, indique un extracto en OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>Reading roads from the cache.</source>
      <translation>Leyendo las vías de la caché.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>Downloading roads from {host}.</source>
      <translation>Descargando las vías de {host}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The road server {host} sent no roads for this area. Check that the places are where they should be. {remedy}</source>
      <translation>El servidor de vías {host} no envió ninguna vía para esta área. Compruebe que los lugares estén donde deben. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>To download newer roads for this area, delete the folder "{folder}".</source>
      <translation>Para descargar vías más recientes de esta área, borre la carpeta "{folder}".</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The roads are OpenStreetMap's as of {date}.</source>
      <translation>Las vías son las de OpenStreetMap con fecha {date}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The roads are OpenStreetMap's as of the time of the download.</source>
      <translation>Las vías son las de OpenStreetMap en el momento de la descarga.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The downloaded area</source>
      <translation>El área descargada</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>{source} has no roads for the profile "{profile}". Choose another PROFILE.</source>
      <translation>{source} no tiene vías para el perfil "{profile}". Elija otro PROFILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>Travel is by the profile "{profile}", on a graph saved by OSMnx.</source>
      <translation>Se viaja con el perfil "{profile}", sobre un grafo guardado por OSMnx.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>some nodes have no position</source>
      <translation>algunos nodos no tienen posición</translation>
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>{source} cannot be read as a graph saved by OSMnx ({error}). Save it again.</source>
      <translation>{source} no se puede leer como un grafo guardado por OSMnx ({error}). Vuelva a guardarlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/junctions.py" />
      <source>The roads have no length. Check the layer and its CRS.</source>
      <translation>Las vías no tienen longitud. Compruebe la capa y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Layer "{layer}" has no roads that the profile "{profile}" may use. Check the layer, its selection and PROFILE.</source>
      <translation>La capa "{layer}" no tiene vías que pueda usar el perfil "{profile}". Compruebe la capa, su selección y PROFILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} from the speed field</source>
      <translation>{number:,} según el campo de velocidad</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} from their class, surface or speed limit (profile "{profile}")</source>
      <translation>{number:,} según su clase, superficie o límite de velocidad (perfil "{profile}")</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} at the default of {speed:g} km/h</source>
      <translation>{number:,} con la velocidad por defecto de {speed:g} km/h</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} closed by a speed of 0</source>
      <translation>{number:,} cerradas por tener velocidad 0</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} not open to the profile "{profile}"</source>
      <translation>{number:,} no permitidas para el perfil "{profile}"</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Speeds of the roads in "{layer}": {names}.</source>
      <translation>Velocidades de las vías de "{layer}": {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Layer "{layer}": some speeds cannot be read ({names}). Those roads take the speed of their class, or else the default speed.</source>
      <translation>Capa "{layer}": algunas velocidades no se pueden leer ({names}). Esas vías toman la velocidad de su clase o, si no, la velocidad por defecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>PROFILE and SPEEDS have no effect, because no road in "{layer}" takes its speed from its class. Rebuild the network with them, or edit its speed field.</source>
      <translation>PROFILE y SPEEDS no tienen efecto, porque ninguna vía de "{layer}" toma la velocidad de su clase. Vuelva a construir la red con ellos, o edite su campo de velocidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>feature {feature}: "{text}"</source>
      <translation>objeto {feature}: "{text}"</translation>
    </message>
    <message>
      <location filename="../algorithms/network/log.py" />
      <source>{listed} and {more:,} more</source>
      <translation>{listed} y {more:,} más</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>Travel times come from the table "{table}"; routes are drawn straight.</source>
      <translation>Los tiempos de viaje provienen de la tabla "{table}"; las rutas se dibujan en línea recta.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" has no row for these places of "{layer}", so they are unreachable: {names}.</source>
      <translation>La tabla "{table}" no tiene ninguna fila para estos lugares de "{layer}", así que son inaccesibles: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" has no row between a place of "{layer}" (ids such as {names}) and one of "{other_layer}" ({other_names}). Its from_id holds {ids}. Pick the id fields that the table uses, or add those pairs to it.</source>
      <translation>La tabla "{table}" no tiene ninguna fila entre un lugar de "{layer}" (con ids como {names}) y uno de "{other_layer}" ({other_names}). Contenido de su from_id: {ids}. Elija los campos de id que usa la tabla, o agréguele esos pares.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>nothing</source>
      <translation>nada</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" gives two different times from "{from_id}" to "{to_id}" ({first}; {second}). Keep one of them.</source>
      <translation>La tabla "{table}" da dos tiempos distintos de "{from_id}" a "{to_id}" ({first}; {second}). Deje solo uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The id "{id}" names two different places, {km:.2f} km apart, in "{other_layer}" and in "{layer}", so the table "{table}" is ambiguous. Give the two layers different ids.</source>
      <translation>El id "{id}" designa dos lugares distintos, a {km:.2f} km uno del otro, en "{other_layer}" y en "{layer}", así que la tabla "{table}" es ambigua. Use ids distintos en las dos capas.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Roads © OpenStreetMap contributors, under the Open Database License (ODbL).</source>
      <translation>Vías © colaboradores de OpenStreetMap, bajo la licencia Open Database License (ODbL).</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>{source} has no roads for the profile "{profile}" among its {ways:,} ways. Choose another PROFILE, or give a fuller extract as OSM_FILE.</source>
      <translation>{source} no tiene, entre sus {ways:,} vías, ninguna para el perfil "{profile}". Elija otro PROFILE, o indique un extracto más completo en OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Travel is by the profile "{profile}", which may use {kept:,} of the {total:,} ways. {signed:,} of them have a speed limit; the speed of the others comes from their class and surface.</source>
      <translation>Se viaja con el perfil "{profile}", que puede usar {kept:,} de las {total:,} vías. De ellas, {signed:,} tienen límite de velocidad; la velocidad de las demás se deduce de su clase y su superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Ferry routes ({ferries:,}) are taken to be running, with no wait, in their tagged time or else at {ferry_kph:g} km/h.</source>
      <translation>Se supone que las rutas de transbordador ({ferries:,}) funcionan, sin espera, con la duración de su etiqueta o, si no, a {ferry_kph:g} km/h.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>These rows of SPEEDS match no road, so check their spelling: {names}.</source>
      <translation>Estas filas de SPEEDS no coinciden con ninguna vía, así que compruebe cómo están escritas: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>The road file "{file}"</source>
      <translation>El archivo de vías "{file}"</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>OSM_FILE: there is no file "{path}". Check the path.</source>
      <translation>OSM_FILE: no existe el archivo "{path}". Compruebe la ruta.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} holds {megabytes:,.0f} MB, and at most {most:,} MB of that format fit in memory. Fetch an extract of just the affected region.</source>
      <translation>{source} ocupa {megabytes:,.0f} MB, y en la memoria caben como máximo {most:,} MB de ese formato. Obtenga un extracto solo de la región afectada.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} is not .osm, .osm.gz, .osm.bz2, .osm.pbf or .graphml. If it is a layer of lines, give it as ROADS instead.</source>
      <translation>{source} no es .osm, .osm.gz, .osm.bz2, .osm.pbf ni .graphml. Si es una capa de líneas, indíquela en ROADS.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} cannot be read ({error}). It may be damaged or cut short; fetch it again.</source>
      <translation>{source} no se puede leer ({error}). Puede estar dañado o incompleto; vuelva a obtenerlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>Try again later, or fetch an extract of the area (an .osm.pbf file from Geofabrik or the HOT Export Tool) and give it as OSM_FILE.</source>
      <translation>Inténtelo más tarde, u obtenga un extracto del área (un archivo .osm.pbf de Geofabrik o de HOT Export Tool) e indíquelo en OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>{host} is busy; trying again in {pause:g} seconds.</source>
      <translation>{host} está ocupado; se volverá a intentar en {pause:g} segundos.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} is too busy to answer.</source>
      <translation>El servidor de vías {host} está demasiado ocupado para responder.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} did not answer in time.</source>
      <translation>El servidor de vías {host} no respondió a tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} refused the request (HTTP {error}).</source>
      <translation>El servidor de vías {host} rechazó la solicitud (HTTP {error}).</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} could not be reached; check the connection and QGIS's proxy settings.</source>
      <translation>No se pudo conectar con el servidor de vías {host}; compruebe la conexión y la configuración del proxy de QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The downloaded roads could not be stored in "{cache}" ({error}). Make room there, or give an extract as OSM_FILE.</source>
      <translation>No se pudieron guardar las vías descargadas en "{cache}" ({error}). Libere espacio allí, o indique un extracto en OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} gave up before it had all the roads ("{remark}").</source>
      <translation>El servidor de vías {host} se detuvo antes de reunir todas las vías ("{remark}").</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} sent a reply that is not road data.</source>
      <translation>El servidor de vías {host} envió una respuesta que no contiene datos de vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>This version of OSMnx has no {name}. {offer_file}</source>
      <translation>Esta versión de OSMnx no tiene {name}. {offer_file}</translation>
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>Each place joins the nearest point along a road, and the walk to it counts, at {speed:g} km/h. The longest is {metres:,.0f} m.</source>
      <translation>Cada lugar se conecta al punto más cercano de una vía, y se cuenta la caminata hasta él, a {speed:g} km/h. La más larga es de {metres:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>{number:,} of {total:,} places in "{layer}" are more than {metres:,g} m from any road, so they are unreachable: {names}. Check their position, or raise MAX_SNAP_METRES.</source>
      <translation>{number:,} de {total:,} lugares de "{layer}" están a más de {metres:,g} m de cualquier vía, así que son inaccesibles: {names}. Compruebe su posición, o aumente MAX_SNAP_METRES.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>The nearest road to these places in "{layer}" is a stray fragment or a one-way dead end, so they may also walk to the connected network: {names}.</source>
      <translation>La vía más cercana a estos lugares de "{layer}" es un fragmento suelto o una vía de sentido único sin salida, así que desde ellos también se puede caminar hasta la red conectada: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>car</source>
      <translation>automóvil</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>truck</source>
      <translation>camión</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>four-wheel drive</source>
      <translation>vehículo 4x4</translation>
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>on foot</source>
      <translation>a pie</translation>
    </message>
    <message>
      <location filename="../algorithms/network/travel.py" />
      <source>Travel is in straight lines at {kph:g} km/h, with no regard to roads.</source>
      <translation>Se viaja en línea recta a {kph:g} km/h, sin tener en cuenta las vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/timeline.py" />
      <source>Minutes from the start</source>
      <translation>Minutos desde el inicio</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>The CBC solver was not found. Reinstall the PuLP library, which contains it.</source>
      <translation>No se encontró el solucionador CBC. Reinstale la biblioteca PuLP, que lo contiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>The CBC solver stopped unexpectedly (exit status {status}). It may have run out of memory or disk space; free some and run again. It said: {text}</source>
      <translation>El solucionador CBC se detuvo inesperadamente (código de salida {status}). Puede haberse quedado sin memoria o espacio en disco; libere algo y vuelva a ejecutar. Su mensaje: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>{solver} gave an unexpected answer: {text}</source>
      <translation>{solver} dio una respuesta inesperada: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/highs.py" />
      <source>HiGHS is not installed. Choose CBC as the solver, or install the highspy library.</source>
      <translation>HiGHS no está instalado. Elija CBC como solucionador o instale la biblioteca highspy.</translation>
    </message>
    <message>
      <location filename="../algorithms/solver/workspace.py" />
      <source>The solver could not run ({error}). Check that the temporary folder {folder} can be written to and has room.</source>
      <translation>El solucionador no pudo ejecutarse ({error}). Compruebe que se puede escribir en la carpeta temporal {folder} y que tiene espacio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Unchanged</source>
      <translation>Sin cambios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Delayed</source>
      <translation>Con retraso</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way even before</source>
      <translation>Sin acceso desde antes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Cut off</source>
      <translation>Aisladas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Cut off by the closures</source>
      <translation>Aisladas por los cierres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way to a site within {minutes:g} minutes even before any damage</source>
      <translation>Sin acceso a un sitio en {minutes:g} minutos o menos, incluso antes de los daños</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way to a site even before any damage</source>
      <translation>Sin acceso a un sitio, incluso antes de los daños</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Unless they are on islands, look for gaps in the travel data.</source>
      <translation>Salvo que estén en islas, busque vacíos en los datos de viaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>{what}: {number:,} of {total:,} communities, with a weight of {weight}: {names}.{advice}</source>
      <translation>{what}: {number:,} de {total:,} comunidades, con un peso de {weight}: {names}.{advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>A table of times says nothing of the ground between communities, so in the service areas it takes the time of the nearest one.</source>
      <translation>Una tabla de tiempos no dice nada del terreno entre comunidades, así que en las áreas de servicio ese terreno toma el tiempo de la más cercana.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>{start:g} to {end:g} min</source>
      <translation>{start:g} a {end:g} min</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Slowed</source>
      <translation>Vía ralentizada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Closed</source>
      <translation>Vía cerrada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Sites to reach (hospitals, depots)</source>
      <translation>Sitios a los que llegar (hospitales, depósitos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Longest trip that counts as access (minutes)</source>
      <translation>Tiempo máximo de viaje que cuenta como acceso (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>A community farther than this from every site counts as having no way to one.</source>
      <translation>Una comunidad que supere este tiempo con todos los sitios se considera sin acceso a ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Time bands (minutes)</source>
      <translation>Franjas de tiempo (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Who travels</source>
      <translation>Quién viaja</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>From the site to the community</source>
      <translation>Del sitio a la comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>From the community to the site</source>
      <translation>De la comunidad al sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>It matters on one-way roads.</source>
      <translation>Importa en las vías de sentido único.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Whole minutes, separated by commas.</source>
      <translation>Minutos enteros, separados por comas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>District of a community</source>
      <translation>Distrito de la comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>For the summary. By default district.</source>
      <translation>Para el resumen. Por defecto, district.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Id of a community</source>
      <translation>Id de la comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Name of a community</source>
      <translation>Nombre de la comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Id of a site</source>
      <translation>Id del sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Name of a site</source>
      <translation>Nombre del sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Access of each community</source>
      <translation>Acceso de cada comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>demand_id, site_id, before_min (undamaged), after_min (after the repairs), delay_min, and status: unchanged, delayed, cut_off, or unreachable even before.</source>
      <translation>demand_id, site_id, before_min (sin daños), after_min (tras las reparaciones), delay_min y status: unchanged (sin cambios), delayed (con retraso), cut_off (aislada) o unreachable (inaccesible desde antes).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>demand_id, site_id, before_min (undamaged), after_min (with the closures), delay_min, and status: unchanged, delayed, cut_off, or unreachable even before.</source>
      <translation>demand_id, site_id, before_min (sin daños), after_min (con los cierres), delay_min y status: unchanged (sin cambios), delayed (con retraso), cut_off (aislada) o unreachable (inaccesible desde antes).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Summary by district</source>
      <translation>Resumen por distrito</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>group, weight, unserved, mean_min, the weight within each band, and cut_off, after the repairs.</source>
      <translation>group, weight, unserved, mean_min, el peso dentro de cada franja y cut_off, tras las reparaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>group, weight, unserved, mean_min, the weight within each band, and cut_off, with the closures.</source>
      <translation>group, weight, unserved, mean_min, el peso dentro de cada franja y cut_off, con los cierres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Service areas</source>
      <translation>Áreas de servicio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>The ground in each time band after the repairs: from_min, to_min.</source>
      <translation>El terreno de cada franja de tiempo tras las reparaciones: from_min, to_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>The ground in each time band with the closures: from_min, to_min.</source>
      <translation>El terreno de cada franja de tiempo con los cierres: from_min, to_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Roads still affected</source>
      <translation>Vías aún afectadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Affected roads</source>
      <translation>Vías afectadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Each stretch that a closure shuts or slows: closure_id, factor, km, road.</source>
      <translation>Cada tramo que un cierre bloquea o ralentiza: closure_id, factor, km, road.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Weight cut off after the repairs</source>
      <translation>Peso aislado tras las reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Weight cut off with the closures</source>
      <translation>Peso aislado con los cierres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Weight ("{field}")</source>
      <translation>Peso ("{field}")</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Number of communities</source>
      <translation>Número de comunidades</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>in need (by "{field}")</source>
      <translation>en situación de necesidad (según "{field}")</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>communities</source>
      <translation>comunidades</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Reading the places, the roads and the closures</source>
      <translation>Leyendo los lugares, las vías y los cierres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Give ROADS or OSM_FILE, which have no such limit.</source>
      <translation>Indique ROADS u OSM_FILE, que no tienen ese límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Trips run from the community to its nearest site. Every site is working and has room for all.</source>
      <translation>Los viajes van de la comunidad a su sitio más cercano. Todos los sitios funcionan y tienen capacidad para todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Trips run from the nearest site to the community. Every site is working and has room for all.</source>
      <translation>Los viajes van del sitio más cercano a la comunidad. Todos los sitios funcionan y tienen capacidad para todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>A trip of over {max_minutes:g} minutes counts as no way at all.</source>
      <translation>Un viaje de más de {max_minutes:g} minutos equivale a no tener acceso.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>These sites are inside a closure. They count wherever their road is open, so remove any that cannot work: {names}.</source>
      <translation>Estos sitios están dentro de un cierre. Cuentan siempre que su vía esté abierta, así que quite los que no puedan funcionar: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Still cut off</source>
      <translation>Aún aisladas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Time to the nearest site after the repairs</source>
      <translation>Tiempo al sitio más cercano tras las reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>By district, after the repairs</source>
      <translation>Por distrito, tras las reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Which roads to reopen first</source>
      <translation>Qué vías reabrir primero</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repair was found within the budget of {budget} that helps anyone, and {cut} {who} stay cut off.</source>
      <translation>No se encontró ninguna reparación que ayude a alguien dentro del presupuesto de {budget}, y {cut} {who} siguen aisladas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repair was found within the budget of {budget} that helps anyone.</source>
      <translation>No se encontró ninguna reparación que ayude a alguien dentro del presupuesto de {budget}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>reconnects {part} of the {cut} {who} that are cut off</source>
      <translation>reconecta a {part} de las {cut} {who} que están aisladas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>reconnects all of the {cut} {who} that are cut off</source>
      <translation>reconecta a la totalidad de las {cut} {who} que están aisladas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves {helped} others {mean} minutes a trip on average</source>
      <translation>ahorra a otras {helped} un promedio de {mean} minutos por viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves {helped} {who} {mean} minutes a trip on average</source>
      <translation>ahorra a {helped} {who} un promedio de {mean} minutos por viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>{first}, and {second}</source>
      <translation>{first}, y {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves next to no time</source>
      <translation>casi no ahorra tiempo</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reopening {count:,} closures for {spent} of the budget of {budget} {effect}. Start with {first}.</source>
      <extracomment>Singular: Reopening {count:,} closure for {spent} of the budget of {budget} {effect}. Start with {first}.</extracomment>
      <translation>
        <numerusform>Reparar {count:,} cierre, gastando {spent} del presupuesto de {budget}, {effect}. Empiece por {first}.</numerusform>
        <numerusform>Reparar {count:,} cierres, gastando {spent} del presupuesto de {budget}, {effect}. Empiece por {first}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Order of work</source>
      <translation>Orden de los trabajos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Rank</source>
      <translation>Orden</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Stage</source>
      <translation>Etapa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Closure</source>
      <translation>Cierre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Roads</source>
      <translation>Vías</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Latitude, longitude</source>
      <translation>Latitud, longitud</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Cost</source>
      <translation>Costo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reconnects</source>
      <translation>Reconecta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Saves</source>
      <translation>Ahorra</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Each row shows what it adds to those above it: the weight reconnected, and the minutes saved times the weight that saves them. The repairs of one stage belong together, so the first of them may show nothing.</source>
      <translation>Cada fila muestra lo que agrega a las anteriores: el peso reconectado, y los minutos ahorrados multiplicados por el peso que los ahorra. Las reparaciones de una etapa van juntas, así que la primera puede no mostrar nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reconnected</source>
      <translation>Reconectadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Repair, with its rank</source>
      <translation>Reparación, con su orden</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Map after the repairs</source>
      <translation>Mapa tras las reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repairs</source>
      <translation>Sin reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>This plan</source>
      <translation>Este plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>All that can be repaired</source>
      <translation>Todo lo que se puede reparar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>What the budget buys</source>
      <translation>Qué se logra con el presupuesto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Average trip (min)</source>
      <translation>Viaje promedio (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>The average is of those with a way, so reconnecting remote places can raise it.</source>
      <translation>El promedio es de quienes tienen acceso, así que reconectar lugares remotos puede aumentarlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Weight reconnected</source>
      <translation>Peso reconectado</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Weighted minutes saved</source>
      <translation>Minutos ponderados ahorrados</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Repairs done</source>
      <translation>Reparaciones hechas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>As the work goes on</source>
      <translation>A medida que avanzan los trabajos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>BUDGET ({budget}) pays for no repair: the cheapest costs {cost}.</source>
      <translation>BUDGET ({budget}) no alcanza para ninguna reparación: la más barata cuesta {cost}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Still cut off after the repairs</source>
      <translation>Aún aisladas tras las reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>There is nothing to repair. Give the broken bridges and blocked roads as CLOSURES.</source>
      <translation>No hay nada que reparar. Indique los puentes caídos y las vías bloqueadas en CLOSURES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Finding what repairs can change</source>
      <translation>Calculando qué pueden cambiar las reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Choosing the repairs</source>
      <translation>Eligiendo las reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>A repair costs its "{field}". A closure with no cost there stays.</source>
      <translation>Cada reparación cuesta lo que indica su "{field}". Un cierre sin costo en ese campo se mantiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Fill in "{field}" for those that can be.</source>
      <translation>Complete "{field}" en los que sí se puedan reparar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>"{layer}" has no field "{field}", so none of it can be repaired.</source>
      <translation>"{layer}" no tiene el campo "{field}", así que no se puede reparar nada de esa capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Each point or line costs 1 to repair. Polygons stay.</source>
      <translation>Reparar cada punto o línea cuesta 1. Los polígonos se mantienen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Polygons can be only if they have a cost in a REPAIR_COST_FIELD.</source>
      <translation>Los polígonos solo se pueden reparar si tienen un costo en un REPAIR_COST_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>None of the closures can be repaired. {remedy}</source>
      <translation>No se puede reparar ninguno de los cierres. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>These closures cannot be repaired ({number:,}): {names}.</source>
      <translation>Estos cierres no se pueden reparar ({number:,}): {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Several closures share an id ({names}). Each is repaired and paid for by itself; to make them one repair, use "Collect geometries" first.</source>
      <translation>Varios cierres comparten un id ({names}). Cada uno se repara y se paga por separado; para que sean una sola reparación, use antes "Recopilar geometrías".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Time to the nearest site</source>
      <translation>Tiempo al sitio más cercano</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>By district</source>
      <translation>Por distrito</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Who can reach a site</source>
      <translation>Quién puede llegar a un sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site within {limit:g} minutes.</source>
      <translation>Pueden llegar a un sitio en {limit:g} minutos o menos: {reach} de las {total} {who}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site.</source>
      <translation>Pueden llegar a un sitio: {reach} de las {total} {who}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site within {limit:g} minutes, in {mean} minutes on average.</source>
      <translation>{reach} de las {total} {who} pueden llegar a un sitio en {limit:g} minutos o menos, con un promedio de {mean} minutos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site, in {mean} minutes on average.</source>
      <translation>{reach} de las {total} {who} pueden llegar a un sitio, con un promedio de {mean} minutos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The closures cut off {cut_off} of the {total} {who} from every site within {limit:g} minutes</source>
      <translation>Aisladas por los cierres, sin ningún sitio a {limit:g} minutos o menos: {cut_off} de las {total} {who}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The closures cut off {cut_off} of the {total} {who} from every site</source>
      <translation>Aisladas de todos los sitios por los cierres: {cut_off} de las {total} {who}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}, and delay {delayed} by {mean_delay} minutes on average</source>
      <translation>{sentence}; con retraso: {delayed}, que tardan {mean_delay} minutos más en promedio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}, and delay none</source>
      <translation>{sentence}; con retraso: ninguna</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}; {never} had no way even before.</source>
      <translation>{sentence}; sin acceso desde antes: {never}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Blocked</source>
      <translation>Paso bloqueado</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Site</source>
      <translation>Sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Community</source>
      <translation>Comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Site before</source>
      <translation>Sitio anterior</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Before (min)</source>
      <translation>Antes (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Now (min)</source>
      <translation>Ahora (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No way even before the damage</source>
      <translation>Sin acceso desde antes de los daños</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>too far ({minutes} minutes)</source>
      <translation>demasiado lejos ({minutes} minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>no known way to any site</source>
      <translation>sin ruta conocida a ningún sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No repair helps these.</source>
      <translation>Ninguna reparación las ayuda.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>District</source>
      <translation>Distrito</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No way</source>
      <translation>Sin acceso</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Of which cut off</source>
      <translation>De ellas, aisladas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Within {band} min</source>
      <translation>Hasta {band} min</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>(none)</source>
      <translation>(ninguno)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Nearest site now</source>
      <translation>Sitio más cercano ahora</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The longest delay comes first.</source>
      <translation>El mayor retraso aparece primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Closures on the roads</source>
      <translation>Cierres en las vías</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Effect</source>
      <translation>Efecto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Length (km)</source>
      <translation>Longitud (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{percent:g} % of normal speed</source>
      <translation>{percent:g} % de la velocidad normal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>closed</source>
      <translation>paso cerrado</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>a spot</source>
      <translation>un punto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocate supplies</source>
      <translation>Asignar suministros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocate</source>
      <translation>Asignar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>transportation problem, distribution, stock, shortage, fair share, water, food, goods</source>
      <translation>problema de transporte, distribución, existencias, escasez, reparto equitativo, agua, alimentos, bienes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Decides which site sends how much of each item to each community. For goods that are used up, such as water, food and tents.</source>
      <translation>Decide qué sitio envía cuánto de cada artículo a cada comunidad. Para bienes que se consumen, como agua, alimentos y carpas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Pick the sites with a field for each item in stock, and the communities with a field for each item needed. With no stock, the plan says what each site must hold.</source>
      <translation>Elija los sitios, con un campo por cada artículo en existencia, y las comunidades, con un campo por cada artículo necesario. Si no se indican existencias, el plan dice qué debe tener cada sitio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>It delivers all that can be delivered. When there is too little, it gives everyone the same share of their need, or serves higher priorities first. Among such plans it takes the one with the least travel time. Whole numbers in give whole numbers out.</source>
      <translation>Entrega todo lo que se puede entregar. Cuando no alcanza, da a todos la misma proporción de su necesidad, o atiende primero las prioridades más altas. Entre esos planes, toma el de menor tiempo de viaje. Si los datos son enteros, los resultados también.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>The report shows who gets least, and which stock is left where.</source>
      <translation>El informe muestra quién recibe menos, y qué existencias sobran y dónde.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Communities</source>
      <translation>Comunidades</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>What each community needs</source>
      <translation>Lo que necesita cada comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Id of each community</source>
      <translation>Id de cada comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Name of each community</source>
      <translation>Nombre de cada comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>When sharing, priority 2 gets twice the share of priority 1.</source>
      <translation>Al repartir, la prioridad 2 recibe el doble de proporción que la prioridad 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>When there is too little</source>
      <translation>Cuando no alcanza</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Share it evenly</source>
      <translation>Repartir de forma equitativa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Serve higher priorities first</source>
      <translation>Atender primero las prioridades más altas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Either way, all that can be delivered is delivered.</source>
      <translation>En ambos casos se entrega todo lo que se puede entregar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Each community gets everything from one site</source>
      <translation>Cada comunidad recibe todo de un solo sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Simpler to run, but it may deliver less and take much longer to plan.</source>
      <translation>Es más sencillo de ejecutar, pero puede entregar menos y tardar mucho más en planificarse.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>For each community and item: demand_id, item, need, received, unmet, share, status.</source>
      <translation>Por cada comunidad y artículo: demand_id, item, need, received, unmet, share, status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocating the supplies</source>
      <translation>Asignando los suministros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Allocate teams</source>
      <translation>Asignar equipos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>schedule, timetable, dispatch, rescue, medics, equipment, incident, non-expendable</source>
      <translation>programación, cronograma, despacho, rescate, personal médico, maquinaria, incidente, no fungible</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Decides which site sends how many teams to each incident, and when each team is where. For what is used again, such as medics, rescue teams and diggers.</source>
      <translation>Decide qué sitio envía cuántos equipos a cada incidente, y dónde está cada equipo en cada momento. Para lo que se vuelve a usar, como personal médico, equipos de rescate y excavadoras.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Pick the sites with a field for each kind of team they have, and the incidents with a field for each kind needed. With no stock, the plan says what each site must hold.</source>
      <translation>Elija los sitios, con un campo por cada tipo de equipo que tienen, y los incidentes, con un campo por cada tipo necesario. Si no se indican existencias, el plan dice qué debe tener cada sitio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Each incident draws on the nearest sites, and a site may send all it has to each of its incidents in turn. The timetable then takes every team from one incident to the next, urgent ones first. Give the minutes of work at an incident to make it realistic.</source>
      <translation>Cada incidente recurre a los sitios más cercanos, y un sitio puede enviar todo lo que tiene a cada uno de sus incidentes, por turnos. Luego, el cronograma lleva a cada equipo de un incidente al siguiente, primero a los urgentes. Indique los minutos de trabajo en cada incidente para que sea realista.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>The report shows when each incident has all it needs.</source>
      <translation>El informe muestra cuándo tiene cada incidente todo lo que necesita.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Incidents</source>
      <translation>Incidentes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>What each incident needs</source>
      <translation>Lo que necesita cada incidente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Id of each incident</source>
      <translation>Id de cada incidente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Name of each incident</source>
      <translation>Nombre de cada incidente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Each team goes to its more urgent incidents first.</source>
      <translation>Cada equipo va primero a sus incidentes más urgentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Minutes of work at an incident</source>
      <translation>Minutos de trabajo en el incidente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>How long each team stays there. Without it, no time.</source>
      <translation>Cuánto tiempo permanece allí cada equipo. Si no se indica, cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>For each incident and item: demand_id, item, need, received, unmet, share, status, last_min when the last of the item arrives, and ready_min when the incident has all it needs.</source>
      <translation>Por cada incidente y artículo: demand_id, item, need, received, unmet, share, status, last_min (cuando llega la última unidad del artículo) y ready_min (cuando el incidente tiene todo lo que necesita).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Timetable</source>
      <translation>Cronograma</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>The way of each unit to each incident: site_id, item, unit, demand_id, after_id, leave_min, and start_min and end_min of its work there.</source>
      <translation>La ruta de cada unidad a cada incidente: site_id, item, unit, demand_id, after_id, leave_min, y start_min y end_min de su trabajo allí.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>{name} has no effect here: the nearest units are found exactly.</source>
      <translation>{name} no tiene efecto aquí: las unidades más cercanas se hallan de forma exacta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Allocating the teams</source>
      <translation>Asignando los equipos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Needs none</source>
      <translation>No necesita nada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Need met</source>
      <translation>Necesidad cubierta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Partly met</source>
      <translation>Cubierta en parte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Gets nothing</source>
      <translation>No recibe nada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Too far</source>
      <translation>Demasiado lejos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Cut off from stock</source>
      <translation>Sin acceso a existencias</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Sends nothing</source>
      <translation>No envía nada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>no way from any site that has it</source>
      <translation>no hay acceso desde ningún sitio que lo tenga</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>no site within {limit:g} minutes has it</source>
      <translation>ningún sitio a {limit:g} minutos o menos lo tiene</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>none is left for them</source>
      <translation>no queda nada para ellos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Without an item that they need ({cause}): {number:,} of {total:,} places: {names}.</source>
      <translation>Sin un artículo que necesitan ({cause}): {number:,} de {total:,} lugares: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>{name} by {unmet} of {total}</source>
      <translation>{name} (faltan {unmet} de {total})</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Short in all: {names}.</source>
      <translation>Faltante total: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Sites that send</source>
      <translation>Sitios que envían</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>What each site has</source>
      <translation>Lo que tiene cada sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>A field for each item. With no stock given, it is unlimited, and the plan says what each site must hold.</source>
      <translation>Un campo por artículo. Si no se indican existencias, son ilimitadas y el plan dice qué debe tener cada sitio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Or a table of what each site has</source>
      <translation>O una tabla de lo que tiene cada sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>site_id, item and quantity. Rows for the same site and item add up.</source>
      <translation>site_id, item y quantity. Las filas del mismo sitio y artículo se suman.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>A field for each item, separated by semicolons. It pairs with the stock of the same name: water, need_water and Water stock are one item.</source>
      <translation>Un campo por artículo, separados por punto y coma. Cada uno se empareja con las existencias del mismo nombre: water, need_water y Water stock son un mismo artículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Priority (higher is more urgent)</source>
      <translation>Prioridad (cuanto mayor, más urgente)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Longest trip allowed (minutes)</source>
      <translation>Tiempo máximo de viaje permitido (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Nothing is sent farther than this from its site. Handling does not count towards it.</source>
      <translation>Nada se envía a más de este tiempo desde su sitio. El tiempo de manipulación no se cuenta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Minutes to get ready at a site</source>
      <translation>Minutos de preparación en el sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Added to each trip from it.</source>
      <translation>Se suman a cada viaje que sale de él.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Pair stock with need in the order given</source>
      <translation>Emparejar existencias y necesidades en el orden dado</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>For when their names differ: the first with the first, and so on.</source>
      <translation>Para cuando sus nombres difieren: el primero con el primero, y así sucesivamente.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Shipments</source>
      <translation>Envíos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>site_id, demand_id, item, quantity, minutes of travel, handle_min, km.</source>
      <translation>site_id, demand_id, item, quantity, minutes (de viaje), handle_min, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Stock used</source>
      <translation>Existencias usadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>For each site and item: site_id, item, quantity that the plan needs there, stock, left.</source>
      <translation>Por cada sitio y artículo: site_id, item, quantity (lo que el plan necesita allí), stock, left.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Need not met, over all items</source>
      <translation>Necesidad no cubierta, sumando todos los artículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>NEED_FIELDS ({needs}) and {source} ({stocks}) do not pair up.</source>
      <translation>NEED_FIELDS ({needs}) y {source} ({stocks}) no se corresponden.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>No stock is named like {names}.</source>
      <translation>No hay existencias con un nombre como {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>No need is named like {names}.</source>
      <translation>No hay ninguna necesidad con un nombre como {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} Give each item one name on both sides, or turn on PAIR_IN_ORDER.</source>
      <translation>{message} Dé a cada artículo el mismo nombre en ambos lados, o active PAIR_IN_ORDER.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} There are {needs} of need and {stocks} of stock: give each item one of both, or select only the rows wanted.</source>
      <translation>{message} Hay {needs} de necesidad y {stocks} de existencias: dé a cada artículo uno de cada tipo, o seleccione solo las filas deseadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} There are {needs} of need and {stocks} of stock: give each item one of both, or leave the item out.</source>
      <translation>{message} Hay {needs} de necesidad y {stocks} de existencias: dé a cada artículo uno de cada tipo, o excluya el artículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Reading the places and the roads</source>
      <translation>Leyendo los lugares y las vías</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Plan one region at a time.</source>
      <translation>Planifique una región a la vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Getting ready at a site takes its "{field}" in minutes.</source>
      <translation>La preparación en un sitio tarda los minutos que indica su "{field}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Nothing is sent more than {max_minutes:g} minutes from its site.</source>
      <translation>Nada se envía a más de {max_minutes:g} minutos de su sitio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Finding the quickest ways</source>
      <translation>Buscando las rutas más rápidas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>{name} has no effect when stock is unlimited.</source>
      <translation>{name} no tiene efecto cuando las existencias son ilimitadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. A shortage is shared so that places get the same share of their need, times their priority, as far as the roads allow.</source>
      <translation>Se entrega todo lo que se puede entregar. Si hay escasez, se reparte de modo que los lugares reciban la misma proporción de su necesidad, multiplicada por su prioridad, hasta donde lo permitan las vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. A shortage is shared so that places get the same share of their need, as far as the roads allow.</source>
      <translation>Se entrega todo lo que se puede entregar. Si hay escasez, se reparte de modo que los lugares reciban la misma proporción de su necesidad, hasta donde lo permitan las vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. In a shortage, higher priorities are served first, and among equals the nearest.</source>
      <translation>Se entrega todo lo que se puede entregar. Si hay escasez, se atienden primero las prioridades más altas y, a igual prioridad, los lugares más cercanos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>SHORTAGE is 1 but there is no PRIORITY_FIELD, so in a shortage the nearest places are served first and far ones may get nothing.</source>
      <translation>SHORTAGE es 1 pero no hay PRIORITY_FIELD, así que, si hay escasez, se atienden primero los lugares más cercanos y los lejanos pueden no recibir nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Each place gets all its items from one site.</source>
      <translation>Cada lugar recibe todos sus artículos de un solo sitio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>A higher "{field}" is more urgent.</source>
      <translation>Un valor más alto de "{field}" es más urgente.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty and count as {usual:g}: {names}.</source>
      <translation>Capa "{layer}", campo "{field}": {number:,} de {total:,} valores están vacíos y cuentan como {usual:g}: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are zero, so those places come last: {names}.</source>
      <translation>Capa "{layer}", campo "{field}": {number:,} de {total:,} valores son cero, así que esos lugares van al final: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>not enough in reach</source>
      <translation>no hay suficiente al alcance</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>none left</source>
      <translation>no queda nada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>too far</source>
      <translation>demasiado lejos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>cut off from stock</source>
      <translation>sin acceso a existencias</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Who sends what</source>
      <translation>Quién envía qué</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nothing can be sent.</source>
      <translation>No se puede enviar nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nothing is needed.</source>
      <translation>No se necesita nada.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>{count:,} sites meet every need, {minutes} minutes away on average.</source>
      <extracomment>Singular: {count:,} site meets every need, {minutes} minutes away on average.</extracomment>
      <translation>
        <numerusform>{count:,} sitio cubre todas las necesidades, a {minutes} minutos en promedio.</numerusform>
        <numerusform>{count:,} sitios cubren todas las necesidades, a {minutes} minutos en promedio.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>{count:,} sites meet part of the need ({names}), {minutes} minutes away on average.</source>
      <extracomment>Singular: {count:,} site meets part of the need ({names}), {minutes} minutes away on average.</extracomment>
      <translation>
        <numerusform>{count:,} sitio cubre parte de la necesidad ({names}), a {minutes} minutos en promedio.</numerusform>
        <numerusform>{count:,} sitios cubren parte de la necesidad ({names}), a {minutes} minutos en promedio.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Still short: {short:,} of {in_need:,} incidents.</source>
      <translation>Aún con faltantes: {short:,} de {in_need:,} incidentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Still short: {short:,} of {in_need:,} places.</source>
      <translation>Aún con faltantes: {short:,} de {in_need:,} lugares.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Route</source>
      <translation>Ruta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Warehouse</source>
      <translation>Almacén</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each warehouse shares its colour with its routes.</source>
      <translation>Cada almacén tiene el mismo color que sus rutas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each site shares its colour with its routes.</source>
      <translation>Cada sitio tiene el mismo color que sus rutas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>A place is marked by the item of which it is worst off.</source>
      <translation>Cada lugar se marca según el artículo del que está peor abastecido.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Place</source>
      <translation>Lugar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Item</source>
      <translation>Artículo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Need</source>
      <translation>Necesidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Gets</source>
      <translation>Recibe</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Met (%)</source>
      <translation>Cubierto (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nearest stock</source>
      <translation>Existencias más cercanas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Minutes</source>
      <translation>Minutos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Who gets least</source>
      <translation>Quién recibe menos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>The worst {most_shown} of {total:,}; BALANCE has them all.</source>
      <translation>Los {most_shown} peores casos de {total:,}; BALANCE los contiene todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>What to send</source>
      <translation>Qué enviar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Minutes are for getting ready and travel.</source>
      <translation>Los minutos incluyen la preparación y el viaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Stock</source>
      <translation>Existencias</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Delivered</source>
      <translation>Entregado</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Short</source>
      <translation>Faltante</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Left over</source>
      <translation>Sobrante</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>By item</source>
      <translation>Por artículo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>under 25 %</source>
      <translation>menos del 25 %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>25 to 50 %</source>
      <translation>25 a 50 %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>50 to 75 %</source>
      <translation>50 a 75 %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>75 % or more</source>
      <translation>75 % o más</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>all</source>
      <translation>todo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Places</source>
      <translation>Lugares</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Share of need met</source>
      <translation>Proporción de la necesidad cubierta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each place counts by its scarcest item.</source>
      <translation>Cada lugar cuenta según su artículo más escaso.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>What each site must hold</source>
      <translation>Lo que debe tener cada sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>not needed</source>
      <translation>no se necesita</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>those short of it use another site</source>
      <translation>aquellos a quienes les falta usan otro sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>too far from those short of it</source>
      <translation>demasiado lejos de aquellos a quienes les falta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>no way to those short of it</source>
      <translation>sin acceso a aquellos a quienes les falta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Stock left</source>
      <translation>Existencias sobrantes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Had</source>
      <translation>Tenía</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Sends</source>
      <translation>Envía</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Left</source>
      <translation>Queda</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>{name} has no effect without SCHEDULE, BALANCE or REPORT, which show the times.</source>
      <translation>{name} no tiene efecto sin SCHEDULE, BALANCE o REPORT, que muestran los tiempos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>A timetable of {quantity:,.0f} visits to {places:,} incidents is too large to make. Count teams instead of people, or plan one region at a time.</source>
      <translation>Un cronograma de {quantity:,.0f} visitas a {places:,} incidentes es demasiado grande para elaborarlo. Cuente equipos en vez de personas, o planifique una región a la vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Finding the ways between incidents</source>
      <translation>Buscando las rutas entre incidentes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Drawing up the timetable</source>
      <translation>Elaborando el cronograma</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Each unit works from the moment it arrives, then goes straight on to its next incident. It takes more urgent incidents first, and equally urgent ones in an order that keeps the waiting short.</source>
      <translation>Cada unidad trabaja desde que llega y luego va directamente a su siguiente incidente. Atiende primero los más urgentes, y los de igual urgencia en un orden que mantenga cortas las esperas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Without SERVICE_FIELD, the work at an incident takes no time.</source>
      <translation>Sin SERVICE_FIELD, el trabajo en un incidente no toma tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>In the timetable, each site has the fewest units that it must hold.</source>
      <translation>En el cronograma, cada sitio cuenta con el mínimo de unidades que debe tener.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>No way leads on from where some units work first, so the timetable lacks their visits to: {names}. Check the one-way roads or the empty travel times.</source>
      <translation>No hay ruta para continuar desde donde algunas unidades trabajan primero, así que en el cronograma faltan sus visitas a: {names}. Compruebe las vías de sentido único o los tiempos de viaje vacíos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>{place} waits {minutes} minutes for {item}, of which {site} could send some in {cost}</source>
      <translation>{place} espera {minutes} minutos por {item}, cuando {site} podría enviar una parte en {cost} minutos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Incidents queue for their nearest sites while units farther away stay idle. Consider sending those: {names}.</source>
      <translation>Hay incidentes esperando a sus sitios más cercanos mientras otras unidades más lejanas están inactivas. Considere enviarlas: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>SCHEDULE needs the times between incidents. {error}</source>
      <translation>SCHEDULE necesita los tiempos entre incidentes. {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>MATRIX has no times between incidents, so in the times shown each unit goes by way of its site from one incident to the next.</source>
      <translation>MATRIX no tiene tiempos entre incidentes, así que, en los tiempos mostrados, cada unidad pasa por su sitio para ir de un incidente al siguiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>NEED_FIELDS is empty. Choose a field of DEMAND for each item.</source>
      <translation>NEED_FIELDS está vacío. Elija un campo de DEMAND por cada artículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>STOCK_FIELDS and STOCK_TABLE are given at once. Keep one of them.</source>
      <translation>Se indicaron STOCK_FIELDS y STOCK_TABLE a la vez. Deje solo uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{name} has no effect without STOCK_FIELDS or STOCK_TABLE.</source>
      <translation>{name} no tiene efecto sin STOCK_FIELDS o STOCK_TABLE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>No stock is given, so it is unlimited: the plan says what to hold where.</source>
      <translation>No se indicaron existencias, así que son ilimitadas: el plan dice qué tener y dónde.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>"{field}" from "{stock}"</source>
      <translation>"{field}" con "{stock}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Need is met from stock like this: {pairs}.</source>
      <translation>Las necesidades se cubren con las existencias así: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>PAIR_IN_ORDER goes against the names of the items: {pairs}.</source>
      <translation>PAIR_IN_ORDER contradice los nombres de los artículos: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "{field}": the need adds up to {need:.3g}, more than the {most_need:.0e} that can be counted exactly. Check the largest values, or use a larger unit.</source>
      <translation>Capa "{layer}", campo "{field}": la necesidad suma {need:.3g}, más que el máximo de {most_need:.0e} que se puede contar con exactitud. Compruebe los valores más grandes, o use una unidad mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "{field}": every need is zero.</source>
      <translation>Capa "{layer}", campo "{field}": todas las necesidades son cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{name} names one item more than once: {names}. Keep one field for each.</source>
      <translation>{name} nombra un mismo artículo más de una vez: {names}. Deje un solo campo para cada uno.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>A team or a vehicle cannot be split, so round them, or use Allocate supplies.</source>
      <extracomment>Singular: A team or a vehicle cannot be split, so round it, or use Allocate supplies.</extracomment>
      <translation>
        <numerusform>Un equipo o un vehículo no se puede dividir, así que redondee el valor, o use Asignar suministros.</numerusform>
        <numerusform>Un equipo o un vehículo no se puede dividir, así que redondee los valores, o use Asignar suministros.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}" has no id field, and the table "{table}" cannot refer to feature ids, which differ between formats. Add a field "id", or choose SITE_ID.</source>
      <translation>La capa "{layer}" no tiene campo de id, y la tabla "{table}" no puede referirse a los ids de objeto, que varían según el formato. Agregue un campo "id", o elija SITE_ID.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}" has no rows. Fill it in, or check its filter.</source>
      <translation>La capa "{layer}" no tiene filas. Complétela, o compruebe su filtro.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Fill them in.</source>
      <extracomment>Singular: Fill it in.</extracomment>
      <translation>
        <numerusform>Complételo.</numerusform>
        <numerusform>Complételos.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{count:,} values are not the id of a site in "{layer}"</source>
      <extracomment>Singular: {count:,} value is not the id of a site in "{layer}"</extracomment>
      <translation>
        <numerusform>{count:,} valor no es el id de un sitio de "{layer}"</numerusform>
        <numerusform>{count:,} valores no son el id de un sitio de "{layer}"</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Correct them, or choose the right SITE_ID; the ids are {names}.</source>
      <extracomment>Singular: Correct it, or choose the right SITE_ID; the ids are {names}.</extracomment>
      <translation>
        <numerusform>Corríjalo, o elija el SITE_ID correcto; los ids son {names}.</numerusform>
        <numerusform>Corríjalos, o elija el SITE_ID correcto; los ids son {names}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Stock in "{layer}" at sites that take no part</source>
      <translation>Existencias de "{layer}" en sitios que no participan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "quantity": {number:,} of {total:,} values are empty and count as zero ({names}).</source>
      <translation>Capa "{layer}", campo "quantity": {number:,} de {total:,} valores están vacíos y cuentan como cero ({names}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>It is proven that every incident draws on the nearest units there are. The order of the visits is a good one, not proven the best.</source>
      <translation>Está demostrado que cada incidente recurre a las unidades más cercanas que hay. El orden de las visitas es bueno, pero no está demostrado que sea el mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Incident</source>
      <translation>Incidente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Who goes where, and when</source>
      <translation>Quién va adónde, y cuándo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>The last unit arrives after {minutes} minutes, and the work ends after {end}.</source>
      <translation>La última unidad llega a los {minutes} minutos, y el trabajo termina a los {end}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Priority</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>First unit arrives</source>
      <translation>Llega la primera unidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Has all it needs</source>
      <translation>Tiene todo lo necesario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Last unit leaves</source>
      <translation>Sale la última unidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>In minutes from the start. A dash means never.</source>
      <translation>En minutos desde el inicio. Un guion significa nunca.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>When help arrives</source>
      <translation>Cuándo llega la ayuda</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Grey is travel; work has the colour of the unit's site.</source>
      <translation>El gris es viaje; el trabajo tiene el color del sitio de la unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Only the first units and visits are shown; SCHEDULE has them all.</source>
      <translation>Solo se muestran las primeras unidades y visitas; SCHEDULE las contiene todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Has</source>
      <translation>Tiene</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Must hold</source>
      <translation>Debe tener</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>For no waiting</source>
      <translation>Para evitar esperas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Units at each site</source>
      <translation>Unidades en cada sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>A site must hold the most that it sends to one incident. With the larger number, it could serve all its incidents at once.</source>
      <translation>Un sitio debe tener la mayor cantidad que envía a un solo incidente. Con la cifra más alta, podría atender todos sus incidentes a la vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Assess access</source>
      <translation>Evaluar acceso</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Roads and access</source>
      <translation>Vías y acceso</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>accessibility, cut off, isolated, flood, damage, isochrone, service area, nearest</source>
      <translation>accesibilidad, incomunicado, aislado, inundación, daños, isócrona, área de servicio, más cercano</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Shows who is cut off from the nearest site by the damage, and who now takes longer.</source>
      <translation>Muestra a quiénes dejan los daños aislados del sitio más cercano, y quiénes tardan ahora más.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Pick the communities, the sites that they need to reach, a source of roads, and the floods and broken bridges as closures. Each community is timed to its nearest site twice: on the undamaged roads, and with the closures.</source>
      <translation>Elija las comunidades, los sitios a los que necesitan llegar, una fuente de vías y, como cierres, las inundaciones y los puentes caídos. El tiempo de cada comunidad a su sitio más cercano se calcula dos veces: con las vías sin daños y con los cierres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Cut off means that it had a way and has lost it. Unreachable means that it had none even before, which may be an island or a gap in the road data. With a longest trip, a way that takes longer counts as none.</source>
      <translation>Aislada significa que tenía acceso y lo perdió. Inaccesible significa que no lo tenía ni siquiera antes, lo que puede deberse a una isla o a un vacío en los datos de vías. Si hay un tiempo máximo de viaje, una ruta que tarde más no cuenta como acceso.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>With no closures, it shows how far people are from the sites in normal times.</source>
      <translation>Sin cierres, muestra a qué distancia de los sitios está la gente en tiempos normales.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Finding the nearest sites</source>
      <translation>Buscando los sitios más cercanos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Build road network</source>
      <translation>Construir red vial</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>roads, openstreetmap, osm, download, network, offline</source>
      <translation>vías, carreteras, caminos, openstreetmap, osm, descargar, red, sin conexión</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Turns OpenStreetMap roads into a line layer that you can correct and use offline.</source>
      <translation>Convierte las vías de OpenStreetMap en una capa de líneas que puede corregir y usar sin conexión.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Give an area or an extent to download its roads, with a margin for detours, or give an OpenStreetMap file. With a file and an area, only the roads around the area are kept.</source>
      <translation>Indique un área o una extensión para descargar sus vías, con un margen para desvíos, o indique un archivo de OpenStreetMap. Con un archivo y un área, solo se conservan las vías del área y sus alrededores.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Edit speed_kph (0 closes a road) and oneway as reports come in, draw missing roads, and give the layer to any other algorithm as its roads.</source>
      <translation>Edite speed_kph (0 cierra una vía) y oneway a medida que lleguen reportes, dibuje las vías que falten y use la capa como fuente de vías en cualquier otro algoritmo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Area: around this layer</source>
      <translation>Área: alrededor de esta capa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Any layer, or a table with longitude and latitude.</source>
      <translation>Cualquier capa, o una tabla con longitud y latitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Area: this extent</source>
      <translation>Área: esta extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Instead of a layer.</source>
      <translation>En lugar de una capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Road network</source>
      <translation>Red vial</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>A line a way: osm_id, name, highway, surface, bridge, oneway, speed_kph.</source>
      <translation>Una línea por vía: osm_id, name, highway, surface, bridge, oneway, speed_kph.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Nodes of the chain</source>
      <translation>Nodos de la cadena</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Points, polygons, or a table with longitude and latitude. With tier, and optionally state. Limits for each hour: load_h, unload_h, veh_in_h, veh_out_h. Limits at any moment: storage, veh_park. For one mode, add its name, as in load_h_truck.</source>
      <translation>Puntos, polígonos o una tabla con longitud y latitud. Con tier y, opcionalmente, state. Límites por hora: load_h, unload_h, veh_in_h, veh_out_h. Límites en cualquier momento: storage, veh_park. Para un solo modo, agregue su nombre, como en load_h_truck.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Items</source>
      <translation>Artículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of item, size (of a unit, in the measure of the vehicles' capacity) and urgency.</source>
      <translation>Una tabla con item, size (de una unidad, en la medida de la capacidad de los vehículos) y urgency.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Supplies</source>
      <translation>Suministros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, item, hour (from 0) and quantity.</source>
      <translation>Una tabla con node_id, item, hour (desde 0) y quantity.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Needs</source>
      <translation>Necesidades</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, item, hour (from 0) and quantity. Optionally urgency, which replaces the item's at that node from then on.</source>
      <translation>Una tabla con node_id, item, hour (desde 0) y quantity. Opcionalmente urgency, que desde entonces reemplaza la del artículo en ese nodo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Modes of transport</source>
      <translation>Modos de transporte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of mode and capacity. Optionally pace (multiplies travel time), air_kph (flies straight) and transfer_min (to load from another mode).</source>
      <translation>Una tabla con mode y capacity. Opcionalmente pace (multiplica el tiempo de viaje), air_kph (vuela en línea recta) y transfer_min (para cargar desde otro modo).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fleet</source>
      <translation>Flota</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, mode, hour (from 0) and count (negative leaves).</source>
      <translation>Una tabla con node_id, mode, hour (desde 0) y count (negativo si se van).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Hours to plan</source>
      <translation>Horas por planificar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Waiting counts until then.</source>
      <translation>La espera cuenta hasta entonces.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Own tiers</source>
      <translation>Niveles propios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of tier, ships_to (tiers separated by spaces; none where goods are handed out), temporary, local and max_open. Without it: VEN, CSS, LC, MOB, FOSA, SSA and POD.</source>
      <translation>Una tabla con tier, ships_to (niveles separados por espacios; ninguno donde se reparten los bienes), temporary, local y max_open. Sin ella: VEN, CSS, LC, MOB, FOSA, SSA y POD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>When the plan starts</source>
      <translation>Cuándo empieza el plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Such as 2026-03-01T07:00. With it, the layers play in the Temporal Controller.</source>
      <translation>Por ejemplo, 2026-03-01T07:00. Con este dato, las capas se reproducen en el Controlador temporal.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Id of a node</source>
      <translation>Id de un nodo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Name of a node</source>
      <translation>Nombre de un nodo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Facilities</source>
      <translation>Instalaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>The temporary sites that open: node_id, tier, from_min, to_min.</source>
      <translation>Los sitios temporales que abren: node_id, tier, from_min, to_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Movements</source>
      <translation>Movimientos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Loaded and empty: from_id, to_id, mode, start_min, end_min, vehicles, a column an item, and load, their size in all.</source>
      <translation>Con carga y en vacío: from_id, to_id, mode, start_min, end_min, vehicles, una columna por artículo y load, su tamaño total.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Itineraries</source>
      <translation>Itinerarios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>As the movements, with a row for each vehicle.</source>
      <translation>Como los movimientos, con una fila por vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Unmet need</source>
      <translation>Necesidad sin cubrir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>At each whole hour: node_id, item, hour, unmet, need (so far) and status.</source>
      <translation>En cada hora en punto: node_id, item, hour, unmet, need (acumulada) y status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Empty is no limit, or that of the table of tiers.</source>
      <translation>Vacío significa sin límite, o el de la tabla de niveles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most mobilisation centres (MOB)</source>
      <translation>Máximo de centros de movilización (MOB)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most federal staging areas (FOSA)</source>
      <translation>Máximo de áreas de concentración federales (FOSA)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most state staging areas (SSA)</source>
      <translation>Máximo de áreas de concentración estatales (SSA)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Sites may change every (hours)</source>
      <translation>Los sitios pueden cambiar cada (horas)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>An empty site may then close and another open. Otherwise they stay open throughout.</source>
      <translation>Entonces un sitio vacío puede cerrar y otro abrir. Si no, permanecen abiertos todo el tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Limits that change</source>
      <translation>Límites que cambian</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id or tier, from_hour, and any limit of the nodes, or max_open. An empty cell changes nothing; a row with none filled lifts those limits.</source>
      <translation>Una tabla con node_id o tier, from_hour y cualquier límite de los nodos, o max_open. Una celda vacía no cambia nada; una fila sin ningún valor levanta esos límites.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Transfers between modes</source>
      <translation>Transbordos entre modos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of from_mode, to_mode, minutes and optionally node_id. Only these are allowed.</source>
      <translation>Una tabla con from_mode, to_mode, minutes y, opcionalmente, node_id. Solo se permiten estos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part of each need (%)</source>
      <translation>Equidad: parte mínima de cada necesidad (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>By each check, every point has this much of each item that it has needed so far.</source>
      <translation>En cada control, cada punto tiene esta parte de cada artículo que ha necesitado hasta entonces.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part for each item (%)</source>
      <translation>Equidad: parte mínima para cada artículo (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Of all that a point has had by each check, unless it no longer waits for the item.</source>
      <translation>De todo lo que un punto ha recibido hasta cada control, salvo que ya no espere el artículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part for each point (%)</source>
      <translation>Equidad: parte mínima para cada punto (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Of all that is delivered by each check, unless the point no longer waits.</source>
      <translation>De todo lo entregado hasta cada control, salvo que el punto ya no espere.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness is checked at (hours)</source>
      <translation>La equidad se controla a las (horas)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Separated by commas.</source>
      <translation>Separadas por comas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Step between distant nodes (minutes)</source>
      <translation>Paso entre nodos lejanos (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Trips leave on its multiples, and their times are rounded up to it.</source>
      <translation>Los viajes salen en sus múltiplos, y sus tiempos se redondean hacia arriba a ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Step to and from local nodes (minutes)</source>
      <translation>Paso hacia y desde nodos locales (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>It must divide the other step. A larger one is quicker to plan.</source>
      <translation>Debe dividir al otro paso. Uno mayor se planifica más rápido.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Method for the sites</source>
      <translation>Método para los sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Branch and bound</source>
      <translation>Ramificación y acotación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Enumeration</source>
      <translation>Enumeración</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Top, then bottom</source>
      <translation>Arriba y luego abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Bottom, then top</source>
      <translation>Abajo y luego arriba</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Tier by tier</source>
      <translation>Nivel por nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Capacity ratio</source>
      <translation>Razón de capacidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Iterative capacity ratio</source>
      <translation>Razón de capacidad iterativa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Static</source>
      <translation>Estático</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>The others are those of the research paper, for comparison.</source>
      <translation>Los demás son los del artículo de investigación, para comparar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Method for the vehicles</source>
      <translation>Método para los vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Exact</source>
      <translation>Exacto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>T-Counter</source>
      <translation>T-Counter</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Origin-based</source>
      <translation>Por origen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Y-List</source>
      <translation>Y-List</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Y-List modal</source>
      <translation>Y-List por modo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>loading</source>
      <translation>carga</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>unloading</source>
      <translation>descarga</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>vehicles in</source>
      <translation>entrada de vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>vehicles out</source>
      <translation>salida de vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>storage</source>
      <translation>almacenamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>parking</source>
      <translation>estacionamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is needed within the hours of the plan.</source>
      <translation>No se necesita nada dentro de las horas del plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is delivered within {hours:g} hours.</source>
      <translation>No se entrega nada en {hours:g} horas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{met:g} % of the need is met within {hours:g} hours. The first goods arrive at hour {first} and the last at hour {last}.</source>
      <translation>El {met:g} % de la necesidad se cubre en {hours:g} horas. Los primeros bienes llegan en la hora {first} y los últimos en la hora {last}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{count:,} vehicles are used.</source>
      <extracomment>Singular: {count:,} vehicle is used.</extracomment>
      <translation>
        <numerusform>Se usa {count:,} vehículo.</numerusform>
        <numerusform>Se usan {count:,} vehículos.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{count:,} temporary sites open.</source>
      <extracomment>Singular: {count:,} temporary site opens.</extracomment>
      <translation>
        <numerusform>Abre {count:,} sitio temporal.</numerusform>
        <numerusform>Abren {count:,} sitios temporales.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The waiting, as urgency × units × hours, is {waiting}.</source>
      <translation>La espera, como urgencia × unidades × horas, es de {waiting}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>It is proven to be within {gap:.2f} % of the best among plans that miss the rules of fairness by no more. It is not proven that none misses them by less.</source>
      <translation>Está demostrado que queda a no más de un {gap:.2f} % del mejor de los planes que no incumplen más las reglas de equidad. No está demostrado que ninguno las incumpla menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The supply of "{item}" ({supply}) is less than the need ({need}).</source>
      <translation>El suministro de "{item}" ({supply}) es menor que la necesidad ({need}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No chain reaches these points, so they get nothing: {points}. Check the tiers, the states, the roads and where the vehicles are.</source>
      <translation>Ninguna cadena llega a estos puntos, así que no reciben nada: {points}. Revise los niveles, los estados, las vías y dónde están los vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No vehicle can bring these goods within {hours:g} hours: {points}. Raise HOURS, or check the vehicles, the transfers and the limits.</source>
      <translation>Ningún vehículo puede llevar estos bienes en {hours:g} horas: {points}. Aumente HOURS, o revise los vehículos, los transbordos y los límites.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>These goods could be brought in time, but the plan has none for them: {points}. MIN_NEED_SHARE gives every point a part.</source>
      <translation>Estos bienes podrían llegar a tiempo, pero el plan no tiene para ellos: {points}. MIN_NEED_SHARE da una parte a cada punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{part:.0f} % of the waiting would remain even if every need were met as soon as any chain could reach it.</source>
      <translation>El {part:.0f} % de la espera seguiría aunque cada necesidad se cubriera tan pronto como alguna cadena pudiera llegar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>There was no time to find the bottleneck.</source>
      <translation>No hubo tiempo para encontrar el cuello de botella.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No single change that was tried helps much, so the bottleneck is travel time or several things at once.</source>
      <translation>Ninguno de los cambios probados ayuda mucho por sí solo, así que el cuello de botella es el tiempo de viaje o varias cosas a la vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The bottleneck is {bottleneck}: easing it would cut the waiting by about {part:.0f} %.</source>
      <translation>El cuello de botella está en {bottleneck}: aliviarlo reduciría la espera en cerca de un {part:.0f} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the number of vehicles of mode "{mode}"</source>
      <translation>el número de vehículos del modo "{mode}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as many</source>
      <translation>El doble</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the supplies</source>
      <translation>los suministros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as much, at the same nodes and hours</source>
      <translation>El doble, en los mismos nodos y horas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the limits ({limits}) at {nodes}</source>
      <translation>los límites ({limits}) en {nodes}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as high</source>
      <translation>El doble de altos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the number of open sites of tier {tier}</source>
      <translation>el número de sitios abiertos del nivel {tier}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>All of them open</source>
      <translation>Todos abiertos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the rules of fairness</source>
      <translation>las reglas de equidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Without them</source>
      <translation>Sin ellas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The fairness rule {parameter} is missed at hour {hour:g} by {units} units in all: {points}.</source>
      <translation>La regla de equidad {parameter} se incumple en la hora {hour:g} por {units} unidades en total: {points}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is delivered by hour {hour:g}, though a chain could. MIN_ITEM_SHARE and MIN_POINT_SHARE hold everyone back when not all can be served: try without them.</source>
      <translation>No se entrega nada hasta la hora {hour:g}, aunque una cadena podría. MIN_ITEM_SHARE y MIN_POINT_SHARE frenan a todos cuando no se puede atender a todos: pruebe sin ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Enter 0 for the start of the plan.</source>
      <translation>Escriba 0 para el inicio del plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Layer "{layer}" has no limit to change. Add one of these fields: {fields}.</source>
      <translation>La capa "{layer}" no tiene ningún límite que cambiar. Agregue uno de estos campos: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Give each row a node_id or a tier.</source>
      <translation>Dé a cada fila un node_id o un tier.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>{count:,} rows are for no node</source>
      <extracomment>Singular: {count:,} row is for no node</extracomment>
      <translation>
        <numerusform>{count:,} fila no es de ningún nodo</numerusform>
        <numerusform>{count:,} filas no son de ningún nodo</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>{count:,} values are not the tier of that node</source>
      <extracomment>Singular: {count:,} value is not the tier of that node</extracomment>
      <translation>
        <numerusform>{count:,} valor no es el nivel de ese nodo</numerusform>
        <numerusform>{count:,} valores no son el nivel de ese nodo</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>It needs a row with a temporary tier and no node_id.</source>
      <translation>Requiere una fila con un nivel temporal y sin node_id.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>These rows of "{layer}" are empty, so they lift its limits: {rows}.</source>
      <translation>Estas filas de "{layer}" están vacías, así que levantan sus límites: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Rows of "{layer}" that fall after HOURS</source>
      <translation>Filas de "{layer}" posteriores a HOURS</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Layer "{layer}", field "{field}" looks like a limit for one mode, but is none. The modes are: {modes}. Storage is for all of them together. Rename the field.</source>
      <translation>Capa "{layer}": el campo "{field}" parece un límite para un modo, pero no lo es. Los modos son: {modes}. El almacenamiento es para todos juntos. Cambie el nombre del campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>RELOCATE_HOURS is shorter than SHORT_STEP. Raise it.</source>
      <translation>RELOCATE_HOURS es más corto que SHORT_STEP. Auméntelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Layer "{layer}" has {count:,} nodes, and no step fits more than {most:,}. Merge points of distribution, or plan each state by itself.</source>
      <translation>La capa "{layer}" tiene {count:,} nodos, y ningún paso admite más de {most:,}. Combine puntos de distribución o planifique cada estado por separado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>SHORT_STEP ({short}) does not divide LONG_STEP ({long}). Make LONG_STEP a multiple of it, such as {multiple}.</source>
      <translation>SHORT_STEP ({short}) no divide a LONG_STEP ({long}). Haga de LONG_STEP un múltiplo suyo, como {multiple}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>{parameter} is {share:g} %, but {count:,} cannot each have that much of the whole. Lower it to {most:g} or less.</source>
      <translation>{parameter} es {share:g} %, pero {count:,} no pueden tener cada uno esa parte del total. Redúzcalo a {most:g} o menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>{name} has no effect without a rule of fairness.</source>
      <translation>{name} no tiene efecto sin una regla de equidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>CHECK_HOURS must be hours above zero, such as "18,24", not "{text}".</source>
      <translation>CHECK_HOURS debe contener horas mayores que cero, como "18,24", no "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>CHECK_HOURS after the end of the plan are checked at its end.</source>
      <translation>Las CHECK_HOURS posteriores al final del plan se controlan a su final.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Candidate sites inside a closure</source>
      <translation>Sitios candidatos dentro de un cierre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>These nodes are inside a closure. They stay in the plan, so check that they can work: {nodes}.</source>
      <translation>Estos nodos están dentro de un cierre. Siguen en el plan, así que compruebe que pueden funcionar: {nodes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Trips to or from a local node leave every {short} minutes and the others every {long}, and travel times are rounded up to that. Loading and unloading take no time, and a load may hold a part of a unit.</source>
      <translation>Los viajes hacia o desde un nodo local salen cada {short} minutos y los demás cada {long}, y los tiempos de viaje se redondean hacia arriba a eso. Cargar y descargar no toma tiempo, y una carga puede llevar una fracción de unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Limits on goods count them by size. Storage and parking also count what only passes through, and vehicles that join the fleet count as arrivals.</source>
      <translation>Los límites sobre los bienes los cuentan por tamaño. El almacenamiento y el estacionamiento cuentan también lo que solo está de paso, y los vehículos que se suman a la flota cuentan como llegadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>max_open changes over time, but without RELOCATE_HOURS the sites stay the same throughout, so its lowest value holds.</source>
      <translation>max_open cambia con el tiempo, pero sin RELOCATE_HOURS los sitios son siempre los mismos, así que rige su valor más bajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" would hold {excess:,.6g} more than its storage, and no vehicle can take that away in time. Raise storage there, or lower or delay its SUPPLIES.</source>
      <translation>En la hora {hour:g}, "{node}" tendría {excess:,.6g} más que su storage, y ningún vehículo puede retirarlo a tiempo. Aumente allí storage, o reduzca o retrase sus SUPPLIES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" would hold {excess:,.6g} more of mode "{mode}" than its veh_park. Raise veh_park there, or spread the FLEET.</source>
      <translation>En la hora {hour:g}, "{node}" tendría {excess:,.6g} vehículos del modo "{mode}" más que su veh_park. Aumente allí veh_park, o reparta FLEET.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, FLEET takes more of mode "{mode}" from "{node}" than can be there ({excess:,.6g} too many). Correct its node_id, hour or count.</source>
      <translation>En la hora {hour:g}, FLEET retira de "{node}" más vehículos del modo "{mode}" de los que puede haber ({excess:,.6g} de más). Corrija su node_id, hour o count.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" must close to keep to max_open, but cannot be emptied in time. Raise max_open for tier {tier}.</source>
      <translation>En la hora {hour:g}, "{node}" debe cerrar para respetar max_open, pero no se puede vaciar a tiempo. Aumente max_open para el nivel {tier}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, SUPPLIES and FLEET are put at {excess:,.6g} more sites of tier {tier} than may be open, among them "{node}". Raise max_open, or move them.</source>
      <translation>En la hora {hour:g}, SUPPLIES y FLEET están en {excess:,.6g} sitios del nivel {tier} más de los que pueden estar abiertos, entre ellos "{node}". Aumente max_open, o muévalos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>The model is too large to build.</source>
      <translation>El modelo es demasiado grande para construirlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No step would fit. Plan fewer HOURS, nodes or items.</source>
      <translation>Ningún paso serviría. Planifique menos HOURS, nodos o artículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>It would fit with SHORT_STEP={short} and LONG_STEP={long}, or with fewer HOURS.</source>
      <translation>Cabría con SHORT_STEP={short} y LONG_STEP={long}, o con menos HOURS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>The automatic ROUTING_METHOD can take it as it is.</source>
      <translation>El ROUTING_METHOD automático puede resolverlo tal como está.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>Enumeration would try {count:,} combinations of sites, which needs {seconds:,.0f} seconds or more. Raise TIME_LIMIT, or choose the automatic LOCATION_METHOD.</source>
      <translation>La enumeración probaría {count:,} combinaciones de sitios, lo que requiere {seconds:,.0f} segundos o más. Aumente TIME_LIMIT, o elija el LOCATION_METHOD automático.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No plan can keep all the rules.</source>
      <translation>Ningún plan puede cumplir todas las reglas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No plan was found that keeps all the rules.</source>
      <translation>No se encontró ningún plan que cumpla todas las reglas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The supply chain, hour by hour</source>
      <translation>La cadena de suministro, hora por hora</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Points of distribution are shown as they stand at the end of the plan.</source>
      <translation>Los puntos de distribución se muestran como quedan al final del plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Open sites and loaded movements</source>
      <translation>Sitios abiertos y movimientos con carga</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Units waited for</source>
      <translation>Unidades en espera</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Hour</source>
      <translation>Hora</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>What would help</source>
      <translation>Qué ayudaría</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Bottleneck</source>
      <translation>Cuello de botella</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Less waiting (%)</source>
      <translation>Menos espera (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Quick estimates, each by itself and with vehicles taken as divisible. Run again with the change before you rely on one.</source>
      <translation>Estimaciones rápidas, cada una por separado y con los vehículos tomados como divisibles. Vuelva a ejecutar con el cambio antes de confiar en una.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Loaded</source>
      <translation>Con carga</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Empty</source>
      <translation>En vacío</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Standing</source>
      <translation>Detenidos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Use of the fleet</source>
      <translation>Uso de la flota</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>% of the limit</source>
      <translation>% del límite</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The limits that are pressed hardest come first.</source>
      <translation>Los límites más exigidos van primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Load of the sites against their limits</source>
      <translation>Carga de los sitios frente a sus límites</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Node</source>
      <translation>Nodo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limit on</source>
      <translation>Límite de</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Busiest hour</source>
      <translation>Hora de más actividad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limit</source>
      <translation>Límite</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Hours at the limit</source>
      <translation>Horas en el límite</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limits</source>
      <translation>Límites</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Temporary sites to open</source>
      <translation>Sitios temporales que se abren</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Tier</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>From hour</source>
      <translation>Desde la hora</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>To hour</source>
      <translation>Hasta la hora</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Points of distribution, the worst served first</source>
      <translation>Puntos de distribución, primero los peor atendidos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Unmet at the end</source>
      <translation>Sin cubrir al final</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>First goods</source>
      <translation>Primeros bienes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Last goods</source>
      <translation>Últimos bienes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The first {count} vehicles are shown.</source>
      <translation>Se muestran los primeros {count} vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The vehicles' day</source>
      <translation>La jornada de los vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Vehicle</source>
      <translation>Vehículo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Leaves</source>
      <translation>Sale</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>To</source>
      <translation>Hacia</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Arrives</source>
      <translation>Llega</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Cargo</source>
      <translation>Cargamento</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Times are hours and minutes from the start.</source>
      <translation>Los tiempos son horas y minutos desde el inicio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>Needs are met</source>
      <translation>Necesidades cubiertas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>Waiting</source>
      <translation>En espera</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>No chain reaches it</source>
      <translation>Ninguna cadena llega</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter the room that one unit takes in a vehicle.</source>
      <translation>Escriba el espacio que ocupa una unidad en un vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter 1 for all items if they matter equally.</source>
      <translation>Ingrese 1 en todos los artículos si son igual de importantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter what one vehicle carries.</source>
      <translation>Escriba lo que lleva un vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter 0 if it takes no time.</source>
      <translation>Escriba 0 si no toma tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>A transfer is between two different modes.</source>
      <translation>Un transbordo es entre dos modos distintos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Goods there are handed out at once, so take them off that node's need instead.</source>
      <translation>Allí los bienes se reparten de inmediato, así que mejor réstelos de la necesidad de ese nodo.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are not in a tier that ships goods</source>
      <extracomment>Singular: {count:,} value is not in a tier that ships goods</extracomment>
      <translation>
        <numerusform>{count:,} valor no está en un nivel que envía bienes</numerusform>
        <numerusform>{count:,} valores no están en un nivel que envía bienes</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Needs belong to a tier that ships to none, such as POD.</source>
      <translation>Las necesidades corresponden a un nivel que no envía a ningún otro, como POD.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are not in a tier that hands goods out</source>
      <extracomment>Singular: {count:,} value is not in a tier that hands goods out</extracomment>
      <translation>
        <numerusform>{count:,} valor no está en un nivel que reparte bienes</numerusform>
        <numerusform>{count:,} valores no están en un nivel que reparte bienes</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Layer "{layer}", field "count": by hour {hour:g}, {missing:,.0f} more of mode "{mode}" leave than have come. Correct the counts or the hours.</source>
      <translation>Capa "{layer}", campo "count": hasta la hora {hour:g}, se van {missing:,.0f} vehículos del modo "{mode}" más de los que han llegado. Corrija las cantidades o las horas.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are at odds with an earlier row</source>
      <extracomment>Singular: {count:,} value is at odds with an earlier row</extracomment>
      <translation>
        <numerusform>{count:,} valor contradice una fila anterior</numerusform>
        <numerusform>{count:,} valores contradicen una fila anterior</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Keep one of the two.</source>
      <translation>Conserve una de las dos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter a number above zero.</source>
      <translation>Escriba un número mayor que cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter a quantity, or delete the row.</source>
      <translation>Escriba una cantidad o elimine la fila.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>{parameter} is given, but TIERS has no temporary tier {tier}. Use its field max_open instead.</source>
      <translation>Se indicó {parameter}, pero TIERS no tiene un nivel temporal {tier}. Use en su lugar su campo max_open.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>Enter a whole number.</source>
      <translation>Ingrese un número entero.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>Use these, separated by spaces: {tiers}.</source>
      <translation>Use estos, separados por espacios: {tiers}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>A tier that ships to none hands goods out, and is always open.</source>
      <translation>Un nivel que no envía a ningún otro reparte los bienes, y siempre está abierto.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>max_open has no effect on these tiers, which are not temporary: {tiers}.</source>
      <translation>max_open no tiene efecto en estos niveles, que no son temporales: {tiers}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>{name} has no effect when every mode flies.</source>
      <translation>{name} no tiene efecto cuando todos los modos vuelan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>It is the hour at which the row stops holding, so it comes after from_hour.</source>
      <translation>Es la hora en que la fila deja de regir, así que va después de from_hour.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>{count:,} values are too early</source>
      <extracomment>Singular: {count:,} value is too early</extracomment>
      <translation>
        <numerusform>{count:,} valor es demasiado temprano</numerusform>
        <numerusform>{count:,} valores son demasiado tempranos</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>Travel times change at {count:,} different moments, and {most} is the most. Round from_hour and to_hour.</source>
      <translation>Los tiempos de viaje cambian en {count:,} momentos distintos, y el máximo es {most}. Redondee from_hour y to_hour.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>The table "{table}" has no row between a node of tier {tier} and any that ships to it. Add those pairs, with empty minutes if there is no road.</source>
      <translation>La tabla "{table}" no tiene ninguna fila entre un nodo del nivel {tier} y alguno que le envíe. Agregue esos pares, con minutes vacío si no hay camino.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Check set-up</source>
      <translation>Comprobar instalación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Start</source>
      <translation>Inicio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>install, libraries, dependencies, pip, offline, wheels</source>
      <translation>instalar, bibliotecas, dependencias, pip, sin conexión, wheels</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Says which of the Python libraries that Relief Planner needs are missing, and installs them when asked.</source>
      <translation>Indica cuáles de las bibliotecas de Python que necesita Relief Planner faltan, y las instala si se le pide.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>They go into your QGIS profile, so no administrator is needed, and QGIS's own libraries stay as they are. If it fails or is cancelled, nothing changes.</source>
      <translation>Se instalan en su perfil de QGIS, así que no hace falta un administrador y las bibliotecas propias de QGIS quedan como están. Si falla o se cancela, no cambia nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>On a machine with no connection, give a folder of wheels fetched on another.</source>
      <translation>En una computadora sin conexión, indique una carpeta de paquetes wheel descargados en otra.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Install what is missing</source>
      <translation>Instalar lo que falta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>From the Python Package Index, unless a folder is given.</source>
      <translation>Desde el Python Package Index, salvo que se indique una carpeta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Folder of wheels</source>
      <translation>Carpeta de paquetes wheel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>With it, no connection is used.</source>
      <translation>Con ella no se usa la conexión.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Everything needed is there</source>
      <translation>Está todo lo necesario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Missing: {wanted} (there is {version}).</source>
      <translation>Falta: {wanted} (la versión presente es {version}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Missing: {wanted}.</source>
      <translation>Falta: {wanted}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Run this again with INSTALL turned on.</source>
      <translation>Vuelva a ejecutarlo con INSTALL activado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>WHEELS: there is no folder "{wheels}". Check the path.</source>
      <translation>WHEELS: no existe la carpeta "{wheels}". Compruebe la ruta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Restart QGIS, which still has the old {names} loaded.</source>
      <translation>Reinicie QGIS, que aún tiene cargada la versión anterior de {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>the CBC solver gave no answer</source>
      <translation>el solucionador CBC no dio respuesta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>The libraries are there but do not work ({error}). Restart QGIS and check again.</source>
      <translation>Las bibliotecas están instaladas pero no funcionan ({error}). Reinicie QGIS y vuelva a comprobarlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Relief Planner is ready.</source>
      <translation>Relief Planner está listo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>BANDS must be whole minutes, such as "15,30,60", not "{text}".</source>
      <translation>BANDS debe contener minutos enteros, como "15,30,60", no "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>{low} to {high} min</source>
      <translation>{low} a {high} min</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>over {minutes} min</source>
      <translation>más de {minutes} min</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>Candidate sites inside an area to avoid</source>
      <translation>Sitios candidatos dentro de una zona que se debe evitar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>These existing centres are inside a closure. They stay open in the plan, so check that they can work: {names}.</source>
      <translation>Estos centros existentes están dentro de un cierre. Siguen abiertos en el plan, así que compruebe que puedan funcionar: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>These existing centres are inside an area to avoid. They stay open in the plan, so check that they can work: {names}.</source>
      <translation>Estos centros existentes están dentro de una zona que se debe evitar. Siguen abiertos en el plan, así que compruebe que puedan funcionar: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>All {number:,} sites of "{layer}" are inside a closure or an area to avoid (AVOID), so none can open. Add sites outside them.</source>
      <translation>Todos los sitios de "{layer}" ({number:,}) están dentro de un cierre o de una zona que se debe evitar (AVOID), así que ninguno puede abrir. Agregue sitios fuera de ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/base.py" />
      <source>Relief Planner needs a Python library that is missing or too old ({error}). Run "Check set-up" (relief:checksetup) with INSTALL turned on.</source>
      <translation>Relief Planner necesita una biblioteca de Python que falta o es demasiado antigua ({error}). Ejecute "Comprobar instalación" (relief:checksetup) con INSTALL activado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/base.py" />
      <source>There is no parameter "{name}". Did you mean {nearest}?</source>
      <translation>No existe el parámetro "{name}". ¿Quiso decir {nearest}?</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Road</source>
      <translation>Vía</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Bridges to check</source>
      <translation>Puentes por revisar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Bridge</source>
      <translation>Puente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Road id</source>
      <translation>Id de la vía</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>(no name)</source>
      <translation>(sin nombre)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>They lie inside a closure polygon, and were taken to be open.</source>
      <translation>Están dentro de un polígono de cierre y se supuso que están abiertos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>The closure layer "{layer}" has no shapes, so it closes nothing.</source>
      <translation>La capa de cierres "{layer}" no tiene geometrías, así que no cierra nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>"{layer}" has no field "{field}", so all of it closes roads.</source>
      <translation>"{layer}" no tiene el campo "{field}", así que todos sus objetos cierran las vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>Use the layers and CLOSURE_ID of the repairs, with a different id for each.</source>
      <translation>Use las capas y el CLOSURE_ID de las reparaciones, con un id distinto para cada cierre.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>{count:,} values are not the id of one closure</source>
      <extracomment>Singular: {count:,} value is not the id of one closure</extracomment>
      <translation>
        <numerusform>{count:,} valor no es el id de un único cierre</numerusform>
        <numerusform>{count:,} valores no son el id de un único cierre</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>The closures listed in "{layer}" ({number:,}) are taken to be repaired.</source>
      <translation>Los cierres enumerados en "{layer}" ({number:,}) se consideran reparados.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Give every row a name.</source>
      <translation>Dé un nombre a cada fila.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>List each once.</source>
      <translation>Incluya cada uno una sola vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, which differ between formats. Add a field named "id".</source>
      <translation>La capa "{layer}" no tiene campo de id, y "{other_layer}" no puede referirse a los ids de objeto, que varían según el formato. Agregue un campo llamado "id".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Use one of: {names}; or leave it empty.</source>
      <translation>Use uno de estos: {names}; o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Use one of: {names}.</source>
      <translation>Use uno de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>No result was asked for, so nothing is written. Name any of: {names}.</source>
      <translation>No se pidió ningún resultado, así que no se escribe nada. Indique cualquiera de estos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>Preparing the results</source>
      <translation>Preparando los resultados</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>Writing the results</source>
      <translation>Escribiendo los resultados</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>the style of {name} could not be saved</source>
      <translation>no se pudo guardar el estilo de {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>The results could not be written ({error}). Check that the disk has room.</source>
      <translation>No se pudieron escribir los resultados ({error}). Compruebe que haya espacio en el disco.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Each community counts by its "{field}".</source>
      <translation>Cada comunidad cuenta según su "{field}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Every community counts the same.</source>
      <translation>Todas las comunidades cuentan lo mismo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Every value of "{field}" is zero, so nobody counts and all totals are zero.</source>
      <translation>Todos los valores de "{field}" son cero, así que nadie cuenta y todos los totales son cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be a whole number from {least:g} to {most:,.0f}, not "{text}".</source>
      <translation>{name} debe ser un número entero de {least:g} a {most:,.0f}, no "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be a number from {least:g} to {most:,.0f}, not "{text}".</source>
      <translation>{name} debe ser un número de {least:g} a {most:,.0f}, no "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be one of {listed}, not "{text}".</source>
      <translation>{name} debe ser uno de estos valores: {listed}; no "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be true or false, not "{text}".</source>
      <translation>{name} debe ser true o false, no "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be written like 2026-03-01T07:00, not "{text}".</source>
      <translation>{name} debe escribirse como 2026-03-01T07:00, no "{text}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} is missing. Choose a table.</source>
      <translation>Falta {name}. Elija una tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} is missing. Choose a layer of places.</source>
      <translation>Falta {name}. Elija una capa de lugares.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/journal.py" />
      <source>Left out. {entry}</source>
      <translation>Se excluyó lo siguiente. {entry}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Points, polygons, or a table with longitude and latitude.</source>
      <translation>Puntos, polígonos o una tabla con longitud y latitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>People in each community</source>
      <translation>Personas en cada comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Or any other measure of need. Without it, each community counts as 1.</source>
      <translation>O cualquier otra medida de la necesidad. Si no se indica, cada comunidad cuenta como 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>One HTML file that opens with no connection.</source>
      <translation>Un solo archivo HTML que se abre sin conexión.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default {own_id}, else id, else the feature id.</source>
      <translation>Por defecto, {own_id}; si no, id; si no, el id del objeto.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Labels maps and reports. By default {own_name}, else name.</source>
      <translation>Sirve de etiqueta en mapas e informes. Por defecto, {own_name}; si no, name.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>All files (*.*)</source>
      <translation>Todos los archivos (*.*)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Roads: an OpenStreetMap file</source>
      <translation>Vías: un archivo de OpenStreetMap</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>.osm, .osm.gz, .osm.bz2, .osm.pbf, or .graphml saved by OSMnx.</source>
      <translation>.osm, .osm.gz, .osm.bz2, .osm.pbf, o .graphml guardado por OSMnx.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Car</source>
      <translation>Automóvil</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Truck</source>
      <translation>Camión</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Four-wheel drive</source>
      <translation>Vehículo 4x4</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>On foot</source>
      <translation>A pie</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Travel by</source>
      <translation>Medio de transporte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Decides which classes of road are used, and how fast.</source>
      <translation>Determina qué clases de vía se usan y a qué velocidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>A table of highway, speed_kph and optionally surface, which overrides our speeds.</source>
      <translation>Una tabla con highway, speed_kph y, opcionalmente, surface, que prevalece sobre las velocidades predefinidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Own speeds by road class</source>
      <translation>Velocidades propias por clase de vía</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Roads: a line layer</source>
      <translation>Vías: una capa de líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Lines join at shared vertices and where one ends on another. With no source of roads, they are downloaded.</source>
      <translation>Las líneas se unen en los vértices compartidos y donde una termina sobre otra. Si no hay una fuente de vías, se descargan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closures (floods, broken bridges)</source>
      <translation>Cierres (inundaciones, puentes caídos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Polygons close the road inside them, lines the spot they cross or follow, points the spot on the nearest road within 50 m.</source>
      <translation>Los polígonos cierran la vía en su interior; las líneas, el lugar que cruzan o recorren; los puntos, ese lugar de la vía más cercana, a no más de 50 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>More closures</source>
      <translation>Más cierres</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Any number of further layers of closures.</source>
      <translation>Cualquier cantidad de capas de cierres adicionales.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Part of normal speed left in a closure</source>
      <translation>Fracción de la velocidad normal que queda en un cierre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>0.25 is four times slower; 0 or empty closes. Read from every closure layer that has the field.</source>
      <translation>0.25 es cuatro veces más lento; 0 o vacío cierra la vía. Se lee de cada capa de cierres que tenga el campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Id of a closure</source>
      <translation>Id del cierre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default closure_id, else id, else the feature id.</source>
      <translation>Por defecto, closure_id; si no, id; si no, el id del objeto.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closures that are repaired</source>
      <translation>Cierres reparados</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>A table of closure_id, such as the result of Prioritise repairs. Those closures are lifted.</source>
      <translation>Una tabla de closure_id, como el resultado de Priorizar reparaciones. Esos cierres se levantan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closure polygons spare bridges</source>
      <translation>Los polígonos de cierre no afectan a los puentes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Flood outlines cover rivers. The report lists the bridges spared.</source>
      <translation>Los contornos de inundación cubren los ríos. El informe enumera los puentes que se dejaron abiertos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Speed of a road (km/h)</source>
      <translation>Velocidad de la vía (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default speed_kph; without it, highway, surface and maxspeed decide. 0 closes the road.</source>
      <translation>Por defecto, speed_kph; sin él, deciden highway, surface y maxspeed. 0 cierra la vía.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>One-way field</source>
      <translation>Campo de sentido único</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default oneway. yes, 1, true and F run as drawn, -1 and T against, the rest both ways.</source>
      <translation>Por defecto, oneway. yes, 1, true y F van en el sentido del trazado; -1 y T, en el contrario; el resto, en ambos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Default speed (km/h)</source>
      <translation>Velocidad por defecto (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>For roads with no usable speed or class, and for straight lines.</source>
      <translation>Para las vías sin velocidad ni clase utilizables, y para las líneas rectas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Join a line that ends this near another (m)</source>
      <translation>Unir una línea que termine a esta distancia de otra o menos (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Raise it for roads drawn without snapping.</source>
      <translation>Auméntela para vías dibujadas sin autoensamblado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Speed from a place to its road (km/h)</source>
      <translation>Velocidad de un lugar a su vía (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>The walk to the nearest point along a road counts.</source>
      <translation>Se cuenta la caminata hasta el punto más cercano de una vía.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Farthest a place may be from a road (m)</source>
      <translation>Distancia máxima de un lugar a una vía (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Beyond this it is unreachable.</source>
      <translation>Si está más lejos, es inaccesible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Instead of roads: a table of travel times</source>
      <translation>En lugar de vías: una tabla de tiempos de viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>from_id, to_id and minutes, as Travel times writes it. An empty time is unreachable.</source>
      <translation>from_id, to_id y minutes, tal como la escribe Tiempos de viaje. Un tiempo vacío significa inaccesible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Instead of roads: straight lines</source>
      <translation>En lugar de vías: líneas rectas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>At the default speed.</source>
      <translation>A la velocidad por defecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Trust positions that look like a slip</source>
      <translation>Confiar en las posiciones que parecen un error</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Otherwise places at 0, 0 or with swapped coordinates, and lone communities over 500 km from the others, are named and sway no plan.</source>
      <translation>Si no, los lugares en 0, 0 o con las coordenadas intercambiadas, y las comunidades solitarias a más de 500 km de las demás, se señalan y no influyen en ningún plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Download roads when no source is given</source>
      <translation>Descargar las vías si no se indica una fuente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>From OpenStreetMap. Only the area is sent, and the roads are kept for the next run.</source>
      <translation>De OpenStreetMap. Solo se envía el área, y las vías se guardan para la próxima ejecución.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>No new site opens inside these polygons, nor inside a closing one.</source>
      <translation>No se abre ningún sitio nuevo dentro de estos polígonos, ni dentro de uno que cierre vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Areas to avoid</source>
      <translation>Zonas que se deben evitar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Time limit (seconds)</source>
      <translation>Límite de tiempo (segundos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>For the whole optimisation. When it runs out, the best plan so far is written.</source>
      <translation>Para toda la optimización. Cuando se agota, se escribe el mejor plan hallado hasta entonces.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Stop when proven within (%)</source>
      <translation>Detener cuando la brecha demostrada no supere (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>How far from the best possible the plan may be.</source>
      <translation>Cuánto puede alejarse el plan del mejor posible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Solver</source>
      <translation>Solucionador</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>CBC</source>
      <translation>CBC</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>HiGHS (if installed)</source>
      <translation>HiGHS (si está instalado)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>CBC comes with PuLP and is enough for everything.</source>
      <translation>CBC viene con PuLP y basta para todo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Value of the plan</source>
      <translation>Valor del plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Proven limit on the value of any plan</source>
      <translation>Límite demostrado del valor de cualquier plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Gap to that limit (%)</source>
      <translation>Brecha respecto a ese límite (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>optimal or feasible</source>
      <translation>optimal (óptimo) o feasible (factible)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Say which roads are wanted: give AREA, EXTENT or OSM_FILE.</source>
      <translation>Especifique qué vías quiere: indique AREA, EXTENT u OSM_FILE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Set "{label}" in Processing's options to a number above 0.</source>
      <translation>En las opciones de Procesos, asigne a "{label}" un número mayor que 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Give km/h, or 0 to close.</source>
      <translation>Indique km/h, o 0 para cerrar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Layer "{layer}", {where}: it gives "{roads}" a second speed. Correct or remove it.</source>
      <translation>Capa "{layer}", {where}: da a "{roads}" una segunda velocidad. Corrija o quite esa fila.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Layer "{layer}", {where}: it names no highway or surface. Correct or remove it.</source>
      <translation>Capa "{layer}", {where}: no indica highway ni surface. Corrija o quite esa fila.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>The table "{table}" overrides the usual speeds, in {number} rows.</source>
      <translation>La tabla "{table}" prevalece sobre las velocidades habituales, en {number} filas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Cancelado. No se escribió nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>The plan failed its final check ({error}), so nothing was written. This is a fault in Relief Planner; please report it.</source>
      <translation>El plan no pasó la comprobación final ({error}), así que no se escribió nada. Es una falla de Relief Planner; por favor, repórtela.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>There is not enough memory. Use fewer places or candidate sites, or a smaller area.</source>
      <translation>No hay memoria suficiente. Use menos lugares o sitios candidatos, o un área más pequeña.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{first:,} × {second:,} places is more than the {most:,} pairs that fit in memory. {remedy}</source>
      <translation>{first:,} × {second:,} lugares superan los {most:,} pares que caben en la memoria. {remedy}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without closures.</source>
      <translation>{name} no tiene efecto sin cierres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without a ROADS layer.</source>
      <translation>{name} no tiene efecto sin una capa ROADS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect with MATRIX.</source>
      <translation>{name} no tiene efecto con MATRIX.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect with STRAIGHT_LINE.</source>
      <translation>{name} no tiene efecto con STRAIGHT_LINE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without a ROADS layer or straight lines.</source>
      <translation>{name} no tiene efecto sin una capa ROADS o líneas rectas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{names} and {last} are given at once. Keep one source of travel times.</source>
      <translation>Se indicaron {names} y {last} a la vez. Deje una sola fuente de tiempos de viaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>There is no source of travel times. Give ROADS, OSM_FILE or MATRIX, or turn on STRAIGHT_LINE or DOWNLOAD.</source>
      <translation>No hay ninguna fuente de tiempos de viaje. Indique ROADS, OSM_FILE o MATRIX, o active STRAIGHT_LINE o DOWNLOAD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>CLOSURES need roads to close, and {source} has none. Give ROADS or OSM_FILE instead, or remove the closures.</source>
      <translation>CLOSURES necesita vías que cerrar, y {source} no tiene ninguna. Indique en su lugar ROADS u OSM_FILE, o quite los cierres.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>Layer "{layer}" has no id field, and the table "{table}" cannot refer to feature ids, which differ between formats. Add a field named "id", or choose one with the layer's _ID parameter (DEMAND_ID, SITE_ID, ORIGIN_ID, …).</source>
      <translation>La capa "{layer}" no tiene campo de id, y la tabla "{table}" no puede referirse a los ids de objeto, que varían según el formato. Agregue un campo llamado "id", o elija uno con el parámetro _ID de la capa (DEMAND_ID, SITE_ID, ORIGIN_ID, …).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>It is proven that no plan under these rules does better (to within 0.01 %).</source>
      <translation>Está demostrado que, con estas reglas, ningún plan es mejor (con un margen de 0.01 %).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>This is the best plan found before the search stopped; it is not proven the best.</source>
      <translation>Este es el mejor plan hallado antes de detenerse la búsqueda; no está demostrado que sea el mejor posible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>{found} A longer TIME_LIMIT might find one that serves more.</source>
      <translation>{found} Con un TIME_LIMIT mayor quizá se halle uno que atienda a más.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>{found} It is proven to be within {gap:.2f} % of the best.</source>
      <translation>{found} Está demostrado que queda a no más de un {gap:.2f} % del mejor posible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Compare numbers of centres</source>
      <translation>Comparar cantidades de centros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Locate</source>
      <translation>Ubicar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>how many, curve, trade-off, elbow, location-allocation, facility</source>
      <translation>cuántos, curva, disyuntiva, codo, localización-asignación, instalación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Shows what each further centre buys, to answer how many are needed.</source>
      <translation>Muestra qué aporta cada centro adicional, para saber cuántos hacen falta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>It runs Locate centres for every number in a range, on travel times worked out once, and charts the average trip, the longest trip and the people left unserved.</source>
      <translation>Ejecuta Ubicar centros para cada cantidad de un rango, con tiempos de viaje calculados una sola vez, y grafica el viaje promedio, el viaje más largo y las personas que quedan sin atender.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>The best sites for one number need not be among the best for the next, so filter the centres by their count field. The time limit is shared by all the plans.</source>
      <translation>Los mejores sitios para una cantidad no tienen por qué estar entre los mejores para la siguiente, así que filtre los centros por su campo count. El límite de tiempo se reparte entre todos los planes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>From this many centres</source>
      <translation>Desde esta cantidad de centros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Existing ones included.</source>
      <translation>Incluidos los existentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Up to this many centres</source>
      <translation>Hasta esta cantidad de centros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Curve</source>
      <translation>Curva</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>A row for each count: count, objective, gap, mean_min, max_min, unserved, status.</source>
      <translation>Una fila por cantidad: count, objective, gap, mean_min, max_min, unserved, status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Centres for each count</source>
      <translation>Centros para cada cantidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>As in Locate centres, with count.</source>
      <translation>Como en Ubicar centros, con count.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Compare policies of coordination</source>
      <translation>Comparar políticas de coordinación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Operate</source>
      <translation>Operar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>relief, evacuation, coordination, policy, sharing, sub-region, compare</source>
      <translation>socorro, ayuda, evacuación, coordinación, política, compartir, subregión, comparar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Plans the response three times, to show what it is worth to work across sub-regions, and to let any vehicle carry both goods and patients.</source>
      <translation>Planifica la respuesta tres veces, para mostrar cuánto se gana al trabajar entre subregiones y al permitir que cualquier vehículo lleve tanto bienes como pacientes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>It takes the inputs of Plan relief and evacuation. All three plans are scored alike, and share the time limit.</source>
      <translation>Usa las entradas de Planificar socorro y evacuación. Los tres planes se puntúan igual y comparten el límite de tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Comparison</source>
      <translation>Comparación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>A row a policy: policy, name, objective, the suffering of the worst_area and in total, worst_id, gap.</source>
      <translation>Una fila por política: policy, name, objective, el sufrimiento de la zona en peor situación (worst_area) y en conjunto (total), worst_id, gap.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Planning the days: {name}</source>
      <translation>Planificando los días: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Import table</source>
      <translation>Importar tabla</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>csv, excel, xlsx, spreadsheet, hxl, coordinates, points, clean</source>
      <translation>csv, excel, xlsx, hoja de cálculo, hxl, coordenadas, puntos, limpiar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Turns a spreadsheet from the field into a layer of places, and lists the rows that it cannot use.</source>
      <translation>Convierte una hoja de cálculo llegada del terreno en una capa de lugares, y enumera las filas que no puede usar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Choose the file and run it. Titles above the column names, hashtag rows, totals, semicolons, decimal commas and degrees, minutes and seconds are all recognised, and the log says what was found. The other options are only for what cannot be detected.</source>
      <translation>Elija el archivo y ejecute. Se reconocen los títulos encima de los nombres de columna, las filas de etiquetas (hashtags), los totales, el punto y coma, las comas decimales y los grados, minutos y segundos, y el registro dice qué se encontró. Las demás opciones son solo para lo que no se puede detectar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>A row with no position, an unreadable one, 0, 0, or latitude and longitude swapped is rejected with its row number, so that you can correct it in the spreadsheet. A place far from all the others is kept and marked. The file itself is never changed.</source>
      <translation>Una fila sin posición, con una posición ilegible, en 0, 0 o con la latitud y la longitud intercambiadas se rechaza indicando su número, para que pueda corregirla en la hoja de cálculo. Un lugar alejado de todos los demás se conserva y se marca. El archivo nunca se modifica.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The other algorithms read spreadsheets in the same way, so an ordinary file needs no import first.</source>
      <translation>Los demás algoritmos leen las hojas de cálculo de la misma manera, así que no hace falta importar antes un archivo común.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)</source>
      <translation>Tablas (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Spreadsheet</source>
      <translation>Hoja de cálculo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>CSV, Excel or OpenDocument. A layer file such as GeoJSON is checked in the same way.</source>
      <translation>CSV, Excel u OpenDocument. Un archivo de capa, como GeoJSON, se comprueba de la misma manera.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Its name, or its number from 1. By default the one with coordinates.</source>
      <translation>Su nombre, o su número contando desde 1. Por defecto, la que tiene coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Column of longitude or easting</source>
      <translation>Columna de longitud o coordenada este</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>By default found by its name.</source>
      <translation>Por defecto, se identifica por su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Column of latitude or northing</source>
      <translation>Columna de latitud o coordenada norte</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>CRS of the coordinates</source>
      <translation>SRC de las coordenadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Change it for coordinates in metres, such as UTM.</source>
      <translation>Cámbielo para coordenadas en metros, como las UTM.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Row of the column names</source>
      <translation>Fila de los nombres de columna</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>As the spreadsheet numbers it. With 0 there is none, and the columns are field_1, field_2 and so on.</source>
      <translation>Según la numeración de la hoja de cálculo. Con 0 no hay ninguna, y las columnas son field_1, field_2, etc.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Encoding of a CSV file</source>
      <translation>Codificación de un archivo CSV</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Such as UTF-8, cp1252 or cp1256.</source>
      <translation>Por ejemplo, UTF-8, cp1252 o cp1256.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Write point or comma, or the mark itself. It decides numbers such as 1,250.</source>
      <translation>Escriba point (punto) o comma (coma), o el signo mismo. Determina cómo se leen números como 1,250.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Keep places whose position looks like a slip</source>
      <translation>Conservar los lugares cuya posición parece un error</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Otherwise those at 0, 0, swapped or of the wrong sign are rejected.</source>
      <translation>Si no, se rechazan los que están en 0, 0 o tienen las coordenadas intercambiadas o con el signo equivocado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The table has no positions</source>
      <translation>La tabla no tiene posiciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Tidies a table of stock, speeds or times, and makes no points.</source>
      <translation>Limpia una tabla de existencias, velocidades o tiempos, sin crear puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The columns of the table, after row (its number there) and check (a doubt about the position).</source>
      <translation>Las columnas de la tabla, después de row (su número de fila allí) y check (una duda sobre la posición).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rejected rows</source>
      <translation>Filas rechazadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>row, reason, and the start of its content.</source>
      <translation>row, reason y el comienzo de su contenido (content).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rows imported</source>
      <translation>Número de filas importadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rows rejected</source>
      <translation>Número de filas rechazadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>The column "{name}" stays text, because not all of it is numbers ({names}). Correct those before using it as a number.</source>
      <translation>La columna "{name}" queda como texto, porque no todos sus valores son números ({names}). Corríjalos antes de usarla como número.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>(empty)</source>
      <translation>(vacío)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>The column "{field}" has duplicate or empty ids, which the other algorithms refuse: {names}.</source>
      <translation>La columna "{field}" tiene ids duplicados o vacíos, que los demás algoritmos rechazan: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Check its position</source>
      <translation>Compruebe su posición</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Row</source>
      <translation>Fila</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Content</source>
      <translation>Contenido</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Rows are numbered as in the spreadsheet. Correct them there and import again.</source>
      <translation>Las filas se numeran como en la hoja de cálculo. Corríjalas allí y vuelva a importar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Column</source>
      <translation>Columna</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Read as</source>
      <translation>Leída como</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Filled</source>
      <translation>Con valor</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Sum</source>
      <translation>Suma</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>First value</source>
      <translation>Primer valor</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Of the imported rows. Compare the sums with the totals that you expect.</source>
      <translation>De las filas importadas. Compare las sumas con los totales que espera.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Row {row}</source>
      <translation>Fila {row}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>text</source>
      <translation>texto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>position</source>
      <translation>posición</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>number</source>
      <translation>número</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" gives {count:,} places</source>
      <extracomment>Singular: "{name}" gives {count:,} place</extracomment>
      <translation>
        <numerusform>De "{name}" se obtiene {count:,} lugar</numerusform>
        <numerusform>De "{name}" se obtienen {count:,} lugares</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" gives {count:,} rows</source>
      <extracomment>Singular: "{name}" gives {count:,} row</extracomment>
      <translation>
        <numerusform>De "{name}" se obtiene {count:,} fila</numerusform>
        <numerusform>De "{name}" se obtienen {count:,} filas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{text}, and no row was rejected.</source>
      <translation>{text}, y no se rechazó ninguna fila.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{text}; {count:,} rows were rejected.</source>
      <extracomment>Singular: {text}; {count:,} row was rejected.</extracomment>
      <translation>
        <numerusform>{text}; se rechazó {count:,} fila.</numerusform>
        <numerusform>{text}; se rechazaron {count:,} filas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Reading the table</source>
      <translation>Leyendo la tabla</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Checking the rows</source>
      <translation>Comprobando las filas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with PLAIN_TABLE.</source>
      <translation>{name} no tiene efecto con PLAIN_TABLE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>row {row}: {reason} ({content})</source>
      <translation>fila {row}: {reason} ({content})</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Rows of "{layer}"</source>
      <translation>Filas de "{layer}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>DECIMAL must be point (.) or comma (,), not "{decimal}".</source>
      <translation>DECIMAL debe ser point (.) o comma (,), no "{decimal}".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Give both X_FIELD and Y_FIELD, or neither.</source>
      <translation>Indique tanto X_FIELD como Y_FIELD, o ninguno de los dos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>FILE: there is no file "{path}". Check the path.</source>
      <translation>FILE: no existe el archivo "{path}". Compruebe la ruta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with this kind of file.</source>
      <translation>{name} no tiene efecto con este tipo de archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with a layer file.</source>
      <translation>{name} no tiene efecto con un archivo de capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}" has no rows of data below its column names (row {row}: {reason}). Check the file, SHEET and HEADER_ROW.</source>
      <translation>La capa "{layer}" no tiene filas de datos debajo de los nombres de columna (fila {row}: {reason}). Compruebe el archivo, SHEET y HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}" has no rows of data below its column names. Check the file, SHEET and HEADER_ROW.</source>
      <translation>La capa "{layer}" no tiene filas de datos debajo de los nombres de columna. Compruebe el archivo, SHEET y HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with a layer that has its own geometry.</source>
      <translation>{name} no tiene efecto con una capa que tiene geometría propia.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{error} To tidy it as it is, turn on PLAIN_TABLE.</source>
      <translation>{error} Para limpiarla tal como está, active PLAIN_TABLE.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}": no row has a usable position ({where}: {reason}). Check X_FIELD, Y_FIELD, and that CRS ({crs}) is that of the coordinates.</source>
      <translation>Capa "{layer}": ninguna fila tiene una posición utilizable ({where}: {reason}). Compruebe X_FIELD, Y_FIELD y que CRS ({crs}) sea el SRC de las coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Check the positions marked in the field "check": {listed}.</source>
      <translation>Compruebe las posiciones marcadas en el campo "check": {listed}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>CRS: "{text}" is unknown. Write it as EPSG:32618.</source>
      <translation>CRS: no se reconoce "{text}". Escríbalo con la forma EPSG:32618.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>no coordinates</source>
      <translation>sin coordenadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{text}" in "{field}" is not readable as a coordinate</source>
      <translation>"{text}" en "{field}" no se puede leer como coordenada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" is "{text}"</source>
      <translation>"{name}" es "{text}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{first} and {second}</source>
      <translation>{first} y {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>incomplete coordinates: {both}</source>
      <translation>coordenadas incompletas: {both}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>the coordinates {x:.10g}, {y:.10g} are not on Earth</source>
      <translation>las coordenadas {x:.10g}, {y:.10g} quedan fuera de la Tierra</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>it {slip}</source>
      <translation>el lugar {slip}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Locate centres</source>
      <translation>Ubicar centros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>location-allocation, facility, site, p-median, p-center, k-medoid, coverage, shelter</source>
      <translation>localización-asignación, instalación, sitio, p-mediana, p-centro, k-medoides, cobertura, albergue, refugio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Chooses where to open relief centres, and which centre serves each community.</source>
      <translation>Elige dónde abrir centros de socorro y qué centro atiende a cada comunidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Pick the communities, the number of centres and a source of roads; with none, the roads are downloaded. No new centre opens inside a flood or other closing polygon.</source>
      <translation>Elija las comunidades, la cantidad de centros y una fuente de vías; si no hay ninguna, las vías se descargan. No se abre ningún centro nuevo dentro de una inundación u otro polígono que cierre vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Least total travel time is best for people on average. Shortest longest trip is fairest to remote places. Most people within the longest trip suits a service standard, and fewest centres says what meeting it for everyone takes. Most attendance suits services that people use less the farther away they are.</source>
      <translation>El menor tiempo total de viaje es lo mejor para la gente en promedio. La menor duración del viaje más largo es lo más justo con los lugares remotos. El mayor número de personas dentro del tiempo máximo de viaje conviene cuando hay un estándar de servicio, y el menor número de centros dice qué hace falta para cumplirlo con todos. La mayor afluencia conviene a los servicios que la gente usa menos cuanto más lejos están.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>To plan before a disaster, group the closures into scenarios: one set of centres is then chosen for all of them, by the expected or the worst outcome.</source>
      <translation>Para planificar antes de un desastre, agrupe los cierres en escenarios: se elige entonces un solo conjunto de centros para todos ellos, según el resultado esperado o el peor.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Communities that cannot be served are named, with the reason. The status is optimal only when it is proven that no plan is better.</source>
      <translation>Se señalan las comunidades que no se pueden atender, con el motivo. El estado es optimal (óptimo) solo cuando está demostrado que ningún plan es mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Number of centres</source>
      <translation>Cantidad de centros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Existing ones included. The goal of fewest centres ignores it.</source>
      <translation>Incluidos los existentes. El objetivo del menor número de centros no la tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Centres</source>
      <translation>Centros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The sites opened: site_id, load, places, mean_min, max_min.</source>
      <translation>Los sitios abiertos: site_id, load, places, mean_min, max_min.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Assignments</source>
      <translation>Asignaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Each community: demand_id, site_id, minutes, km, share, status, and its nearest centre.</source>
      <translation>Cada comunidad: demand_id, site_id, minutes, km, share, status y su centro más cercano.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Routes</source>
      <translation>Rutas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The way between each served community and its centre.</source>
      <translation>La ruta entre cada comunidad atendida y su centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Catchments</source>
      <translation>Áreas de influencia</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The ground around each centre's communities: site_id, load.</source>
      <translation>El terreno alrededor de las comunidades de cada centro: site_id, load.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>group, weight, unserved, mean_min, and the weight within each band.</source>
      <translation>group, weight, unserved, mean_min y el peso dentro de cada franja.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Weight not served</source>
      <translation>Peso sin atender</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>{name} has no effect when the goal is the fewest centres.</source>
      <translation>{name} no tiene efecto cuando el objetivo es el menor número de centros.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Choosing the centres</source>
      <translation>Eligiendo los centros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Plan relief and evacuation</source>
      <translation>Planificar socorro y evacuación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>relief, evacuation, injured, ambulance, truck, depot, medical team, dispatch, daily</source>
      <translation>socorro, ayuda, evacuación, heridos, ambulancia, camión, depósito, equipo médico, despacho, diario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Plans each day's deliveries and evacuations: which depots open, where medical teams and vehicles go, and who gets what.</source>
      <translation>Planifica las entregas y evacuaciones de cada día: qué depósitos abren, adónde van los equipos médicos y los vehículos, y quién recibe qué.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Give the areas with their injured and uninjured people, the sites, the types of vehicle, and when vehicles and medical teams arrive. Create sample data writes an example of each, named response_…. The plan keeps suffering low, above all in the worst-off area.</source>
      <translation>Indique las zonas con sus personas heridas e ilesas, los sitios, los tipos de vehículo y cuándo llegan los vehículos y los equipos médicos. Crear datos de ejemplo escribe un ejemplo de cada uno, con el nombre response_…. El plan mantiene bajo el sufrimiento, sobre todo en la zona en peor situación.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Run it each morning. Correct yesterday's Flows to what really happened, add today's arrivals and closures, and under Advanced give the first day to plan and yesterday's results. Dispatch is today's sheet for the drivers.</source>
      <translation>Ejecútelo cada mañana. Corrija los Flujos de ayer según lo que realmente ocurrió, agregue las llegadas y los cierres de hoy e indique, en los parámetros avanzados, el primer día que se planifica y los resultados de ayer. Despacho es la hoja de hoy para los conductores.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Coordination</source>
      <translation>Coordinación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Whether relief crosses the boundaries of sub-regions, and whether any vehicle may carry both goods and patients.</source>
      <translation>Si el socorro cruza los límites de las subregiones, y si cualquier vehículo puede llevar tanto bienes como pacientes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>When work starts on day 1</source>
      <translation>Cuándo empieza el trabajo el día 1</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Each depot, medical site and team: site_id, role, from_day, to_day, patients, existing.</source>
      <translation>Cada depósito, puesto médico y equipo: site_id, role, from_day, to_day, patients, existing.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Flows</source>
      <translation>Flujos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>day, kind, area_id, site_id, quantity, combined, and via_id, the other site of a combined trip.</source>
      <translation>day, kind, area_id, site_id, quantity, combined y via_id, el otro sitio de un viaje combinado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Where vehicles work from, after any move: day, site_id, type, vehicles.</source>
      <translation>Desde dónde trabajan los vehículos, tras cualquier traslado: day, site_id, type, vehicles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>State of the areas</source>
      <translation>Estado de las zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>At the end of each day: day, area_id, waiting, short_day, short_once, stock, suffering, status.</source>
      <translation>Al final de cada día: day, area_id, waiting, short_day, short_once, stock, suffering, status.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Dispatch</source>
      <translation>Despacho</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>The first day planned, a line a trip: type, vehicle, site_id, area_id, medical_id, start_min, end_min, daily, once, people.</source>
      <translation>El primer día planificado, una línea por viaje: type, vehicle, site_id, area_id, medical_id, start_min, end_min, daily, once, people.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Planning the days</source>
      <translation>Planificando los días</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Nothing is carried on these days: {names}.</source>
      <translation>No se transporta nada en estos días: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Plan the supply chain</source>
      <translation>Planificar la cadena de suministro</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>supply chain, staging area, warehouse, distribution, truck, helicopter, itinerary, FEMA</source>
      <translation>cadena de suministro, área de concentración, almacén, distribución, camión, helicóptero, itinerario, FEMA</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Chooses which staging areas to open, and every vehicle's movements and loads, so that people wait as little as possible.</source>
      <translation>Elige qué áreas de concentración abrir, y los movimientos y las cargas de cada vehículo, para que la gente espere lo menos posible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Give the nodes of the chain with their tiers, the items, what is supplied and needed where and when, and the vehicles. Create sample data writes an example of each, named chain_…. The tiers are FEMA's unless you give your own.</source>
      <translation>Indique los nodos de la cadena con sus niveles, los artículos, qué se suministra y se necesita, dónde y cuándo, y los vehículos. Crear datos de ejemplo escribe un ejemplo de cada uno, con el nombre chain_…. Los niveles son los de FEMA, salvo que indique los suyos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Limits of the sites, changes over time and rules of fairness are under Advanced. The report names what holds the plan back.</source>
      <translation>Los límites de los sitios, los cambios en el tiempo y las reglas de equidad están en los parámetros avanzados. El informe señala qué frena el plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Planning the movements</source>
      <translation>Planificando los movimientos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Pre-position stock and plan trips</source>
      <translation>Preposicionar existencias y planificar viajes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>stock, inventory, warehouse, budget, vehicle, truck, trip, delivery, preparedness</source>
      <translation>existencias, inventario, almacén, bodega, presupuesto, vehículo, camión, viaje, entrega, preparación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Chooses which centres to open and what to stock in them under one budget, and plans each vehicle's deliveries for one day under another.</source>
      <translation>Elige qué centros abrir y qué almacenar en ellos con un presupuesto, y planifica las entregas de cada vehículo durante un día con otro presupuesto.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Give the communities with a column for each item that they need, the candidate sites, and tables of the items and the vehicles. Create sample data writes an example of each, named stock_plan_…. Use one currency, one unit of weight and one of volume throughout.</source>
      <translation>Indique las comunidades, con una columna por cada artículo que necesitan, los sitios candidatos y las tablas de artículos y de vehículos. Crear datos de ejemplo escribe un ejemplo de cada uno, con el nombre stock_plan_…. Use en todo una misma moneda, una misma unidad de peso y una misma de volumen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A trip goes from a centre to one community and back. The plan meets as much of the need as it can. Every community counts the same, which favours small and near ones; set a least coverage so that none is passed over.</source>
      <translation>Un viaje va de un centro a una sola comunidad y regresa. El plan cubre la mayor parte posible de la necesidad. Todas las comunidades cuentan lo mismo, lo que favorece a las pequeñas y cercanas; fije una cobertura mínima para que ninguna quede relegada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>The report has a timeline for each vehicle, shows where the money went, and names what holds coverage back. It can also show what more money or more vehicles would buy.</source>
      <translation>El informe tiene una línea de tiempo por vehículo, muestra en qué se gastó el dinero y señala qué limita la cobertura. También puede mostrar qué se lograría con más dinero o más vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Most visits by one vehicle to one community</source>
      <translation>Máximo de visitas de un vehículo a una comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>In the day.</source>
      <translation>En el día.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>No centre opens inside these polygons, nor inside a closing one.</source>
      <translation>No se abre ningún centro dentro de estos polígonos, ni dentro de uno que cierre vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Choosing the stock and the trips</source>
      <translation>Eligiendo las existencias y los viajes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Points, polygons, or a table with longitude and latitude. A column named after each item holds the units needed.</source>
      <translation>Puntos, polígonos o una tabla con longitud y latitud. Una columna con el nombre de cada artículo contiene las unidades necesarias.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Candidate sites</source>
      <translation>Sitios candidatos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>With fixed_cost (to open) and capacity (units of all items). Optionally cap_ and cost_ followed by an item, as in cap_tents: the room for it, and its unit cost there.</source>
      <translation>Con fixed_cost (costo de abrir) y capacity (unidades de todos los artículos). Opcionalmente, cap_ y cost_ seguidos de un artículo, como en cap_tents: el espacio para él y su costo unitario allí.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A table of item, priority, and the weight, volume and unit_cost of a unit. Optionally max_min, the longest drive from the centre.</source>
      <translation>Una tabla con item, priority, y weight, volume y unit_cost de una unidad. Opcionalmente, max_min, el tiempo máximo de conducción desde el centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Vehicles</source>
      <translation>Vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A table of type, count, max_weight, max_volume and work_min. Optionally site_id (empty: at each site), pace (multiplies travel time), dock_min (a trip), handle_min or handle_ followed by an item (a unit), trip_cost and cost_per_min (driven, out and back).</source>
      <translation>Una tabla con type, count, max_weight, max_volume y work_min. Opcionalmente, site_id (vacío: en cada sitio), pace (multiplica el tiempo de viaje), dock_min (por viaje), handle_min o handle_ seguido de un artículo (por unidad), trip_cost y cost_per_min (por minuto de conducción, ida y vuelta).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Budget for centres and stock</source>
      <translation>Presupuesto para centros y existencias</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Spent before the disaster.</source>
      <translation>Se gasta antes del desastre.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Budget for trips</source>
      <translation>Presupuesto para viajes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Spent on the day of deliveries.</source>
      <translation>Se gasta el día de las entregas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Least coverage of any community (%)</source>
      <translation>Cobertura mínima de cada comunidad (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>When it cannot be met, the plan comes as close as it can and says how close.</source>
      <translation>Si no se puede cumplir, el plan se acerca todo lo posible e indica cuánto.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Show what more money or vehicles would buy</source>
      <translation>Mostrar qué se lograría con más dinero o vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Plans up to nine more times, within the same time limit, for the log and the report.</source>
      <translation>Planifica hasta nueve veces más, dentro del mismo límite de tiempo, para el registro y el informe.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>The sites opened: site_id, units, stock_cost, vehicles, trips.</source>
      <translation>Los sitios abiertos: site_id, units, stock_cost, vehicles, trips.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>What each centre holds: site_id, item, quantity.</source>
      <translation>Lo que almacena cada centro: site_id, item, quantity.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Trips</source>
      <translation>Viajes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A line a trip, along the way out: site_id, type, vehicle, trip_no, demand_id, start_min, arrive_min, end_min, a column an item, load_wt, load_vol, km, trip_cost.</source>
      <translation>Una línea por viaje, por la ruta de ida: site_id, type, vehicle, trip_no, demand_id, start_min, arrive_min, end_min, una columna por artículo, load_wt, load_vol, km, trip_cost.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Coverage</source>
      <translation>Cobertura</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Each community and item: demand_id, item, need, received, unmet, and the community's coverage and band.</source>
      <translation>Cada comunidad y artículo: demand_id, item, need, received, unmet, y coverage y band de la comunidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Prioritise repairs</source>
      <translation>Priorizar reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>prioritize, reopen, restore, clearance, debris, bridge, damage, budget, network design</source>
      <translation>priorizar, reabrir, rehabilitar, despeje, escombros, puente, daños, presupuesto, diseño de redes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Chooses which closures to reopen within a budget, and gives an order of work.</source>
      <translation>Elige qué cierres reabrir dentro de un presupuesto, y da un orden de los trabajos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>It first reconnects as many people as it can to a site, and then saves as much travel time as it can. It weighs repairs together, so it sees that two broken bridges on one road help only if both are mended.</source>
      <translation>Primero reconecta con un sitio a tantas personas como pueda, y luego ahorra todo el tiempo de viaje que pueda. Evalúa las reparaciones en conjunto, así que detecta que reparar dos puentes caídos de una misma vía solo sirve si se reparan ambos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Without a cost field, each point or line costs 1, so the budget is the number of repairs, and polygons such as floods stay. With one, costs may be in money or days of work, and a closure with an empty cost stays.</source>
      <translation>Sin un campo de costo, cada punto o línea cuesta 1, así que el presupuesto es el número de reparaciones, y los polígonos, como las inundaciones, se mantienen. Con él, los costos pueden estar en dinero o en días de trabajo, y un cierre con el costo vacío se mantiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>A stretch reopens only when every closure on it is repaired. The status is optimal only when it is proven that no other choice is better.</source>
      <translation>Un tramo se reabre solo cuando se reparan todos sus cierres. El estado es optimal (óptimo) solo cuando está demostrado que ninguna otra elección es mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Budget</source>
      <translation>Presupuesto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>In the unit of the costs. Without a cost field, the number of repairs.</source>
      <translation>En la unidad de los costos. Sin un campo de costo, el número de reparaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Cost of repairing a closure</source>
      <translation>Costo de reparar un cierre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Empty: it cannot be repaired. Without this field, points and lines cost 1 and polygons cannot be repaired.</source>
      <translation>Vacío: no se puede reparar. Sin este campo, los puntos y las líneas cuestan 1 y los polígonos no se pueden reparar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Repairs</source>
      <translation>Reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>The stretches reopened, a feature a closure: closure_id, rank, regained (weight), saved_min (weighted), stage, cost, spent, km.</source>
      <translation>Los tramos reabiertos, un objeto por cierre: closure_id, rank, regained (peso), saved_min (ponderado), stage, cost, spent, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>Layer "{layer}" brings {count:,} medical teams, and at most {most_teams} can be placed. Enter those that work together as one larger team.</source>
      <translation>La capa "{layer}" aporta {count:,} equipos médicos, y se pueden ubicar {most_teams} como máximo. Ingrese los que trabajan juntos como un solo equipo más grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>A medical team in "{layer}" has no "patients", so it takes any number.</source>
      <translation>Un equipo médico de "{layer}" no tiene valor en "patients", así que recibe pacientes sin límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{medical_team} of {patients:g} patients</source>
      <translation>{medical_team} de {patients:g} pacientes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>Layer "{layer}", {where}: on day {day}, {leaving} of the type "{name}", but only {present} there. Correct the count, or add the arrival.</source>
      <translation>Capa "{layer}", {where}: el día {day}, {leaving} del tipo "{name}", pero allí solo {present}. Corrija la cantidad, o agregue la llegada.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{count:,} leave</source>
      <extracomment>Singular: {count:,} leaves</extracomment>
      <translation>
        <numerusform>se va {count:,}</numerusform>
        <numerusform>se van {count:,}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{count:,} are</source>
      <extracomment>Singular: {count:,} is</extracomment>
      <translation>
        <numerusform>hay {count:,}</numerusform>
        <numerusform>hay {count:,}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Keep each sub-region's relief vehicles and depots to itself</source>
      <translation>Mantenga los vehículos de socorro y los depósitos de cada subregión solo para ella</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Let relief vehicles and depots serve any sub-region</source>
      <translation>Permita que los vehículos de socorro y los depósitos atiendan a cualquier subregión</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Let every vehicle carry goods out and patients back, in any sub-region</source>
      <translation>Permita que todos los vehículos lleven bienes a la ida y pacientes a la vuelta, en cualquier subregión</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>{order}: more coordination would cut suffering by under {same_percent:g} %.</source>
      <translation>{order}: más coordinación reduciría el sufrimiento en menos de un {same_percent:g} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>{order}: that cuts suffering by {percent:.0f} %, compared with each sub-region working alone.</source>
      <translation>{order}: eso reduce el sufrimiento en un {percent:.0f} %, en comparación con que cada subregión trabaje sola.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Day</source>
      <translation>Día</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Suffering</source>
      <translation>Sufrimiento</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Suffering under each policy</source>
      <translation>Sufrimiento con cada política</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>That of all areas, plus that of the worst-off once for every area.</source>
      <translation>El de todas las zonas, más el de la zona en peor situación contado una vez por cada zona.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What each policy means</source>
      <translation>Qué significa cada política</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Policy</source>
      <translation>Política</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>The order to give</source>
      <translation>La orden que hay que dar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What follows</source>
      <translation>Qué resulta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Worst-off area</source>
      <translation>Zona en peor situación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Who is still in need</source>
      <translation>Quiénes siguen con necesidades</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>At the end of each day.</source>
      <translation>Al final de cada día.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Each day under each policy is proven to be within {percent:.2f} % of the best, given what is known that morning. A smaller difference may be only better searching.</source>
      <translation>Está demostrado que cada día, con cada política, queda a no más de un {percent:.2f} % del mejor posible, según lo que se sabe esa mañana. Una diferencia menor puede deberse solo a una mejor búsqueda.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What coordination is worth</source>
      <translation>Cuánto aporta la coordinación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Within sub-regions</source>
      <translation>Dentro de cada subregión</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Across sub-regions</source>
      <translation>Entre subregiones</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Shared vehicles and sites</source>
      <translation>Vehículos y sitios compartidos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Every day</source>
      <translation>Cada día</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Growing periods</source>
      <translation>Periodos crecientes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Four points</source>
      <translation>Cuatro puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Affected areas</source>
      <translation>Zonas afectadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Points, polygons, or a table with longitude and latitude. With injured (all since the disaster), uninjured and region. Optionally stock and once_had, the daily and one-off goods there at the start.</source>
      <translation>Puntos, polígonos o una tabla con longitud y latitud. Con injured (todos los heridos desde el desastre), uninjured (ilesos) y region. Opcionalmente, stock y once_had, los bienes diarios y de entrega única que hay allí al inicio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Depots and medical sites</source>
      <translation>Depósitos y puestos médicos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>With region; depot and medical (each existing, candidate or empty); and patients a day. Optionally shared (may take the other role too) and max_depots for its region.</source>
      <translation>Con region; depot y medical (cada uno existing, candidate o vacío); y patients (pacientes por día). Opcionalmente, shared (puede asumir también la otra función) y max_depots para su región.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Types of vehicle</source>
      <translation>Tipos de vehículo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A table of type, role (relief or evacuation), and the goods and people of one trip.</source>
      <translation>Una tabla con type, role (relief o evacuation), y goods y people (los bienes y las personas de un viaje).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Arrivals and departures</source>
      <translation>Llegadas y salidas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A table of day (from 1), type (of vehicle, or medical team) and count (negative leaves). Optionally region, patients (a day, of a team) and site_id.</source>
      <translation>Una tabla con day (desde 1), type (un tipo de vehículo, o medical team) y count (si es negativo, se van). Opcionalmente, region, patients (por día, de un equipo) y site_id.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Last day to plan</source>
      <translation>Último día que se planifica</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The first day of the response is 1.</source>
      <translation>El primer día de la respuesta es el 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Goods a person needs each day</source>
      <translation>Bienes que una persona necesita cada día</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>In the unit of the vehicles' goods. 0 for none.</source>
      <translation>En la unidad de los bienes (goods) de los vehículos. 0 si no necesita ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Goods a person needs once</source>
      <translation>Bienes que una persona necesita una sola vez</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Such as tents and blankets, in the same unit.</source>
      <translation>Como carpas y mantas, en la misma unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>New depots a sub-region</source>
      <translation>Depósitos nuevos por subregión</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Over the whole response. Policies 1 and 2 pool them.</source>
      <translation>En toda la respuesta. Las políticas 1 y 2 los ponen en común.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Working hours a day</source>
      <translation>Horas de trabajo por día</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Of each vehicle.</source>
      <translation>De cada vehículo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>First day to plan</source>
      <translation>Primer día que se planifica</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The days before it are taken from the next three layers.</source>
      <translation>Los días anteriores se toman de las tres capas siguientes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Flows so far</source>
      <translation>Flujos hasta ahora</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FLOWS, corrected to what really happened.</source>
      <translation>El resultado FLOWS anterior, corregido según lo que realmente ocurrió.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Facilities so far</source>
      <translation>Instalaciones hasta ahora</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FACILITIES. They stay open.</source>
      <translation>El resultado FACILITIES anterior. Siguen abiertas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Fleet so far</source>
      <translation>Flota hasta ahora</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FLEET, which says where the vehicles were yesterday.</source>
      <translation>El resultado FLEET anterior, que indica dónde estaban ayer los vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Loading or unloading (minutes)</source>
      <translation>Carga o descarga (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Added to each leg of a trip.</source>
      <translation>Se suman a cada trayecto de un viaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering of waiting injured</source>
      <translation>Sufrimiento de los heridos en espera</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A person and a day, times the number of the day.</source>
      <translation>Por persona y día, multiplicado por el número del día.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering without daily goods</source>
      <translation>Sufrimiento sin bienes diarios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A person and a day.</source>
      <translation>Por persona y día.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering without one-off goods</source>
      <translation>Sufrimiento sin bienes de entrega única</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Looking ahead</source>
      <translation>Previsión de los días siguientes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>How the days after the one being planned are merged.</source>
      <translation>Cómo se agrupan los días posteriores al que se planifica.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Id of an area</source>
      <translation>Id de la zona</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Name of an area</source>
      <translation>Nombre de la zona</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Nobody is injured</source>
      <translation>No hay heridos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>All {waiting:,.0f} injured are evacuated by day {day}</source>
      <translation>Todos los heridos ({waiting:,.0f}) quedan evacuados a más tardar el día {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{waiting:,.0f} of the {total:,.0f} injured are still waiting after day {day}</source>
      <translation>{waiting:,.0f} de los {total:,.0f} heridos siguen esperando después del día {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{people}, and {short:,.0f} people are still short of goods on day {day}.</source>
      <translation>{people}, y a {short:,.0f} personas aún les faltan bienes el día {day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{people}, and nobody is short of goods from day {day} on.</source>
      <translation>{people}, y a nadie le faltan bienes a partir del día {day}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Each day's plan is proven to be within {percent:.2f} % of the best, given what is known that morning. The days together are not proven the best.</source>
      <translation>Está demostrado que el plan de cada día queda a no más de un {percent:.2f} % del mejor posible, según lo que se sabe esa mañana. No está demostrado que el conjunto de los días sea el mejor posible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} daily goods</source>
      <translation>{sent} de {planned} en bienes diarios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} one-off goods</source>
      <translation>{sent} de {planned} en bienes de entrega única</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} patients</source>
      <translation>{sent} de {planned} pacientes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Nothing is carried on day {day}.</source>
      <translation>No se transporta nada el día {day}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>The plan treats a vehicle's time as divisible. In {count:,} whole trips, day {day} carries {names} planned.</source>
      <extracomment>Singular: The plan treats a vehicle's time as divisible. In {count:,} whole trip, day {day} carries {names} planned.</extracomment>
      <translation>
        <numerusform>El plan trata el tiempo de un vehículo como divisible. En {count:,} viaje completo, el día {day} se transporta, de lo planificado: {names}.</numerusform>
        <numerusform>El plan trata el tiempo de un vehículo como divisible. En {count:,} viajes completos, el día {day} se transporta, de lo planificado: {names}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Time was too short to look ahead in full on these days: {days}. A longer TIME_LIMIT may give a better plan.</source>
      <translation>Faltó tiempo para anticipar por completo en estos días: {days}. Un TIME_LIMIT mayor puede dar un plan mejor.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Vehicles stand idle at these closed sites, with no way to an open one: {names}.</source>
      <translation>Hay vehículos inactivos en estos sitios cerrados, sin ruta a uno abierto: {names}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>No site can take a medical team, so {count:,} teams are idle. Add a candidate.</source>
      <extracomment>Singular: No site can take a medical team, so {count:,} team is idle. Add a candidate.</extracomment>
      <translation>
        <numerusform>Ningún sitio puede recibir un equipo médico, así que {count:,} equipo está inactivo. Agregue un candidato.</numerusform>
        <numerusform>Ningún sitio puede recibir un equipo médico, así que {count:,} equipos están inactivos. Agregue un candidato.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas are cut off: no vehicle can get there and back in a working day: {names}.</source>
      <translation>Estas zonas están aisladas, pues ningún vehículo puede ir y volver en una jornada: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas get no goods, since no open depot can serve them: {names}.</source>
      <translation>Estas zonas no reciben bienes, porque ningún depósito abierto puede atenderlas: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas have injured people and no medical site within a day's round trip: {names}.</source>
      <translation>Estas zonas tienen heridos y ningún puesto médico al que se pueda ir y volver en un día: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no medical site on these days: {days}.</source>
      <translation>No hay ningún puesto médico en estos días: {days}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no vehicle at work for the injured on these days: {days}.</source>
      <translation>No hay ningún vehículo en servicio para los heridos en estos días: {days}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no vehicle at work for goods on these days: {days}.</source>
      <translation>No hay ningún vehículo en servicio para los bienes en estos días: {days}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>ARRIVALS names no region for "{kind}" on day {day}, so the plan chooses one, where they stay.</source>
      <translation>ARRIVALS no indica ninguna región para "{kind}" el día {day}, así que el plan elige una, en la que permanecen.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>ARRIVALS has more of "{kind}" on day {day} leave "{region}" than have come there, so the rest leave from elsewhere.</source>
      <translation>Según ARRIVALS, el día {day} se van de "{region}" más unidades de "{kind}" de las que han llegado allí, así que el resto se va de otros lugares.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>The sub-region "{name}" has no relief vehicle at work on these days: {names}.</source>
      <translation>La subregión "{name}" no tiene ningún vehículo de socorro en servicio en estos días: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>{name} has no effect while START_DAY is 1.</source>
      <translation>{name} no tiene efecto mientras START_DAY sea 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>DONE has goods from these sites, but OPENED does not list them as depots, so they do not count as open: {names}.</source>
      <translation>DONE tiene bienes enviados desde estos sitios, pero OPENED no los incluye como depósitos, así que no cuentan como abiertos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>Enter what was really carried, or 0.</source>
      <translation>Ingrese lo que realmente se transportó, o 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>DONE has no rows for these days, so nothing counts as delivered or evacuated on them: {names}.</source>
      <translation>DONE no tiene filas para estos días, así que en ellos nada cuenta como entregado ni evacuado: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>OPENED does not say where the medical teams that came on these days work, so they are placed afresh: {names}.</source>
      <translation>OPENED no indica dónde trabajan los equipos médicos que llegaron en estos días, así que se ubican de nuevo: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>PLACED has {placed:,} of the type "{name}" on day {day}, but ARRIVALS has only {come:,} there by then. Correct one of the two tables.</source>
      <translation>PLACED tiene {placed:,} del tipo "{name}" el día {day}, pero según ARRIVALS solo hay {come:,} para entonces. Corrija una de las dos tablas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>PLACED does not say where {number:,} of the type "{name}" were on day {day}, so they start from wherever they are needed.</source>
      <translation>PLACED no indica dónde estaban {number:,} del tipo "{name}" el día {day}, así que parten de donde se los necesite.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>{count:,} values are for patients whom no medical team in ARRIVALS takes</source>
      <extracomment>Singular: {count:,} value is for patients whom no medical team in ARRIVALS takes</extracomment>
      <translation>
        <numerusform>{count:,} valor corresponde a pacientes que ningún equipo médico de ARRIVALS recibe</numerusform>
        <numerusform>{count:,} valores corresponden a pacientes que ningún equipo médico de ARRIVALS recibe</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>Keep a row for each team, with the same patients in both tables.</source>
      <translation>Deje una fila por equipo, con el mismo valor de patients en ambas tablas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>START_DAY ({start}) is after DAYS ({days}), the last day to plan. Raise DAYS.</source>
      <translation>START_DAY ({start}) es posterior a DAYS ({days}), el último día que se planifica. Aumente DAYS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Give fewer sites, or merge areas.</source>
      <translation>Indique menos sitios, o combine zonas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>DONE evacuates more people from these areas than "injured", which must count all since the disaster: {names}.</source>
      <translation>DONE evacua de estas zonas a más personas de las que figuran en "injured", que debe contar todos los heridos desde el desastre: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Each vehicle works {hours:g} hours a day, and each leg of a trip takes {handling:g} minutes more than the drive. Depots never run out of goods.</source>
      <translation>Cada vehículo trabaja {hours:g} horas por día, y cada trayecto de un viaje tarda {handling:g} minutos más que la conducción. A los depósitos nunca se les agotan los bienes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>A person needs {daily:g} of goods a day and {once:g} once. A day counts as suffering of {no_daily:g} without daily goods; and of {no_once:g} without one-off goods and {wait:g} for waiting injured, both times the number of the day.</source>
      <translation>Una persona necesita {daily:g} de bienes por día y {once:g} una sola vez. Un día sin bienes diarios cuenta como un sufrimiento de {no_daily:g}; un día sin bienes de entrega única, de {no_once:g}, y un día de espera de un herido, de {wait:g}, estos dos últimos multiplicados por el número del día.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Each day is planned knowing only the arrivals and departures up to that day.</source>
      <translation>Cada día se planifica conociendo solo las llegadas y salidas hasta ese día.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Relief and evacuation, day by day</source>
      <translation>Socorro y evacuación, día por día</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Injured people waiting</source>
      <translation>Heridos en espera</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>People without their daily goods</source>
      <translation>Personas sin sus bienes diarios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>People without their one-off goods</source>
      <translation>Personas sin sus bienes de entrega única</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Goods</source>
      <translation>Bienes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients</source>
      <translation>Pacientes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day {day}</source>
      <translation>Día {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Areas are shown as they stand at the end of the day.</source>
      <translation>Las zonas se muestran tal como quedan al final del día.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>The days before day {day} are as they happened.</source>
      <translation>Los días anteriores al día {day} figuran tal como ocurrieron.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>The worst-off areas</source>
      <translation>Las zonas en peor situación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Area</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days waited injured</source>
      <translation>Días de espera de heridos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days without daily goods</source>
      <translation>Días sin bienes diarios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days without one-off goods</source>
      <translation>Días sin bienes de entrega única</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Injured at the end</source>
      <translation>Heridos al final</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days are added up over all the people of the area.</source>
      <translation>Se suman los días de todas las personas de la zona.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>New depot</source>
      <translation>Depósito nuevo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Existing depot</source>
      <translation>Depósito existente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Medical team</source>
      <translation>Equipo médico</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Existing medical site</source>
      <translation>Puesto médico existente</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>What</source>
      <translation>Qué es</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>From day</source>
      <translation>Desde el día</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>To day</source>
      <translation>Hasta el día</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients a day</source>
      <translation>Pacientes por día</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day by day</source>
      <translation>Día por día</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Daily goods</source>
      <translation>Bienes diarios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>One-off goods</source>
      <translation>Bienes de entrega única</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Evacuated</source>
      <translation>Evacuados</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Proven within (%)</source>
      <translation>Brecha máxima demostrada (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Vehicles to move on day {day}</source>
      <translation>Vehículos que hay que trasladar el día {day}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>They start their trips when they get there.</source>
      <translation>Empiezan sus viajes cuando llegan allí.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day {day} in whole trips</source>
      <translation>Día {day} en viajes completos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Planned</source>
      <translation>Planificado</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>In whole trips</source>
      <translation>En viajes completos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Lost to rounding</source>
      <translation>Perdido por redondeo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>{sentence} Enter what was really carried before planning the next day.</source>
      <translation>{sentence} Ingrese lo que realmente se transportó antes de planificar el día siguiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Trips from {site}</source>
      <translation>Viajes desde {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Back</source>
      <translation>Regreso</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients go to</source>
      <translation>Destino de los pacientes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Hours and minutes from the start of the working day.</source>
      <translation>Horas y minutos desde el inicio de la jornada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Depot</source>
      <translation>Depósito</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Medical site</source>
      <translation>Puesto médico</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Short of goods</source>
      <translation>Faltan bienes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Injured are waiting</source>
      <translation>Hay heridos en espera</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>"{layer}" names no region, so everything is one sub-region.</source>
      <translation>"{layer}" no indica ninguna región, así que todo es una sola subregión.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Name every area's sub-region.</source>
      <translation>Indique la subregión de cada zona.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These regions of "{layer}" have no area in "{other_layer}", so check their spelling: {names}.</source>
      <translation>Estas regiones de "{layer}" no tienen ninguna zona en "{other_layer}", así que compruebe cómo están escritas: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Layer "{layer}" has no depot and no medical site. Enter existing or candidate in the fields "depot" and "medical".</source>
      <translation>La capa "{layer}" no tiene ningún depósito ni puesto médico. Ingrese existing o candidate en los campos "depot" y "medical".</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Sites that are neither a depot nor a medical site</source>
      <translation>Sitios que no son ni depósito ni puesto médico</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These medical sites have no "patients", so they take any number: {names}.</source>
      <translation>Estos puestos médicos no tienen valor en "patients", así que reciben pacientes sin límite: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>The field "patients" counts only at an existing medical site. These take as many as the medical teams sent to them: {names}.</source>
      <translation>El campo "patients" solo cuenta en un puesto médico existente. Estos reciben tantos pacientes como puedan atender los equipos médicos que se les envíen: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Count whole depots.</source>
      <translation>Indique un número entero de depósitos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Name the site's region, or leave max_depots empty.</source>
      <translation>Indique la región del sitio, o deje max_depots vacío.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are for no region</source>
      <extracomment>Singular: {count:,} value is for no region</extracomment>
      <translation>
        <numerusform>{count:,} valor no corresponde a ninguna región</numerusform>
        <numerusform>{count:,} valores no corresponden a ninguna región</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are at odds within a region</source>
      <extracomment>Singular: {count:,} value is at odds within a region</extracomment>
      <translation>
        <numerusform>{count:,} valor discrepa dentro de una región</numerusform>
        <numerusform>{count:,} valores discrepan dentro de una región</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Give a region one number.</source>
      <translation>Dé un solo número a cada región.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>List each type once, and keep "{medical_team}" for ARRIVALS.</source>
      <translation>Incluya cada tipo una sola vez, y reserve "{medical_team}" para ARRIVALS.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are empty or zero</source>
      <extracomment>Singular: {count:,} value is empty or zero</extracomment>
      <translation>
        <numerusform>{count:,} valor está vacío o es cero</numerusform>
        <numerusform>{count:,} valores están vacíos o son cero</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Enter what the vehicle carries on one trip.</source>
      <translation>Ingrese lo que el vehículo transporta en un viaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These types of vehicle carry no goods: {names}.</source>
      <translation>Estos tipos de vehículo no transportan bienes: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These types of vehicle carry no people: {names}.</source>
      <translation>Estos tipos de vehículo no transportan personas: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Count whole people.</source>
      <translation>Indique un número entero de personas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>other roads</source>
      <translation>otras vías</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>ferry</source>
      <translation>transbordador</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Reading the roads</source>
      <translation>Leyendo las vías</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>OSM_FILE has no roads around the area. Check that they are of the same place.</source>
      <translation>OSM_FILE no tiene vías en el área ni en sus alrededores. Compruebe que ambos sean del mismo lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>AREA and EXTENT are given at once. Keep one of them.</source>
      <translation>Se indicaron AREA y EXTENT a la vez. Deje solo uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>The area is empty or not on Earth. AREA needs features; EXTENT needs its CRS, as in "-51.3,-51.1,-30.1,-30.0 [EPSG:4326]" (west, east, south, north).</source>
      <translation>El área está vacía o queda fuera de la Tierra. AREA necesita objetos; EXTENT necesita su SRC, como en "-51.3,-51.1,-30.1,-30.0 [EPSG:4326]" (oeste, este, sur, norte).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Other roads</source>
      <translation>Otras vías</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Main roads</source>
      <translation>Vías principales</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>The network has {km} km of road in {number:,} lines, of which {bridges:,} are bridges.</source>
      <translation>La red tiene {km} km de vías en {number:,} líneas, de las cuales {bridges:,} son puentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Length by class</source>
      <translation>Longitud por clase</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Speeds</source>
      <translation>Velocidades</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Average speed (km/h)</source>
      <translation>Velocidad promedio (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{name} has no effect without DESTINATIONS.</source>
      <translation>{name} no tiene efecto sin DESTINATIONS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Work through the origins in batches.</source>
      <translation>Procese los orígenes por lotes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{missing:,} of {total:,} pairs are unreachable or over {max_minutes:g} minutes, and their times are empty.</source>
      <translation>{missing:,} de {total:,} pares son inaccesibles o superan los {max_minutes:g} minutos, y sus tiempos quedan vacíos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{missing:,} of {total:,} pairs are unreachable, and their times are empty.</source>
      <translation>{missing:,} de {total:,} pares son inaccesibles, y sus tiempos quedan vacíos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>These places of "{layer}" reach no destination: {names}.</source>
      <translation>Desde estos lugares de "{layer}" no se llega a ningún destino: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>These places of "{layer}" are reached from no origin: {names}.</source>
      <translation>A estos lugares de "{layer}" no se llega desde ningún origen: {names}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{number:,} of {count:,} trips can be made within {minutes:g} minutes</source>
      <extracomment>Singular: {number:,} of {count:,} trip can be made within {minutes:g} minutes</extracomment>
      <translation>
        <numerusform>Se puede hacer {number:,} de {count:,} viaje en {minutes:g} minutos o menos</numerusform>
        <numerusform>Se pueden hacer {number:,} de {count:,} viajes en {minutes:g} minutos o menos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{number:,} of {count:,} trips can be made</source>
      <extracomment>Singular: {number:,} of {count:,} trip can be made</extracomment>
      <translation>
        <numerusform>Se puede hacer {number:,} de {count:,} viaje</numerusform>
        <numerusform>Se pueden hacer {number:,} de {count:,} viajes</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{answer}, in {minutes} minutes on average and {most} at most</source>
      <translation>{answer}, con un promedio de {minutes} minutos y un máximo de {most}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Destination</source>
      <translation>Destino</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Origin</source>
      <translation>Origen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>No trip possible</source>
      <translation>Ningún viaje posible</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Travel times</source>
      <translation>Tiempos de viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Trips by length</source>
      <translation>Viajes por duración</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Origins</source>
      <translation>Orígenes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Destinations reached</source>
      <translation>Destinos alcanzados</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Nearest (min)</source>
      <translation>Más cercano (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Average (min)</source>
      <translation>Promedio (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Farthest (min)</source>
      <translation>Más lejano (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Making the district</source>
      <translation>Creando el distrito</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>"{folder}" already has {names} with other contents, which would be lost. Choose an empty folder.</source>
      <translation>"{folder}" ya tiene {names} con otro contenido, que se perdería. Elija una carpeta vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Lower Teluvan (fictional)</source>
      <translation>Bajo Teluvan (ficticio)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>FOLDER: "{folder}" cannot be written ({error}). Choose another.</source>
      <translation>FOLDER: no se puede escribir en "{folder}" ({error}). Elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Open "{project}" in QGIS.</source>
      <translation>Abra "{project}" en QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Travel times before the flood</source>
      <translation>Tiempos de viaje antes de la inundación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Broken bridges</source>
      <translation>Puentes caídos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Unsafe ground</source>
      <translation>Terreno inseguro</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Mud (slows traffic)</source>
      <translation>Lodo (ralentiza el tránsito)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Flood</source>
      <translation>Inundación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>River and sea</source>
      <translation>Río y mar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Depots with stock and teams</source>
      <translation>Depósitos con existencias y equipos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Stock as a table</source>
      <translation>Existencias en forma de tabla</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Needs for supplies</source>
      <translation>Necesidades de suministros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Sizes of warehouse</source>
      <translation>Tamaños de almacén</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: nodes</source>
      <translation>Cadena: nodos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: tiers</source>
      <translation>Cadena: niveles</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: items</source>
      <translation>Cadena: artículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: supplies</source>
      <translation>Cadena: suministros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: needs</source>
      <translation>Cadena: necesidades</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: modes</source>
      <translation>Cadena: modos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: fleet</source>
      <translation>Cadena: flota</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/field_list.py" />
      <source>A list from the field</source>
      <translation>Una lista llegada del terreno</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: areas</source>
      <translation>Respuesta: zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: sites</source>
      <translation>Respuesta: sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: vehicles</source>
      <translation>Respuesta: vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: arrivals</source>
      <translation>Respuesta: llegadas</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/road_damage.py" />
      <source>Road damage, with days of work</source>
      <translation>Daños viales, con días de trabajo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/road_damage.py" />
      <source>Health posts that are working</source>
      <translation>Puestos de salud en funcionamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/scenarios.py" />
      <source>Damage scenarios</source>
      <translation>Escenarios de daños</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: needs</source>
      <translation>Plan de existencias: necesidades</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: sites</source>
      <translation>Plan de existencias: sitios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: items</source>
      <translation>Plan de existencias: artículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: vehicles</source>
      <translation>Plan de existencias: vehículos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/wet_season.py" />
      <source>Wet-season speeds</source>
      <translation>Velocidades en temporada de lluvias</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Create sample data</source>
      <translation>Crear datos de ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>example, demo, template, tutorial</source>
      <translation>ejemplo, demostración, plantilla, tutorial</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Writes a fictional flooded district, with a QGIS project that shows it.</source>
      <translation>Genera un distrito inundado ficticio, con un proyecto de QGIS que lo muestra.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>It has every input that the other algorithms take, so its files also serve as templates for your own. Files that you have edited are never overwritten.</source>
      <translation>Tiene todas las entradas que usan los demás algoritmos, así que sus archivos también sirven de plantilla para los suyos. Los archivos que usted haya editado nunca se sobrescriben.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Folder</source>
      <translation>Carpeta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>It is made if it does not exist.</source>
      <translation>Se crea si no existe.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>QGIS project</source>
      <translation>Proyecto de QGIS</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>no way to any centre</source>
      <translation>sin acceso a ningún centro</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>no room</source>
      <translation>sin cupo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{title} in the scenario "{scenario}"</source>
      <translation>{title} en el escenario "{scenario}"</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{count} centres were asked for, but only {usable_sites} of the {total} sites can be used, so all of those open.</source>
      <translation>Se pidieron {count} centros, pero solo se pueden usar {usable_sites} de los {total} sitios, así que se abren todos los utilizables.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{not_served} ({cause}): {number:,} of {total:,} communities, with a weight of {weight}: {names}.</source>
      <translation>{not_served} ({cause}): {number:,} de {total:,} comunidades, con un peso de {weight}: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Not served</source>
      <translation>Sin atender</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Among plans with this longest trip, the total time is the least found, not proven the least.</source>
      <translation>Entre los planes con este viaje más largo, el tiempo total es el menor que se halló, pero no está demostrado que sea el mínimo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>These communities are in the scenario "{scenario}" in pockets with no road to the rest, each with under {percent:g} % of the weight (MIN_POCKET), so they get no new centre: {names}.</source>
      <translation>En el escenario "{scenario}", estas comunidades están en sectores aislados, sin vía hacia el resto, cada uno con menos del {percent:g} % del peso (MIN_POCKET), así que no reciben un centro nuevo: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>These communities are in pockets with no road to the rest, each with under {percent:g} % of the weight (MIN_POCKET), so they get no new centre: {names}.</source>
      <translation>Estas comunidades están en sectores aislados, sin vía hacia el resto, cada uno con menos del {percent:g} % del peso (MIN_POCKET), así que no reciben un centro nuevo: {names}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Each needs {count:,} centres (BACKUP) within {minutes:g} minutes.</source>
      <extracomment>Singular: Each needs a centre within {minutes:g} minutes.</extracomment>
      <translation>
        <numerusform>Cada una necesita {count:,} centro (BACKUP) a no más de {minutes:g} minutos.</numerusform>
        <numerusform>Cada una necesita {count:,} centros (BACKUP) a no más de {minutes:g} minutos.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>The centres hold {held} of the {needed} in all.</source>
      <translation>Los centros tienen capacidad para {held} de un total de {needed}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>The heaviest ({heaviest}) is larger than any site ({largest}); SPLIT would share it.</source>
      <translation>La de mayor peso ({heaviest}) supera la capacidad de cualquier sitio ({largest}); SPLIT la repartiría.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>MIN_COUNT ({least}) is above MAX_COUNT ({most}). Swap them.</source>
      <translation>MIN_COUNT ({least}) es mayor que MAX_COUNT ({most}). Intercámbielos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>GOAL 3 (fewest centres) chooses the count itself, so there are no counts to compare. Use goal 2 to see how many people each count reaches, or run Locate centres.</source>
      <translation>GOAL 3 (menor número de centros) elige la cantidad por sí mismo, así que no hay cantidades que comparar. Use el objetivo 2 para ver a cuántas personas alcanza cada cantidad, o ejecute Ubicar centros.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve starts at {existing} centres, not {least}, because that many exist.</source>
      <translation>La curva empieza en {existing} centros, no en {least}, porque ya existe esa cantidad.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Placing {count:,} centres</source>
      <extracomment>Singular: Placing {count:,} centre</extracomment>
      <translation>
        <numerusform>Ubicando {count:,} centro</numerusform>
        <numerusform>Ubicando {count:,} centros</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve stops at {number} centres. {error}</source>
      <translation>La curva termina en {number} centros. {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve stops at {usable_sites} centres, not {most}: only that many sites can be used.</source>
      <translation>La curva termina en {usable_sites} centros, no en {most}: solo se puede usar esa cantidad de sitios.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{count:,} centres</source>
      <extracomment>Singular: {count:,} centre</extracomment>
      <translation>
        <numerusform>{count:,} centro</numerusform>
        <numerusform>{count:,} centros</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Average trip (minutes)</source>
      <translation>Viaje promedio (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Longest trip (minutes)</source>
      <translation>Viaje más largo (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Not served: {unit}</source>
      <translation>Sin atender: {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Expected attendance</source>
      <translation>Afluencia esperada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>best</source>
      <translation>el mejor</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>within {gap:.2f} %</source>
      <translation>a no más de un {gap:.2f} %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>not proven</source>
      <translation>no demostrado</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Every plan is proven the best for its number of centres (to within 0.01 %).</source>
      <translation>Está demostrado que cada plan es el mejor para su cantidad de centros (con un margen de 0.01 %).</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The least certain plan is that of {count:,} centres. {sentence}</source>
      <extracomment>Singular: The least certain plan is that of {count:,} centre. {sentence}</extracomment>
      <translation>
        <numerusform>El plan con menos certeza es el de {count:,} centro. {sentence}</numerusform>
        <numerusform>El plan con menos certeza es el de {count:,} centros. {sentence}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>How many centres are needed</source>
      <translation>Cuántos centros hacen falta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>What each further centre buys</source>
      <translation>Qué aporta cada centro adicional</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The plans</source>
      <translation>Los planes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Proven</source>
      <translation>Demostrado</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The plan with {count:,} centres</source>
      <extracomment>Singular: The plan with {count:,} centre</extracomment>
      <translation>
        <numerusform>El plan con {count:,} centro</numerusform>
        <numerusform>El plan con {count:,} centros</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>By district, with {count:,} centres</source>
      <extracomment>Singular: By district, with {count:,} centre</extracomment>
      <translation>
        <numerusform>Por distrito, con {count:,} centro</numerusform>
        <numerusform>Por distrito, con {count:,} centros</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the weight left unserved</source>
      <translation>el peso que queda sin atender</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the expected attendance</source>
      <translation>la afluencia esperada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the longest trip in minutes</source>
      <translation>el viaje más largo, en minutos,</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the average trip in minutes</source>
      <translation>el viaje promedio, en minutos,</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>With {count:,} centres, {subject} is {first}.</source>
      <extracomment>Singular: With {count:,} centre, {subject} is {first}.</extracomment>
      <translation>
        <numerusform>Con {count:,} centro, {subject} es de {first}.</numerusform>
        <numerusform>Con {count:,} centros, {subject} es de {first}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Going from {first} to {last} centres takes {subject} from {before} to {after}</source>
      <translation>Al pasar de {first} a {last} centros, {subject} cambia de {before} a {after}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{sentence}, and {enough} centres already give {percent:.0f} % of that gain</source>
      <translation>{sentence}, y con {enough} centros ya se obtiene el {percent:.0f} % de esa mejora</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{sentence}; with fewer than {first}, more people go unserved</source>
      <translation>{sentence}; con menos de {first}, quedan más personas sin atender</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Least total travel time</source>
      <translation>Menor tiempo total de viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Shortest longest trip</source>
      <translation>Menor duración del viaje más largo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Most people within the longest trip</source>
      <translation>Mayor número de personas dentro del tiempo máximo de viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Fewest centres that reach everyone</source>
      <translation>Menor número de centros que alcancen a todos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Most attendance (falls with travel time)</source>
      <translation>Mayor afluencia (baja con el tiempo de viaje)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Where a centre could open. Without them, in any of the communities.</source>
      <translation>Dónde podría abrirse un centro. Si no se indican, en cualquiera de las comunidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Goal</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The last three need a longest trip.</source>
      <translation>Los tres últimos necesitan un tiempo máximo de viaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>A community farther than this from every centre is not served.</source>
      <translation>Una comunidad que supere este tiempo con todos los centros queda sin atender.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Time bands of the summary (minutes)</source>
      <translation>Franjas de tiempo del resumen (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>From the centre to the community</source>
      <translation>Del centro a la comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>From the community to the centre</source>
      <translation>De la comunidad al centro</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Site is already open</source>
      <translation>El sitio ya está abierto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Yes or no. An open site stays open, and counts among the centres.</source>
      <translation>yes (sí) o no. Un sitio abierto sigue abierto y cuenta entre los centros.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>People that a site can serve</source>
      <translation>Personas que puede atender un sitio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In the unit of the communities' weight. Empty is no limit.</source>
      <translation>En la unidad del peso de las comunidades. Vacío significa sin límite.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>A community may be shared between centres</source>
      <translation>Una comunidad puede repartirse entre varios centros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Only with capacities.</source>
      <translation>Solo con capacidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Centres that must reach each community</source>
      <translation>Centros que deben alcanzar a cada comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Only for the goals of most people and fewest centres.</source>
      <translation>Solo para los objetivos de mayor número de personas y de menor número de centros.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Least distance between centres (km)</source>
      <translation>Distancia mínima entre centros (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In a straight line. Two existing centres may be closer.</source>
      <translation>En línea recta. Dos centros existentes pueden estar más cerca.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Smallest cut-off pocket to get a centre (% of people)</source>
      <translation>Tamaño mínimo de un sector aislado para recibir un centro (% de las personas)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>So that cut-off hamlets do not use up the centres. They are reported.</source>
      <translation>Para que los caseríos aislados no acaparen los centros. Se informa cuáles son.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Damage scenario of a closure</source>
      <translation>Escenario de daños del cierre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>One set of centres then serves all the scenarios. A closure with no value is in every one.</source>
      <translation>Un solo conjunto de centros sirve entonces para todos los escenarios. Un cierre sin valor está en todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Likelihood of a closure's scenario</source>
      <translation>Probabilidad del escenario del cierre</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In any unit. Without it, the scenarios are equally likely.</source>
      <translation>En cualquier unidad. Si no se indica, los escenarios son igual de probables.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Judge the scenarios by</source>
      <translation>Evaluar los escenarios según</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The expected outcome</source>
      <translation>El resultado esperado</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The worst outcome</source>
      <translation>El peor resultado</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>First for the weight left unserved, then for the goal.</source>
      <translation>Primero para el peso que queda sin atender, y luego para el objetivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>{name} has no effect without SITES.</source>
      <translation>{name} no tiene efecto sin SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A centre may open in any of the communities.</source>
      <translation>Se puede abrir un centro en cualquiera de las comunidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Give fewer candidate sites as SITES.</source>
      <translation>Indique menos sitios candidatos en SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Trips run from the community to the centre.</source>
      <translation>Los viajes van de la comunidad al centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Trips run from the centre to the community.</source>
      <translation>Los viajes van del centro a la comunidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>SCENARIO_FIELD gives {scenarios:,} scenarios, and {most:,} fit in memory with this many places and sites. Check the field, or give fewer candidate sites as SITES.</source>
      <translation>SCENARIO_FIELD da {scenarios:,} escenarios, y con esta cantidad de lugares y sitios caben {most:,} en la memoria. Compruebe el campo, o indique menos sitios candidatos en SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MAX_MINUTES is needed for goal {goal} ("{title}"). Give the longest trip allowed.</source>
      <translation>Se necesita MAX_MINUTES para el objetivo {goal} ("{title}"). Indique el tiempo máximo de viaje permitido.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MAX_MINUTES must be above 0 for goal {goal} ("{title}"): it is where attendance ends.</source>
      <translation>MAX_MINUTES debe ser mayor que 0 para el objetivo {goal} ("{title}"): es donde la afluencia llega a cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>BACKUP has no meaning for goal {goal} ("{title}"). Set it to 1, or choose goal 2 or 3.</source>
      <translation>BACKUP no tiene sentido para el objetivo {goal} ("{title}"). Póngalo en 1, o elija el objetivo 2 o 3.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>The goal: {title}.</source>
      <translation>El objetivo: {title}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A community is served only if {count:,} centres are within {max_minutes:g} minutes.</source>
      <extracomment>Singular: A community is served only if a centre is within {max_minutes:g} minutes.</extracomment>
      <translation>
        <numerusform>Una comunidad está atendida solo si hay un centro a {max_minutes:g} minutos o menos.</numerusform>
        <numerusform>Una comunidad está atendida solo si hay {count:,} centros a {max_minutes:g} minutos o menos.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>{name} has no effect without CAPACITY_FIELD.</source>
      <translation>{name} no tiene efecto sin CAPACITY_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>No centre serves more than its "{field}", and a community may be shared between centres.</source>
      <translation>Ningún centro atiende más de lo que indica su "{field}", y una comunidad puede repartirse entre varios centros.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>No centre serves more than its "{field}", and a community goes whole to one centre.</source>
      <translation>Ningún centro atiende más de lo que indica su "{field}", y cada comunidad va entera a un solo centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>These sites have an empty capacity, so no limit: {names}.</source>
      <translation>Estos sitios tienen el campo de capacidad vacío, así que no tienen límite: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MIN_SPACING_KM works for up to {most_spaced_sites:,} candidate sites, and there are {number:,}. Give fewer as SITES.</source>
      <translation>MIN_SPACING_KM funciona con hasta {most_spaced_sites:,} sitios candidatos, y hay {number:,}. Indique menos en SITES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A new centre is at least {km:g} km, in a straight line, from any other.</source>
      <translation>Un centro nuevo está al menos a {km:g} km, en línea recta, de cualquier otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>These existing centres are closer together than MIN_SPACING_KM, and stay open: {names}.</source>
      <translation>Estos centros existentes están más cerca entre sí que MIN_SPACING_KM, y siguen abiertos: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Where to open centres</source>
      <translation>Dónde abrir centros</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{count:,} centres serve {served} of the {total} {who}</source>
      <extracomment>Singular: {count:,} centre serves {served} of the {total} {who}</extracomment>
      <translation>
        <numerusform>{count:,} centro atiende a {served} de las {total} {who}</numerusform>
        <numerusform>{count:,} centros atienden a {served} de las {total} {who}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{count:,} centres serve all {total} {who}</source>
      <extracomment>Singular: {count:,} centre serves all {total} {who}</extracomment>
      <translation>
        <numerusform>{count:,} centro atiende a la totalidad de las {total} {who}</numerusform>
        <numerusform>{count:,} centros atienden a la totalidad de las {total} {who}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>At worst over {number} scenarios, {sentence}</source>
      <translation>En el peor caso entre {number} escenarios, {sentence}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>On average over {number} scenarios, {sentence}</source>
      <translation>En promedio entre {number} escenarios, {sentence}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, with trips of {minutes} minutes on average and {max_minutes} at most</source>
      <translation>{sentence}, con viajes de {minutes} minutos en promedio y de {max_minutes} como máximo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, for an expected attendance of {attendance}</source>
      <translation>{sentence}, para una afluencia esperada de {attendance}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, which leaves {unserved} unserved.</source>
      <translation>{sentence}, lo que deja a {unserved} sin atender.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Centre</source>
      <translation>Centro</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Each centre shares its colour with its communities and routes.</source>
      <translation>Cada centro tiene el mismo color que sus comunidades y rutas.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{site} (existing)</source>
      <translation>{site} (existente)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Load</source>
      <translation>Carga</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Capacity</source>
      <translation>Capacidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Longest trip (min)</source>
      <translation>Viaje más largo (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Centres to open</source>
      <translation>Centros que hay que abrir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Nearest centre</source>
      <translation>Centro más cercano</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Minutes to it</source>
      <translation>Minutos hasta él</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>not served</source>
      <translation>sin atender</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>How long the trips are</source>
      <translation>Cuánto duran los viajes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Total travel (weight × minutes)</source>
      <translation>Total de viaje (peso × minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Weight within the longest trip</source>
      <translation>Peso dentro del tiempo máximo de viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Attendance</source>
      <translation>Afluencia</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>(all)</source>
      <translation>(todos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Scenario</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Likelihood (%)</source>
      <translation>Probabilidad (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Not served, had damage been ignored</source>
      <translation>Sin atender, si se hubieran ignorado los daños</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Average trip then (min)</source>
      <translation>Viaje promedio en ese caso (min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Each scenario</source>
      <translation>Cada escenario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>How the scenarios compare</source>
      <translation>Comparación de los escenarios</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Centres chosen as if no scenario came</source>
      <translation>Centros elegidos como si no ocurriera ningún escenario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have led to no other centre.</source>
      <translation>Ignorar los daños no habría llevado a elegir ningún centro distinto.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have opened {count:,} other centres ({names}) and left {more} more unserved.</source>
      <extracomment>Singular: Ignoring the damage would have opened {count:,} other centre ({names}) and left {more} more unserved.</extracomment>
      <translation>
        <numerusform>Si se hubieran ignorado los daños, se habría abierto {count:,} centro distinto ({names}) y quedarían {more} más sin atender.</numerusform>
        <numerusform>Si se hubieran ignorado los daños, se habrían abierto {count:,} centros distintos ({names}) y quedarían {more} más sin atender.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have opened {count:,} other centres ({names}) and left {more} fewer unserved.</source>
      <extracomment>Singular: Ignoring the damage would have opened {count:,} other centre ({names}) and left {more} fewer unserved.</extracomment>
      <translation>
        <numerusform>Si se hubieran ignorado los daños, se habría abierto {count:,} centro distinto ({names}) y quedarían {more} menos sin atender.</numerusform>
        <numerusform>Si se hubieran ignorado los daños, se habrían abierto {count:,} centros distintos ({names}) y quedarían {more} menos sin atender.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>The figures are each the worst of any scenario.</source>
      <translation>Cada cifra es la peor entre todos los escenarios.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>The figures are the expected ones.</source>
      <translation>Las cifras son los valores esperados.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>What ignoring the damage would have cost</source>
      <translation>Qué habría costado ignorar los daños</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect without SCENARIO_FIELD.</source>
      <translation>{name} no tiene efecto sin SCENARIO_FIELD.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>SCENARIO_FIELD groups the closures, and there are none. Give CLOSURES.</source>
      <translation>SCENARIO_FIELD agrupa los cierres, y no hay ninguno. Indique CLOSURES.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Some values of "{field}" differ only in letter case, and are separate scenarios.</source>
      <translation>Algunos valores de "{field}" solo difieren en mayúsculas y minúsculas, y son escenarios distintos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>No closure has a value in "{field}", so there is only one scenario.</source>
      <translation>Ningún cierre tiene valor en "{field}", así que hay un solo escenario.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect on the fewest centres, which must do for every scenario.</source>
      <translation>{name} no tiene efecto sobre el menor número de centros, que deben servir para todos los escenarios.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect when RISK is the worst outcome.</source>
      <translation>{name} no tiene efecto cuando RISK es el peor resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres must do for each.</source>
      <translation>Un solo conjunto de centros debe servir para cada uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres is judged by the worst outcome.</source>
      <translation>Un solo conjunto de centros se evalúa según el peor resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres is judged by the expected outcome.</source>
      <translation>Un solo conjunto de centros se evalúa según el resultado esperado.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>The closures form {number:,} scenarios by "{field}", and {certain:,} of them are in every one. {judged}</source>
      <translation>Los cierres forman {number:,} escenarios según "{field}", y {certain:,} de los cierres están en todos los escenarios. {judged}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Layer {layers}, field "{field}": the scenario "{scenario}" needs one likelihood, and has {found}. Give its closures the same value, or fill in just one.</source>
      <translation>Capa {layers}, campo "{field}": el escenario "{scenario}" necesita una única probabilidad (encontradas: {found}). Dé a sus cierres el mismo valor, o complete solo uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Layer {layers}, field "{field}": every likelihood is 0. Raise one.</source>
      <translation>Capa {layers}, campo "{field}": todas las probabilidades son 0. Aumente alguna.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>The likelihoods add up to {total:g}, and are scaled to 100 %.</source>
      <translation>Las probabilidades suman {total:g} y se ajustan para sumar 100 %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Size warehouses</source>
      <translation>Dimensionar almacenes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>storage, depot, capacity, level, reserve, preparedness, set cover, LP rounding</source>
      <translation>almacenamiento, depósito, bodega, capacidad, nivel, reserva, preparación, cobertura de conjuntos, redondeo de PL</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Chooses where to build warehouses and how large, so that every district can get what it needs by a deadline, at the least cost.</source>
      <translation>Elige dónde construir almacenes y de qué tamaño, para que cada distrito pueda recibir lo que necesita dentro de un plazo, al menor costo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Pick the districts and their need, the candidate sites, and a table of the sizes that can be built. No warehouse is built inside a flood or other closing polygon.</source>
      <translation>Elija los distritos y su necesidad, los sitios candidatos y una tabla de los tamaños que se pueden construir. No se construye ningún almacén dentro de una inundación u otro polígono que cierre vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>By default one district is hit at a time, so neighbours may count on the same stock. For a disaster that hits them all, turn on the switch: stock then counts only once.</source>
      <translation>Por defecto, se ve afectado un distrito a la vez, así que los vecinos pueden contar con las mismas existencias. Para un desastre que los afecte a todos, active la casilla: las existencias cuentan entonces una sola vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Districts that cannot be covered are covered as far as possible, and named with their shortfall and nearest site.</source>
      <translation>Los distritos que no se pueden cubrir se cubren en lo posible, y se señalan con su déficit y su sitio más cercano.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Districts</source>
      <translation>Distritos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>In the unit of the levels' capacity.</source>
      <translation>En la unidad de la capacidad de los niveles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Need of each district</source>
      <translation>Necesidad de cada distrito</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>A table of level (a name), capacity and cost.</source>
      <translation>Una tabla con level (un nombre), capacity y cost.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Only a warehouse within this many minutes of a district counts for it.</source>
      <translation>Un almacén solo cuenta para un distrito si está a no más de estos minutos de él.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Deadline (minutes)</source>
      <translation>Plazo (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>All districts are hit at once</source>
      <translation>Todos los distritos se ven afectados a la vez</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Stock then counts once. Otherwise one district is hit at a time.</source>
      <translation>Las existencias cuentan entonces una sola vez. Si no, se ve afectado un distrito a la vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>LP rounding, as published</source>
      <translation>Redondeo de PL (programación lineal), tal como se publicó</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>The rounding is quick, but can cost far more than needed.</source>
      <translation>El redondeo es rápido, pero puede costar mucho más de lo necesario.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Id of a district</source>
      <translation>Id del distrito</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Name of a district</source>
      <translation>Nombre del distrito</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Warehouses</source>
      <translation>Almacenes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>The sites built on: site_id, level, capacity, fixed_cost, and places in reach.</source>
      <translation>Los sitios donde se construye: site_id, level, capacity, fixed_cost y places (lugares al alcance).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Each district: demand_id, need, in_reach (capacity within the deadline), covered, shortfall, status, and near_id and near_min of the nearest usable site.</source>
      <translation>Cada distrito: demand_id, need, in_reach (capacidad dentro del plazo), covered, shortfall, status, y near_id y near_min del sitio utilizable más cercano.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Where each district would draw from: site_id, demand_id, quantity, minutes, km.</source>
      <translation>De dónde se abastecería cada distrito: site_id, demand_id, quantity, minutes, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Shortfall of all districts</source>
      <translation>Déficit de todos los distritos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Needs nothing</source>
      <translation>No necesita nada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>All of the need</source>
      <translation>Toda la necesidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Half or more</source>
      <translation>La mitad o más</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Under half</source>
      <translation>Menos de la mitad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} for centres and stock</source>
      <translation>+{extra} para centros y existencias</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} for trips</source>
      <translation>+{extra} para viajes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} in each fleet</source>
      <translation>+{extra} en cada flota</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No way there and back from any usable site</source>
      <translation>No hay ruta de ida y vuelta desde ningún sitio utilizable</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No vehicles at the sites that have a way there</source>
      <translation>No hay vehículos en los sitios que tienen ruta hasta allí</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>One unit of "{item}" fits no vehicle that could bring it</source>
      <translation>Una unidad de "{item}" no cabe en ningún vehículo que pudiera llevarla</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Beyond the response time of "{item}" (max_min)</source>
      <translation>Fuera del tiempo de respuesta de "{item}" (max_min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No trip there and back fits a working day (work_min)</source>
      <translation>Ningún viaje de ida y vuelta cabe en una jornada (work_min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No community needs anything, so no centre opens and no trip is made.</source>
      <translation>Ninguna comunidad necesita nada, así que no se abre ningún centro ni se hace ningún viaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Nothing can be delivered, so no centre opens.</source>
      <translation>No se puede entregar nada, así que no se abre ningún centro.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>With {centres} and {trips} by {vehicles}, the average community gets {percent} of what it needs.</source>
      <translation>Con {centres} y {trips} de {vehicles}, las comunidades reciben en promedio el {percent} de lo que necesitan.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} trips</source>
      <extracomment>Singular: {count:,} trip</extracomment>
      <translation>
        <numerusform>{count:,} viaje</numerusform>
        <numerusform>{count:,} viajes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} vehicles</source>
      <extracomment>Singular: {count:,} vehicle</extracomment>
      <translation>
        <numerusform>{count:,} vehículo</numerusform>
        <numerusform>{count:,} vehículos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{sentence} {count:,} communities get nothing.</source>
      <extracomment>Singular: {sentence} {count:,} community gets nothing.</extracomment>
      <translation>
        <numerusform>{sentence} {count:,} comunidad no recibe nada.</numerusform>
        <numerusform>{sentence} {count:,} comunidades no reciben nada.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{sentence} {name} gets least, {percent}.</source>
      <translation>{sentence} La que menos recibe es {name}, con el {percent}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>It is not proven that the worst-served community can get no more. Among the plans that give it as much, this one is proven to be within {percent:.2f} % of the best.</source>
      <translation>No está demostrado que la comunidad peor atendida no pueda recibir más. Entre los planes que le dan al menos lo mismo, está demostrado que este queda a no más de un {percent:.2f} % del mejor posible.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every need is zero, so there is nothing to plan. Check the item columns.</source>
      <translation>Todas las necesidades son cero, así que no hay nada que planificar. Compruebe las columnas de los artículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These communities need nothing, and are not in the average: {content}.</source>
      <translation>Estas comunidades no necesitan nada y no entran en el promedio: {content}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These sites have no vehicles, so they do not open: {names}.</source>
      <translation>Estos sitios no tienen vehículos, así que no se abren: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Nothing can be delivered. {what}: {why}</source>
      <translation>No se puede entregar nada. {what}: {why}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Coverage is held back by: {names}.</source>
      <translation>La cobertura está limitada por: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The budget for centres and stock (BUDGET_BEFORE)</source>
      <translation>El presupuesto para centros y existencias (BUDGET_BEFORE)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{amount} is spent, and the rest pays for no more stock or no further centre where it would help.</source>
      <translation>Se gasta {amount}, y el resto no alcanza para más existencias o para otro centro donde serían útiles.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The budget for trips (BUDGET_AFTER)</source>
      <translation>El presupuesto para viajes (BUDGET_AFTER)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{amount} is spent, and the rest pays for no trip that would help.</source>
      <translation>Se gasta {amount}, y el resto no alcanza para ningún viaje útil.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The room at {site}</source>
      <translation>El espacio en {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>It holds {held} units.</source>
      <translation>Almacena {held} unidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The room for "{item}" at {site}</source>
      <translation>El espacio para "{item}" en {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The visits allowed (MAX_VISITS)</source>
      <translation>Las visitas permitidas (MAX_VISITS)</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Vehicles with time to spare have made their {count:,} visits to: {names}.</source>
      <extracomment>Singular: Vehicles with time to spare have made their {count:,} visit to: {names}.</extracomment>
      <translation>
        <numerusform>Los vehículos con tiempo de sobra ya hicieron su única visita a: {names}.</numerusform>
        <numerusform>Los vehículos con tiempo de sobra ya hicieron sus {count:,} visitas a: {names}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The {type} fleet at {site}</source>
      <translation>La flota de {type} en {site}</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} vehicles work {minutes} minutes, with no time for another trip.</source>
      <extracomment>Singular: {count:,} vehicle works {minutes} minutes, with no time for another trip.</extracomment>
      <translation>
        <numerusform>{count:,} vehículo trabaja {minutes} minutos, sin tiempo para otro viaje.</numerusform>
        <numerusform>{count:,} vehículos trabajan {minutes} minutos, sin tiempo para otro viaje.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>With {change}, coverage is {percent}.</source>
      <translation>Con {change}, la cobertura es del {percent}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE would spread the goods.</source>
      <translation>MIN_COVERAGE repartiría los bienes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These communities are in reach but get nothing: {passed_over}.{advice}</source>
      <translation>Estas comunidades están al alcance pero no reciben nada: {passed_over}.{advice}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{place} (at most {percent})</source>
      <translation>{place} ({percent} como máximo)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE of {asked:g} % cannot be met where too little of the need can be delivered at all: {names}. They are held to what they can get.</source>
      <translation>No se puede cumplir un MIN_COVERAGE del {asked:g} % donde, en cualquier caso, solo se puede entregar una parte demasiado pequeña de la necesidad: {names}. Su mínimo se limita a lo que pueden recibir.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every other community gets at least {asked:g} % of its need (MIN_COVERAGE).</source>
      <translation>Todas las demás comunidades reciben al menos el {asked:g} % de su necesidad (MIN_COVERAGE).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every community gets at least {asked:g} % of its need (MIN_COVERAGE).</source>
      <translation>Todas las comunidades reciben al menos el {asked:g} % de su necesidad (MIN_COVERAGE).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>This plan gives every other community at least {percent:g} %</source>
      <translation>Este plan da a cada una de las demás comunidades al menos el {percent:g} %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>This plan gives every community at least {percent:g} %</source>
      <translation>Este plan da a cada comunidad al menos el {percent:g} %</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE of {asked:g} % cannot be met with these budgets, sites and vehicles. {gives}, and no plan can give more than {most:g} %.</source>
      <translation>No se puede cumplir un MIN_COVERAGE del {asked:g} % con estos presupuestos, sitios y vehículos. {gives}, y ningún plan puede dar más del {most:g} %.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No plan that meets MIN_COVERAGE of {asked:g} % was found. {gives}. A longer TIME_LIMIT or a smaller MAX_GAP might find one.</source>
      <translation>No se encontró ningún plan que cumpla un MIN_COVERAGE del {asked:g} %. {gives}. Con un TIME_LIMIT mayor o un MAX_GAP menor quizá se halle uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{used} of {limit}</source>
      <translation>{used} de {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>{communities:,} communities, {number:,} items and {fleets:,} fleets (a type of vehicle at a site) at {sites:,} sites are too many to plan together. Give fewer candidate sites, or plan a district at a time.</source>
      <translation>{communities:,} comunidades, {number:,} artículos y {fleets:,} flotas (un tipo de vehículo en un sitio) en {sites:,} sitios son demasiados para planificarlos juntos. Indique menos sitios candidatos, o planifique un distrito a la vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>A trip goes from a centre to one community and back. A vehicle works for one day, and makes at most {max_visits} of its trips to the same community.</source>
      <translation>Un viaje va de un centro a una sola comunidad y regresa. Un vehículo trabaja un día y hace como máximo {max_visits} de sus viajes a la misma comunidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>A community's coverage is the percentage of each need that is met, weighted by the items' priorities. Every community that needs something counts the same in the average.</source>
      <translation>La cobertura de una comunidad es el porcentaje cubierto de cada necesidad, ponderado por las prioridades de los artículos. Todas las comunidades que necesitan algo cuentan lo mismo en el promedio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Stock and delivery trips</source>
      <translation>Existencias y viajes de entrega</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Trip</source>
      <translation>Viaje</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Communities are shaded by how much of their need is met.</source>
      <translation>Las comunidades se colorean según la parte cubierta de su necesidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>What holds coverage back</source>
      <translation>Qué limita la cobertura</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>How it stands</source>
      <translation>Situación</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage at stake (points)</source>
      <translation>Cobertura en juego (puntos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Each limit stops one more unit from reaching these communities. At stake is all of their need that it blocks: the rows overlap, and lifting one limit soon meets the next.</source>
      <translation>Cada límite impide que llegue una unidad más a estas comunidades. Está en juego toda la necesidad de ellas que ese límite bloquea: las filas se superponen, y al levantar un límite pronto se topa con el siguiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>There are {more:,} smaller ones.</source>
      <translation>Hay otros {more:,} menores.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>SENSITIVITY shows what more money or vehicles would buy.</source>
      <translation>SENSITIVITY muestra qué se lograría con más dinero o vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Each bar is a new plan with only that change. A fleet is the vehicles of one type at one site. A gain smaller than this plan's distance from the best may be only better searching.</source>
      <translation>Cada barra es un plan nuevo con solo ese cambio. Una flota son los vehículos de un tipo en un sitio. Una mejora menor que la distancia entre este plan y el mejor posible puede deberse solo a una mejor búsqueda.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>More goes first to the worst served, so the average can fall.</source>
      <translation>Lo adicional va primero a las peor atendidas, así que el promedio puede bajar.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Points of coverage gained</source>
      <translation>Puntos de cobertura ganados</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>What more would buy</source>
      <translation>Qué se lograría con más</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage (%)</source>
      <translation>Cobertura (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Proven at most (%)</source>
      <translation>Máximo posible demostrado (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Worst served in reach (%)</source>
      <translation>Peor atendida al alcance (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The plans with more</source>
      <translation>Los planes con más recursos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Centres to open, and their stock</source>
      <translation>Centros que hay que abrir, y sus existencias</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>All units</source>
      <translation>Total de unidades</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Opening the centres</source>
      <translation>Apertura de los centros</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Stock of {item}</source>
      <translation>Existencias de {item}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Trips by {name}</source>
      <translation>Viajes en {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Centres and stock</source>
      <translation>Centros y existencias</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Not spent</source>
      <translation>Sin gastar</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Where the money went</source>
      <translation>En qué se gastó el dinero</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>On</source>
      <translation>Concepto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Amount</source>
      <translation>Monto</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Of the budget (%)</source>
      <translation>Del presupuesto (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage by item</source>
      <translation>Cobertura por artículo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Needed</source>
      <translation>Necesario</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage by community</source>
      <translation>Cobertura por comunidad</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>{got:,} of {asked:,.10g}</source>
      <translation>{got:,} de {asked:,.10g}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Those who get least come first.</source>
      <translation>Las que menos reciben aparecen primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>At work</source>
      <translation>En servicio</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Working time used (%)</source>
      <translation>Tiempo de trabajo usado (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The other vehicles' days are in the TRIPS layer.</source>
      <translation>Las jornadas de los demás vehículos están en la capa TRIPS.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The day at {site}</source>
      <translation>La jornada en {site}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Start loading</source>
      <translation>Inicio de la carga</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Arrive</source>
      <translation>Llegada</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "priority": every value is zero, so nothing is worth sending. Enter 1 for all items if they matter equally.</source>
      <translation>Capa "{layer}", campo "priority": todos los valores son cero, así que no vale la pena enviar nada. Ingrese 1 en todos los artículos si son igual de importantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>These items have a priority of zero, so none is sent: {names}.</source>
      <translation>Estos artículos tienen prioridad cero, así que no se envían: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter that of one unit, or 0 if it does not matter.</source>
      <translation>Ingrese el de una unidad, o 0 si no importa.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}" has no field for the need of {names}, listed in "{other_layer}". Its fields are: {fields}. Name a field after each item, or take the item off the list.</source>
      <translation>La capa "{layer}" no tiene un campo para la necesidad de {names}, según la lista de "{other_layer}". Sus campos son: {fields}. Dé a un campo el nombre de cada artículo, o quite el artículo de la lista.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Count the item in larger units.</source>
      <translation>Cuente el artículo en unidades más grandes.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{count:,} values are over a billion</source>
      <extracomment>Singular: {count:,} value is over a billion</extracomment>
      <translation>
        <numerusform>{count:,} valor supera los mil millones</numerusform>
        <numerusform>{count:,} valores superan los mil millones</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Only whole units are sent, so part of a unit of "{name}" stays unmet at: {names}. Round those needs up to have it sent.</source>
      <translation>Solo se envían unidades enteras, así que queda sin cubrir una fracción de unidad de "{name}" en: {names}. Redondee esas necesidades hacia arriba para que se envíe.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter the cost of one unit, or 0 if it is free.</source>
      <translation>Ingrese el costo de una unidad, o 0 si es gratis.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter what it costs to open the site, or 0 if nothing.</source>
      <translation>Ingrese lo que cuesta abrir el sitio, o 0 si no cuesta nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Name every type.</source>
      <translation>Dé un nombre a cada tipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter the number of vehicles.</source>
      <translation>Ingrese el número de vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Count whole vehicles.</source>
      <translation>Indique un número entero de vehículos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>It multiplies travel time: 1 is as the roads allow, and 2 takes twice as long.</source>
      <translation>Multiplica el tiempo de viaje: 1 es lo que permiten las vías, y 2 tarda el doble.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{name} is {usual:g}</source>
      <translation>{name} es {usual:g}</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>handling takes no time</source>
      <translation>la manipulación no toma tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>"{layer}" does not say otherwise, so {names}.</source>
      <translation>"{layer}" no indica otra cosa, así que {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, which differ between formats. Add a field named "id", or choose one as SITE_ID.</source>
      <translation>La capa "{layer}" no tiene campo de id, y "{other_layer}" no puede referirse a los ids de objeto, que varían según el formato. Agregue un campo llamado "id", o elija uno como SITE_ID.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{count:,} values are not among the sites of "{layer}"</source>
      <extracomment>Singular: {count:,} value is not among the sites of "{layer}"</extracomment>
      <translation>
        <numerusform>{count:,} valor no está entre los sitios de "{layer}"</numerusform>
        <numerusform>{count:,} valores no están entre los sitios de "{layer}"</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>The sites in use are {names}. Correct the id, remove the row, or leave site_id empty for vehicles at each site.</source>
      <translation>Los sitios en uso son {names}. Corrija el id, quite la fila, o deje site_id vacío para que haya vehículos en cada sitio.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Where a row of vehicles names no site, every site has that many.</source>
      <translation>Cuando una fila de vehículos no indica ningún sitio, cada sitio tiene esa cantidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "{field}": empty is no limit (feature {feature}).</source>
      <translation>Capa "{layer}", campo "{field}": vacío significa sin límite (objeto {feature}).</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "{field}" is not used, since it does not end in the name of an item. Check its spelling.</source>
      <translation>Capa "{layer}": el campo "{field}" no se usa, porque no termina en el nombre de un artículo. Compruebe cómo está escrito.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>matrix, origin, destination, od, distance, route, shortest path</source>
      <translation>matriz, origen, destino, od, distancia, ruta, ruta más corta</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Works out the minutes and kilometres from every origin to every destination.</source>
      <translation>Calcula los minutos y los kilómetros desde cada origen hasta cada destino.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Travel follows the quickest way along the roads, round any closures, and includes the walk between each place and its nearest road. A pair with no way has an empty time.</source>
      <translation>El viaje sigue la ruta más rápida por las vías, rodeando los cierres, e incluye la caminata entre cada lugar y su vía más cercana. Un par sin ruta tiene el tiempo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>The table can be corrected by hand and given to other algorithms in place of roads.</source>
      <translation>La tabla se puede corregir a mano y usar en otros algoritmos en lugar de las vías.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Destinations</source>
      <translation>Destinos</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>The origins, if left empty.</source>
      <translation>Si se deja vacío, los orígenes.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Longest trip of interest (minutes)</source>
      <translation>Tiempo máximo de viaje de interés (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Longer trips are left empty.</source>
      <translation>Los viajes más largos quedan vacíos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Id of an origin</source>
      <translation>Id del origen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Name of an origin</source>
      <translation>Nombre del origen</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Id of a destination</source>
      <translation>Id del destino</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Name of a destination</source>
      <translation>Nombre del destino</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Every pair: from_id, to_id, minutes, km.</source>
      <translation>Cada par: from_id, to_id, minutes, km.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>A line for each pair of different places that has a time.</source>
      <translation>Una línea por cada par de lugares distintos que tenga un tiempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>no way from any usable site</source>
      <translation>sin acceso desde ningún sitio utilizable</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>no usable site within the deadline</source>
      <translation>ningún sitio utilizable dentro del plazo</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>none left in the largest warehouses</source>
      <translation>no queda nada en los almacenes más grandes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>the largest warehouses in reach are too small</source>
      <translation>los almacenes más grandes al alcance son demasiado pequeños</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Give both WEIGHT_FIELD, the need, and MAX_MINUTES, the deadline.</source>
      <translation>Indique tanto WEIGHT_FIELD, la necesidad, como MAX_MINUTES, el plazo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Each district needs its "{field}" within {deadline:g} minutes.</source>
      <translation>Cada distrito necesita lo que indica su "{field}" en un plazo de {deadline:g} minutos.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>All districts are hit at once, so stock counts only once.</source>
      <translation>Todos los distritos se ven afectados a la vez, así que las existencias cuentan una sola vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>One district is hit at a time, so neighbours count on the same stock.</source>
      <translation>Se ve afectado un distrito a la vez, así que los vecinos cuentan con las mismas existencias.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{name} has no effect with LP rounding.</source>
      <translation>{name} no tiene efecto con el redondeo de PL.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Sizing the warehouses</source>
      <translation>Dimensionando los almacenes</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{place} (nearest site {site}, {minutes} min)</source>
      <translation>{place} (sitio más cercano: {site}, {minutes} min)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{place} (nearest site {site}, by air)</source>
      <translation>{place} (sitio más cercano: {site}, en línea recta)</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Not fully covered ({cause}): {number:,} of {total:,} districts, short of {shortfall} in all: {names}.</source>
      <translation>Sin cobertura completa ({cause}): {number:,} de {total:,} distritos, con un déficit total de {shortfall}: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>These levels are never worth building, since another holds as much for no more money: {names}. Check their capacity and cost.</source>
      <translation>Nunca conviene construir estos niveles, porque otro tiene al menos la misma capacidad sin costar más: {names}. Compruebe su capacidad y su costo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>TIME_LIMIT ran out before the LP was solved, so this is a quick plan of another kind, not the rounding.</source>
      <translation>TIME_LIMIT se agotó antes de resolver el problema de PL, así que este es un plan rápido de otro tipo, no el redondeo.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give every level its capacity.</source>
      <translation>Indique la capacidad de cada nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give every level its cost.</source>
      <translation>Indique el costo de cada nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give that level a capacity, or remove its row.</source>
      <translation>Indique una capacidad para ese nivel, o quite su fila.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Layer "{layer}" has no level with a capacity. Add a row for each size of warehouse, with its level, capacity and cost.</source>
      <translation>La capa "{layer}" no tiene ningún nivel con capacidad. Agregue una fila por cada tamaño de almacén, con level, capacity y cost.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Level "{level}" holds nothing, so it means no warehouse.</source>
      <translation>El nivel "{level}" no almacena nada, así que equivale a no tener almacén.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Which warehouses to build</source>
      <translation>Qué almacenes construir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within {minutes:g} minutes, all at once.</source>
      <translation>Con {warehouses}, a un costo de {cost}, se puede abastecer por completo a {number:,} de {districts} en {minutes:g} minutos o menos, todos a la vez.</translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{count:,} warehouses</source>
      <extracomment>Singular: {count:,} warehouse</extracomment>
      <translation>
        <numerusform>{count:,} almacén</numerusform>
        <numerusform>{count:,} almacenes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{count:,} districts</source>
      <extracomment>Singular: {count:,} district</extracomment>
      <translation>
        <numerusform>{count:,} distrito</numerusform>
        <numerusform>{count:,} distritos</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within {minutes:g} minutes, one at a time.</source>
      <translation>Con {warehouses}, a un costo de {cost}, se puede abastecer por completo a {number:,} de {districts} en {minutes:g} minutos o menos, solo uno a la vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>The shortfall is {shortfall}.</source>
      <translation>El déficit es de {shortfall}.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>This is the LP rounding. No plan costs less than the LP bound of {bound:,.6g}, a gap of {percent:.2f} %. The exact method (METHOD 0) may find a cheaper plan.</source>
      <translation>Este es el redondeo de PL (programación lineal). Ningún plan cuesta menos que la cota de PL, {bound:,.6g}; la brecha es del {percent:.2f} %. El método exacto (METHOD 0) puede hallar un plan más barato.</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Warehouses to build</source>
      <translation>Almacenes que hay que construir</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Districts in reach</source>
      <translation>Distritos al alcance</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Cost by level</source>
      <translation>Costo por nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Not fully covered</source>
      <translation>Sin cobertura completa</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Shortfall</source>
      <translation>Déficit</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Nearest site</source>
      <translation>Sitio más cercano</translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Where there is no way, the site is the nearest in a straight line.</source>
      <translation>Donde no hay ruta, el sitio es el más cercano en línea recta.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Check before acting</source>
      <translation>Compruebe antes de actuar</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>The first {shown} of {total:,} rows.</source>
      <translation>Las primeras {shown} de {total:,} filas.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>What was assumed</source>
      <translation>Qué se supuso</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>What was left out</source>
      <translation>Qué se excluyó</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Every input feature took part.</source>
      <translation>Se incluyeron todos los objetos de entrada.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Made with Relief Planner on {date}.</source>
      <translation>Hecho con Relief Planner el {date}.</translation>
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>The wording of this report was translated from English by a language model, and may have mistakes. The figures are not affected.</source>
      <translation>El texto de este informe fue traducido del inglés por un modelo de lenguaje y puede contener errores. Las cifras no se ven afectadas.</translation>
    </message>
  </context>
</TS>
