<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- The translation is model-made. -->
<TS version="2.1" language="vi" sourcelanguage="en">
<context>
<name>ForestCarbon</name>
<message>
  <source>1. Start and check</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>2. Biomass and carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>3. Regions and reports</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>4. Equations</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} is needed. Choose it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name}: "{value}" is not a choice. Choose one of {choices}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name}: "{value}" can't be opened. Check the path, and that it is a table or layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name}: "{value}" is not a value that it can take.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon map for print</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Makes an A4 print layout with a title, legend, scale bar and source line, in colours that colour-blind readers can follow, and exports it as PDF or PNG.
The layout stays in the project, under Project &gt; Layouts, to edit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Name of the layout</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Layer with carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Regions, strata, stands or plots, as this plugin wrote them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field to map</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Left empty, CO2e per hectare.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots to show</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They are drawn as dots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Title of the map</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Such as the area and the year.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Source of the data</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It begins the source line.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Map</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Skip it to make the layout alone.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon raster</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Writes each stratum's mean, and its standard error, as GeoTIFFs in tonnes per hectare.
The grid is of equal area, so its sum times the area of a cell is the total. Unsampled ground has no data. The error is that of the stratum's mean, not of one cell.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon by stratum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The strata that Regional carbon wrote.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stock</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon, CO2e, above-ground biomass or roots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cell size (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Left empty, small enough to keep the total within 0.5%.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon density (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A GeoTIFF of the stock that was chosen.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Standard error (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sampling and model error together.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sum of the raster (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Total of the strata (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Check inventory</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lists what is wrong or unlikely in the plots and trees, each with its line and column: impossible and outlying sizes, duplicates, misspelt names, plots in the sea, stocks that are hard to believe.
The problems that move the result most come first. These are the checks of Plot carbon; nothing is changed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Problems</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each problem, with its table, line and column.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Check of the inventory</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The main problems, and a plot of height on diameter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Problems (number)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sets of equations</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Compare equations</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Runs several sets of equations over the same inventory, to show what the choice is worth.
A plot is left empty for a set that has no equation for some of its trees. An equation file is one more set, and comes first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The others are compared with the first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Spread between equations (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plots, with a field of biomass for each set.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots by set</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each plot and set, with its flags.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Comparison of equations</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A chart and a table of the differences.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Forest Carbon needs Python packages that this QGIS lacks: {names}. Add them, and restart QGIS. {remedy}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Run the OSGeo4W Setup, choose Advanced Install, and add {packages}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Install the current QGIS from qgis.org, which includes them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In a terminal, run: {command}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Save equations to edit</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Writes a bundled set as an equation file. Edit it in a spreadsheet, and give it to Plot carbon as your own equation file.
A tree takes the first row whose measurements it has and whose conditions it meets.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Equations</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The set to start from.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Felled trees</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each tree that was measured and weighed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Weighed mass or volume</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dry mass in kg, or volume in m³.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Group</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Such as the site, the eco-region or the family.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What was weighed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>auto goes by the header, else it is AGB. BGB is the roots, V the stem volume.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: diameter or girth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>At 1.3 m above the ground.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: total height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Empty or 0 is not measured.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Oven-dry mass over fresh volume.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Group by class of wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Up to 0.40, up to 0.60, and above.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fit an equation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fits an equation to felled trees as Huy et al. (2016) do: weighted, by maximum likelihood, with coefficients for each group, and cross-validated.
Give the equation file to Plot carbon. If the groups are sites, name each plot's site there as its eco-region; other plots take the general row.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>best ranks all that the columns allow. Those named log are fitted on logarithms.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Form</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Random effect</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coefficients that differ between groups. auto is a if there are groups.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Random splits</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the cross-validation; 0 skips it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees tested in each split (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The rest are fitted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Name of the equation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It appears in the results that use it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coefficients, ranking, cross-validation and residual plots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coefficient {letter}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Power of the variance, k</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Residual scale, σ</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Log-likelihood</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Spread of {letter} between groups</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fit an expansion factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fits the twelve forms of Ngoan et al. (2023) to your own stands or sample trees, and ranks them.
The best is saved for Plantation and stand carbon, with a guard against factors outside those observed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stands</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each stand or sample tree whose biomass and volume were measured.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Expansion factor (t/m³)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dry biomass over stem volume.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Above-ground biomass (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With the volume, in place of the factor.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The ranking, and the residuals of the best form.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Inspect height curves</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shows the curves from which Plot carbon fills missing heights: their formulas, their ranking, and their residuals.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height curves</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each curve and form.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The chosen curves, and plots of those with the widest scatter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The table of wood densities is that of the provider's settings: {path}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} needs two numbers in each row.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Points, polygons or a table with coordinates. Leave it empty if the rows of the trees hold the coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each tree: a layer, or a CSV, TXT, XLSX, XLS or ODS file as it is.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area of each plot (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>500 m² is 0.05 ha. Leave it empty if a column or the polygons give the areas.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Forest type</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For plots that have no forest type in a column.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>auto takes the recommended set of each forest type. The manual has a guide to choosing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fill missing heights from curves</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A curve is fitted to the plot's own heights if there are 15, else to those of its eco-region or forest type.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fill wood density from names</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the species, genus or family; else the mean of the plot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Your own table of names and densities, or the Global Wood Density Database as published. Left empty, the table in the provider's settings is used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Table of wood densities</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Left empty, the column is found by its header.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: id</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each plot needs its own.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In hectares, unless the header or AREA_UNIT says square metres.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: forest type</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In English or Vietnamese.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: eco-region</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A code or a name. It comes before the plot's location.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: longitude or X</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Degrees, also with minutes and seconds, or metres with CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: latitude or Y</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: plot id</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>01, 1 and 1.0 are the same plot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: species</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scientific names, or local ones with NAME_TABLE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: family</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Without it, the family comes from the genus.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: number of stems</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For a tally, where a row stands for several stems.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: area searched</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For nested plots, where each row has the area of its subplot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: live or dead</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dead stems are left out and counted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: age</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In years, or a bamboo age class I, II or III.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: subplot</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It serves to check SUBPLOTS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit of diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit of height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit of wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unit of areas in columns</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>auto takes the unit in the header; without one, the second choice of this list.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coordinate system of X and Y</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For coordinates in metres, such as VN-2000, in columns or in a layer that has no CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Columns to ignore</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Headers, parted by semicolons, that must not be found and used although they look right.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Nested plots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From diameter (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each diameter class: where it starts, and the area searched for it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Subplots in each plot</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every area given is then that of one subplot. Count the subplots without trees too.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Smallest diameter measured (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Thinner trees are reported, and still counted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Table of local names</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two columns: local name and scientific name.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Eco-regions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Your own polygons, in place of the bundled map.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Eco-regions: name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A code or a name.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Your own equation file</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A CSV file or workbook in the format of the bundled equations.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set in that file</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Needed only if the file has several sets.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Form factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is proportional to it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Published height curve</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For trees that no fitted curve reaches. Each is from one site of the North Central Coast.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stem volume of evergreen trees</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The form factor, or the equation of one site of the North Central Coast.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon fraction</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of dry biomass; 0.47 after IPCC (2006).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root-to-shoot ratio</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root equation for mangroves. 0 leaves roots out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least error of an equation (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An equation's own error is 1 to 4%, which is a floor: between sites of the tropics it is about 17%. Raise it here.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Error of a diameter (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The standard deviation of one measurement.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} could not be written ({cause}). Close the file in other programs, or choose another place.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>INPUT needs shapes, and a field of numbers called "{field}".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Forest carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Made with Forest Carbon {version} on {date}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The outlines are no statement on any border.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" must end with .pdf or .png.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Seed</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The same seed gives the same result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Language</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of all that this run writes. auto follows QGIS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Equation file</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give it to a calculation as EQUATION_FILE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Age</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In years.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Best the quadratic mean, at 1.3 m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Total height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Volume (m³/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the stems, over bark, per hectare and not for the whole stand.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plantation and stand carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Multiplies each stand's volume by an expansion factor. It needs no tree list.
For acacia hybrid, give age, mean diameter and height, and the volume or the stems per hectare. Where a model leaves the observed 0.76 to 1.76 t/m³, model 1 is used, held to that range, and flagged.
For natural forest with volumes alone, choose a published factor as the model, or your own.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Polygons, points or a table, with a row for each stand.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stems per hectare</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For stands without a volume.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Expansion factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>1 to 12 are the acacia models of Ngoan et al. (2023). The named ones are for natural forest.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Own factor (t/m³)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Biomass for each cubic metre, for the model "own".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Its BEF formulas take the model's place.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean wood density (g/cm³)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For factors that need one, where the stand has none.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Eco-region</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A code or a name. It comes before the location.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Polygons are measured, unless a column is chosen here.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stand carbon (t CO2e/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stands with their stocks, and totals if they have areas.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area with a result (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area without a result (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Above-ground biomass (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root biomass (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon, with roots (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>CO2e, with roots (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plot carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gives each tree its published equation, with the coefficients of its eco-region, and sums biomass, carbon and CO2e per hectare for each plot.
Choose the plots and the trees, and run. Columns and units are found by their headers, in English or Vietnamese; the log says which were taken. Name them under the advanced parameters if it errs.
Read the warnings at the end of the log: every fallback is a flag on its row.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Add volume, bole, branches and leaves</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The parts have equations of their own, and don't add up to the biomass.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plot carbon (t CO2e/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plots with their stocks, standard error and flags.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tree biomass</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every row of the trees, with its equation and the source of its height and density.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean of plots by eco-region (t CO2e/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plain mean of each eco-region's plots. For an estimate of a region, use Regional carbon.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>STRATA must be the polygons that Regional carbon wrote, with their fields and CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No stratum has both a polygon and an estimate.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cells of {cell:g} m would make too large a raster. Choose a larger CELL_SIZE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" must be a GeoTIFF. End its name with .tif.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cells of {cell:g} m add up to {raster:,.0f} t; the strata have {table:,.0f} t.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The sum is more than 1% off, because the strata's areas are not those of their polygons.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The sum is more than 1% off. Choose a smaller CELL_SIZE.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Regional carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Estimates biomass, carbon and CO2e for each stratum, each region and the whole, with sampling error, model error and an interval, and writes a report.
A region's figure is the areas of its strata times the means of those strata. Area without plots is reported as unsampled, never as zero.
Without strata the regions are the strata, and all their land counts as being like their plots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots with carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The output of Plot carbon.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Strata</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A forest map, or a table of strata and their areas.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Strata: name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Such as the forest status.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: cluster</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots of one cluster are one sampling unit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Regions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Any polygons to report by.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Regions: name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Polygons of one name are one region.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Or bundled regions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>auto takes the eco-regions, unless other regions are given. 34 provinces are those since July 2025.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Title of the report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Strata: area (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Left empty, polygons are measured on the ellipsoid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Strata: region</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A column that gives the regions, in place of polygons.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: stratum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Left empty, a plot takes the stratum in which it lies.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: biomass (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only for plots that Plot carbon did not compute.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cross the strata with the eco-regions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each stratum then needs plots in each eco-region.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Confidence (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of the intervals.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Target precision (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The report counts the plots that this half-width would need.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Kind of interval</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Some standards ask for Monte Carlo. The two differ little.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Monte Carlo draws</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>More draws give steadier limits.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon by region (t CO2e/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each region. They add up to the whole.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon by stratum (t CO2e/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each stratum.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>One page with the figures, map, error budget and methods.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Workbook</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The report's tables.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area estimated (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area without plots, in no total (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Its sampling error (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Its model error (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lower limit of CO2e (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Upper limit of CO2e (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Half-width of the interval (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} would overwrite {other}. Choose another file for it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Load sample inventory</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Makes a synthetic inventory across the eco-regions of Viet Nam: a forest map, clusters of three plots, and their trees. None of it was measured, so its figures say nothing about real forests.
Give its plots and trees to Plot carbon.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of clusters</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each has three plots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sample plots (synthetic)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Points, with their cluster, forest type and area.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sample trees (synthetic)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>About a third of the trees have a height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sample forest map (synthetic)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The strata, for Regional carbon.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stand structure</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For each plot, the stems, basal area and biomass by diameter class, by species and by family.
The importance value is the mean of a taxon's shares of the stems and of the basal area (Dung et al. 2012). The tables hold the stems that Plot carbon computes, and add up to its figures.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>First class starts at (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Thinner trees get a class of their own.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Width of a class (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A limit belongs to the class above it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Structure by diameter class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each plot and class with trees.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Structure by species</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The most important of each plot come first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Structure by family</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No result</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Validate equations</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tests bundled equations, or your own, against weighed trees: overall, by diameter class and by group.
S% is positive where an equation gives too much; percent bias is positive where it gives too little.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each tree takes the equation that Plot carbon would give it, without filled values.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It decides the equations of the set auto.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees: eco-region</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Without it, the national coefficients are tested.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For equations by species or genus.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Validation of equations</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A row for each set and subset of the trees.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Formula</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Conditions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Source</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Range</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Note</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} lacks the columns {columns}. Start from a copy of the bundled file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: the columns {columns} are not part of the format. Mend their names, or move their text to "note".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} must hold between 1 and {most} equations.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>an earlier row has the same id. Give each its own.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{text}" is not a number from {least:g} to {most:g}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>this version of the plugin reads format {format}. Write that, or update the plugin.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>give the equation a name of at most 60 characters, without a semicolon.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>begin with what it gives, one of {names}: AGB = 0.128 * D^2.409.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>an equation for {quantity} can use only {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{part}" is not among the units ({units}). Convert inside the formula.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>give the least and the greatest result: 0.76; 1.76.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>leave it empty, or write bef_fallback, borrowed_coefficients or other_forest.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is not a forest type. Use {types}, or nothing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{text}" is not a condition. Write such as: ecoregion = CH; family = Fagaceae; D &gt;= 5; D &lt; 30.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the formula is longer than {most} characters. Shorten it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the formula has a comma. Write decimals with a point: 0.128.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is not a variable. Use {known}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"log" has two meanings in the papers. Write ln or log10.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the formula is nested too deeply. Use at most {most} levels.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the formula can't be read. Use numbers, variables, + - * / ^, brackets, ln, log10 and exp: 0.128 * D^2.409.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>equation file</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The equation file has the sets {names}. Name one of them under EQUATION_SET.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No stratum lies in any region. Check the layers' CRS, or choose other regions.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A table of areas can't be cut by regions. Give a forest map as STRATA, or a table with a row for each stratum in each region and that column as STRATUM_REGION.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} has no polygons. Choose a layer of polygons.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>region</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>(no name)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To cross a table of areas with the eco-regions, give it a column "ecoregion" with their codes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>stratum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>no plot names a stratum. The plots have {plots}; the strata are {strata}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>no plot has a result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plot lies in any stratum. Check the layers' CRS, or name the plots' stratum under PLOT_STRATUM.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot lies in no stratum, or names one that has no area.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It was left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Share of the variance of CO2e (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Equation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plots' biomass was given; how it was computed is not recorded.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Estimator</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Uncertainty</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Inputs</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Forest Carbon {version} gave each live tree the first equation of the set “{set}” that its measurements allowed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Missing heights come from curves fitted in the plot, else in its eco-region or forest type.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where too few were measured, the published curve {curve} was used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Missing wood densities are the mean of the species, genus or family, else of the plot, from Huy (2014), Huy et al. (2016) and Dung et al. (2012).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A table of densities given by the user came before those.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stem volume takes a form factor of {factor:g}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roots are {ratio:g} times the above-ground biomass.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roots are 0.205 times the above-ground biomass up to 125 t/ha and 0.235 times above (Mokany et al. 2006), unless a root equation is listed below.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The carbon fraction is {fraction}, and CO2e is carbon × 44/12. Dead wood, litter and soil are not counted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots: {plots:,}; strata with plots: {strata:,}. A stratum's mean is the mean of its plots, and strata combine by their areas, which are taken as exact.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The variance is the ratio estimator's, with clusters as the sampling units.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each plot is a sampling unit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plots are taken to be a random or systematic sample of their stratum, without a finite-population correction.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The strata are crossed with the eco-regions.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Areas are measured on the WGS 84 ellipsoid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The regions' outlines are from Natural Earth. They are coarse, and no statement on any border.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The {confidence:g}% intervals are percentiles of {draws:,} Monte Carlo draws (seed {seed}): sampling error from Student's t, and each kind of model error as a lognormal factor.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The {confidence:g}% intervals use Student's t, with sampling units minus strata as the degrees of freedom.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plots carry no model errors, so the interval holds the sampling error alone.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Model error is what plots share, propagated to first order: the equations, the height curves, the mean wood densities, the root ratio and the carbon fraction ({error:.1f}%). Errors of single trees are already in the spread between plots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An equation's own error is its RMSPE over the root of the number of felled trees. That is a floor, since those trees came from few sites.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Here it was raised to at least {error:g}%.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Forest carbon report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon in living trees, above and below the ground</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean CO2e of the living trees. Grey has no estimate; dots are plots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A region's figure is the areas of its strata times the means of those strata, from all their plots. The table gives the number of plots that lie in the region itself.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Quality of the data</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Methods</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>D is the diameter in cm, H the height in m, WD the wood density in g/cm³, A the age in years, V the stem volume in m³; masses are in kg.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Above-ground biomass</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root biomass</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{confidence:g}% interval (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Total stock</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>half-width of the interval</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area estimated</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>unsampled: {area:,.0f} ha</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>strata: {count:,}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sampling error (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Model error (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Total (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Errors are standard errors. Carbon and CO2e include the roots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Whole area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Region</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stratum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unsampled (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean CO2e with its {confidence:g}% interval.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The {count} largest are shown.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sampling</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wood densities</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Error budget</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Where the uncertainty of the total CO2e comes from. More plots shrink the sampling error alone.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots needed for ±{target:g}%</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plots that each stratum would need in all, by Neyman's allocation and with clusters of the present size.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With the model errors counted, no number of plots reaches that precision.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flag</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Meaning</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Result</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Caution</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Areas</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Subject</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Text</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>(outside the regions)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{total} t CO2e on {area} ha; {confidence:g}% interval {low} to {high} (±{half}%).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{used:,} of {count:,} plots were used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No forest map was given, so every hectare of a region counts as being like its plots. If the plots lie in forest alone, the totals are too high.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{area:,.1f} ha have no plots, and are in no total: {strata}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No stratum has two sampling units, so there is no sampling error and no interval.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>These strata have one sampling unit, so their sampling error is borrowed: {strata}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots left out, for having no result or no stratum: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots that lack some trees, and so are too low: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots with unlikely values, used as given: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>strata</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>regions</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>cluster</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The cluster's plots lie more than 5 km apart. Do two clusters have one name?</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They count as one cluster.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot is in no cluster.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It is a sampling unit of its own.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} has no field agb_tha. Run Plot carbon first, and give its output here.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>biomass in t/ha</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>roots or carbon are not given, so the default ratios were used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot has no result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It was left out; it does not count as 0.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the plots differ in their carbon fraction. Were they edited, or made with other settings?</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Another plot has the same id and place. Remove one if it is a copy.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Both were used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{where}: this is no stock in t/ha. Mend the cell, or empty it to leave the plot out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{where}: the cell is damaged. Run Plot carbon again.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot carries no model errors.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The interval is too narrow for that.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give the regions in one way: REGIONS, BUNDLED_REGIONS or STRATUM_REGION.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An estimate needs areas. Give STRATA, or regions that serve as the strata.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The row has no polygon.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>measured on the polygons</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{where}: this is not an area. Write the hectares, or remove the row.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>every row of a stratum has the same area, which could be that of the row or of the whole stratum. Give one row for each stratum, or polygons with STRATUM_AREA left empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the area is repeated on the rows of a stratum, and counts once.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the areas add up to {stated:,.1f} ha, but the polygons measure {drawn:,.1f} ha. The column was used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots with a result (number)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stems used (number)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dead stems left out (number)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stems not computed (number)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stems (per ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Basal area (m²/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Standard error of above-ground biomass (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root biomass (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon, with roots (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>CO2e, with roots (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Biomass in trees outside the calibration range (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stem volume, without bamboo (m³/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bole biomass (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Branch biomass (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Leaf biomass (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Part of the standard error that is the plot's own (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Part of the standard error that other plots share (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Shared errors by source, for regional estimates</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Equations used</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Settings used</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Volume of one stem (m³)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bole biomass of one stem (kg)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Branch biomass of one stem (kg)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Leaf biomass of one stem (kg)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Equations of volume, bole, branches and leaves</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Biomass of the plot that is at stake (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter used (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height used (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Source of the height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wood density used (g/cm³)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Source of the wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Table that gave the wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stems that the row stands for (per ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Above-ground biomass of one stem (kg)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Root biomass of one stem (kg)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon of one stem, with roots (kg)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>CO2e of one stem, with roots (kg)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Flags</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plot id, as matched</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Species</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Family</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter from (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter below (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Share of the stems (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Share of the basal area (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Share of the biomass (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Importance value (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Least biomass of any set (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Greatest biomass of any set (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>By how much the greatest exceeds the least (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stem volume used (m³/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area used (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Further area without plots, in no total (ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sampling units (number)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Degrees of freedom</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots needed, for sampling error alone</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots needed, with model errors</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon, with roots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>CO2e, with roots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Standard error (% of the CO2e)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Divided by</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Outside the calibration range (number)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>S% (+ is too high)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Efficiency, EF</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Percent bias (+ is too low)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Curve</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chosen (1 is yes)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>AIC above the least</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Thinnest tree fitted (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Thickest tree fitted (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scatter about the curve (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Heights filled (number)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Table</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Line</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plot</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Column</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Value</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What is wrong</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>What was done</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Kind of problem</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{stock}: sampling error (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{stock}: model error (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{stock}: lower limit (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{stock}: upper limit (t)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{stock}: half-width of the interval (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{stock}: share of the variance (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Density table</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The row was left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} needs a column of species, genus or family names.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it holds no wood density.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>As Plot carbon fits them to fill missing heights</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Five forms are fitted to each group, and the rising one with the least AIC is chosen. The output table has them all.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The curves with the widest scatter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Residual (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No curve was fitted. One needs {count} measured heights that rise with the diameter, and a tree without a height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The table of problems has these and {count:,} more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tree lies more than four standard deviations from the equation. Check its values.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It was used as given.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A random effect needs groups. Choose GROUP, or the density classes, or RANDOM none.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The form {form} needs a column with values under {parameter}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The form {form} can have a random a, but no random b.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A fit needs at least {least} trees with all of {names}; there are {count}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} is the same for every tree, so nothing can be fitted to it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A random effect needs two groups or more, with several trees in each; there are {groups} groups and {count} trees. Choose another GROUP, or RANDOM none.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it does not rise with the diameter. Check that the columns are right.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fitted expansion factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In a good fit the weighted residuals form an even band about 0, with nineteen of twenty between -2 and 2.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ranking</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Adjusted R²</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Not significant</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>factor in t/m³</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>volume in m³/ha</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The row lacks one of {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A fit needs at least {least} rows that differ, each with a factor or with biomass and volume, and with diameter, height or age; there are {count}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No form could be fitted. Look for wrong values.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Form {form}, {count:,} rows: adjusted R² {r2:.3f}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The factor hardly changes with size or age. Its mean, {mean} t/m³, serves as well.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tree lacks one of {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tree was left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It counts as not measured.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>weighed mass or volume</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is unclear which part of the tree this is. Choose it under QUANTITY.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is not a number above 0.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the values are not believable as {quantity} in {unit} for these diameters. Check the units, and QUANTITY.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Groups by density class need wood densities, and GROUP left empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>group</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" and "{other}" count as one group.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The fit of the form {form} does not converge. Look for wrong values, and for a column that was computed from the others; or choose a simpler form.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The form {form} gives some of these trees a mass below 0. Choose another.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fitted equation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>log-likelihood {value:,.2f}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>form {form}, random effect {random}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>of one tree</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All are fitted to the same trees, and the AIC is on one scale. The first is the simplest within 2 of the least AIC, among those whose coefficients are all significant.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Parameters</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Notes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fitted {what}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measured {what}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Weighted residual</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coefficients</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Estimate</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Standard error</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It was fitted on logarithms, where σ is the residual's standard deviation. The coefficient a includes the bias correction exp(s²/2) = {factor:.4f} (Baskerville 1972).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>By maximum likelihood. A tree's residual has the standard deviation σ·X^k, with X = {term}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>By group</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The fitted trees</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count} random splits, {share:g}% tested</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each group left out in turn</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cross-validation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The last row is what to expect at a new site. The total of a group that was left out was off by {low:+.0f}% to {high:+.0f}% in nine cases of ten.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Form {form}, random effect {random}, {count:,} trees: AIC {aic:,.1f}, adjusted R² {r2:.3f}, RMSPE {rmspe:.1f}%.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Trees left out for lacking a value: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With fewer than {count} trees, the coefficients and their errors are rough.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Not significant at 5%: {letters}. A simpler form is safer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The equation explains less than half of the variance.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With fewer than {count} groups, the spread between them is poorly known.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fits of the cross-validation that did not converge and were left out: {count}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The two biases have opposite signs. S% (Huy 2014) is the error of the total, and is positive where an equation gives too much. Percent bias (Huy et al. 2016) is the mean error of a tree, and is positive where it gives too little.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The error of the total in each diameter class with five trees or more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>By diameter class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All trees</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{set} has no equation for {count:,} of the trees, and is judged on the rest.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>None of the equations gives {quantity} for these trees. Choose other SETS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{quantity} of {count:,} weighed trees</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>eco-region</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No live tree is listed for the plot, so its stocks are 0.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Some trees could not be computed, so the plot's stocks are too low or empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot has dead stems, which were left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stem is dead and was left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tree's plot is not among the plots. The tree was left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The diameter is missing or impossible. The tree was left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The number of stems is impossible. The row was left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The area that was searched is unknown. The tree was left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No equation of the set fits the tree. It was left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No eco-region lies within 5 km. The national coefficients were used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot lies just outside the eco-regions and took the nearest.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The name of the eco-region was not understood.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two eco-regions hold the plot. The first in the alphabet was taken.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The two coordinates were in each other's column, and were swapped back.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The eco-region has no coefficients of its own and borrows others.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An eco-region with other coefficients is within 5 km, and the bundled map is coarse.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot's forest type is empty. The default forest type was used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The equation was fitted for another forest type.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stem is bamboo, in a plot of another forest type, and counts as bamboo.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stem is a woody tree in a bamboo plot, and counts as evergreen forest.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The number of stems is empty and was taken as 1.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The status was not understood. The stem was taken as alive.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tree is thinner than the smallest diameter that the design measures.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The height is unreadable or impossible and counts as not measured.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The height comes from a curve.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The height curve was not fitted in the tree's own plot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The diameter is well outside those that the height curve was fitted to.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No height is known, so an equation without height was used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The wood density is unreadable or impossible and counts as not measured.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The wood density is a mean for the species, genus or family.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The wood density is the mean of the plot's other stems.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No wood density is known, so an equation without density was used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The diameter is outside those of the felled trees behind the equation.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The expansion model could not serve. Model 1, held to the observed range, was used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Some stems have no equation for a part, so the plot has no sum for that part.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A value is possible but unlikely. It was used as given; see the table of problems.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A value is unreadable or impossible and counts as not measured.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stand's volume is unknown, so it has no result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stand lacks a measurement that the expansion factor needs, so it has no result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stand's area is unknown, so it is in no total.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The volume is the number of stems times a mean tree's, by the form factor.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The age or height is outside those behind the acacia models: 2 to 10 years, 4 to 20 m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Some or all of the area is in strata without plots. Its carbon is unknown, and in no total.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A stratum has one sampling unit. It borrows the largest relative spread of the others.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plot lies in the region. Its figure rests on plots of the same strata elsewhere.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No stratum has any area in the region.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>area searched</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The area of the plots is unknown. Give PLOT_AREA in hectares, a column of areas on the plots or on the trees, or plots as polygons.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No area is known for the tree or its plot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tree was left out, and its plot is flagged.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This can't be the area of a plot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Its trees were left out.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>plot area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: the polygon of plot "{plot}" covers {area:,.0f} ha, which is no plot. Check the CRS, or give PLOT_AREA.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a plot has up to {most} subplots, and an area is given with the trees. Say under SUBPLOTS how many subplots of that area each plot has; 1 if the area is already that of them all.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a plot has {most} subplots, but SUBPLOTS is {number}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>subplot</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{number} to a plot</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>longitude or X</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>latitude or Y</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the coordinates are in metres. Choose their coordinate system under CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The two coordinates are in each other's column.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They were swapped back.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is no coordinate. Write 105.6664 or 105°39'59".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The row has no location.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>plot id</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>"{name}" is not one area for each plot. Choose it under TREE_AREA.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>species</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>genus</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>family</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>local name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Name table</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>scientific name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{where}: "{name}" has two scientific names. Keep one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is a placeholder, not a name (rows: {count}).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The species counts as unknown.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The name is unknown. Is "{name}" meant? (rows: {count})</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The name was not changed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{where}: the plot has no id. Give it one, or remove the row.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>duplicate plot ids, such as {ids} (lines {lines}). Give each plot its own id, or choose another PLOT_ID.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>no value was understood, so it was not used as {parameter}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>forest type</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This forest type is unknown. Write one of {types}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Its trees get only equations that serve any forest.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is empty. Choose the column with the plot ids under TREE_PLOT_ID.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tree lies more than 1 km from the middle of its plot. Check its plot id and coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It counts for the plot that it names.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it differs between the trees of one plot. Give each plot one value.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>diameter where that is empty</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>age</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is neither an age in years nor a class I, II or III.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The age counts as unknown.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it seems to number the trees, so each row counts as one stem. If not, choose it as COUNT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>number of stems</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is not a number of stems.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The row was left out, and its plot is flagged.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>none of {values} says "live" or "dead". Write those, or "sống" and "chết".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>no value says "live" or "dead", so every stem counts as alive.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This says neither "live" nor "dead".</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>status</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stem counts as alive.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>no tree matches any plot. The trees have {trees}; the plots have {plots}. Check PLOT_ID and TREE_PLOT_ID.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plot has this id.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two plots have an id like this. Write it exactly.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{area:g} ha can't be the area of a plot. Give it in hectares: 500 m² is 0.05 ha.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>NESTED: each class needs a diameter of its own, in cm, from which it starts.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} must lie between {least:g} and {most:g}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>CARBON_FRACTION is a share between 0 and 1, such as 0.47.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ROOT_SHOOT is a ratio such as 0.24, not a percentage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count:,} more rows are in the output table.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Writing a workbook needs the Python package GDAL, which comes with QGIS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tree rows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>left out for a fault: {count:,}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>without a result: {count:,}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No problem was found. A wrong value that is believable can't be found this way.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>How the tables were read</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>plots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>tree rows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mend these first</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They are in the order of the biomass that each touches in its plot. A tree without a result counts as an average one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All problems by kind</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For example</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height and diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measured</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unlikely</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The measured trees, on logarithmic scales. The number beside a cross is its line.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stem is far thicker than is usual here. Check the decimal mark.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stem is thinner than the {threshold:g} cm from which trees are measured.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The height does not suit the diameter. Check both; the top may also be broken.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The height is far from those of other trees this thick.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Another row has the same plot, tree number and diameter. Remove one if it is the same stem.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every stem of this plot is listed twice. Remove the copy.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{agb:,.1f} t/ha and a basal area of {area:,.1f} m²/ha are hard to believe. Check the area and the units.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Another plot has the same coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Above-ground biomass by {set} (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each set against {set}, on the same trees</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The differences come from the equations alone, and more plots don't shrink them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A set that has no equation for some of a plot's trees is not compared on that plot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Difference in above-ground biomass from {set} (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A dot for each plot; the diamond is the difference of the means.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fitted for</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots compared</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean biomass (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{set} on the same plots (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Difference (%)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose at least two sets under SETS, or one set and an equation file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{set} has no equation for some trees (plots: {count:,}).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{set} was fitted for another forest type (plots: {count:,}).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>an age</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The equations of {set} need {what}, and the tree has none.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{set} has no equation for this forest type, eco-region, taxon or size.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>(unknown)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{computed:,} of {rows:,} tree rows were computed; {done:,} of {plots:,} plots have a result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Equations of {set} (rows): {tally}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Heights (rows): {tally}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Wood densities (rows): {tally}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bole, branches and leaves have equations of their own and don't add up to the biomass.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{ids}: the file gives no rmspe or no n, so the errors use 42% and 30 trees.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Huy (2014) advises against the family equations: the national one does about as well.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mean of {count:,} plots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plot {plot}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Biomass (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Roots (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Carbon (t/ha)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All plots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{region}: number {rank:,} of {count:,} plots by biomass.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is the mean of these plots alone. For an area, make the regional report.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plots without a result: {count:,}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The tree table does not add up to these plots. Is it from another run, or filtered?</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The charts of trees show the first {count:,} plots.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Biomass by diameter class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Others</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Biomass by species</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Filled</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} does not lie on the globe. Set the layer's right CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The polygon's outline crosses itself.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A mended copy was used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{area:,.2f} ha of the polygon lie under another.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>That ground counts once, for the smaller polygon.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}, column "{column}": {sentence}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{where}: "{value}" could be a decimal number or a number of thousands. Write it without a thousands separator and without needless decimals.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} has no column "{name}", which {parameter} names. Its columns are {columns}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose one under {parameter}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rename one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: the columns {columns} could each be the one meant. {remedy}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose it under {parameter}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rename it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: no column was recognised as the {what}. {remedy} The columns are {columns}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: lines {lines} are totals, headings or signatures, and were not read as data.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{where}: the row has {found} cells, but the header has {width}. If a value holds the separator, as a decimal comma may, put it in quotation marks or save the file with semicolons.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}, column "{column}": each plot id also holds for the empty cells below it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>rows</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>columns</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>characters in one cell</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>bytes when unpacked</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} has {found:,} {what}; the limit is {most:,}. Remove what is not needed, or split the file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is not a diameter between {least:g} and {most:g} cm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is not a height between {least:g} and {most:g} m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is not a wood density between {least:g} and {most:g} g/cm³.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is not an area.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the header speaks of girth, but DBH_UNIT says that these are diameters.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>girth in {unit}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the median is {median:g}, which is not believable in {unit}. Say which unit it is under {parameter}, or in the header.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>read in {unit}, as {parameter} says, against its header.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the header's unit ({units}) is unclear. Choose it under {parameter}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} must be a table, or the path of one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: the file "{path}" can't be opened ({cause}). Check the path, and close it in other programs.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} has two columns called {name}. Rename one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} is empty: it has not even a row of headers.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: only the sheet "{sheet}" was read. Give the file itself to read {others} too.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>sheet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: the sheets {sheets} could each be the one meant. Add that sheet to QGIS and choose its layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: the sheets {sheets} both list plot "{plot}", so its trees could be counted twice. Remove one, or add the right sheet to QGIS and choose its layer.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: the sheet "{sheet}" has "{name}" where the first sheet has "{other}". Give the sheets the same headers and units.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table} has no rows. Check the layer's selection and filter.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}, line {line}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}, line {line}, column "{column}"</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} is not text in a known encoding. Save it as "CSV UTF-8" or as a workbook.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{where}: a cell is too long, or opens a quotation mark (") and never closes it. Mend that cell.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name}: the workbook can't be read ({cause}). Open it, remove any password and save it again as .xlsx.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reading a workbook needs GDAL or another package: {cause}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Northwest</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Northeast</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Red River Delta</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>North Central Coast</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>South Central Coast</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Central Highlands</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Southeast</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mekong River Delta</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The region has no name or no polygon.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>no polygon has a name. Choose another field.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: choose one of {columns} under ECOREGION_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is no eco-region. Write one of {codes}, or its name.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot's location was used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The national coefficients were used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The equations need none.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot lies in no eco-region.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plot has no location and no eco-region.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The equations know no region called {names}. Check ECOREGION_FIELD.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plot "{plot}" is at longitude {x:.6g}, latitude {y:.6g}. Check the CRS, and that X and Y are not swapped.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The plots have no location. Give them coordinates, or a column with their eco-region.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No plot lies in an eco-region, and the equations need one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To do without eco-regions, choose the equations huy2016-national.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Longitude and latitude seem to be swapped.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>These zones would put the plots on land: {zones}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>X holds the northing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{done:,} of {count:,} stands have a result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{co2e:,.0f} t CO2e on {area:,.1f} ha; {rest:,.1f} ha have no result. The total has no interval, since the error of the volumes is unknown.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>stands</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To use your own factor, choose the MODEL "own" and give FACTOR in t/m³.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The equation file has no formula that begins with {quantity} =.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>stems per ha</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{table}: no volume is known. Choose a column in m³/ha under VOLUME, or the stems per hectare under STEMS, with DBH and HEIGHT.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The stand has neither a volume nor stems, diameter and height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It has no result.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The volume is far from what the stems, diameter and height give. Is it per hectare?</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The expansion factor needs {names}. Give them, or choose another MODEL.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the median is {median:g}, which is not believable as {what}. Check the unit, or choose another column under {parameter}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This is not a number from 0 to {most:,.0f}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>All</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bole</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Branches</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Leaves</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stem volume</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This tree</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hold Ctrl to overlay several. * marks a tree outside the calibration range.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tree's plot</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Stems</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Area searched</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Live or dead</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plot id</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Plot area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>none</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>degrees</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>X and Y are in</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Subplots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{header} (found)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>(find it)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>(don't use)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>auto</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Calculate</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Calculate the carbon first, or choose a result below.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Select a plot on the map to inspect it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>95% interval</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>from the data</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose your plots and trees, as layers or as Excel files. No data at hand?</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Load the synthetic sample</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correct columns and units</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a temporary folder</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Calculate carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>34 provinces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>63 former provinces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Make the report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Open the report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>More…</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>1. Data</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>2. Check</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>3. Carbon of the plots</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Save in</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>4. Regional report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Forest map</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cancel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Problems: {count:,}. The weightiest come first; click one to see its plot.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No problem was found.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Open Forest Carbon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Manual</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen broadleaf</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dry dipterocarp</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bamboo</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Acacia hybrid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mangrove</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose a file</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tables and layers</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The recommended set of each forest type</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest, with the eco-region's coefficients</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest, the same coefficients everywhere</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest, by class of wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest, by plant family</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest, the earlier UN-REDD equations by eco-region</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest, the earlier UN-REDD equations for the whole country</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest, by plant family; the author advises against it</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dry dipterocarp forest</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dry dipterocarp forest, with the diameter equations of Dipterocarpus and Shorea</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For comparison: all the equations of Dipterocarpus and Shorea</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest of the North Central Coast</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest of the North Central Coast, by species and family</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bamboo culms</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bamboo culms, by age class</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Acacia hybrid, as stem volume times an expansion factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest of the north and the North Central Coast; needs heights</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For comparison: the same, with wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pan-tropical, from diameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pan-tropical moist forest; needs wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pan-tropical dry forest; needs wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pan-tropical; needs height and wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Dipterocarp forest of Indonesia</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For comparison: the same, with the equations of Dipterocarpus and Shorea</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mangroves, with their own equation for roots; needs wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest by eco-region; needs wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Deciduous forest by eco-region; needs wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Evergreen forest of the North Central Coast; needs wood density</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bole, branches and leaves of evergreen trees</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Leaves of evergreen trees by eco-region</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Printed as Leguminosae.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Printed alike for all nine groups of families, so all the trees stand behind it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The author advises against the family equations.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: printed with 331 trees; Tables 1 and 4 have 311.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: printed without a unit; D is in cm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: the printed standard error of the last exponent repeats the estimate, and is unknown.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: printed as 0.0860; the log form gives exp(-2.7128).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: printed as 0.0409; the log form gives exp(-3.0385). The paper calls the species Endospermum sinensis.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: the text has 2.3829; Table 3-26 has 2.3849. For comparison only.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: the power form is printed with D^2.3198; the log form has 2.2738.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: the paper's summary table garbles this row; Table 19 is followed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The logarithm falls to zero for thin culms, so the general equation serves below half of its value.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fitted to Dendrocalamus barbatus (luồng) alone.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: the text has -5.7005; Table 4-12 has +5.7005.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site HT00. Correction: the text has 0.4439; Table 3-7 has 0.4453.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site HT01.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site HT02.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site NA01.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site HT00. Bole with bark.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site HT01. Bole with bark.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site HT02. Bole with bark.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Site NA01. Bole with bark.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>FF is 0.5 unless the user changes it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A cylinder times the form factor FF</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The paper has no volume equation.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Section</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: the abstracts garble this model; section 3.4 and Table 4 are followed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Serves where the chosen model lacks a measurement or leaves the observed range of Table 2.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The printed factor is biomass over stem biomass, so it is multiplied by the wood density.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The range and n are assumed: those of the eco-region in Huy 2014.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Correction: Table 3 has +2.134. It gave 24.6% too much for 1,303 felled trees of Viet Nam. The range and n are model-recalled from the original, which was not at hand.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It gave 22.3% too much for 1,303 felled trees of Viet Nam. The range and n are model-recalled from the original, which was not at hand.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It gave 28.3% too much for 1,303 felled trees of Viet Nam. The range is model-recalled from the original; n is assumed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It gave 50.9% too much for 1,303 felled trees of Viet Nam. The range is model-recalled from the original; n is assumed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It gave 79% too much for the mean dipterocarp tree of Viet Nam. The range is model-recalled from the original; n is assumed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It gave 30.2% too much for 1,303 felled trees of Viet Nam.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The range is model-recalled from the original; n is assumed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It gave 108% too much for the mean dipterocarp tree of Viet Nam. The range is model-recalled from the original.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It gave 92% too much for the mean dipterocarp tree of Viet Nam. The range is model-recalled from the original.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The range and n are model-recalled from the original, which was not at hand.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Common equation</source>
  <translation type="unfinished"></translation>
</message>
</context>
</TS>
