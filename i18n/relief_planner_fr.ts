<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <extra-provenance>Model-translated: written by a language model, and not checked by a native speaker.</extra-provenance>
  <context>
    <name>ReliefPlanner</name>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Open the sample district</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Locate centres…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Check set-up…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>These Python libraries are missing: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Download and install</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>The libraries are installed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Installing. The status bar shows the task.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The libraries could not be installed in "{shelf}" ({error}). Check that it can be written to and that the disk has room. Nothing was changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The Python of QGIS was not found. Install the libraries of "{requirements}" with its pip, leaving NumPy and SciPy as they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>Cancelled. Nothing was changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>Check the connection and QGIS's proxy settings, or give a folder of wheels as WHEELS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>WHEELS needs wheels for this system and Python {version}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The libraries could not be installed, and nothing was changed. {remedy} pip said: {said}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>The Python of QGIS has no pip. Install it (python3-pip on Debian and Ubuntu), or add pip's own wheel to the folder given as WHEELS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/installer.py" />
      <source>pip found nothing to install, yet QGIS lacks a library. Another copy may hide it: restart QGIS, and look at PYTHONPATH.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Overpass address</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Seconds to wait for Overpass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../plugin/settings.py" />
      <source>Folder for downloaded roads (empty: the profile)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a repeat of the header</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a totals row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/body.py" />
      <source>a note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are in "{x_field}", longitude first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are in "{x_field}", latitude first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The positions of "{layer}" are "{x_field}" and "{y_field}", in {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>The values of "{field}" are west or south, as its name says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Name the right ones "lon" and "lat", or choose X_FIELD and Y_FIELD in "Import table".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>{x} and {y}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has several pairs of coordinates ({listed}). {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has degrees and minutes in separate columns. Join them into one column "lon" and one "lat", with values such as 18 32 22.6 N.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/coordinates.py" />
      <source>Layer "{layer}" has no geometry, and no coordinates (longitude and latitude) among its fields ({names}). {remedy} If it has none, join it to a layer of places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>commas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>semicolons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>tabs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/csv_file.py" />
      <source>Layer "{layer}", line {first}: the CSV is malformed ({error}). Look for a quotation mark that is not closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>"{text}" is not a destination. Write {example}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>QGIS cannot write to "{text}". Choose a path without a colon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name} would overwrite "{path}", which is the input {source}. Choose another file, or a new table of a GeoPackage: {own_table}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{other} and {name} would both be written to "{path}". Give each a file, or a table of one GeoPackage: {own_table}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: a sheet cannot be added to "{path}", because GDAL would drop the formulas and formats of its other sheets. Choose a file of its own, or {own_table}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: "{path}" holds other layers ({names}), which QGIS would delete. Choose another file, or add a table to a GeoPackage: {own_table}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>{name}: "{path}" cannot be written. Name a file in a folder that exists and that you may write to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>"{path}" is in use by another program. Close it there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>"{given}" is not an encoding. Use a name such as UTF-8, cp1252 or cp1256.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>Layer "{layer}", line {line}: the text is not {encoding}. Check that the file is whole, and save it as "CSV UTF-8" or give another ENCODING to "Import table".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>UTF-8 mixed with cp1252</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/encoding.py" />
      <source>Layer "{layer}" is not plain UTF-8, and was read as {encoding}. Check that these are spelt right: {names}. If not, save the file as "CSV UTF-8", or give its ENCODING to "Import table".</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are empty</source>
      <extracomment>Singular: {count:,} value is empty</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are not whole</source>
      <extracomment>Singular: {count:,} value is not whole</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are repeated</source>
      <extracomment>Singular: {count:,} value is repeated</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are not known</source>
      <extracomment>Singular: {count:,} value is not known</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are wrong</source>
      <extracomment>Singular: {count:,} value is wrong</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/faults.py" />
      <source>{count:,} values are zero</source>
      <extracomment>Singular: {count:,} value is zero</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/limits.py" />
      <source>Layer "{layer}" has {amount}, and at most {most:,} can be read. Keep those of the area at hand, or work through them in parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/limits.py" />
      <source>Layer "{layer}" holds {megabytes:,.0f} MB, and at most {most_file_mb:,} MB can be read. Remove the rows and columns that are not needed, or use a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/names.py" />
      <source>Layer "{layer}" has no field "{field}". Its fields are: {fields}. Choose one of those, or add or rename a field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/names.py" />
      <source>none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>DECIMAL is the point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>DECIMAL is the comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table have a decimal point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>no number has a decimal comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the column show that the decimal mark is a point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the column show that the decimal mark is a comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table show that the decimal mark is a point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/notation.py" />
      <source>other numbers of the table show that the decimal mark is a comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty and count as zero (first: {names}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}" has no features. Check its selection and filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": no feature has a position. Fill them in.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/places.py" />
      <source>{count:,} values are not readable as a coordinate</source>
      <extracomment>Singular: {count:,} value is not readable as a coordinate</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Write degrees as -72.35 or 72°21'0"W, and check that latitude and longitude are not swapped. "Import table" sets such rows aside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}", {where}: its coordinates ({x:.10g}, {y:.10g}) are not on Earth in {crs}. Correct them, or if they are metres give their CRS, with "Assign projection" or in "Import table".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Features of "{layer}" with no position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places are left out. Correct their positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places are unreachable unless a road is near. Correct their positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Features of "{layer}" with a doubtful position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}": {names}. Such places take part, so check that their positions are right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Layer "{layer}" has no usable position: {names}. Correct the positions, or turn on KEEP_REMOTE if they are right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>All places of "{layer}" are far from those of "{other_layer}" ({detail}). Check the CRS and the coordinates of both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>{listed}; and {more:,} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>The field "{field}" of "{layer}" is empty, so it gives no ids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/places.py" />
      <source>Give every place an id of its own, or choose another field as {role}_ID.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/places.py" />
      <source>{count:,} values are duplicate ids</source>
      <extracomment>Singular: {count:,} value is a duplicate id</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>Layer "{layer}" has latitude and longitude swapped: {where} has a latitude of {latitude:g}. Exchange the names of the two columns, or use "Swap X and Y coordinates".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>no latitude is {latitude:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/positions.py" />
      <source>Layer "{layer}", {where}: a place must be a point or a polygon, not a line. Choose another layer, or use "Point on surface" first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/project.py" />
      <source>The project "{path}" cannot be written ({error}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>"{file}" cannot be replaced ({error}). Close it wherever it is open, or choose another file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>The table "{table}" of "{file}" cannot be replaced. Close the file wherever it is open, and check that the disk has room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>{error} "{file}" could not be put back as it was: its table "{table}" is incomplete, and its earlier contents are in "{aside}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>{error} "{file}" could not be put back as it was: its table "{table}" is incomplete.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/rollback.py" />
      <source>"{file}" cannot be changed. Close it wherever it is open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}" has no geometry. Choose a layer of road lines.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/shapes.py" />
      <source>{count:,} roads</source>
      <extracomment>Singular: {count:,} road</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}", feature {feature}: a road must be a line, not a {kind}. Choose a layer of road lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Features of "{layer}" with no geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/shapes.py" />
      <source>Layer "{layer}", feature {feature}: it is not a polygon. Choose a polygon layer, or use "Buffer" first.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/sheet.py" />
      <source>{count:,} rows</source>
      <extracomment>Singular: {count:,} row</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}": "{path}" cannot be read ({error}). Check the path, and close the file wherever it is open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The columns of "{name}" are separated by {separators}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" has no sheet "{wanted}". Choose one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" has several sheets that could be meant: {names}. Choose one as SHEET in "Import table", load that sheet as a layer, or add |layername=… to the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Of the sheets of "{layer}" ({names}), "{title}" is read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}" is empty. Check that it was saved whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>Layer "{layer}": row {row} is empty, so it is not the header. Give as HEADER_ROW the number that a spreadsheet shows beside the column names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, with HXL hashtags, and its data starts in row {start}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, and its data starts in row {start}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}, with HXL hashtags.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>The column names of "{name}" are in row {row}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>What is above them ("{text}") is not read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/sheet.py" />
      <source>{number} values under {width} column names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>{parameter}: "{value}" is not a layer or table that QGIS can open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>Layer "{layer}" has no CRS, so its place on Earth is unknown. Give it one with the "Assign projection" algorithm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/source.py" />
      <source>Layer "{layer}", feature {feature}: its coordinates are not on Earth in the layer's CRS ({crs}). Assign the right CRS, or check whether longitude and latitude are swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is at 0, 0, which is in the sea and stands for no position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>has latitude and longitude swapped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>has a coordinate with the wrong sign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is very far from all the others</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>is far from all the others</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>{slip} ({detail})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>{km:,.0f} km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/strays.py" />
      <source>latitude {lat:.7g}, longitude {lon:.7g} would fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", row {row}: there are {reason} ("{content}"). Put quotes round values that hold the separator, and give every column a name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row} ({reason}: "{content}")</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Rows of "{layer}" that are not data</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} features</source>
      <extracomment>Singular: {count:,} feature</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>The file of "{layer}" holds several layers ({names}), and only the first is read. Choose one with |layername=…, or merge them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}" has two fields that "{field}" could mean ({names}). Rename one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>feature {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row}, feature {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>row {row}</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>Correct them or choose another field.</source>
      <extracomment>Singular: Correct it or choose another field.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are not numbers</source>
      <extracomment>Singular: {count:,} value is not a number</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are negative</source>
      <extracomment>Singular: {count:,} value is negative</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are below {least:g}</source>
      <extracomment>Singular: {count:,} value is below {least:g}</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are above {most:g}</source>
      <extracomment>Singular: {count:,} value is above {most:g}</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>Use yes or no, true or false, 1 or 0, or leave them empty.</source>
      <extracomment>Singular: Use yes or no, true or false, 1 or 0, or leave it empty.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are not yes or no</source>
      <extracomment>Singular: {count:,} value is not yes or no</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": {fault} ({examples}). {advice}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": "{example}" is read as {number:.12g}.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/layers/table.py" />
      <source>{count:,} values are ambiguous</source>
      <extracomment>Singular: {count:,} value is ambiguous</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>"{text}" could be {large:g} or {small:g}, and nothing in the table says whether the mark is for thousands or decimals. Remove the thousands marks, or give DECIMAL to "Import table".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>Layer "{layer}", field "{field}": "{text}" is read as {number:g}, because {because}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/table.py" />
      <source>{text} If that mark is for thousands, remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/workbook.py" />
      <source>Layer "{layer}" has formulas that were never calculated, and they read as empty. Open the file in a spreadsheet program and save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/workbook.py" />
      <source>Layer "{layer}" is not a workbook that can be read. It may be damaged, or protected by a password. Open it in a spreadsheet program, and save it as .xlsx or CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: the field "{field}" cannot be added. Rename it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{count:,} rows could not be written (a sheet holds {sheet_rows:,}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the layer could not be written (the disk is nearly full).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the layer could not be written ({why}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name} cannot be created. Choose another destination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the disk is nearly full</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>its text is too long for a shapefile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>the end of the layer could not be written ({why}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{number:,} of {total:,} features could not be written (they do not read back).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>feature {feature} could not be written ({why}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: {failure} Check that the disk has room, or choose a GeoPackage as the destination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>{name}: a feature lies outside the CRS of the first input ({crs}). Reproject that input to EPSG:4326.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/chain/location.py" />
      <source>Combinations of sites to try: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/chain/location.py" />
      <source>Time ran out after {count:,} of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/chain/solve.py" />
      <source>The rounding did not finish, so the solver does the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/repairs/solve.py" />
      <source>Looking for the repairs that reconnect the most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/repairs/solve.py" />
      <source>Looking for the repairs that then save the most time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/response/rounding.py" />
      <source>No plan for a day was found in time. Give a longer TIME_LIMIT, or merge areas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/response/solve.py" />
      <source>Day {day} is planned, to within {percent:.2f} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/siting/rules.py" />
      <source>{count} centres cannot be placed at the minimum spacing among the {number} usable sites: at most {fit} fit. Lower MIN_SPACING_KM or the count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/siting/rules.py" />
      <source>{count} centres cannot be placed at the minimum spacing among the {number} usable sites: no such set was found in time. Lower MIN_SPACING_KM or the count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/siting/solve.py" />
      <source>{existing} sites are marked as existing, which is more than the {count} centres asked for. Existing centres count in COUNT, so raise it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/models/stocking/search.py" />
      <source>One step of the search was skipped. {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>The closures ({number:,}) shut {km:,.2f} km of road and slow {slowed_km:,.2f} km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>road {road_id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>These bridges lie in a closure polygon and are taken to be open (KEEP_BRIDGES); have them checked: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>{number:,} of {total:,} closures touch no road (a point must be within {point_reach_metres:g} m of one): {names}. If that is unexpected, check the layer and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/damage.py" />
      <source>A point has no length, so slowing it adds no time: {names}. Draw a line or a polygon over the slow stretch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The area is {width:,.0f} × {height:,.0f} km, too large to download (the limit is {max_area_km2:,} km²), so nothing was sent. Look for a place far from the others or a wrong CRS; for an area really this large, give an extract as OSM_FILE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>Reading roads from the cache.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>Downloading roads from {host}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The road server {host} sent no roads for this area. Check that the places are where they should be. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>To download newer roads for this area, delete the folder "{folder}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The roads are OpenStreetMap's as of {date}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The roads are OpenStreetMap's as of the time of the download.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/download.py" />
      <source>The downloaded area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>{source} has no roads for the profile "{profile}". Choose another PROFILE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>Travel is by the profile "{profile}", on a graph saved by OSMnx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>some nodes have no position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/graphml.py" />
      <source>{source} cannot be read as a graph saved by OSMnx ({error}). Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/junctions.py" />
      <source>The roads have no length. Check the layer and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Layer "{layer}" has no roads that the profile "{profile}" may use. Check the layer, its selection and PROFILE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} from the speed field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} from their class, surface or speed limit (profile "{profile}")</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} at the default of {speed:g} km/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} closed by a speed of 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>{number:,} not open to the profile "{profile}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Speeds of the roads in "{layer}": {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>Layer "{layer}": some speeds cannot be read ({names}). Those roads take the speed of their class, or else the default speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>PROFILE and SPEEDS have no effect, because no road in "{layer}" takes its speed from its class. Rebuild the network with them, or edit its speed field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/line_layer.py" />
      <source>feature {feature}: "{text}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/log.py" />
      <source>{listed} and {more:,} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>Travel times come from the table "{table}"; routes are drawn straight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" has no row for these places of "{layer}", so they are unreachable: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" has no row between a place of "{layer}" (ids such as {names}) and one of "{other_layer}" ({other_names}). Its from_id holds {ids}. Pick the id fields that the table uses, or add those pairs to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The table "{table}" gives two different times from "{from_id}" to "{to_id}" ({first}; {second}). Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/matrix.py" />
      <source>The id "{id}" names two different places, {km:.2f} km apart, in "{other_layer}" and in "{layer}", so the table "{table}" is ambiguous. Give the two layers different ids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Roads © OpenStreetMap contributors, under the Open Database License (ODbL).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>{source} has no roads for the profile "{profile}" among its {ways:,} ways. Choose another PROFILE, or give a fuller extract as OSM_FILE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Travel is by the profile "{profile}", which may use {kept:,} of the {total:,} ways. {signed:,} of them have a speed limit; the speed of the others comes from their class and surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>Ferry routes ({ferries:,}) are taken to be running, with no wait, in their tagged time or else at {ferry_kph:g} km/h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm.py" />
      <source>These rows of SPEEDS match no road, so check their spelling: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>The road file "{file}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>OSM_FILE: there is no file "{path}". Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} holds {megabytes:,.0f} MB, and at most {most:,} MB of that format fit in memory. Fetch an extract of just the affected region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} is not .osm, .osm.gz, .osm.bz2, .osm.pbf or .graphml. If it is a layer of lines, give it as ROADS instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/osm_file.py" />
      <source>{source} cannot be read ({error}). It may be damaged or cut short; fetch it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>Try again later, or fetch an extract of the area (an .osm.pbf file from Geofabrik or the HOT Export Tool) and give it as OSM_FILE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>{host} is busy; trying again in {pause:g} seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} is too busy to answer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} did not answer in time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} refused the request (HTTP {error}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} could not be reached; check the connection and QGIS's proxy settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The downloaded roads could not be stored in "{cache}" ({error}). Make room there, or give an extract as OSM_FILE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} gave up before it had all the roads ("{remark}").</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>The road server {host} sent a reply that is not road data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/overpass.py" />
      <source>This version of OSMnx has no {name}. {offer_file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>Each place joins the nearest point along a road, and the walk to it counts, at {speed:g} km/h. The longest is {metres:,.0f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>{number:,} of {total:,} places in "{layer}" are more than {metres:,g} m from any road, so they are unreachable: {names}. Check their position, or raise MAX_SNAP_METRES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/road_travel.py" />
      <source>The nearest road to these places in "{layer}" is a stray fragment or a one-way dead end, so they may also walk to the connected network: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>car</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>truck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>four-wheel drive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/speeds.py" />
      <source>on foot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network/travel.py" />
      <source>Travel is in straight lines at {kph:g} km/h, with no regard to roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/timeline.py" />
      <source>Minutes from the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>The CBC solver was not found. Reinstall the PuLP library, which contains it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>The CBC solver stopped unexpectedly (exit status {status}). It may have run out of memory or disk space; free some and run again. It said: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/solver/cbc.py" />
      <source>{solver} gave an unexpected answer: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/solver/highs.py" />
      <source>HiGHS is not installed. Choose CBC as the solver, or install the highspy library.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/solver/workspace.py" />
      <source>The solver could not run ({error}). Check that the temporary folder {folder} can be written to and has room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Unchanged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Delayed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way even before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Cut off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Cut off by the closures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way to a site within {minutes:g} minutes even before any damage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>No way to a site even before any damage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Unless they are on islands, look for gaps in the travel data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>{what}: {number:,} of {total:,} communities, with a weight of {weight}: {names}.{advice}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>A table of times says nothing of the ground between communities, so in the service areas it takes the time of the nearest one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>{start:g} to {end:g} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Slowed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/answer.py" />
      <source>Closed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Sites to reach (hospitals, depots)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Longest trip that counts as access (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>A community farther than this from every site counts as having no way to one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Time bands (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Who travels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>From the site to the community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>From the community to the site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>It matters on one-way roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Whole minutes, separated by commas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>District of a community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>For the summary. By default district.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Id of a community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Name of a community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Id of a site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Name of a site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Access of each community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>demand_id, site_id, before_min (undamaged), after_min (after the repairs), delay_min, and status: unchanged, delayed, cut_off, or unreachable even before.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>demand_id, site_id, before_min (undamaged), after_min (with the closures), delay_min, and status: unchanged, delayed, cut_off, or unreachable even before.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Summary by district</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>group, weight, unserved, mean_min, the weight within each band, and cut_off, after the repairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>group, weight, unserved, mean_min, the weight within each band, and cut_off, with the closures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Service areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>The ground in each time band after the repairs: from_min, to_min.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>The ground in each time band with the closures: from_min, to_min.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Roads still affected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Affected roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Each stretch that a closure shuts or slows: closure_id, factor, km, road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Weight cut off after the repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/dialog.py" />
      <source>Weight cut off with the closures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Weight ("{field}")</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Number of communities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>in need (by "{field}")</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>communities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Reading the places, the roads and the closures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Give ROADS or OSM_FILE, which have no such limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Trips run from the community to its nearest site. Every site is working and has room for all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>Trips run from the nearest site to the community. Every site is working and has room for all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>A trip of over {max_minutes:g} minutes counts as no way at all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/question.py" />
      <source>These sites are inside a closure. They count wherever their road is open, so remove any that cannot work: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Still cut off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Time to the nearest site after the repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>By district, after the repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Which roads to reopen first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repair was found within the budget of {budget} that helps anyone, and {cut} {who} stay cut off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repair was found within the budget of {budget} that helps anyone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>reconnects {part} of the {cut} {who} that are cut off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>reconnects all of the {cut} {who} that are cut off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves {helped} others {mean} minutes a trip on average</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves {helped} {who} {mean} minutes a trip on average</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>{first}, and {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>saves next to no time</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reopening {count:,} closures for {spent} of the budget of {budget} {effect}. Start with {first}.</source>
      <extracomment>Singular: Reopening {count:,} closure for {spent} of the budget of {budget} {effect}. Start with {first}.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Order of work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Stage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Closure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Latitude, longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reconnects</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Saves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Each row shows what it adds to those above it: the weight reconnected, and the minutes saved times the weight that saves them. The repairs of one stage belong together, so the first of them may show nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Reconnected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Repair, with its rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Map after the repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>No repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>This plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>All that can be repaired</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>What the budget buys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Average trip (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>The average is of those with a way, so reconnecting remote places can raise it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Weight reconnected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Weighted minutes saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>Repairs done</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repair_report.py" />
      <source>As the work goes on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>BUDGET ({budget}) pays for no repair: the cheapest costs {cost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Still cut off after the repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>There is nothing to repair. Give the broken bridges and blocked roads as CLOSURES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Finding what repairs can change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Choosing the repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>A repair costs its "{field}". A closure with no cost there stays.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Fill in "{field}" for those that can be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>"{layer}" has no field "{field}", so none of it can be repaired.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Each point or line costs 1 to repair. Polygons stay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Polygons can be only if they have a cost in a REPAIR_COST_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>None of the closures can be repaired. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>These closures cannot be repaired ({number:,}): {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/repairs.py" />
      <source>Several closures share an id ({names}). Each is repaired and paid for by itself; to make them one repair, use "Collect geometries" first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Time to the nearest site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>By district</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Who can reach a site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site within {limit:g} minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site within {limit:g} minutes, in {mean} minutes on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{reach} of the {total} {who} can reach a site, in {mean} minutes on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The closures cut off {cut_off} of the {total} {who} from every site within {limit:g} minutes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The closures cut off {cut_off} of the {total} {who} from every site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}, and delay {delayed} by {mean_delay} minutes on average</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}, and delay none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{sentence}; {never} had no way even before.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Blocked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Site before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Before (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Now (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No way even before the damage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Why</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>too far ({minutes} minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>no known way to any site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No repair helps these.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>District</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>No way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Of which cut off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Within {band} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>(none)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Nearest site now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>The longest delay comes first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Closures on the roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Effect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>Length (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>{percent:g} % of normal speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>closed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/access/report.py" />
      <source>a spot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocate supplies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>transportation problem, distribution, stock, shortage, fair share, water, food, goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Decides which site sends how much of each item to each community. For goods that are used up, such as water, food and tents.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Pick the sites with a field for each item in stock, and the communities with a field for each item needed. With no stock, the plan says what each site must hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>It delivers all that can be delivered. When there is too little, it gives everyone the same share of their need, or serves higher priorities first. Among such plans it takes the one with the least travel time. Whole numbers in give whole numbers out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>The report shows who gets least, and which stock is left where.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Communities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>What each community needs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Id of each community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Name of each community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>When sharing, priority 2 gets twice the share of priority 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>When there is too little</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Share it evenly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Serve higher priorities first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Either way, all that can be delivered is delivered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Each community gets everything from one site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Simpler to run, but it may deliver less and take much longer to plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>For each community and item: demand_id, item, need, received, unmet, share, status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_supplies.py" />
      <source>Allocating the supplies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Allocate teams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>schedule, timetable, dispatch, rescue, medics, equipment, incident, non-expendable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Decides which site sends how many teams to each incident, and when each team is where. For what is used again, such as medics, rescue teams and diggers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Pick the sites with a field for each kind of team they have, and the incidents with a field for each kind needed. With no stock, the plan says what each site must hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Each incident draws on the nearest sites, and a site may send all it has to each of its incidents in turn. The timetable then takes every team from one incident to the next, urgent ones first. Give the minutes of work at an incident to make it realistic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>The report shows when each incident has all it needs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Incidents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>What each incident needs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Id of each incident</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Name of each incident</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Each team goes to its more urgent incidents first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Minutes of work at an incident</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>How long each team stays there. Without it, no time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>For each incident and item: demand_id, item, need, received, unmet, share, status, last_min when the last of the item arrives, and ready_min when the incident has all it needs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Timetable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>The way of each unit to each incident: site_id, item, unit, demand_id, after_id, leave_min, and start_min and end_min of its work there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>{name} has no effect here: the nearest units are found exactly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocate_teams.py" />
      <source>Allocating the teams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Needs none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Need met</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Partly met</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Gets nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Too far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Cut off from stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Sends nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>no way from any site that has it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>no site within {limit:g} minutes has it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>none is left for them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Without an item that they need ({cause}): {number:,} of {total:,} places: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>{name} by {unmet} of {total}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/answer.py" />
      <source>Short in all: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Sites that send</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>What each site has</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>A field for each item. With no stock given, it is unlimited, and the plan says what each site must hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Or a table of what each site has</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>site_id, item and quantity. Rows for the same site and item add up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>A field for each item, separated by semicolons. It pairs with the stock of the same name: water, need_water and Water stock are one item.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Priority (higher is more urgent)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Longest trip allowed (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Nothing is sent farther than this from its site. Handling does not count towards it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Minutes to get ready at a site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Added to each trip from it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Pair stock with need in the order given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>For when their names differ: the first with the first, and so on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Shipments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>site_id, demand_id, item, quantity, minutes of travel, handle_min, km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Stock used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>For each site and item: site_id, item, quantity that the plan needs there, stock, left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/dialog.py" />
      <source>Need not met, over all items</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>NEED_FIELDS ({needs}) and {source} ({stocks}) do not pair up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>No stock is named like {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>No need is named like {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} Give each item one name on both sides, or turn on PAIR_IN_ORDER.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} There are {needs} of need and {stocks} of stock: give each item one of both, or select only the rows wanted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/pairing.py" />
      <source>{message} There are {needs} of need and {stocks} of stock: give each item one of both, or leave the item out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Reading the places and the roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Plan one region at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Getting ready at a site takes its "{field}" in minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Nothing is sent more than {max_minutes:g} minutes from its site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Finding the quickest ways</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>{name} has no effect when stock is unlimited.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. A shortage is shared so that places get the same share of their need, times their priority, as far as the roads allow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. A shortage is shared so that places get the same share of their need, as far as the roads allow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>All that can be delivered is delivered. In a shortage, higher priorities are served first, and among equals the nearest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>SHORTAGE is 1 but there is no PRIORITY_FIELD, so in a shortage the nearest places are served first and far ones may get nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Each place gets all its items from one site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>A higher "{field}" is more urgent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty and count as {usual:g}: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/question.py" />
      <source>Layer "{layer}", field "{field}": {number:,} of {total:,} values are zero, so those places come last: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>not enough in reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>none left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>too far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>cut off from stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Who sends what</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nothing can be sent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nothing is needed.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>{count:,} sites meet every need, {minutes} minutes away on average.</source>
      <extracomment>Singular: {count:,} site meets every need, {minutes} minutes away on average.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>{count:,} sites meet part of the need ({names}), {minutes} minutes away on average.</source>
      <extracomment>Singular: {count:,} site meets part of the need ({names}), {minutes} minutes away on average.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Still short: {short:,} of {in_need:,} incidents.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Still short: {short:,} of {in_need:,} places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Route</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Warehouse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each warehouse shares its colour with its routes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each site shares its colour with its routes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>A place is marked by the item of which it is worst off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Item</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Need</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Gets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Met (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Nearest stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Minutes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Who gets least</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>The worst {most_shown} of {total:,}; BALANCE has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>What to send</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Minutes are for getting ready and travel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Delivered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Short</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Left over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>By item</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>under 25 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>25 to 50 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>50 to 75 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>75 % or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Share of need met</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Each place counts by its scarcest item.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>What each site must hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>not needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>those short of it use another site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>too far from those short of it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>no way to those short of it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Stock left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Had</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Sends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/report.py" />
      <source>Left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>{name} has no effect without SCHEDULE, BALANCE or REPORT, which show the times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>A timetable of {quantity:,.0f} visits to {places:,} incidents is too large to make. Count teams instead of people, or plan one region at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Finding the ways between incidents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Drawing up the timetable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Each unit works from the moment it arrives, then goes straight on to its next incident. It takes more urgent incidents first, and equally urgent ones in an order that keeps the waiting short.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Without SERVICE_FIELD, the work at an incident takes no time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>In the timetable, each site has the fewest units that it must hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>No way leads on from where some units work first, so the timetable lacks their visits to: {names}. Check the one-way roads or the empty travel times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>{place} waits {minutes} minutes for {item}, of which {site} could send some in {cost}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>Incidents queue for their nearest sites while units farther away stay idle. Consider sending those: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>SCHEDULE needs the times between incidents. {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/schedule.py" />
      <source>MATRIX has no times between incidents, so in the times shown each unit goes by way of its site from one incident to the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>NEED_FIELDS is empty. Choose a field of DEMAND for each item.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>STOCK_FIELDS and STOCK_TABLE are given at once. Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{name} has no effect without STOCK_FIELDS or STOCK_TABLE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>No stock is given, so it is unlimited: the plan says what to hold where.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>"{field}" from "{stock}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Need is met from stock like this: {pairs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>PAIR_IN_ORDER goes against the names of the items: {pairs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "{field}": the need adds up to {need:.3g}, more than the {most_need:.0e} that can be counted exactly. Check the largest values, or use a larger unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "{field}": every need is zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{name} names one item more than once: {names}. Keep one field for each.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>A team or a vehicle cannot be split, so round them, or use Allocate supplies.</source>
      <extracomment>Singular: A team or a vehicle cannot be split, so round it, or use Allocate supplies.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}" has no id field, and the table "{table}" cannot refer to feature ids, which differ between formats. Add a field "id", or choose SITE_ID.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}" has no rows. Fill it in, or check its filter.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Fill them in.</source>
      <extracomment>Singular: Fill it in.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>{count:,} values are not the id of a site in "{layer}"</source>
      <extracomment>Singular: {count:,} value is not the id of a site in "{layer}"</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Correct them, or choose the right SITE_ID; the ids are {names}.</source>
      <extracomment>Singular: Correct it, or choose the right SITE_ID; the ids are {names}.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Stock in "{layer}" at sites that take no part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/stock.py" />
      <source>Layer "{layer}", field "quantity": {number:,} of {total:,} values are empty and count as zero ({names}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>It is proven that every incident draws on the nearest units there are. The order of the visits is a good one, not proven the best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Incident</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Who goes where, and when</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>The last unit arrives after {minutes} minutes, and the work ends after {end}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Priority</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>First unit arrives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Has all it needs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Last unit leaves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>In minutes from the start. A dash means never.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>When help arrives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Grey is travel; work has the colour of the unit's site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Only the first units and visits are shown; SCHEDULE has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Has</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Must hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>For no waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>Units at each site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/allocation/teams_report.py" />
      <source>A site must hold the most that it sends to one incident. With the larger number, it could serve all its incidents at once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Assess access</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Roads and access</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>accessibility, cut off, isolated, flood, damage, isochrone, service area, nearest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Shows who is cut off from the nearest site by the damage, and who now takes longer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Pick the communities, the sites that they need to reach, a source of roads, and the floods and broken bridges as closures. Each community is timed to its nearest site twice: on the undamaged roads, and with the closures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Cut off means that it had a way and has lost it. Unreachable means that it had none even before, which may be an island or a gap in the road data. With a longest trip, a way that takes longer counts as none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>With no closures, it shows how far people are from the sites in normal times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/assess_access.py" />
      <source>Finding the nearest sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Build road network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>roads, openstreetmap, osm, download, network, offline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Turns OpenStreetMap roads into a line layer that you can correct and use offline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Give an area or an extent to download its roads, with a margin for detours, or give an OpenStreetMap file. With a file and an area, only the roads around the area are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Edit speed_kph (0 closes a road) and oneway as reports come in, draw missing roads, and give the layer to any other algorithm as its roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Area: around this layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Any layer, or a table with longitude and latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Area: this extent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Instead of a layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>Road network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/build_network.py" />
      <source>A line a way: osm_id, name, highway, surface, bridge, oneway, speed_kph.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Nodes of the chain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Points, polygons, or a table with longitude and latitude. With tier, and optionally state. Limits for each hour: load_h, unload_h, veh_in_h, veh_out_h. Limits at any moment: storage, veh_park. For one mode, add its name, as in load_h_truck.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Items</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of item, size (of a unit, in the measure of the vehicles' capacity) and urgency.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Supplies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, item, hour (from 0) and quantity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Needs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, item, hour (from 0) and quantity. Optionally urgency, which replaces the item's at that node from then on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Modes of transport</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of mode and capacity. Optionally pace (multiplies travel time), air_kph (flies straight) and transfer_min (to load from another mode).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fleet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id, mode, hour (from 0) and count (negative leaves).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Hours to plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Waiting counts until then.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Own tiers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of tier, ships_to (tiers separated by spaces; none where goods are handed out), temporary, local and max_open. Without it: VEN, CSS, LC, MOB, FOSA, SSA and POD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>When the plan starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Such as 2026-03-01T07:00. With it, the layers play in the Temporal Controller.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Id of a node</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Name of a node</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Facilities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>The temporary sites that open: node_id, tier, from_min, to_min.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Movements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Loaded and empty: from_id, to_id, mode, start_min, end_min, vehicles, a column an item, and load, their size in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Itineraries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>As the movements, with a row for each vehicle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Unmet need</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>At each whole hour: node_id, item, hour, unmet, need (so far) and status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Empty is no limit, or that of the table of tiers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most mobilisation centres (MOB)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most federal staging areas (FOSA)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Most state staging areas (SSA)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Sites may change every (hours)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>An empty site may then close and another open. Otherwise they stay open throughout.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Limits that change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of node_id or tier, from_hour, and any limit of the nodes, or max_open. An empty cell changes nothing; a row with none filled lifts those limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Transfers between modes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>A table of from_mode, to_mode, minutes and optionally node_id. Only these are allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part of each need (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>By each check, every point has this much of each item that it has needed so far.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part for each item (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Of all that a point has had by each check, unless it no longer waits for the item.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness: least part for each point (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Of all that is delivered by each check, unless the point no longer waits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Fairness is checked at (hours)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Separated by commas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Step between distant nodes (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Trips leave on its multiples, and their times are rounded up to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Step to and from local nodes (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>It must divide the other step. A larger one is quicker to plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Method for the sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Branch and bound</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Enumeration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Top, then bottom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Bottom, then top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Tier by tier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Capacity ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Iterative capacity ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Static</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>The others are those of the research paper, for comparison.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Method for the vehicles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Exact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>T-Counter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Origin-based</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Y-List</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/dialog.py" />
      <source>Y-List modal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>loading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>unloading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>vehicles in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>vehicles out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>storage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>parking</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is needed within the hours of the plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is delivered within {hours:g} hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{met:g} % of the need is met within {hours:g} hours. The first goods arrive at hour {first} and the last at hour {last}.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{count:,} vehicles are used.</source>
      <extracomment>Singular: {count:,} vehicle is used.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{count:,} temporary sites open.</source>
      <extracomment>Singular: {count:,} temporary site opens.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The waiting, as urgency × units × hours, is {waiting}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>It is proven to be within {gap:.2f} % of the best among plans that miss the rules of fairness by no more. It is not proven that none misses them by less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The supply of "{item}" ({supply}) is less than the need ({need}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No chain reaches these points, so they get nothing: {points}. Check the tiers, the states, the roads and where the vehicles are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No vehicle can bring these goods within {hours:g} hours: {points}. Raise HOURS, or check the vehicles, the transfers and the limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>These goods could be brought in time, but the plan has none for them: {points}. MIN_NEED_SHARE gives every point a part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>{part:.0f} % of the waiting would remain even if every need were met as soon as any chain could reach it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>There was no time to find the bottleneck.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>No single change that was tried helps much, so the bottleneck is travel time or several things at once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The bottleneck is {bottleneck}: easing it would cut the waiting by about {part:.0f} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the number of vehicles of mode "{mode}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as many</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the supplies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as much, at the same nodes and hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the limits ({limits}) at {nodes}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Twice as high</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the number of open sites of tier {tier}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>All of them open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>the rules of fairness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Without them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>The fairness rule {parameter} is missed at hour {hour:g} by {units} units in all: {points}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/findings.py" />
      <source>Nothing is delivered by hour {hour:g}, though a chain could. MIN_ITEM_SHARE and MIN_POINT_SHARE hold everyone back when not all can be served: try without them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Enter 0 for the start of the plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Layer "{layer}" has no limit to change. Add one of these fields: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Give each row a node_id or a tier.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>{count:,} rows are for no node</source>
      <extracomment>Singular: {count:,} row is for no node</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>{count:,} values are not the tier of that node</source>
      <extracomment>Singular: {count:,} value is not the tier of that node</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>It needs a row with a temporary tier and no node_id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>These rows of "{layer}" are empty, so they lift its limits: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Rows of "{layer}" that fall after HOURS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/limits.py" />
      <source>Layer "{layer}", field "{field}" looks like a limit for one mode, but is none. The modes are: {modes}. Storage is for all of them together. Rename the field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>RELOCATE_HOURS is shorter than SHORT_STEP. Raise it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Layer "{layer}" has {count:,} nodes, and no step fits more than {most:,}. Merge points of distribution, or plan each state by itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>SHORT_STEP ({short}) does not divide LONG_STEP ({long}). Make LONG_STEP a multiple of it, such as {multiple}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>{parameter} is {share:g} %, but {count:,} cannot each have that much of the whole. Lower it to {most:g} or less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>{name} has no effect without a rule of fairness.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>CHECK_HOURS must be hours above zero, such as "18,24", not "{text}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>CHECK_HOURS after the end of the plan are checked at its end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Candidate sites inside a closure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>These nodes are inside a closure. They stay in the plan, so check that they can work: {nodes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Trips to or from a local node leave every {short} minutes and the others every {long}, and travel times are rounded up to that. Loading and unloading take no time, and a load may hold a part of a unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>Limits on goods count them by size. Storage and parking also count what only passes through, and vehicles that join the fleet count as arrivals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/question.py" />
      <source>max_open changes over time, but without RELOCATE_HOURS the sites stay the same throughout, so its lowest value holds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" would hold {excess:,.6g} more than its storage, and no vehicle can take that away in time. Raise storage there, or lower or delay its SUPPLIES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" would hold {excess:,.6g} more of mode "{mode}" than its veh_park. Raise veh_park there, or spread the FLEET.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, FLEET takes more of mode "{mode}" from "{node}" than can be there ({excess:,.6g} too many). Correct its node_id, hour or count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, "{node}" must close to keep to max_open, but cannot be emptied in time. Raise max_open for tier {tier}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>At hour {hour:g}, SUPPLIES and FLEET are put at {excess:,.6g} more sites of tier {tier} than may be open, among them "{node}". Raise max_open, or move them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>The model is too large to build.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No step would fit. Plan fewer HOURS, nodes or items.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>It would fit with SHORT_STEP={short} and LONG_STEP={long}, or with fewer HOURS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>The automatic ROUTING_METHOD can take it as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>Enumeration would try {count:,} combinations of sites, which needs {seconds:,.0f} seconds or more. Raise TIME_LIMIT, or choose the automatic LOCATION_METHOD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No plan can keep all the rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/refusals.py" />
      <source>No plan was found that keeps all the rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The supply chain, hour by hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Points of distribution are shown as they stand at the end of the plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Open sites and loaded movements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Units waited for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>What would help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Bottleneck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Less waiting (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Quick estimates, each by itself and with vehicles taken as divisible. Run again with the change before you rely on one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Loaded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Standing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Use of the fleet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>% of the limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The limits that are pressed hardest come first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Load of the sites against their limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Node</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limit on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Busiest hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Hours at the limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Temporary sites to open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Tier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>From hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>To hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Points of distribution, the worst served first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Unmet at the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>First goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Last goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The first {count} vehicles are shown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>The vehicles' day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Vehicle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Leaves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Arrives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Cargo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/report.py" />
      <source>Times are hours and minutes from the start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>Needs are met</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>Waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/results.py" />
      <source>No chain reaches it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter the room that one unit takes in a vehicle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter 1 for all items if they matter equally.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter what one vehicle carries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter 0 if it takes no time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>A transfer is between two different modes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Goods there are handed out at once, so take them off that node's need instead.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are not in a tier that ships goods</source>
      <extracomment>Singular: {count:,} value is not in a tier that ships goods</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Needs belong to a tier that ships to none, such as POD.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are not in a tier that hands goods out</source>
      <extracomment>Singular: {count:,} value is not in a tier that hands goods out</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Layer "{layer}", field "count": by hour {hour:g}, {missing:,.0f} more of mode "{mode}" leave than have come. Correct the counts or the hours.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>{count:,} values are at odds with an earlier row</source>
      <extracomment>Singular: {count:,} value is at odds with an earlier row</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Keep one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter a number above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tables.py" />
      <source>Enter a quantity, or delete the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>{parameter} is given, but TIERS has no temporary tier {tier}. Use its field max_open instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>Enter a whole number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>Use these, separated by spaces: {tiers}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>A tier that ships to none hands goods out, and is always open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/tiers.py" />
      <source>max_open has no effect on these tiers, which are not temporary: {tiers}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>{name} has no effect when every mode flies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>It is the hour at which the row stops holding, so it comes after from_hour.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>{count:,} values are too early</source>
      <extracomment>Singular: {count:,} value is too early</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>Travel times change at {count:,} different moments, and {most} is the most. Round from_hour and to_hour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/chain/ways.py" />
      <source>The table "{table}" has no row between a node of tier {tier} and any that ships to it. Add those pairs, with empty minutes if there is no road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Check set-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>install, libraries, dependencies, pip, offline, wheels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Says which of the Python libraries that Relief Planner needs are missing, and installs them when asked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>They go into your QGIS profile, so no administrator is needed, and QGIS's own libraries stay as they are. If it fails or is cancelled, nothing changes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>On a machine with no connection, give a folder of wheels fetched on another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Install what is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>From the Python Package Index, unless a folder is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Folder of wheels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>With it, no connection is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Everything needed is there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Missing: {wanted} (there is {version}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Missing: {wanted}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Run this again with INSTALL turned on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>WHEELS: there is no folder "{wheels}". Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Restart QGIS, which still has the old {names} loaded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>the CBC solver gave no answer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>The libraries are there but do not work ({error}). Restart QGIS and check again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/check_setup.py" />
      <source>Relief Planner is ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>BANDS must be whole minutes, such as "15,30,60", not "{text}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>{low} to {high} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/bands.py" />
      <source>over {minutes} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>Candidate sites inside an area to avoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>These existing centres are inside a closure. They stay open in the plan, so check that they can work: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>These existing centres are inside an area to avoid. They stay open in the plan, so check that they can work: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/barred.py" />
      <source>All {number:,} sites of "{layer}" are inside a closure or an area to avoid (AVOID), so none can open. Add sites outside them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/base.py" />
      <source>Relief Planner needs a Python library that is missing or too old ({error}). Run "Check set-up" (relief:checksetup) with INSTALL turned on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/base.py" />
      <source>There is no parameter "{name}". Did you mean {nearest}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Road</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Bridges to check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Bridge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>Road id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>(no name)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/cartography.py" />
      <source>They lie inside a closure polygon, and were taken to be open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>The closure layer "{layer}" has no shapes, so it closes nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>"{layer}" has no field "{field}", so all of it closes roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>Use the layers and CLOSURE_ID of the repairs, with a different id for each.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>{count:,} values are not the id of one closure</source>
      <extracomment>Singular: {count:,} value is not the id of one closure</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/closures.py" />
      <source>The closures listed in "{layer}" ({number:,}) are taken to be repaired.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Layer "{layer}" has no rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Give every row a name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>List each once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, which differ between formats. Add a field named "id".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Use one of: {names}; or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/columns.py" />
      <source>Use one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>No result was asked for, so nothing is written. Name any of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>Preparing the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>Writing the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>the style of {name} could not be saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/delivery.py" />
      <source>The results could not be written ({error}). Check that the disk has room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Each community counts by its "{field}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Every community counts the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/demand.py" />
      <source>Every value of "{field}" is zero, so nobody counts and all totals are zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be a whole number from {least:g} to {most:,.0f}, not "{text}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be a number from {least:g} to {most:,.0f}, not "{text}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be one of {listed}, not "{text}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be true or false, not "{text}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} must be written like 2026-03-01T07:00, not "{text}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} is missing. Choose a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/inputs.py" />
      <source>{name} is missing. Choose a layer of places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/journal.py" />
      <source>Left out. {entry}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Points, polygons, or a table with longitude and latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>People in each community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Or any other measure of need. Without it, each community counts as 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>One HTML file that opens with no connection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default {own_id}, else id, else the feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Labels maps and reports. By default {own_name}, else name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>All files (*.*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Roads: an OpenStreetMap file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>.osm, .osm.gz, .osm.bz2, .osm.pbf, or .graphml saved by OSMnx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Car</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Truck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Four-wheel drive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>On foot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Travel by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Decides which classes of road are used, and how fast.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>A table of highway, speed_kph and optionally surface, which overrides our speeds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Own speeds by road class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Roads: a line layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Lines join at shared vertices and where one ends on another. With no source of roads, they are downloaded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closures (floods, broken bridges)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Polygons close the road inside them, lines the spot they cross or follow, points the spot on the nearest road within 50 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>More closures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Any number of further layers of closures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Part of normal speed left in a closure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>0.25 is four times slower; 0 or empty closes. Read from every closure layer that has the field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Id of a closure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default closure_id, else id, else the feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closures that are repaired</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>A table of closure_id, such as the result of Prioritise repairs. Those closures are lifted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Closure polygons spare bridges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Flood outlines cover rivers. The report lists the bridges spared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Speed of a road (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default speed_kph; without it, highway, surface and maxspeed decide. 0 closes the road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>One-way field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>By default oneway. yes, 1, true and F run as drawn, -1 and T against, the rest both ways.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Default speed (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>For roads with no usable speed or class, and for straight lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Join a line that ends this near another (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Raise it for roads drawn without snapping.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Speed from a place to its road (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>The walk to the nearest point along a road counts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Farthest a place may be from a road (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Beyond this it is unreachable.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Instead of roads: a table of travel times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>from_id, to_id and minutes, as Travel times writes it. An empty time is unreachable.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Instead of roads: straight lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>At the default speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Trust positions that look like a slip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Otherwise places at 0, 0 or with swapped coordinates, and lone communities over 500 km from the others, are named and sway no plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Download roads when no source is given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>From OpenStreetMap. Only the area is sent, and the roads are kept for the next run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>No new site opens inside these polygons, nor inside a closing one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Areas to avoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Time limit (seconds)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>For the whole optimisation. When it runs out, the best plan so far is written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Stop when proven within (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>How far from the best possible the plan may be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Solver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>CBC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>HiGHS (if installed)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>CBC comes with PuLP and is enough for everything.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Value of the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Proven limit on the value of any plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>Gap to that limit (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/parameters.py" />
      <source>optimal or feasible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Say which roads are wanted: give AREA, EXTENT or OSM_FILE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Set "{label}" in Processing's options to a number above 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Give km/h, or 0 to close.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Layer "{layer}", {where}: it gives "{roads}" a second speed. Correct or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>Layer "{layer}", {where}: it names no highway or surface. Correct or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/road_sources.py" />
      <source>The table "{table}" overrides the usual speeds, in {number} rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>The plan failed its final check ({error}), so nothing was written. This is a fault in Relief Planner; please report it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/run.py" />
      <source>There is not enough memory. Use fewer places or candidate sites, or a smaller area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{first:,} × {second:,} places is more than the {most:,} pairs that fit in memory. {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without closures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without a ROADS layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect with MATRIX.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect with STRAIGHT_LINE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{name} has no effect without a ROADS layer or straight lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>{names} and {last} are given at once. Keep one source of travel times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>There is no source of travel times. Give ROADS, OSM_FILE or MATRIX, or turn on STRAIGHT_LINE or DOWNLOAD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>CLOSURES need roads to close, and {source} has none. Give ROADS or OSM_FILE instead, or remove the closures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/travel.py" />
      <source>Layer "{layer}" has no id field, and the table "{table}" cannot refer to feature ids, which differ between formats. Add a field named "id", or choose one with the layer's _ID parameter (DEMAND_ID, SITE_ID, ORIGIN_ID, …).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>It is proven that no plan under these rules does better (to within 0.01 %).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>This is the best plan found before the search stopped; it is not proven the best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>{found} A longer TIME_LIMIT might find one that serves more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/common/wording.py" />
      <source>{found} It is proven to be within {gap:.2f} % of the best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Compare numbers of centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Locate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>how many, curve, trade-off, elbow, location-allocation, facility</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Shows what each further centre buys, to answer how many are needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>It runs Locate centres for every number in a range, on travel times worked out once, and charts the average trip, the longest trip and the people left unserved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>The best sites for one number need not be among the best for the next, so filter the centres by their count field. The time limit is shared by all the plans.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>From this many centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Existing ones included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Up to this many centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>A row for each count: count, objective, gap, mean_min, max_min, unserved, status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>Centres for each count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_counts.py" />
      <source>As in Locate centres, with count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Compare policies of coordination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Operate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>relief, evacuation, coordination, policy, sharing, sub-region, compare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Plans the response three times, to show what it is worth to work across sub-regions, and to let any vehicle carry both goods and patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>It takes the inputs of Plan relief and evacuation. All three plans are scored alike, and share the time limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Comparison</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>A row a policy: policy, name, objective, the suffering of the worst_area and in total, worst_id, gap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/compare_policies.py" />
      <source>Planning the days: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Import table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>csv, excel, xlsx, spreadsheet, hxl, coordinates, points, clean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Turns a spreadsheet from the field into a layer of places, and lists the rows that it cannot use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Choose the file and run it. Titles above the column names, hashtag rows, totals, semicolons, decimal commas and degrees, minutes and seconds are all recognised, and the log says what was found. The other options are only for what cannot be detected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>A row with no position, an unreadable one, 0, 0, or latitude and longitude swapped is rejected with its row number, so that you can correct it in the spreadsheet. A place far from all the others is kept and marked. The file itself is never changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The other algorithms read spreadsheets in the same way, so an ordinary file needs no import first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Spreadsheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>CSV, Excel or OpenDocument. A layer file such as GeoJSON is checked in the same way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Its name, or its number from 1. By default the one with coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Column of longitude or easting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>By default found by its name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Column of latitude or northing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>CRS of the coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Change it for coordinates in metres, such as UTM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Row of the column names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>As the spreadsheet numbers it. With 0 there is none, and the columns are field_1, field_2 and so on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Encoding of a CSV file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Such as UTF-8, cp1252 or cp1256.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Write point or comma, or the mark itself. It decides numbers such as 1,250.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Keep places whose position looks like a slip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Otherwise those at 0, 0, swapped or of the wrong sign are rejected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The table has no positions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Tidies a table of stock, speeds or times, and makes no points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>The columns of the table, after row (its number there) and check (a doubt about the position).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rejected rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>row, reason, and the start of its content.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rows imported</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/import_table.py" />
      <source>Rows rejected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>The column "{name}" stays text, because not all of it is numbers ({names}). Correct those before using it as a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>(empty)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/columns.py" />
      <source>The column "{field}" has duplicate or empty ids, which the other algorithms refuse: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Check its position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Content</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Rows are numbered as in the spreadsheet. Correct them there and import again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Read as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Filled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Sum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>First value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Of the imported rows. Compare the sums with the totals that you expect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>Row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/results.py" />
      <source>number</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" gives {count:,} places</source>
      <extracomment>Singular: "{name}" gives {count:,} place</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" gives {count:,} rows</source>
      <extracomment>Singular: "{name}" gives {count:,} row</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{text}, and no row was rejected.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{text}; {count:,} rows were rejected.</source>
      <extracomment>Singular: {text}; {count:,} row was rejected.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Reading the table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Checking the rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with PLAIN_TABLE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>row {row}: {reason} ({content})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Rows of "{layer}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>DECIMAL must be point (.) or comma (,), not "{decimal}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Give both X_FIELD and Y_FIELD, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>FILE: there is no file "{path}". Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with this kind of file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with a layer file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}" has no rows of data below its column names (row {row}: {reason}). Check the file, SHEET and HEADER_ROW.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}" has no rows of data below its column names. Check the file, SHEET and HEADER_ROW.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{name} has no effect with a layer that has its own geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{error} To tidy it as it is, turn on PLAIN_TABLE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Layer "{layer}": no row has a usable position ({where}: {reason}). Check X_FIELD, Y_FIELD, and that CRS ({crs}) is that of the coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>Check the positions marked in the field "check": {listed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>CRS: "{text}" is unknown. Write it as EPSG:32618.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>no coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{text}" in "{field}" is not readable as a coordinate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>"{name}" is "{text}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>{first} and {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>incomplete coordinates: {both}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>the coordinates {x:.10g}, {y:.10g} are not on Earth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/importing/sorting.py" />
      <source>it {slip}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Locate centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>location-allocation, facility, site, p-median, p-center, k-medoid, coverage, shelter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Chooses where to open relief centres, and which centre serves each community.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Pick the communities, the number of centres and a source of roads; with none, the roads are downloaded. No new centre opens inside a flood or other closing polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Least total travel time is best for people on average. Shortest longest trip is fairest to remote places. Most people within the longest trip suits a service standard, and fewest centres says what meeting it for everyone takes. Most attendance suits services that people use less the farther away they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>To plan before a disaster, group the closures into scenarios: one set of centres is then chosen for all of them, by the expected or the worst outcome.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Communities that cannot be served are named, with the reason. The status is optimal only when it is proven that no plan is better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Number of centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Existing ones included. The goal of fewest centres ignores it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The sites opened: site_id, load, places, mean_min, max_min.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Assignments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Each community: demand_id, site_id, minutes, km, share, status, and its nearest centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Routes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The way between each served community and its centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Catchments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>The ground around each centre's communities: site_id, load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>group, weight, unserved, mean_min, and the weight within each band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Weight not served</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>{name} has no effect when the goal is the fewest centres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/locate_centres.py" />
      <source>Choosing the centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Plan relief and evacuation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>relief, evacuation, injured, ambulance, truck, depot, medical team, dispatch, daily</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Plans each day's deliveries and evacuations: which depots open, where medical teams and vehicles go, and who gets what.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Give the areas with their injured and uninjured people, the sites, the types of vehicle, and when vehicles and medical teams arrive. Create sample data writes an example of each, named response_…. The plan keeps suffering low, above all in the worst-off area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Run it each morning. Correct yesterday's Flows to what really happened, add today's arrivals and closures, and under Advanced give the first day to plan and yesterday's results. Dispatch is today's sheet for the drivers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Coordination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Whether relief crosses the boundaries of sub-regions, and whether any vehicle may carry both goods and patients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>When work starts on day 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Each depot, medical site and team: site_id, role, from_day, to_day, patients, existing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Flows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>day, kind, area_id, site_id, quantity, combined, and via_id, the other site of a combined trip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Where vehicles work from, after any move: day, site_id, type, vehicles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>State of the areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>At the end of each day: day, area_id, waiting, short_day, short_once, stock, suffering, status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Dispatch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>The first day planned, a line a trip: type, vehicle, site_id, area_id, medical_id, start_min, end_min, daily, once, people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Planning the days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_response.py" />
      <source>Nothing is carried on these days: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Plan the supply chain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>supply chain, staging area, warehouse, distribution, truck, helicopter, itinerary, FEMA</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Chooses which staging areas to open, and every vehicle's movements and loads, so that people wait as little as possible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Give the nodes of the chain with their tiers, the items, what is supplied and needed where and when, and the vehicles. Create sample data writes an example of each, named chain_…. The tiers are FEMA's unless you give your own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Limits of the sites, changes over time and rules of fairness are under Advanced. The report names what holds the plan back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/plan_supply_chain.py" />
      <source>Planning the movements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Pre-position stock and plan trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>stock, inventory, warehouse, budget, vehicle, truck, trip, delivery, preparedness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Chooses which centres to open and what to stock in them under one budget, and plans each vehicle's deliveries for one day under another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Give the communities with a column for each item that they need, the candidate sites, and tables of the items and the vehicles. Create sample data writes an example of each, named stock_plan_…. Use one currency, one unit of weight and one of volume throughout.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A trip goes from a centre to one community and back. The plan meets as much of the need as it can. Every community counts the same, which favours small and near ones; set a least coverage so that none is passed over.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>The report has a timeline for each vehicle, shows where the money went, and names what holds coverage back. It can also show what more money or more vehicles would buy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Most visits by one vehicle to one community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>In the day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>No centre opens inside these polygons, nor inside a closing one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Choosing the stock and the trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Points, polygons, or a table with longitude and latitude. A column named after each item holds the units needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Candidate sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>With fixed_cost (to open) and capacity (units of all items). Optionally cap_ and cost_ followed by an item, as in cap_tents: the room for it, and its unit cost there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A table of item, priority, and the weight, volume and unit_cost of a unit. Optionally max_min, the longest drive from the centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Vehicles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A table of type, count, max_weight, max_volume and work_min. Optionally site_id (empty: at each site), pace (multiplies travel time), dock_min (a trip), handle_min or handle_ followed by an item (a unit), trip_cost and cost_per_min (driven, out and back).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Budget for centres and stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Spent before the disaster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Budget for trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Spent on the day of deliveries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Least coverage of any community (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>When it cannot be met, the plan comes as close as it can and says how close.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Show what more money or vehicles would buy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Plans up to nine more times, within the same time limit, for the log and the report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>The sites opened: site_id, units, stock_cost, vehicles, trips.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>What each centre holds: site_id, item, quantity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>A line a trip, along the way out: site_id, type, vehicle, trip_no, demand_id, start_min, arrive_min, end_min, a column an item, load_wt, load_vol, km, trip_cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Coverage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/preposition_stock.py" />
      <source>Each community and item: demand_id, item, need, received, unmet, and the community's coverage and band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Prioritise repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>prioritize, reopen, restore, clearance, debris, bridge, damage, budget, network design</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Chooses which closures to reopen within a budget, and gives an order of work.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>It first reconnects as many people as it can to a site, and then saves as much travel time as it can. It weighs repairs together, so it sees that two broken bridges on one road help only if both are mended.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Without a cost field, each point or line costs 1, so the budget is the number of repairs, and polygons such as floods stay. With one, costs may be in money or days of work, and a closure with an empty cost stays.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>A stretch reopens only when every closure on it is repaired. The status is optimal only when it is proven that no other choice is better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>In the unit of the costs. Without a cost field, the number of repairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Cost of repairing a closure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Empty: it cannot be repaired. Without this field, points and lines cost 1 and polygons cannot be repaired.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>Repairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/prioritise_repairs.py" />
      <source>The stretches reopened, a feature a closure: closure_id, rank, regained (weight), saved_min (weighted), stage, cost, spent, km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>Layer "{layer}" brings {count:,} medical teams, and at most {most_teams} can be placed. Enter those that work together as one larger team.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>A medical team in "{layer}" has no "patients", so it takes any number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{medical_team} of {patients:g} patients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>Layer "{layer}", {where}: on day {day}, {leaving} of the type "{name}", but only {present} there. Correct the count, or add the arrival.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{count:,} leave</source>
      <extracomment>Singular: {count:,} leaves</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/arrivals.py" />
      <source>{count:,} are</source>
      <extracomment>Singular: {count:,} is</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Keep each sub-region's relief vehicles and depots to itself</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Let relief vehicles and depots serve any sub-region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Let every vehicle carry goods out and patients back, in any sub-region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>{order}: more coordination would cut suffering by under {same_percent:g} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>{order}: that cuts suffering by {percent:.0f} %, compared with each sub-region working alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Suffering</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Suffering under each policy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>That of all areas, plus that of the worst-off once for every area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What each policy means</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Policy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>The order to give</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What follows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Worst-off area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Who is still in need</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>At the end of each day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>Each day under each policy is proven to be within {percent:.2f} % of the best, given what is known that morning. A smaller difference may be only better searching.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/comparison.py" />
      <source>What coordination is worth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Within sub-regions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Across sub-regions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Shared vehicles and sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Every day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Growing periods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Four points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Affected areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Points, polygons, or a table with longitude and latitude. With injured (all since the disaster), uninjured and region. Optionally stock and once_had, the daily and one-off goods there at the start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Depots and medical sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>With region; depot and medical (each existing, candidate or empty); and patients a day. Optionally shared (may take the other role too) and max_depots for its region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Types of vehicle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A table of type, role (relief or evacuation), and the goods and people of one trip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Arrivals and departures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A table of day (from 1), type (of vehicle, or medical team) and count (negative leaves). Optionally region, patients (a day, of a team) and site_id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Last day to plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The first day of the response is 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Goods a person needs each day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>In the unit of the vehicles' goods. 0 for none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Goods a person needs once</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Such as tents and blankets, in the same unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>New depots a sub-region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Over the whole response. Policies 1 and 2 pool them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Working hours a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Of each vehicle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>First day to plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The days before it are taken from the next three layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Flows so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FLOWS, corrected to what really happened.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Facilities so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FACILITIES. They stay open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Fleet so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>The earlier FLEET, which says where the vehicles were yesterday.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Loading or unloading (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Added to each leg of a trip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering of waiting injured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A person and a day, times the number of the day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering without daily goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>A person and a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Suffering without one-off goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Looking ahead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>How the days after the one being planned are merged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Id of an area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/declarations.py" />
      <source>Name of an area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Nobody is injured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>All {waiting:,.0f} injured are evacuated by day {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{waiting:,.0f} of the {total:,.0f} injured are still waiting after day {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{people}, and {short:,.0f} people are still short of goods on day {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{people}, and nobody is short of goods from day {day} on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Each day's plan is proven to be within {percent:.2f} % of the best, given what is known that morning. The days together are not proven the best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} daily goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} one-off goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>{sent} of the {planned} patients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Nothing is carried on day {day}.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>The plan treats a vehicle's time as divisible. In {count:,} whole trips, day {day} carries {names} planned.</source>
      <extracomment>Singular: The plan treats a vehicle's time as divisible. In {count:,} whole trip, day {day} carries {names} planned.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Time was too short to look ahead in full on these days: {days}. A longer TIME_LIMIT may give a better plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>Vehicles stand idle at these closed sites, with no way to an open one: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>No site can take a medical team, so {count:,} teams are idle. Add a candidate.</source>
      <extracomment>Singular: No site can take a medical team, so {count:,} team is idle. Add a candidate.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas are cut off: no vehicle can get there and back in a working day: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas get no goods, since no open depot can serve them: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>These areas have injured people and no medical site within a day's round trip: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no medical site on these days: {days}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no vehicle at work for the injured on these days: {days}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>There is no vehicle at work for goods on these days: {days}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>ARRIVALS names no region for "{kind}" on day {day}, so the plan chooses one, where they stay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>ARRIVALS has more of "{kind}" on day {day} leave "{region}" than have come there, so the rest leave from elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/findings.py" />
      <source>The sub-region "{name}" has no relief vehicle at work on these days: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>{name} has no effect while START_DAY is 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>DONE has goods from these sites, but OPENED does not list them as depots, so they do not count as open: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>Enter what was really carried, or 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>DONE has no rows for these days, so nothing counts as delivered or evacuated on them: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>OPENED does not say where the medical teams that came on these days work, so they are placed afresh: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>PLACED has {placed:,} of the type "{name}" on day {day}, but ARRIVALS has only {come:,} there by then. Correct one of the two tables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>PLACED does not say where {number:,} of the type "{name}" were on day {day}, so they start from wherever they are needed.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>{count:,} values are for patients whom no medical team in ARRIVALS takes</source>
      <extracomment>Singular: {count:,} value is for patients whom no medical team in ARRIVALS takes</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/history.py" />
      <source>Keep a row for each team, with the same patients in both tables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>START_DAY ({start}) is after DAYS ({days}), the last day to plan. Raise DAYS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Give fewer sites, or merge areas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>DONE evacuates more people from these areas than "injured", which must count all since the disaster: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Each vehicle works {hours:g} hours a day, and each leg of a trip takes {handling:g} minutes more than the drive. Depots never run out of goods.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>A person needs {daily:g} of goods a day and {once:g} once. A day counts as suffering of {no_daily:g} without daily goods; and of {no_once:g} without one-off goods and {wait:g} for waiting injured, both times the number of the day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/question.py" />
      <source>Each day is planned knowing only the arrivals and departures up to that day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Relief and evacuation, day by day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Injured people waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>People without their daily goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>People without their one-off goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Areas are shown as they stand at the end of the day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>The days before day {day} are as they happened.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>The worst-off areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days waited injured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days without daily goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days without one-off goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Injured at the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Days are added up over all the people of the area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>New depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Existing depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Medical team</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Existing medical site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>What</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>From day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>To day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day by day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Daily goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>One-off goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Evacuated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Proven within (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Vehicles to move on day {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>They start their trips when they get there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Day {day} in whole trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Planned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>In whole trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Lost to rounding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>{sentence} Enter what was really carried before planning the next day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Trips from {site}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Patients go to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/report.py" />
      <source>Hours and minutes from the start of the working day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Medical site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Short of goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/results.py" />
      <source>Injured are waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>"{layer}" names no region, so everything is one sub-region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Name every area's sub-region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These regions of "{layer}" have no area in "{other_layer}", so check their spelling: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Layer "{layer}" has no depot and no medical site. Enter existing or candidate in the fields "depot" and "medical".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Sites that are neither a depot nor a medical site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These medical sites have no "patients", so they take any number: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>The field "patients" counts only at an existing medical site. These take as many as the medical teams sent to them: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Count whole depots.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Name the site's region, or leave max_depots empty.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are for no region</source>
      <extracomment>Singular: {count:,} value is for no region</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are at odds within a region</source>
      <extracomment>Singular: {count:,} value is at odds within a region</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Give a region one number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Layer "{layer}" has no rows. List the types of vehicle, one a row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Name every type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>List each type once, and keep "{medical_team}" for ARRIVALS.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>{count:,} values are empty or zero</source>
      <extracomment>Singular: {count:,} value is empty or zero</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Enter what the vehicle carries on one trip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These types of vehicle carry no goods: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>These types of vehicle carry no people: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/response/tables.py" />
      <source>Count whole people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>other roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>ferry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Reading the roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>OSM_FILE has no roads around the area. Check that they are of the same place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>AREA and EXTENT are given at once. Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>The area is empty or not on Earth. AREA needs features; EXTENT needs its CRS, as in "-51.3,-51.1,-30.1,-30.0 [EPSG:4326]" (west, east, south, north).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Other roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Main roads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>The network has {km} km of road in {number:,} lines, of which {bridges:,} are bridges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Length by class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Speeds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/network.py" />
      <source>Average speed (km/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{name} has no effect without DESTINATIONS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Work through the origins in batches.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{missing:,} of {total:,} pairs are unreachable or over {max_minutes:g} minutes, and their times are empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{missing:,} of {total:,} pairs are unreachable, and their times are empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>These places of "{layer}" reach no destination: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>These places of "{layer}" are reached from no origin: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{number:,} of {count:,} trips can be made within {minutes:g} minutes</source>
      <extracomment>Singular: {number:,} of {count:,} trip can be made within {minutes:g} minutes</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{number:,} of {count:,} trips can be made</source>
      <extracomment>Singular: {number:,} of {count:,} trip can be made</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>{answer}, in {minutes} minutes on average and {most} at most</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Destination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>No trip possible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Travel times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Trips by length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Origins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Destinations reached</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Nearest (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Average (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/roads/times.py" />
      <source>Farthest (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Making the district</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>"{folder}" already has {names} with other contents, which would be lost. Choose an empty folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Lower Teluvan (fictional)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>FOLDER: "{folder}" cannot be written ({error}). Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Open "{project}" in QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Travel times before the flood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Broken bridges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Unsafe ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Mud (slows traffic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>Flood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/folder.py" />
      <source>River and sea</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Depots with stock and teams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Stock as a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Needs for supplies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/allocation.py" />
      <source>Sizes of warehouse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: nodes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: tiers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: items</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: supplies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: needs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: modes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/chain.py" />
      <source>Chain: fleet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/field_list.py" />
      <source>A list from the field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: vehicles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/response.py" />
      <source>Response: arrivals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/road_damage.py" />
      <source>Road damage, with days of work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/road_damage.py" />
      <source>Health posts that are working</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/scenarios.py" />
      <source>Damage scenarios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: needs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: items</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/stock_plan.py" />
      <source>Stock plan: vehicles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample/kits/wet_season.py" />
      <source>Wet-season speeds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Create sample data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>example, demo, template, tutorial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Writes a fictional flooded district, with a QGIS project that shows it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>It has every input that the other algorithms take, so its files also serve as templates for your own. Files that you have edited are never overwritten.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>Folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>It is made if it does not exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/sample_data.py" />
      <source>QGIS project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>no way to any centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>no room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{title} in the scenario "{scenario}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{count} centres were asked for, but only {usable_sites} of the {total} sites can be used, so all of those open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>{not_served} ({cause}): {number:,} of {total:,} communities, with a weight of {weight}: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Not served</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Among plans with this longest trip, the total time is the least found, not proven the least.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>These communities are in the scenario "{scenario}" in pockets with no road to the rest, each with under {percent:g} % of the weight (MIN_POCKET), so they get no new centre: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>These communities are in pockets with no road to the rest, each with under {percent:g} % of the weight (MIN_POCKET), so they get no new centre: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>Each needs {count:,} centres (BACKUP) within {minutes:g} minutes.</source>
      <extracomment>Singular: Each needs a centre within {minutes:g} minutes.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>The centres hold {held} of the {needed} in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/answer.py" />
      <source>The heaviest ({heaviest}) is larger than any site ({largest}); SPLIT would share it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>MIN_COUNT ({least}) is above MAX_COUNT ({most}). Swap them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>GOAL 3 (fewest centres) chooses the count itself, so there are no counts to compare. Use goal 2 to see how many people each count reaches, or run Locate centres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve starts at {existing} centres, not {least}, because that many exist.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Placing {count:,} centres</source>
      <extracomment>Singular: Placing {count:,} centre</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve stops at {number} centres. {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The curve stops at {usable_sites} centres, not {most}: only that many sites can be used.</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Longest trip (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Not served: {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Expected attendance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>best</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>within {gap:.2f} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>not proven</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Every plan is proven the best for its number of centres (to within 0.01 %).</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The least certain plan is that of {count:,} centres. {sentence}</source>
      <extracomment>Singular: The least certain plan is that of {count:,} centre. {sentence}</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>How many centres are needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>What each further centre buys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The plans</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Proven</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>The plan with {count:,} centres</source>
      <extracomment>Singular: The plan with {count:,} centre</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>By district, with {count:,} centres</source>
      <extracomment>Singular: By district, with {count:,} centre</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the weight left unserved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the expected attendance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the longest trip in minutes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>the average trip in minutes</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>With {count:,} centres, {subject} is {first}.</source>
      <extracomment>Singular: With {count:,} centre, {subject} is {first}.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>Going from {first} to {last} centres takes {subject} from {before} to {after}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{sentence}, and {enough} centres already give {percent:.0f} % of that gain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/curve.py" />
      <source>{sentence}; with fewer than {first}, more people go unserved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Least total travel time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Shortest longest trip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Most people within the longest trip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Fewest centres that reach everyone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Most attendance (falls with travel time)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Where a centre could open. Without them, in any of the communities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Goal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The last three need a longest trip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>A community farther than this from every centre is not served.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Time bands of the summary (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>From the centre to the community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>From the community to the centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Site is already open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Yes or no. An open site stays open, and counts among the centres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>People that a site can serve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In the unit of the communities' weight. Empty is no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>A community may be shared between centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Only with capacities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Centres that must reach each community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Only for the goals of most people and fewest centres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Least distance between centres (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In a straight line. Two existing centres may be closer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Smallest cut-off pocket to get a centre (% of people)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>So that cut-off hamlets do not use up the centres. They are reported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Damage scenario of a closure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>One set of centres then serves all the scenarios. A closure with no value is in every one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Likelihood of a closure's scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>In any unit. Without it, the scenarios are equally likely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>Judge the scenarios by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The expected outcome</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>The worst outcome</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/dialog.py" />
      <source>First for the weight left unserved, then for the goal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>{name} has no effect without SITES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A centre may open in any of the communities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Give fewer candidate sites as SITES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Trips run from the community to the centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>Trips run from the centre to the community.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>SCENARIO_FIELD gives {scenarios:,} scenarios, and {most:,} fit in memory with this many places and sites. Check the field, or give fewer candidate sites as SITES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MAX_MINUTES is needed for goal {goal} ("{title}"). Give the longest trip allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MAX_MINUTES must be above 0 for goal {goal} ("{title}"): it is where attendance ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>BACKUP has no meaning for goal {goal} ("{title}"). Set it to 1, or choose goal 2 or 3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>The goal: {title}.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A community is served only if {count:,} centres are within {max_minutes:g} minutes.</source>
      <extracomment>Singular: A community is served only if a centre is within {max_minutes:g} minutes.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>{name} has no effect without CAPACITY_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>No centre serves more than its "{field}", and a community may be shared between centres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>No centre serves more than its "{field}", and a community goes whole to one centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>These sites have an empty capacity, so no limit: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>MIN_SPACING_KM works for up to {most_spaced_sites:,} candidate sites, and there are {number:,}. Give fewer as SITES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>A new centre is at least {km:g} km, in a straight line, from any other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/question.py" />
      <source>These existing centres are closer together than MIN_SPACING_KM, and stay open: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Where to open centres</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{count:,} centres serve {served} of the {total} {who}</source>
      <extracomment>Singular: {count:,} centre serves {served} of the {total} {who}</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{count:,} centres serve all {total} {who}</source>
      <extracomment>Singular: {count:,} centre serves all {total} {who}</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>At worst over {number} scenarios, {sentence}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>On average over {number} scenarios, {sentence}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, with trips of {minutes} minutes on average and {max_minutes} at most</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, for an expected attendance of {attendance}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{sentence}, which leaves {unserved} unserved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Each centre shares its colour with its communities and routes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>{site} (existing)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Longest trip (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Centres to open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Nearest centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>Minutes to it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>not served</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/report.py" />
      <source>How long the trips are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Total travel (weight × minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Weight within the longest trip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Attendance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>(all)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Likelihood (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Not served, had damage been ignored</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Average trip then (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Each scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>How the scenarios compare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Centres chosen as if no scenario came</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have led to no other centre.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have opened {count:,} other centres ({names}) and left {more} more unserved.</source>
      <extracomment>Singular: Ignoring the damage would have opened {count:,} other centre ({names}) and left {more} more unserved.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Ignoring the damage would have opened {count:,} other centres ({names}) and left {more} fewer unserved.</source>
      <extracomment>Singular: Ignoring the damage would have opened {count:,} other centre ({names}) and left {more} fewer unserved.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>The figures are each the worst of any scenario.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>The figures are the expected ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>What ignoring the damage would have cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenario_report.py" />
      <source>Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect without SCENARIO_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>SCENARIO_FIELD groups the closures, and there are none. Give CLOSURES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Some values of "{field}" differ only in letter case, and are separate scenarios.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>No closure has a value in "{field}", so there is only one scenario.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect on the fewest centres, which must do for every scenario.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>{name} has no effect when RISK is the worst outcome.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres must do for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres is judged by the worst outcome.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>One set of centres is judged by the expected outcome.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>The closures form {number:,} scenarios by "{field}", and {certain:,} of them are in every one. {judged}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Layer {layers}, field "{field}": the scenario "{scenario}" needs one likelihood, and has {found}. Give its closures the same value, or fill in just one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>Layer {layers}, field "{field}": every likelihood is 0. Raise one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/siting/scenarios.py" />
      <source>The likelihoods add up to {total:g}, and are scaled to 100 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Size warehouses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>storage, depot, capacity, level, reserve, preparedness, set cover, LP rounding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Chooses where to build warehouses and how large, so that every district can get what it needs by a deadline, at the least cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Pick the districts and their need, the candidate sites, and a table of the sizes that can be built. No warehouse is built inside a flood or other closing polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>By default one district is hit at a time, so neighbours may count on the same stock. For a disaster that hits them all, turn on the switch: stock then counts only once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Districts that cannot be covered are covered as far as possible, and named with their shortfall and nearest site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Districts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>In the unit of the levels' capacity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Need of each district</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>A table of level (a name), capacity and cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Only a warehouse within this many minutes of a district counts for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Deadline (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>All districts are hit at once</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Stock then counts once. Otherwise one district is hit at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>LP rounding, as published</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>The rounding is quick, but can cost far more than needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Id of a district</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Name of a district</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Warehouses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>The sites built on: site_id, level, capacity, fixed_cost, and places in reach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Each district: demand_id, need, in_reach (capacity within the deadline), covered, shortfall, status, and near_id and near_min of the nearest usable site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Where each district would draw from: site_id, demand_id, quantity, minutes, km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/size_warehouses.py" />
      <source>Shortfall of all districts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Needs nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>All of the need</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Half or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/answer.py" />
      <source>Under half</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} for centres and stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} for trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>+{extra} in each fleet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No way there and back from any usable site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No vehicles at the sites that have a way there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>One unit of "{item}" fits no vehicle that could bring it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Beyond the response time of "{item}" (max_min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No trip there and back fits a working day (work_min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No community needs anything, so no centre opens and no trip is made.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Nothing can be delivered, so no centre opens.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>With {centres} and {trips} by {vehicles}, the average community gets {percent} of what it needs.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} trips</source>
      <extracomment>Singular: {count:,} trip</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} vehicles</source>
      <extracomment>Singular: {count:,} vehicle</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{sentence} {count:,} communities get nothing.</source>
      <extracomment>Singular: {sentence} {count:,} community gets nothing.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{sentence} {name} gets least, {percent}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>It is not proven that the worst-served community can get no more. Among the plans that give it as much, this one is proven to be within {percent:.2f} % of the best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every need is zero, so there is nothing to plan. Check the item columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These communities need nothing, and are not in the average: {content}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These sites have no vehicles, so they do not open: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Nothing can be delivered. {what}: {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Coverage is held back by: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The budget for centres and stock (BUDGET_BEFORE)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{amount} is spent, and the rest pays for no more stock or no further centre where it would help.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The budget for trips (BUDGET_AFTER)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{amount} is spent, and the rest pays for no trip that would help.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The room at {site}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>It holds {held} units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The room for "{item}" at {site}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The visits allowed (MAX_VISITS)</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Vehicles with time to spare have made their {count:,} visits to: {names}.</source>
      <extracomment>Singular: Vehicles with time to spare have made their {count:,} visit to: {names}.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>The {type} fleet at {site}</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{count:,} vehicles work {minutes} minutes, with no time for another trip.</source>
      <extracomment>Singular: {count:,} vehicle works {minutes} minutes, with no time for another trip.</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>With {change}, coverage is {percent}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE would spread the goods.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>These communities are in reach but get nothing: {passed_over}.{advice}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{place} (at most {percent})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE of {asked:g} % cannot be met where too little of the need can be delivered at all: {names}. They are held to what they can get.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every other community gets at least {asked:g} % of its need (MIN_COVERAGE).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>Every community gets at least {asked:g} % of its need (MIN_COVERAGE).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>This plan gives every other community at least {percent:g} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>This plan gives every community at least {percent:g} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>MIN_COVERAGE of {asked:g} % cannot be met with these budgets, sites and vehicles. {gives}, and no plan can give more than {most:g} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>No plan that meets MIN_COVERAGE of {asked:g} % was found. {gives}. A longer TIME_LIMIT or a smaller MAX_GAP might find one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/findings.py" />
      <source>{used} of {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>{communities:,} communities, {number:,} items and {fleets:,} fleets (a type of vehicle at a site) at {sites:,} sites are too many to plan together. Give fewer candidate sites, or plan a district at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>A trip goes from a centre to one community and back. A vehicle works for one day, and makes at most {max_visits} of its trips to the same community.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/question.py" />
      <source>A community's coverage is the percentage of each need that is met, weighted by the items' priorities. Every community that needs something counts the same in the average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Stock and delivery trips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Trip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Communities are shaded by how much of their need is met.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>What holds coverage back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>How it stands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage at stake (points)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Each limit stops one more unit from reaching these communities. At stake is all of their need that it blocks: the rows overlap, and lifting one limit soon meets the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>There are {more:,} smaller ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>SENSITIVITY shows what more money or vehicles would buy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Each bar is a new plan with only that change. A fleet is the vehicles of one type at one site. A gain smaller than this plan's distance from the best may be only better searching.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>More goes first to the worst served, so the average can fall.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Points of coverage gained</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>What more would buy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Proven at most (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Worst served in reach (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The plans with more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Centres to open, and their stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>All units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Opening the centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Stock of {item}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Trips by {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Centres and stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Not spent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Where the money went</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>On</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Amount</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Of the budget (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage by item</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Needed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Coverage by community</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>{got:,} of {asked:,.10g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Those who get least come first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>At work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Working time used (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The other vehicles' days are in the TRIPS layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>The day at {site}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Start loading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/report.py" />
      <source>Arrive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}" has no rows. List the items, one a row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Name every item.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>List each item once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "priority": every value is zero, so nothing is worth sending. Enter 1 for all items if they matter equally.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>These items have a priority of zero, so none is sent: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter that of one unit, or 0 if it does not matter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}" has no field for the need of {names}, listed in "{other_layer}". Its fields are: {fields}. Name a field after each item, or take the item off the list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Count the item in larger units.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{count:,} values are over a billion</source>
      <extracomment>Singular: {count:,} value is over a billion</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Only whole units are sent, so part of a unit of "{name}" stays unmet at: {names}. Round those needs up to have it sent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter the cost of one unit, or 0 if it is free.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter what it costs to open the site, or 0 if nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Enter the number of vehicles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Count whole vehicles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>It multiplies travel time: 1 is as the roads allow, and 2 takes twice as long.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{name} is {usual:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>handling takes no time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>"{layer}" does not say otherwise, so {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, which differ between formats. Add a field named "id", or choose one as SITE_ID.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>{count:,} values are not among the sites of "{layer}"</source>
      <extracomment>Singular: {count:,} value is not among the sites of "{layer}"</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>The sites in use are {names}. Correct the id, remove the row, or leave site_id empty for vehicles at each site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Where a row of vehicles names no site, every site has that many.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "{field}": empty is no limit (feature {feature}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/stocking/tables.py" />
      <source>Layer "{layer}", field "{field}" is not used, since it does not end in the name of an item. Check its spelling.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>matrix, origin, destination, od, distance, route, shortest path</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Works out the minutes and kilometres from every origin to every destination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Travel follows the quickest way along the roads, round any closures, and includes the walk between each place and its nearest road. A pair with no way has an empty time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>The table can be corrected by hand and given to other algorithms in place of roads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Destinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>The origins, if left empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Longest trip of interest (minutes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Longer trips are left empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Id of an origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Name of an origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Id of a destination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Name of a destination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>Every pair: from_id, to_id, minutes, km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/travel_times.py" />
      <source>A line for each pair of different places that has a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>no way from any usable site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>no usable site within the deadline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>none left in the largest warehouses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>the largest warehouses in reach are too small</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Give both WEIGHT_FIELD, the need, and MAX_MINUTES, the deadline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Each district needs its "{field}" within {deadline:g} minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>All districts are hit at once, so stock counts only once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>One district is hit at a time, so neighbours count on the same stock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{name} has no effect with LP rounding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Sizing the warehouses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{place} (nearest site {site}, {minutes} min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>{place} (nearest site {site}, by air)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>Not fully covered ({cause}): {number:,} of {total:,} districts, short of {shortfall} in all: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>These levels are never worth building, since another holds as much for no more money: {names}. Check their capacity and cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/answer.py" />
      <source>TIME_LIMIT ran out before the LP was solved, so this is a quick plan of another kind, not the rounding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give every level a name.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>{count:,} values are duplicates</source>
      <extracomment>Singular: {count:,} value is a duplicate</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Keep one row for each level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give every level its capacity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give every level its cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Give that level a capacity, or remove its row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Layer "{layer}" has no level with a capacity. Add a row for each size of warehouse, with its level, capacity and cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/levels.py" />
      <source>Level "{level}" holds nothing, so it means no warehouse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Which warehouses to build</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within {minutes:g} minutes, all at once.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{count:,} warehouses</source>
      <extracomment>Singular: {count:,} warehouse</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{count:,} districts</source>
      <extracomment>Singular: {count:,} district</extracomment>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within {minutes:g} minutes, one at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>The shortfall is {shortfall}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>This is the LP rounding. No plan costs less than the LP bound of {bound:,.6g}, a gap of {percent:.2f} %. The exact method (METHOD 0) may find a cheaper plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Warehouses to build</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Districts in reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Cost by level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Not fully covered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Shortfall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Nearest site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/toolbox/warehouses/report.py" />
      <source>Where there is no way, the site is the nearest in a straight line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Check before acting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>The first {shown} of {total:,} rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>What was assumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>What was left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Every input feature took part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>Made with Relief Planner on {date}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/templates/report.html" />
      <source>The wording of this report was translated from English by a language model, and may have mistakes. The figures are not affected.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
