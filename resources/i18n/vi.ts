<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- The translation is model-made. -->
<TS version="2.1" language="vi" sourcelanguage="en">
<context>
<name>ForestCarbon</name>
<message>
  <source>Carbon map for print</source>
  <translation>Bản đồ các-bon để in</translation>
</message>
<message>
  <source>Makes an A4 print layout with a title, legend, grid, north arrow, scale and source line, and exports the layout as PDF or PNG. The map can show carbon, its change or emissions, from a layer or a raster.
The map keeps the classes and colours that the layer has on the canvas. The layout stays in the project. You can edit it under Project &gt; Layouts.</source>
  <translation>Tạo bố cục in khổ A4 có tiêu đề, chú giải, lưới tọa độ, mũi tên chỉ hướng bắc, thước tỷ lệ và dòng ghi nguồn, rồi xuất ra PDF hoặc PNG. Bản đồ có thể thể hiện các-bon, biến động các-bon hoặc phát thải, từ một lớp hoặc một raster.
Bản đồ giữ nguyên các cấp và màu của lớp trên màn hình. Bố cục được giữ lại trong dự án. Bạn có thể chỉnh sửa ở Dự án &gt; Bố cục.</translation>
</message>
<message>
  <source>Name of the layout</source>
  <translation>Tên bố cục</translation>
</message>
<message>
  <source>Layer with carbon</source>
  <translation>Lớp có trữ lượng các-bon</translation>
</message>
<message>
  <source>Choose a layer of regions, strata, stands, plots or changed polygons that this plugin wrote. To print a raster, leave this empty and choose RASTER.</source>
  <translation>Chọn một lớp vùng, trạng thái rừng, lô rừng, ô tiêu chuẩn hoặc đa giác biến động do plugin này tạo ra. Để in raster, hãy để trống mục này và chọn RASTER.</translation>
</message>
<message>
  <source>Field to map</source>
  <translation>Trường thể hiện trên bản đồ</translation>
</message>
<message>
  <source>If you leave this empty, the map shows CO2e per hectare. A layer without that field shows its yearly change or its emissions.</source>
  <translation>Nếu để trống, bản đồ thể hiện CO2e trên héc-ta. Lớp không có trường đó sẽ thể hiện biến động hằng năm hoặc phát thải.</translation>
</message>
<message>
  <source>Raster with carbon</source>
  <translation>Raster có trữ lượng các-bon</translation>
</message>
<message>
  <source>Choose a raster of carbon, of its standard error or of emissions, instead of INPUT.</source>
  <translation>Chọn một raster các-bon, raster sai số chuẩn của các-bon hoặc raster phát thải, thay cho INPUT.</translation>
</message>
<message>
  <source>Plots to show</source>
  <translation>Ô tiêu chuẩn cần hiển thị</translation>
</message>
<message>
  <source>The plots are drawn as dots.</source>
  <translation>Các ô được vẽ bằng dấu chấm.</translation>
</message>
<message>
  <source>Title of the map</source>
  <translation>Tiêu đề bản đồ</translation>
</message>
<message>
  <source>For example, write the name of the area and the year.</source>
  <translation>Ví dụ: tên khu vực và năm.</translation>
</message>
<message>
  <source>Source of the data</source>
  <translation>Nguồn số liệu</translation>
</message>
<message>
  <source>This text is printed at the start of the map's source line.</source>
  <translation>Đứng ở đầu dòng ghi nguồn.</translation>
</message>
<message>
  <source>Regions to outline</source>
  <translation>Vùng cần vẽ ranh giới</translation>
</message>
<message>
  <source>The outlines of the regions are drawn on top of the carbon layer.</source>
  <translation>Ranh giới các vùng được vẽ đè lên lớp các-bon.</translation>
</message>
<message>
  <source>Coordinate system of the map</source>
  <translation>Hệ tọa độ của bản đồ</translation>
</message>
<message>
  <source>If you leave this empty, the projected coordinate system of the layers is used. If the layers have none, the VN-2000 zone of the mapped area is used, or the UTM zone outside Viet Nam.</source>
  <translation>Nếu để trống, hệ tọa độ phẳng của các lớp được dùng. Nếu các lớp không có hệ tọa độ phẳng, bản đồ dùng múi VN-2000 của khu vực, hoặc múi UTM nếu ở ngoài Việt Nam.</translation>
</message>
<message>
  <source>Map</source>
  <translation>Bản đồ</translation>
</message>
<message>
  <source>Skip this output if you want only the layout, without a file.</source>
  <translation>Bỏ qua nếu chỉ cần tạo bố cục.</translation>
</message>
<message>
  <source>Give either INPUT or RASTER, but not both.</source>
  <translation>Hãy chọn INPUT hoặc RASTER, không chọn cả hai.</translation>
</message>
<message>
  <source>Carbon raster from strata</source>
  <translation>Raster các-bon từ trạng thái rừng</translation>
</message>
<message>
  <source>Writes the mean of each stratum, and the standard error of that mean, as GeoTIFFs in tonnes per hectare.
All cells have the same area, so the sum of the cells multiplied by the area of one cell is the total stock. Land that was not sampled has no data. The standard error applies to the stratum's mean, not to a single cell.</source>
  <translation>Ghi giá trị trung bình của từng trạng thái rừng và sai số chuẩn của nó thành GeoTIFF, tính bằng tấn trên héc-ta.
Lưới là lưới đồng diện tích, nên tổng các điểm ảnh nhân với diện tích một điểm ảnh là tổng trữ lượng. Nơi không có ô mẫu thì không có dữ liệu. Sai số là của trung bình trạng thái, không phải của một điểm ảnh.</translation>
</message>
<message>
  <source>Carbon by stratum</source>
  <translation>Các-bon theo trạng thái rừng</translation>
</message>
<message>
  <source>Choose the layer of strata that Regional carbon wrote.</source>
  <translation>Hãy chọn lớp trạng thái rừng do công cụ Các-bon theo vùng tạo ra.</translation>
</message>
<message>
  <source>Stock</source>
  <translation>Loại trữ lượng</translation>
</message>
<message>
  <source>Choose carbon, CO2e, above-ground biomass or below-ground biomass.</source>
  <translation>Hãy chọn các-bon, CO2e, sinh khối trên mặt đất hoặc sinh khối dưới mặt đất.</translation>
</message>
<message>
  <source>Cell size (m)</source>
  <translation>Kích thước điểm ảnh (m)</translation>
</message>
<message>
  <source>If you leave this empty, the tool chooses a cell size that is small enough to keep the error in the total stock within 0.5%.</source>
  <translation>Nếu để trống, công cụ chọn kích thước điểm ảnh đủ nhỏ để tổng trữ lượng lệch không quá 0,5%.</translation>
</message>
<message>
  <source>Carbon density (t/ha)</source>
  <translation>Mật độ các-bon (tấn/ha)</translation>
</message>
<message>
  <source>This GeoTIFF shows the stock that you chose.</source>
  <translation>Tệp GeoTIFF của loại trữ lượng đã chọn.</translation>
</message>
<message>
  <source>Standard error (t/ha)</source>
  <translation>Sai số chuẩn (tấn/ha)</translation>
</message>
<message>
  <source>The standard error includes both the sampling error and the model error.</source>
  <translation>Gồm cả sai số lấy mẫu và sai số mô hình.</translation>
</message>
<message>
  <source>Sum of the raster (t)</source>
  <translation>Tổng của raster (tấn)</translation>
</message>
<message>
  <source>Total of the strata (t)</source>
  <translation>Tổng của các trạng thái rừng (tấn)</translation>
</message>
<message>
  <source>1. Start and check</source>
  <translation>1. Bắt đầu và kiểm tra</translation>
</message>
<message>
  <source>2. Biomass and carbon</source>
  <translation>2. Sinh khối và các-bon</translation>
</message>
<message>
  <source>3. Regions and reports</source>
  <translation>3. Vùng và báo cáo</translation>
</message>
<message>
  <source>4. Change over time</source>
  <translation>4. Biến động theo thời gian</translation>
</message>
<message>
  <source>5. Equations</source>
  <translation>5. Phương trình</translation>
</message>
<message>
  <source>{name} is required. Choose a value for it.</source>
  <translation>Cần có {name}. Hãy chọn.</translation>
</message>
<message>
  <source>{name}: "{value}" is not a valid choice. Choose one of {choices}.</source>
  <translation>{name}: "{value}" không có trong danh sách. Hãy chọn một trong {choices}.</translation>
</message>
<message>
  <source>{name}: "{value}" cannot be opened. Check that the path is correct and that the file is a table or a layer.</source>
  <translation>{name}: không mở được "{value}". Hãy kiểm tra đường dẫn, và xem đó có phải là bảng hoặc lớp không.</translation>
</message>
<message>
  <source>{name}: "{value}" is not a valid value for this parameter.</source>
  <translation>{name}: không nhận giá trị "{value}".</translation>
</message>
<message>
  <source>Forest Carbon needs Python packages that are missing from this QGIS installation: {names}. Install the packages, and restart QGIS. {remedy}</source>
  <translation>Forest Carbon cần các gói Python mà bản QGIS này chưa có: {names}. Hãy cài thêm rồi khởi động lại QGIS. {remedy}</translation>
</message>
<message>
  <source>Run the OSGeo4W Setup, choose Advanced Install, and add {packages}.</source>
  <translation>Chạy OSGeo4W Setup, chọn Advanced Install, rồi thêm {packages}.</translation>
</message>
<message>
  <source>Install the current version of QGIS from qgis.org. That version includes these packages.</source>
  <translation>Hãy cài bản QGIS hiện hành từ qgis.org; bản đó có sẵn các gói này.</translation>
</message>
<message>
  <source>In a terminal, run: {command}</source>
  <translation>Trong cửa sổ dòng lệnh, chạy: {command}</translation>
</message>
<message>
  <source>Remove these settings</source>
  <translation>Bỏ các thiết lập này</translation>
</message>
<message>
  <source>These settings also apply, although the form does not show them: {list}.</source>
  <translation>Các thiết lập sau cũng được áp dụng, dù biểu mẫu không hiển thị: {list}.</translation>
</message>
<message>
  <source>The table of wood densities was taken from the Processing provider's settings: {path}</source>
  <translation>Bảng khối lượng thể tích gỗ được lấy từ cài đặt của bộ công cụ: {path}</translation>
</message>
<message>
  <source>{name} needs two numbers in each row.</source>
  <translation>{name} cần hai số trên mỗi dòng.</translation>
</message>
<message>
  <source>Table of wood densities</source>
  <translation>Bảng khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>{name} is written as the layer "{layer}" in {file}. The file also contains {others}.</source>
  <translation>{name} là lớp "{layer}" trong {file}, bên cạnh {others}.</translation>
</message>
<message>
  <source>{name}: "{file}" is loaded in QGIS as the layer "{layer}". Remove that layer, or choose another name.</source>
  <translation>{name}: "{file}" đang được mở trong QGIS dưới dạng lớp "{layer}". Hãy gỡ lớp đó, hoặc chọn tên khác.</translation>
</message>
<message>
  <source>{name}: "{file}" is open in another program, such as Excel. Close it there, or choose another name.</source>
  <translation>{name}: "{file}" đang được mở trong chương trình khác, ví dụ Excel. Hãy đóng tệp ở đó, hoặc chọn tên khác.</translation>
</message>
<message>
  <source>{name}: QGIS can't open a layer whose name has a "|". Choose another name.</source>
  <translation>{name}: QGIS không mở được lớp có ký tự "|" trong tên. Hãy chọn tên khác.</translation>
</message>
<message>
  <source>the file was not written completely</source>
  <translation>tệp được ghi không đầy đủ</translation>
</message>
<message>
  <source>Regions</source>
  <translation>Các vùng</translation>
</message>
<message>
  <source>Plots</source>
  <translation>Ô tiêu chuẩn</translation>
</message>
<message>
  <source>Scale 1 : {scale:,.0f}</source>
  <translation>Tỷ lệ 1 : {scale:,.0f}</translation>
</message>
<message>
  <source>Made with Forest Carbon {version} on {date}.</source>
  <translation>Lập bằng Forest Carbon {version}, ngày {date}.</translation>
</message>
<message>
  <source>Coordinate system: {name}. The grid uses the units of this system.</source>
  <translation>Hệ tọa độ: {name}. Lưới ghi theo đơn vị của hệ này.</translation>
</message>
<message>
  <source>The boundaries shown do not imply any opinion on any border.</source>
  <translation>Các đường ranh giới không thể hiện quan điểm về bất kỳ biên giới nào.</translation>
</message>
<message>
  <source>"{name}" must end with .pdf or .png.</source>
  <translation>"{name}" phải có đuôi .pdf hoặc .png.</translation>
</message>
<message>
  <source>INPUT must have geometries and a numeric field named "{field}".</source>
  <translation>INPUT cần có hình học, và một trường số tên là "{field}".</translation>
</message>
<message>
  <source>Net emission (t CO2e/yr)</source>
  <translation>Phát thải ròng (tấn CO2e/năm)</translation>
</message>
<message>
  <source>Change in forest carbon</source>
  <translation>Biến động các-bon rừng</translation>
</message>
<message>
  <source>A gain in carbon is shown as a positive number.</source>
  <translation>Các-bon tăng mang dấu dương.</translation>
</message>
<message>
  <source>Forest carbon</source>
  <translation>Các-bon rừng</translation>
</message>
<message>
  <source>RASTER must be a raster with a coordinate system.</source>
  <translation>RASTER phải là một raster có hệ tọa độ.</translation>
</message>
<message>
  <source>Emissions from land-cover change</source>
  <translation>Phát thải do thay đổi lớp phủ</translation>
</message>
<message>
  <source>Emissions are positive, and removals are negative.</source>
  <translation>Phát thải mang dấu dương, hấp thụ mang dấu âm.</translation>
</message>
<message>
  <source>{low} to {high}</source>
  <translation>{low} đến {high}</translation>
</message>
<message>
  <source>STRATA must be the polygon layer that Regional carbon wrote, with its original fields and CRS.</source>
  <translation>STRATA phải là các đa giác do công cụ Các-bon theo vùng tạo ra, còn nguyên các trường và CRS.</translation>
</message>
<message>
  <source>No stratum has both a polygon and an estimate.</source>
  <translation>Không có trạng thái rừng nào vừa có đa giác vừa có ước tính.</translation>
</message>
<message>
  <source>With a cell size of {cell:g} m, the raster would be too large. Choose a larger CELL_SIZE.</source>
  <translation>Điểm ảnh {cell:g} m sẽ làm raster quá lớn. Hãy chọn CELL_SIZE lớn hơn.</translation>
</message>
<message>
  <source>"{name}" must be a GeoTIFF. End its name with .tif.</source>
  <translation>"{name}" phải là GeoTIFF. Hãy đặt tên có đuôi .tif.</translation>
</message>
<message>
  <source>With a cell size of {cell:g} m, the raster adds up to {raster:,.0f} t. The total of the strata is {table:,.0f} t.</source>
  <translation>Các điểm ảnh {cell:g} m cộng lại được {raster:,.0f} tấn; các trạng thái rừng có {table:,.0f} tấn.</translation>
</message>
<message>
  <source>The sum of the raster differs from the total of the strata by more than 1%, because the strata's areas differ from the areas of their polygons.</source>
  <translation>Tổng của raster lệch hơn 1% so với tổng của các trạng thái rừng, vì diện tích của các trạng thái rừng khác với diện tích đa giác của chúng.</translation>
</message>
<message>
  <source>The sum of the raster differs from the total of the strata by more than 1%. Choose a smaller CELL_SIZE.</source>
  <translation>Tổng của raster lệch hơn 1% so với tổng của các trạng thái rừng. Hãy chọn CELL_SIZE nhỏ hơn.</translation>
</message>
<message>
  <source>No result</source>
  <translation>Không có kết quả</translation>
</message>
<message>
  <source>No change</source>
  <translation>Không đổi</translation>
</message>
<message>
  <source>These equations are already calibrated. Start from the original equations, and give all your destructively sampled trees.</source>
  <translation>Các phương trình này đã được hiệu chỉnh rồi. Hãy bắt đầu từ các phương trình gốc, và đưa vào tất cả các cây đã cân.</translation>
</message>
<message>
  <source>{set} needs the height of each destructively sampled tree. Add a column of heights, or choose the column under HEIGHT.</source>
  <translation>Bộ {set} cần chiều cao của từng cây đã cân. Hãy thêm cột chiều cao, hoặc chọn cột đó ở HEIGHT.</translation>
</message>
<message>
  <source>{set} needs the wood density of each destructively sampled tree. Add a column of wood densities or of species.</source>
  <translation>Bộ {set} cần khối lượng thể tích gỗ của từng cây đã cân. Hãy thêm cột khối lượng thể tích hoặc cột loài.</translation>
</message>
<message>
  <source>{set} has an equation for fewer than {least} of the destructively sampled trees. Check ECOREGION, FOREST_TYPE and the species.</source>
  <translation>Trong các cây đã cân, chưa đến {least} cây có phương trình trong bộ {set}. Hãy kiểm tra ECOREGION, FOREST_TYPE và tên loài.</translation>
</message>
<message>
  <source>Based on {count:,} local trees, the equation {id} is multiplied by {factor}.</source>
  <translation>Dựa trên {count:,} cây giải tích tại chỗ, phương trình {id} được nhân với {factor}.</translation>
</message>
<message>
  <source>The 95% confidence interval of the equation at this site narrows from ±{before}% to ±{after}%. The sampling error of your plots is not included.</source>
  <translation>Khoảng tin cậy 95% của phương trình tại địa điểm này thu hẹp từ ±{before}% xuống ±{after}%. Khoảng này chưa gồm sai số lấy mẫu của các ô tiêu chuẩn.</translation>
</message>
<message>
  <source>{count} more trees of about {dbh} cm in diameter would narrow the confidence interval to ±{half}%.</source>
  <translation>Cân thêm {count} cây có đường kính khoảng {dbh} cm sẽ thu hẹp khoảng tin cậy còn ±{half}%.</translation>
</message>
<message>
  <source>The calibrated equations are valid only at the site of these trees. Give the equation file to Plot carbon or Stock change as EQUATION_FILE.</source>
  <translation>Các phương trình đã hiệu chỉnh chỉ áp dụng được cho địa điểm của các cây này. Hãy chọn tệp phương trình ở EQUATION_FILE của công cụ Các-bon ô tiêu chuẩn hoặc Biến động trữ lượng.</translation>
</message>
<message>
  <source>The calibrated equations are used for the forest type “{forest}”. Other forest types keep their original equations.</source>
  <translation>Các phương trình này được dùng cho kiểu rừng “{forest}”. Các kiểu rừng khác giữ nguyên phương trình.</translation>
</message>
<message>
  <source>These equations are not in the file, because they need a height or a wood density that is missing for most of the destructively sampled trees: {ids}.</source>
  <translation>Các phương trình sau không có trong tệp, vì cần chiều cao hoặc khối lượng thể tích gỗ mà phần lớn cây đã cân không có: {ids}.</translation>
</message>
<message>
  <source>The wood density of {count:,} destructively sampled trees was estimated, in the same way as in Plot carbon.</source>
  <translation>Khối lượng thể tích gỗ của {count:,} cây đã cân được ước tính như trong công cụ Các-bon ô tiêu chuẩn.</translation>
</message>
<message>
  <source>No INVENTORY was given. The factor is therefore for a forest whose biomass is mainly in trees of about {dbh} cm in diameter, like the destructively sampled trees. For trees of other sizes, Plot carbon widens the confidence interval.</source>
  <translation>Chưa nhập INVENTORY, nên hệ số hiệu chỉnh được tính cho rừng có sinh khối tập trung ở cây đường kính khoảng {dbh} cm, giống các cây đã cân. Với cỡ cây khác, công cụ Các-bon ô tiêu chuẩn sẽ nới rộng khoảng tin cậy.</translation>
</message>
<message>
  <source>The biomass of the inventory is mainly in trees of about {dbh} cm in diameter, but the largest destructively sampled tree is only {largest} cm. Small trees give little information about large trees, so the calibration improves the estimate only a little.</source>
  <translation>Theo số liệu điều tra, sinh khối tập trung ở cây đường kính khoảng {dbh} cm, nhưng cây lớn nhất đã cân chỉ đạt {largest} cm. Khó suy từ cây nhỏ ra cây lớn, nên việc hiệu chỉnh không cải thiện được nhiều.</translation>
</message>
<message>
  <source>Weighed trees that lack a measurement which {id} needs: {count:,}. They calibrate only the other equations.</source>
  <translation>Số cây đã cân bị thiếu số đo mà {id} cần: {count:,}. Các cây này chỉ được dùng để hiệu chỉnh những phương trình khác.</translation>
</message>
<message>
  <source>The formula of "{id}" is too long for a calibration factor to be added. Shorten the formula.</source>
  <translation>Công thức của "{id}" quá dài nên không thêm được hệ số hiệu chỉnh. Hãy rút ngắn công thức.</translation>
</message>
<message>
  <source>This equation is {id} multiplied by {factor}, based on {count} local trees. It is valid only at the site of those trees.</source>
  <translation>Đây là {id} nhân với {factor}, dựa trên {count} cây giải tích tại chỗ. Phương trình chỉ áp dụng được cho địa điểm của các cây đó.</translation>
</message>
<message>
  <source>The form factor is fixed, because the calibration depends on it.</source>
  <translation>Hình số được giữ cố định, vì kết quả hiệu chỉnh phụ thuộc vào hình số.</translation>
</message>
<message>
  <source>The tree with a diameter of {dbh} cm weighs {mass} kg, but about {expected} kg is expected from the other trees.</source>
  <translation>Cây đường kính {dbh} cm nặng {mass} kg, nhưng suy từ các cây khác thì cây này nặng khoảng {expected} kg.</translation>
</message>
<message>
  <source>Check the diameter, the height and the mass against the field sheet, and correct them</source>
  <translation>Đối chiếu đường kính, chiều cao và khối lượng với phiếu điều tra thực địa, rồi sửa lại</translation>
</message>
<message>
  <source>The tree was left out.</source>
  <translation>Cây này không được tính.</translation>
</message>
<message>
  <source>It was used as given.</source>
  <translation>Giá trị vẫn được dùng nguyên.</translation>
</message>
<message>
  <source>the trees weigh {ratio} times as much as the equation predicts.</source>
  <translation>khối lượng các cây bằng {ratio} lần trị số dự đoán của phương trình.</translation>
</message>
<message>
  <source>Fresh mass is about twice the oven-dry mass.</source>
  <translation>Khối lượng tươi gấp khoảng hai lần khối lượng khô kiệt.</translation>
</message>
<message>
  <source>The carbon in a tree is about half of the tree's dry mass, and the stem is about two thirds of the dry mass.</source>
  <translation>Khối lượng các-bon bằng khoảng một nửa khối lượng khô của cây, còn khối lượng thân bằng khoảng hai phần ba.</translation>
</message>
<message>
  <source>That is unusual. Check that these are oven-dry masses of the whole trees.</source>
  <translation>Mức này là bất thường. Hãy kiểm tra xem đây có đúng là khối lượng khô kiệt của cả cây không.</translation>
</message>
<message>
  <source>The values are fresh masses. Multiply them by the dry-to-fresh ratio of your oven-dried samples, and run again</source>
  <translation>Đó là khối lượng tươi. Hãy nhân với tỷ lệ khô/tươi của các mẫu đã sấy khô kiệt, rồi chạy lại</translation>
</message>
<message>
  <source>The masses are for only a part of the tree, or for its carbon. Give the total above-ground dry mass, and run again</source>
  <translation>Đó chỉ là khối lượng một bộ phận của cây, hoặc lượng các-bon của cây. Hãy nhập toàn bộ khối lượng khô trên mặt đất, rồi chạy lại</translation>
</message>
<message>
  <source>The header says that the masses are fresh.</source>
  <translation>Tiêu đề cột cho biết đây là khối lượng tươi.</translation>
</message>
<message>
  <source>Few sites differ so much from the equation.</source>
  <translation>Ít có địa điểm nào chênh lệch với phương trình nhiều như vậy.</translation>
</message>
<message>
  <source>The equation is not meant for these trees. Choose another FOREST_TYPE or other EQUATIONS</source>
  <translation>Phương trình không dành cho các cây này. Hãy chọn FOREST_TYPE khác hoặc EQUATIONS khác</translation>
</message>
<message>
  <source>the masses match the equation almost exactly, which never happens with weighed masses. If the masses were calculated with a formula, they cannot be used to calibrate an equation.</source>
  <translation>khối lượng khớp gần như tuyệt đối với phương trình, điều không bao giờ có ở cây cân thực tế. Nếu khối lượng được tính bằng công thức thì không thể dùng để hiệu chỉnh phương trình.</translation>
</message>
<message>
  <source>Inventory</source>
  <translation>Số liệu điều tra</translation>
</message>
<message>
  <source>INVENTORY has no tree with a diameter. Give the tree list of your plots, or leave it empty.</source>
  <translation>INVENTORY không có cây nào có đường kính. Hãy chọn bảng cây của các ô tiêu chuẩn, hoặc để trống.</translation>
</message>
<message>
  <source>{table}: {count:,} trees are of other forest types, and were not used to choose the tree size at which the factor is estimated.</source>
  <translation>{table}: {count:,} cây thuộc kiểu rừng khác nên không được dùng để chọn cỡ cây cho việc hiệu chỉnh.</translation>
</message>
<message>
  <source>this is only a part of the tree, but a calibration needs the whole above-ground oven-dry mass. Choose that column under RESPONSE. If the table has only the parts, leave RESPONSE empty and name them, as in COLUMNS="Stem=bole; Branches=branch; Leaves=leaf".</source>
  <translation>đây chỉ là một bộ phận của cây, nhưng việc hiệu chỉnh cần toàn bộ khối lượng khô kiệt trên mặt đất. Hãy chọn cột đó ở RESPONSE. Nếu bảng chỉ có từng bộ phận, hãy để trống RESPONSE và chỉ rõ các cột, ví dụ COLUMNS="Stem=bole; Branches=branch; Leaves=leaf".</translation>
</message>
<message>
  <source>A calibration needs at least {least} trees with a diameter and a mass, but the table has {count}.</source>
  <translation>Việc hiệu chỉnh cần ít nhất {least} cây có đường kính và khối lượng, nhưng bảng có {count} cây như vậy.</translation>
</message>
<message>
  <source>This species does not belong to the forest type “{forest}”.</source>
  <translation>Loài này không thuộc kiểu rừng “{forest}”.</translation>
</message>
<message>
  <source>The tree was left out. Calibrate its forest type in a second run, with FOREST_TYPE.</source>
  <translation>Cây này không được tính. Hãy chạy thêm một lần với FOREST_TYPE để hiệu chỉnh cho kiểu rừng của cây này.</translation>
</message>
<message>
  <source>{set} has no equation for the forest type “{forest}”. Choose another FOREST_TYPE.</source>
  <translation>Bộ {set} không có phương trình cho kiểu rừng “{forest}”. Hãy chọn FOREST_TYPE khác.</translation>
</message>
<message>
  <source>the trees are from several eco-regions ({names}). Calibrate each site with its own trees, or give one ECOREGION.</source>
  <translation>các cây thuộc nhiều vùng sinh thái ({names}). Hãy hiệu chỉnh cho từng địa điểm bằng cây của chính nơi đó, hoặc nhập một vùng ở ECOREGION.</translation>
</message>
<message>
  <source>ECOREGION: the equations have no eco-region named "{name}". Use one of {codes}, or a region from your equation file.</source>
  <translation>ECOREGION: các phương trình không có vùng sinh thái "{name}". Hãy dùng một trong các mã {codes}, hoặc một vùng có trong tệp phương trình của bạn.</translation>
</message>
<message>
  <source>No ECOREGION was given, so the calibration starts from the national coefficients. The coefficients of your eco-region would be a better starting point.</source>
  <translation>Chưa nhập ECOREGION, nên việc hiệu chỉnh xuất phát từ hệ số toàn quốc. Xuất phát từ hệ số của vùng sinh thái của bạn sẽ tốt hơn.</translation>
</message>
<message>
  <source>this column names {count:,} places. The places were treated as one site, so the factor is their mean, and is less accurate for any single place.</source>
  <translation>cột ghi {count:,} nơi khác nhau. Các nơi này được coi là một địa điểm, nên hệ số hiệu chỉnh là trị số trung bình chung, và kém chính xác hơn khi dùng riêng cho từng nơi.</translation>
</message>
<message>
  <source>rows that differ only in this column were added up. The first such row is on line {line}. If the rows are different estimates for the same land, keep one row and leave the others out under CORRECTIONS.</source>
  <translation>các dòng chỉ khác nhau ở cột này đã được cộng lại, đầu tiên là dòng {line}. Nếu đó là các ước tính khác nhau cho cùng một khu đất, hãy giữ một dòng và loại các dòng còn lại ở CORRECTIONS.</translation>
</message>
<message>
  <source>An earlier row has the same period and classes.</source>
  <translation>Một dòng phía trên có cùng kỳ và cùng các trạng thái.</translation>
</message>
<message>
  <source>The areas of these rows were added up.</source>
  <translation>Diện tích của chúng đã được cộng lại.</translation>
</message>
<message>
  <source>{where}: the cell is empty. Enter a value or leave the row out, either in the file or under CORRECTIONS.</source>
  <translation>{where}: ô dữ liệu trống. Hãy điền vào hoặc loại dòng này, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>the areas were read as areas per year.</source>
  <translation>diện tích được hiểu là của một năm.</translation>
</message>
<message>
  <source>the areas were read as totals for the whole period.</source>
  <translation>diện tích được hiểu là tổng của cả kỳ.</translation>
</message>
<message>
  <source>the areas add up to {total:,.0f} ha, which is more than the area of Viet Nam. The values may be in square metres.</source>
  <translation>tổng diện tích là {total:,.0f} ha, lớn hơn diện tích cả nước Việt Nam. Có thể đơn vị là mét vuông.</translation>
</message>
<message>
  <source>the areas were read as totals for the whole period, but the line "{title}" suggests that they are areas per year.</source>
  <translation>cột được coi là diện tích của cả kỳ, nhưng dòng "{title}" cho thấy đây có thể là diện tích của một năm.</translation>
</message>
<message>
  <source>the areas seem to be cumulative. If so, each year's area is counted again in every later year. Give the area of each year or period separately.</source>
  <translation>diện tích có vẻ là số lũy kế, nên mỗi năm sẽ bị tính lại ở tất cả các năm sau. Hãy ghi riêng diện tích của từng năm hoặc từng kỳ.</translation>
</message>
<message>
  <source>{where}: this is not an emission factor. Write a number or leave the cell empty, in the file or under CORRECTIONS.</source>
  <translation>{where}: đây không phải là hệ số phát thải. Hãy ghi một số hoặc để trống, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>the values were read as t CO2e/ha. If they are tonnes of carbon, set COLUMNS="{column}=factor:tC/ha".</source>
  <translation>cột được coi là tấn CO2e/ha. Nếu đó là các-bon, hãy đặt COLUMNS="{column}=factor:tC/ha".</translation>
</message>
<message>
  <source>Activity data</source>
  <translation>Số liệu hoạt động</translation>
</message>
<message>
  <source>area</source>
  <translation>diện tích</translation>
</message>
<message>
  <source>year</source>
  <translation>năm</translation>
</message>
<message>
  <source>period</source>
  <translation>kỳ</translation>
</message>
<message>
  <source>{table}: each of the columns {columns} contains the areas of one period. An empty cell counts as 0.</source>
  <translation>{table}: mỗi cột trong {columns} ghi diện tích của một kỳ. Ô trống được tính là 0.</translation>
</message>
<message>
  <source>empty cells were given the class from the row above. The first empty cell is on line {line}. If a class was left out by mistake, enter the class in the file or under CORRECTIONS.</source>
  <translation>những chỗ bỏ trống, đầu tiên ở dòng {line}, được gán trạng thái ghi ở phía trên. Nếu đó là do quên ghi trạng thái, hãy bổ sung trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>the second census is earlier than the first census, so every gain appears as a loss.</source>
  <translation>lần đo thứ hai lại là lần sớm hơn, nên mọi mức tăng đều hiện thành giảm.</translation>
</message>
<message>
  <source>the census intervals in this column differ from the value of YEARS, which was used. To use the column instead, leave YEARS empty.</source>
  <translation>cột cho khoảng thời gian khác với YEARS đã nhập và đã dùng. Để dùng cột này, hãy để trống YEARS.</translation>
</message>
<message>
  <source>years between the censuses</source>
  <translation>số năm giữa hai lần đo</translation>
</message>
<message>
  <source>The number of years between the plot's censuses is unknown.</source>
  <translation>Chưa biết số năm giữa hai lần đo của ô.</translation>
</message>
<message>
  <source>It was left out.</source>
  <translation>Không được đưa vào tính toán.</translation>
</message>
<message>
  <source>the years between the censuses were taken from this column. "{other}" gives a different number of years for {count:,} plots. To use that other column, set COLUMNS="{column}=".</source>
  <translation>số năm giữa hai lần đo được lấy từ cột này. Cột "{other}" cho số năm khác ở {count:,} ô; muốn dùng cột đó, hãy đặt COLUMNS="{column}=".</translation>
</message>
<message>
  <source>dates such as "{date}" were read with the day first. If the month is first, the change per year differs by about {percent:.0f}%. In that case, add "(mm/dd/yyyy)" to the header, or give YEARS.</source>
  <translation>các ngày như "{date}" được đọc theo thứ tự ngày trước, tháng sau. Nếu tháng đứng trước, biến động hằng năm sẽ chênh khoảng {percent:.0f}%. Khi đó, hãy thêm "(mm/dd/yyyy)" vào tiêu đề, hoặc nhập YEARS.</translation>
</message>
<message>
  <source>"{column}" gives {stated:.1f} years between the censuses, but the tree table gives {own:.1f} years.</source>
  <translation>"{column}" cho {stated:.1f} năm giữa hai lần đo, nhưng bảng cây cho {own:.1f}.</translation>
</message>
<message>
  <source>The number of years from the tree table was used.</source>
  <translation>Số năm của bảng cây đã được dùng.</translation>
</message>
<message>
  <source>This is not a valid number of years.</source>
  <translation>Đây không phải là số năm.</translation>
</message>
<message>
  <source>The value was treated as not measured.</source>
  <translation>Được coi là không đo.</translation>
</message>
<message>
  <source>the census intervals are in months or days, and were converted to years.</source>
  <translation>khoảng thời gian giữa hai lần đo được ghi theo tháng hoặc ngày, và đã được đổi ra năm.</translation>
</message>
<message>
  <source>the census intervals, such as {value:g}, were read as years. If they are months, the true change per year is 12 times as large. In that case, add "(months)" to the header, or give YEARS.</source>
  <translation>khoảng thời gian giữa hai lần đo, ví dụ {value:g}, được coi là số năm. Nếu đó là số tháng, biến động hằng năm sẽ lớn gấp 12 lần. Khi đó, hãy thêm "(months)" vào tiêu đề, hoặc nhập YEARS.</translation>
</message>
<message>
  <source>The number of years between the censuses is unknown. Enter the number under YEARS, add a column of years or dates to the tree table, or choose a column of the plot table under YEARS_FIELD.</source>
  <translation>Chưa biết số năm giữa hai lần đo. Hãy nhập vào YEARS, hoặc thêm cột năm hay ngày vào bảng cây, hoặc chọn một cột của bảng ô ở YEARS_FIELD.</translation>
</message>
<message>
  <source>The censuses were assumed to be {years:g} years apart, based on the names "{first}" and "{second}". If this is wrong, give YEARS.</source>
  <translation>Hai lần đo được coi là cách nhau {years:g} năm, theo các tên "{first}" và "{second}". Nếu không đúng, hãy nhập YEARS.</translation>
</message>
<message>
  <source>The mean interval between the censuses is {years:.1f} years.</source>
  <translation>Khoảng cách trung bình giữa hai lần đo là {years:.1f} năm.</translation>
</message>
<message>
  <source>The tables do not give the dates of both censuses for every plot.</source>
  <translation>Các bảng không ghi đủ ngày của cả hai lần đo cho mọi ô.</translation>
</message>
<message>
  <source>First census: {first}. Second census: {second}.</source>
  <translation>Lần đo đầu: {first}. Lần đo thứ hai: {second}.</translation>
</message>
<message>
  <source>The dates were read from {columns}.</source>
  <translation>Ngày đo được đọc từ {columns}.</translation>
</message>
<message>
  <source>Living trees used</source>
  <translation>Cây sống được tính</translation>
</message>
<message>
  <source>Left out: rows that are not a tree</source>
  <translation>Không tính: dòng không phải là cây</translation>
</message>
<message>
  <source>Left out: the plot was not used, or is unknown</source>
  <translation>Không tính: ô không được dùng hoặc không xác định được</translation>
</message>
<message>
  <source>Dead, harvested or missing trees, which have no living biomass</source>
  <translation>Cây chết, bị chặt hoặc mất dấu, không có sinh khối sống</translation>
</message>
<message>
  <source>Left out: repeated rows</source>
  <translation>Không tính: dòng lặp lại</translation>
</message>
<message>
  <source>Left out: outside the plot, or below the minimum diameter</source>
  <translation>Không tính: nằm ngoài ô hoặc nhỏ hơn đường kính tối thiểu</translation>
</message>
<message>
  <source>Left out: no valid diameter, count, sampled area or equation</source>
  <translation>Không tính: thiếu đường kính, số cây, diện tích đo đếm hoặc phương trình hợp lệ</translation>
</message>
<message>
  <source>First census</source>
  <translation>Lần đo đầu</translation>
</message>
<message>
  <source>Second census</source>
  <translation>Lần đo thứ hai</translation>
</message>
<message>
  <source>In unused plots</source>
  <translation>Thuộc các ô không được dùng</translation>
</message>
<message>
  <source>First map</source>
  <translation>Bản đồ thứ nhất</translation>
</message>
<message>
  <source>Second map</source>
  <translation>Bản đồ thứ hai</translation>
</message>
<message>
  <source>{table} has no polygons. Choose a layer of polygons.</source>
  <translation>{table} không có đa giác. Hãy chọn một lớp đa giác.</translation>
</message>
<message>
  <source>{column} (later class)</source>
  <translation>{column} (trạng thái sau)</translation>
</message>
<message>
  <source>The plot has rows for only one of the two censuses. If the plot had no trees at the other census, add a row that says "no trees".</source>
  <translation>Ô chỉ có số liệu ở một trong hai lần đo. Nếu lần kia ô không có cây, hãy thêm một dòng ghi "không có cây".</translation>
</message>
<message>
  <source>No plot has rows for both censuses. Check the plot ids, CENSUS_FROM and CENSUS_TO.</source>
  <translation>Không ô nào có số liệu ở cả hai lần đo. Hãy kiểm tra mã ô, CENSUS_FROM và CENSUS_TO.</translation>
</message>
<message>
  <source>this column is empty for one of the censuses. In {table}, give the diameter column the same header as in the other census.</source>
  <translation>cột trống ở một trong hai lần đo. Trong {table}, hãy đặt tiêu đề cột đường kính giống như ở lần đo kia.</translation>
</message>
<message>
  <source>The plot's area differs between the censuses. Give the sampled area of each tree under TREE_AREA.</source>
  <translation>Diện tích ô khác nhau giữa các lần đo. Hãy cho diện tích đo đếm của từng cây ở TREE_AREA.</translation>
</message>
<message>
  <source>the smallest stems of the first census have a diameter of {limit:g} cm, and the second census lists {count:,} smaller stems. These smaller stems are counted as recruitment. If stems below {limit:g} cm were not measured in the first census, the change is overestimated. In that case, set MIN_DBH={limit:g}.</source>
  <translation>các thân cây nhỏ nhất ở lần đo đầu có đường kính {limit:g} cm, còn lần đo thứ hai có {count:,} thân cây nhỏ hơn. Các cây này được tính là mới vào cấp đo. Nếu lần đo đầu không đo cây dưới {limit:g} cm thì biến động bị tính cao hơn thực tế: hãy đặt MIN_DBH={limit:g}.</translation>
</message>
<message>
  <source>the smallest diameter of the first census is {limit:g} cm, but the second census lists {count:,} smaller stems.</source>
  <translation>đường kính nhỏ nhất ở lần đo đầu là {limit:g} cm, nhưng lần đo thứ hai có {count:,} thân cây nhỏ hơn.</translation>
</message>
<message>
  <source>the smallest diameter of the second census is {limit:g} cm, but the first census lists {count:,} smaller stems.</source>
  <translation>đường kính nhỏ nhất ở lần đo thứ hai là {limit:g} cm, nhưng lần đo đầu có {count:,} thân cây nhỏ hơn.</translation>
</message>
<message>
  <source>The minimum diameter seems to have changed, so these stems were left out. The stock change includes only stems of {limit:g} cm or more. If both censuses had the same minimum diameter, set ACCEPT=min_dbh.</source>
  <translation>Có vẻ đường kính tối thiểu đã thay đổi, nên các thân cây này bị loại, và biến động chỉ tính cho các thân cây từ {limit:g} cm trở lên. Nếu hai lần đo có cùng đường kính tối thiểu, hãy đặt ACCEPT=min_dbh.</translation>
</message>
<message>
  <source>standard error</source>
  <translation>sai số chuẩn</translation>
</message>
<message>
  <source>half-width of the {level:g}% confidence interval</source>
  <translation>nửa độ rộng của khoảng tin cậy {level:g}%</translation>
</message>
<message>
  <source>the confidence level of this column is not given, so {level:g}% was assumed. If the level is different, specify it, for example COLUMNS="{column}={role}:ci95".</source>
  <translation>cột không ghi mức tin cậy, nên được coi là {level:g}%. Nếu là mức khác, hãy ghi rõ, ví dụ COLUMNS="{column}={role}:ci95".</translation>
</message>
<message>
  <source>standard deviation</source>
  <translation>độ lệch chuẩn</translation>
</message>
<message>
  <source>the values were read as standard errors. If they are half-widths of a confidence interval, specify this, for example COLUMNS="{column}=error:ci95".</source>
  <translation>cột được coi là sai số chuẩn. Nếu đó là nửa độ rộng của khoảng tin cậy, hãy ghi rõ, ví dụ COLUMNS="{column}=error:ci95".</translation>
</message>
<message>
  <source>No standard error is given.</source>
  <translation>Không ghi sai số chuẩn.</translation>
</message>
<message>
  <source>The value was treated as exact.</source>
  <translation>Giá trị được coi là chính xác.</translation>
</message>
<message>
  <source>{where}: this is not a valid standard error. Write a number of 0 or more, or leave the cell empty, in the file or under CORRECTIONS.</source>
  <translation>{where}: đây không phải là sai số chuẩn hợp lệ. Hãy ghi một số từ 0 trở lên hoặc để trống, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>every error is below 1%. If 0.2 means 20%, write 20.</source>
  <translation>mọi sai số đều dưới 1%. Nếu 0,2 nghĩa là 20%, hãy ghi 20.</translation>
</message>
<message>
  <source>{where}: this confidence limit is on the wrong side of the estimate. Correct the limit, or specify the column's role under COLUMNS.</source>
  <translation>{where}: giới hạn tin cậy này nằm sai phía so với giá trị ước tính. Hãy sửa lại, hoặc ghi vai trò của cột ở COLUMNS.</translation>
</message>
<message>
  <source>this column contains standard deviations, which were used as standard errors. If they are standard deviations between plots, the confidence interval is too wide. In that case, add a column "n" with the number of plots.</source>
  <translation>cột là độ lệch chuẩn, và đã được dùng làm sai số chuẩn. Nếu đó là độ lệch chuẩn giữa các ô tiêu chuẩn thì khoảng tin cậy quá rộng: hãy thêm cột "n" ghi số ô.</translation>
</message>
<message>
  <source>the column "{column}" of the stocks</source>
  <translation>cột "{column}" của bảng trữ lượng</translation>
</message>
<message>
  <source>the name or official code of the class</source>
  <translation>tên hoặc mã chính thức của trạng thái</translation>
</message>
<message>
  <source>The areas of forest lost and gained are unknown.</source>
  <translation>Chưa biết diện tích rừng mất đi và tăng thêm.</translation>
</message>
<message>
  <source>It is not known whether these classes are forest: {classes}. Add a column "forest" with "yes" or "no" to STOCKS, or define the classes under CODES.</source>
  <translation>Chưa biết các trạng thái này có phải là rừng không: {classes}. Hãy thêm vào STOCKS một cột "forest" ghi "yes" hoặc "no", hoặc khai báo các trạng thái ở CODES.</translation>
</message>
<message>
  <source>at least {area}</source>
  <translation>ít nhất {area}</translation>
</message>
<message>
  <source>Each year, {lost} ha of forest were lost and {gained} ha were gained.</source>
  <translation>Mỗi năm, rừng mất đi {lost} ha và tăng thêm {gained} ha.</translation>
</message>
<message>
  <source>In total, {lost} ha of forest were lost and {gained} ha were gained.</source>
  <translation>Tổng cộng, rừng mất đi {lost} ha và tăng thêm {gained} ha.</translation>
</message>
<message>
  <source>Whether a class is forest was taken from: {evidence}.</source>
  <translation>Căn cứ để xác định một trạng thái có phải là rừng không: {evidence}.</translation>
</message>
<message>
  <source>These figures leave out {area} ha that changed from or to a class that may or may not be forest: {classes}.</source>
  <translation>Các số này không gồm {area} ha đã chuyển từ hoặc sang một trạng thái chưa rõ có phải là rừng không: {classes}.</translation>
</message>
<message>
  <source>"{second}" was resampled to the grid of "{first}" with the nearest-neighbour method.</source>
  <translation>"{second}" đã được đưa về lưới của "{first}" theo điểm ảnh gần nhất.</translation>
</message>
<message>
  <source>The two maps do not overlap. Check their coordinate systems.</source>
  <translation>Hai bản đồ không có phần đất chung. Hãy kiểm tra hệ tọa độ của chúng.</translation>
</message>
<message>
  <source>The row has no polygon.</source>
  <translation>Dòng này không có đa giác.</translation>
</message>
<message>
  <source>{table}: it is not clear which of the columns {columns} to use.</source>
  <translation>{table}: không rõ cần dùng cột nào trong {columns}.</translation>
</message>
<message>
  <source>Use "{column}"</source>
  <translation>Lấy "{column}"</translation>
</message>
<message>
  <source>{area:,.1f} ha are not included in any total, because no stock is given for these classes: {classes}. If a class means "no data", no action is needed. If a class is not forest, set CODES to {name}=non-forest. Otherwise, add the class to STOCKS.</source>
  <translation>{area:,.1f} ha không được tính vào tổng, vì các trạng thái sau thiếu trữ lượng: {classes}. Nếu trạng thái đó nghĩa là "không có dữ liệu" thì không cần làm gì. Nếu đó không phải là rừng, hãy đặt CODES là {name}=non-forest. Trong các trường hợp còn lại, hãy thêm trạng thái đó vào STOCKS.</translation>
</message>
<message>
  <source>The length of the period is not given, so the removals include only the land that changed in one year. The removals increase with each further year. Enter the length of the period under YEARS.</source>
  <translation>Độ dài của kỳ chưa được nhập, nên lượng hấp thụ chỉ tính cho diện tích biến động trong một năm. Lượng này tăng lên theo mỗi năm tiếp theo: hãy nhập độ dài của kỳ ở YEARS.</translation>
</message>
<message>
  <source>The confidence interval of the emission reduction includes 0, so these data cannot show that the emissions have fallen.</source>
  <translation>Khoảng tin cậy của lượng giảm phát thải có chứa 0, nên số liệu này chưa chứng tỏ được rằng phát thải đã giảm.</translation>
</message>
<message>
  <source>Areas from maps are treated as exact here, but much of the change between two maps is caused by mapping errors. For a results-based payment, estimate the areas and their errors from a sample, and give them as ACTIVITY.</source>
  <translation>Ở đây diện tích lấy từ bản đồ được coi là không có sai số, trong khi phần lớn khác biệt giữa hai bản đồ là do lỗi lập bản đồ. Để chi trả dựa trên kết quả, hãy ước lượng diện tích và sai số từ một mẫu, rồi đưa vào ACTIVITY.</translation>
</message>
<message>
  <source>No area has changed class. Check whether you chose the same map, or the same column, twice.</source>
  <translation>Không có diện tích nào đổi trạng thái. Hãy kiểm tra xem bạn có chọn cùng một bản đồ, hoặc cùng một cột, hai lần không.</translation>
</message>
<message>
  <source>the first map</source>
  <translation>bản đồ thứ nhất</translation>
</message>
<message>
  <source>the second map</source>
  <translation>bản đồ thứ hai</translation>
</message>
<message>
  <source>{area:,.1f} ha are only on {map}, and are not included in any total: {classes}. If the other map leaves out non-forest land, add that land to the other map.</source>
  <translation>{area:,.1f} ha chỉ có trên {map} và không được tính vào tổng: {classes}. Nếu bản đồ kia bỏ trống chỗ không phải rừng, hãy bổ sung.</translation>
</message>
<message>
  <source>{count:,} slivers narrower than {width:g} m account for {area:,.1f} ha of the change and {tonnes:,.0f} t CO2e of the annual emissions. The slivers are counted, but they may only be the same boundary drawn differently on the two maps.</source>
  <translation>{count:,} mảnh vụn hẹp hơn {width:g} m chiếm {area:,.1f} ha biến động và {tonnes:,.0f} tấn CO2e phát thải hằng năm. Các mảnh vụn vẫn được tính, nhưng có thể chỉ là cùng một ranh giới được vẽ khác nhau trên hai bản đồ.</translation>
</message>
<message>
  <source>No standard errors were given for the stocks or the areas, so there is no confidence interval and no uncertainty deduction.</source>
  <translation>Cả trữ lượng lẫn diện tích đều không kèm sai số chuẩn, nên không có khoảng tin cậy và mức khấu trừ do độ không chắc chắn.</translation>
</message>
<message>
  <source>No standard errors were given for the stocks, so the confidence interval is too narrow. Add a column "c_se" to the stock table.</source>
  <translation>Trữ lượng không kèm sai số chuẩn, nên khoảng tin cậy quá hẹp. Hãy thêm cột "c_se" vào bảng trữ lượng.</translation>
</message>
<message>
  <source>No standard errors were given for the areas, so the confidence interval is too narrow. Add a column "area_se" to the activity data.</source>
  <translation>Diện tích không kèm sai số chuẩn, nên khoảng tin cậy quá hẹp. Hãy thêm cột "area_se" vào số liệu hoạt động.</translation>
</message>
<message>
  <source>To compute an emission reduction and its deduction, the activity data need a column "type" with the values "reference" and "monitoring".</source>
  <translation>Để tính giảm phát thải và khấu trừ, số liệu hoạt động cần cột "type" ghi "reference" và "monitoring".</translation>
</message>
<message>
  <source>The emissions are not below the reference level, so there is no emission reduction.</source>
  <translation>Phát thải không thấp hơn mức tham chiếu, nên không có giảm phát thải.</translation>
</message>
<message>
  <source>The deduction rule was taken from a secondary source. Check the rule against the standard itself. This result is not a verification.</source>
  <translation>Quy tắc khấu trừ được lấy từ nguồn thứ cấp. Hãy đối chiếu với tiêu chuẩn: đây không phải là thẩm định.</translation>
</message>
<message>
  <source>Give the land-cover change in exactly one of these ways: MAP_FROM and MAP_TO, RASTER_FROM and RASTER_TO, or ACTIVITY.</source>
  <translation>Hãy cho biến động lớp phủ theo đúng một trong các cách sau: MAP_FROM và MAP_TO, RASTER_FROM và RASTER_TO, hoặc ACTIVITY.</translation>
</message>
<message>
  <source>STOCKS is required. Choose the strata that Regional carbon wrote, or a table of classes and their carbon stocks.</source>
  <translation>Cần có STOCKS: lớp trạng thái rừng do Các-bon theo vùng tạo ra, hoặc một bảng các trạng thái và trữ lượng các-bon.</translation>
</message>
<message>
  <source>Enter the number of years between the two maps under YEARS.</source>
  <translation>Hãy nhập vào YEARS số năm giữa hai bản đồ.</translation>
</message>
<message>
  <source>Give either REGIONS or BUNDLED_REGIONS, but not both.</source>
  <translation>Hãy chỉ chọn một trong hai: REGIONS hoặc BUNDLED_REGIONS.</translation>
</message>
<message>
  <source>A table of activity data cannot be divided by a map of regions. Add a column "region" to the table instead.</source>
  <translation>Không thể chia bảng số liệu hoạt động theo bản đồ các vùng. Thay vào đó, hãy thêm cột "region" vào bảng.</translation>
</message>
<message>
  <source>Stocks</source>
  <translation>Trữ lượng</translation>
</message>
<message>
  <source>{table} contains none of the classes {classes}. The table contains {own}. Add a column with the required classes, and choose that column under STOCK_CLASS.</source>
  <translation>{table} không có trạng thái nào trong số {classes}. Bảng có {own}. Hãy thêm một cột ghi các trạng thái đó, rồi chọn cột ấy ở STOCK_CLASS.</translation>
</message>
<message>
  <source>{table}: any of the columns {columns} could be the {role}.</source>
  <translation>{table}: trong các cột {columns}, cột nào cũng có thể là {role}.</translation>
</message>
<message>
  <source>class</source>
  <translation>trạng thái</translation>
</message>
<message>
  <source>These classes are not forest, and count as 0 t C/ha: {classes}.</source>
  <translation>Các trạng thái sau không phải là rừng và được tính 0 tấn C/ha: {classes}.</translation>
</message>
<message>
  <source>the stocks differ by region ({regions}), but the activity data have none of these regions. Add a column "region" to the activity data, or choose REGIONS if you use maps.</source>
  <translation>trữ lượng khác nhau theo vùng ({regions}), nhưng số liệu hoạt động không có vùng nào trong số đó. Hãy thêm cột "region" vào số liệu hoạt động, hoặc chọn REGIONS cho các bản đồ.</translation>
</message>
<message>
  <source>The stock of this class is given only for this region. If the stock is different in another region, add a row for that region.</source>
  <translation>Trạng thái này chỉ có trữ lượng ở vùng này. Nếu ở vùng khác trữ lượng khác đi, hãy thêm một dòng cho vùng đó.</translation>
</message>
<message>
  <source>This stock was also used in the other regions.</source>
  <translation>Trữ lượng này cũng được dùng cho các vùng khác.</translation>
</message>
<message>
  <source>Classes</source>
  <translation>Các trạng thái</translation>
</message>
<message>
  <source>{where}: this class must be given as a share (such as 0.72) of another class, and that other class must have its own stock.</source>
  <translation>{where}: trạng thái này cần một tỷ lệ như 0,72, so với một trạng thái khác có trữ lượng riêng.</translation>
</message>
<message>
  <source>{where}: "{name}" has a different stock on line {line}. Give each class only one row. If the stocks differ by region, specify the region column, for example COLUMNS="zone=region".</source>
  <translation>{where}: "{name}" có trữ lượng khác ở dòng {line}. Mỗi trạng thái chỉ ghi một dòng. Nếu trữ lượng khác nhau theo vùng, hãy chỉ rõ cột vùng, ví dụ COLUMNS="zone=region".</translation>
</message>
<message>
  <source>(no name)</source>
  <translation>(không tên)</translation>
</message>
<message>
  <source>The emission reduction is {value} t CO2e per year ({interval}).</source>
  <translation>Lượng giảm phát thải là {value} tấn CO2e mỗi năm ({interval}).</translation>
</message>
<message>
  <source>The net emission is {value} t CO2e per year ({interval}), from {area} ha that changed class.</source>
  <translation>Phát thải ròng là {value} tấn CO2e mỗi năm ({interval}), từ {area} ha đã đổi trạng thái.</translation>
</message>
<message>
  <source>(outside the regions)</source>
  <translation>(ngoài các vùng)</translation>
</message>
<message>
  <source>Whole area</source>
  <translation>Toàn khu vực</translation>
</message>
<message>
  <source>Emission (t CO2e/ha/yr)</source>
  <translation>Phát thải (tấn CO2e/ha/năm)</translation>
</message>
<message>
  <source>The confidence interval includes only the errors of the areas.</source>
  <translation>Khoảng tin cậy chỉ gồm sai số của diện tích.</translation>
</message>
<message>
  <source>The confidence interval includes the errors of the stocks and of the areas.</source>
  <translation>Khoảng tin cậy gồm sai số của trữ lượng và của diện tích.</translation>
</message>
<message>
  <source>The confidence interval includes only the errors of the stocks.</source>
  <translation>Khoảng tin cậy chỉ gồm sai số của trữ lượng.</translation>
</message>
<message>
  <source>With sampling errors only, the confidence interval of the emission reduction is {low} to {high} t CO2e per year.</source>
  <translation>Nếu chỉ tính sai số lấy mẫu, khoảng tin cậy của lượng giảm phát thải là từ {low} đến {high} tấn CO2e mỗi năm.</translation>
</message>
<message>
  <source>With sampling errors only, the confidence interval of the net emission is {low} to {high} t CO2e per year.</source>
  <translation>Nếu chỉ tính sai số lấy mẫu, khoảng tin cậy của phát thải ròng là từ {low} đến {high} tấn CO2e mỗi năm.</translation>
</message>
<message>
  <source>Emissions are {emissions} and removals are {removals}, so the net emission is {net} t CO2e per year.</source>
  <translation>Phát thải {emissions} và hấp thụ {removals}: phát thải ròng {net} tấn CO2e mỗi năm.</translation>
</message>
<message>
  <source>Compared with a reference level of {reference}, the emission reduction is {reduction} t CO2e per year, ±{half}% ({confidence:g}% confidence interval).</source>
  <translation>So với mức tham chiếu {reference}, lượng giảm phát thải là {reduction} tấn CO2e mỗi năm, ±{half}% ở độ tin cậy {confidence:g}%.</translation>
</message>
<message>
  <source>Compared with a reference level of {reference}, the emission reduction is {reduction} t CO2e per year.</source>
  <translation>So với mức tham chiếu {reference}, lượng giảm phát thải là {reduction} tấn CO2e mỗi năm.</translation>
</message>
<message>
  <source>The deduction for uncertainty is {deduction} t CO2e per year.</source>
  <translation>Mức khấu trừ do độ không chắc chắn là {deduction} tấn CO2e mỗi năm.</translation>
</message>
<message>
  <source>names of the classes</source>
  <translation>tên các trạng thái</translation>
</message>
<message>
  <source>whether the class is forest</source>
  <translation>trạng thái có phải là rừng không</translation>
</message>
<message>
  <source>The maps seem to be in reverse order: "{first}" is given as the earlier map and "{second}" as the later map. If the order is wrong, every loss of forest counts as a gain, and every gain as a loss.</source>
  <translation>Hai bản đồ có vẻ bị ngược thứ tự: "{first}" được chọn là bản đồ kỳ trước và "{second}" là bản đồ kỳ sau. Nếu đúng vậy, mọi diện tích mất rừng bị tính là tăng rừng, và ngược lại.</translation>
</message>
<message>
  <source>Swap the earlier and the later map</source>
  <translation>Đổi chỗ bản đồ kỳ trước và bản đồ kỳ sau</translation>
</message>
<message>
  <source>Check the dates of the maps, and swap the maps if the first map is the later one.</source>
  <translation>Hãy kiểm tra thời điểm của hai bản đồ, và đổi chỗ chúng nếu bản đồ thứ nhất là kỳ sau.</translation>
</message>
<message>
  <source>Some classes of the first map change entirely to another class on the second map: {area:,.1f} ha, or {share:.0f}% of the area ({examples}). If the two maps have different legends, the emissions and removals of this area are not real.</source>
  <translation>Có những trạng thái của bản đồ thứ nhất chuyển toàn bộ sang trạng thái khác trên bản đồ thứ hai: {area:,.1f} ha, tức {share:.0f}% diện tích ({examples}). Nếu hai bản đồ có chú giải khác nhau thì phát thải và hấp thụ của diện tích này là sai.</translation>
</message>
<message>
  <source>Choose columns or maps that use the same codes</source>
  <translation>Chọn các cột hoặc bản đồ dùng cùng một bộ mã</translation>
</message>
<message>
  <source>Check that both maps use the same codes for the same classes.</source>
  <translation>Hãy kiểm tra rằng hai bản đồ dùng cùng một mã cho cùng một trạng thái.</translation>
</message>
<message>
  <source>The whole second map seems to be shifted about {metres:,.0f} m to the {direction} of the first map. A missing or wrong datum causes such a shift: reading VN-2000 as WGS 84 moves a map by about 220 m. In the places that were compared, the shift causes {share:.0f}% of the change.</source>
  <translation>Bản đồ thứ hai có vẻ bị lệch toàn bộ khoảng {metres:,.0f} m về phía {direction} so với bản đồ thứ nhất. Nguyên nhân là hệ quy chiếu bị thiếu hoặc sai: VN-2000 bị coi là WGS 84 làm bản đồ lệch khoảng 220 m. Ở những nơi đã so sánh, độ lệch gây ra {share:.0f}% biến động.</translation>
</message>
<message>
  <source>Because of the shift, {area:,.1f} ha are on only one map and are not included in any total.</source>
  <translation>Độ lệch cũng làm {area:,.1f} ha chỉ có trên một bản đồ và không được tính vào tổng.</translation>
</message>
<message>
  <source>Set the correct coordinate system for the shifted layer, under its Properties &gt; Source</source>
  <translation>Đặt đúng hệ tọa độ cho lớp bị lệch, trong Properties &gt; Source của lớp</translation>
</message>
<message>
  <source>north</source>
  <translation>bắc</translation>
</message>
<message>
  <source>north-east</source>
  <translation>đông bắc</translation>
</message>
<message>
  <source>east</source>
  <translation>đông</translation>
</message>
<message>
  <source>south-east</source>
  <translation>đông nam</translation>
</message>
<message>
  <source>south</source>
  <translation>nam</translation>
</message>
<message>
  <source>south-west</source>
  <translation>tây nam</translation>
</message>
<message>
  <source>west</source>
  <translation>tây</translation>
</message>
<message>
  <source>north-west</source>
  <translation>tây bắc</translation>
</message>
<message>
  <source>the rows</source>
  <translation>các dòng</translation>
</message>
<message>
  <source>the columns</source>
  <translation>các cột</translation>
</message>
<message>
  <source>{table} is a matrix, in which {side} are the earlier classes.</source>
  <translation>{table} là một ma trận, trong đó {side} là trạng thái kỳ trước.</translation>
</message>
<message>
  <source>{table} is a matrix, and its rows were read as the earlier classes. The table does not state this, so check whether the rows are the later classes instead.</source>
  <translation>{table} là một ma trận, và các dòng được coi là trạng thái kỳ trước. Bảng không ghi rõ điều này, nên hãy kiểm tra xem các dòng có phải là trạng thái kỳ sau không.</translation>
</message>
<message>
  <source>{table}: the periods {periods} are neither "reference" nor "monitoring". Give the type of each period, in the file or under CORRECTIONS.</source>
  <translation>{table}: các kỳ {periods} không phải "tham chiếu" cũng không phải "giám sát". Hãy ghi rõ loại kỳ, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>{table}: the periods {periods} overlap, so some years are counted twice. If one period is the total of the others, leave out its rows under CORRECTIONS.</source>
  <translation>{table}: các kỳ {periods} chồng lên nhau, nên một số năm bị tính hai lần. Nếu một kỳ là tổng của các kỳ còn lại, hãy loại các dòng của kỳ đó ở CORRECTIONS.</translation>
</message>
<message>
  <source>{table} gives the length of its period as {own:g} years, and this length was used. However, YEARS is {typed:g}. Leave YEARS empty, or correct the table.</source>
  <translation>{table} ghi độ dài của kỳ là {own:g} năm, và số này đã được dùng. YEARS lại ghi {typed:g}. Hãy để trống YEARS, hoặc sửa bảng.</translation>
</message>
<message>
  <source>{table} covers {start} to {end}, but its areas were divided by the {typed:g} years given under YEARS. If the areas are for the whole period, correct YEARS.</source>
  <translation>{table} là số liệu từ {start} đến {end}, nhưng diện tích đã được chia cho {typed:g} năm theo YEARS. Nếu đó là diện tích của cả kỳ, hãy sửa YEARS.</translation>
</message>
<message>
  <source>the rows of the years {first} to {last} were combined into one period of {years:g} years.</source>
  <translation>các dòng từ năm {first} đến năm {last} đã được cộng thành một kỳ {years:g} năm.</translation>
</message>
<message>
  <source>the rows cover {span:g} years, from {first} to {last}, but the given period length of {years:g} years was used.</source>
  <translation>các dòng bao gồm {span:g} năm, từ {first} đến {last}, nhưng kỳ được tính là {years:g} năm, theo giá trị đã nhập.</translation>
</message>
<message>
  <source>{where}: all the rows of a period must have the same type and the same years, and the years must be numbers.</source>
  <translation>{where}: mọi dòng của một kỳ phải có cùng loại kỳ và cùng giá trị năm, và giá trị năm phải là số.</translation>
</message>
<message>
  <source>The length of the period is unknown. Enter it under YEARS, or add the columns "year_start" and "year_end", or a column "years", to the activity data.</source>
  <translation>Chưa biết độ dài của kỳ. Hãy nhập ở YEARS, hoặc thêm vào số liệu hoạt động các cột "year_start" và "year_end", hoặc "years".</translation>
</message>
<message>
  <source>The length of the period {period} is unknown. Enter it under YEARS, or add the columns "year_start" and "year_end", or a column "years", to the activity data.</source>
  <translation>Chưa biết độ dài của kỳ {period}. Hãy nhập ở YEARS, hoặc thêm vào số liệu hoạt động các cột "year_start" và "year_end", hoặc "years".</translation>
</message>
<message>
  <source>The period from {start} to {end} was counted as {years:g} years. If this length is wrong, add a column "years" to the activity data.</source>
  <translation>Từ {start} đến {end} được tính là {years:g} năm. Nếu không đúng, hãy thêm cột "years" vào số liệu hoạt động.</translation>
</message>
<message>
  <source>Its diameter was {before:g} cm {years:.1f} years earlier (line {line}).</source>
  <translation>Đường kính của cây là {before:g} cm vào {years:.1f} năm trước đó (dòng {line}).</translation>
</message>
<message>
  <source>The stem is not listed at the second census.</source>
  <translation>Thân cây không có trong lần đo thứ hai.</translation>
</message>
<message>
  <source>It is counted as a missing tree, and its earlier biomass is counted as a loss.</source>
  <translation>Cây được tính là mất dấu, và sinh khối của lần đo trước được tính là mất đi.</translation>
</message>
<message>
  <source>The stem has no usable record at the first census, and its diameter is too large for a new recruit.</source>
  <translation>Thân cây không có số liệu dùng được ở lần đo đầu, và quá to để có thể mới vào cấp đo từ đó.</translation>
</message>
<message>
  <source>It is counted as recruitment.</source>
  <translation>Cây được tính là mới vào cấp đo.</translation>
</message>
<message>
  <source>The stem was dead at the first census, but is alive at the second census.</source>
  <translation>Thân cây đã chết ở lần đo đầu, nhưng lại sống ở lần đo thứ hai.</translation>
</message>
<message>
  <source>The diameter growth of the stem is implausibly fast.</source>
  <translation>Thân cây lớn nhanh hơn mức có thể.</translation>
</message>
<message>
  <source>The diameter of the stem has decreased.</source>
  <translation>Thân cây nhỏ đi.</translation>
</message>
<message>
  <source>The diameter of the stem has decreased slightly. Tape error or dry bark can cause this.</source>
  <translation>Thân cây nhỏ đi một chút, có thể do thước đo hoặc vỏ khô.</translation>
</message>
<message>
  <source>most stems have a smaller diameter at the second census. Check whether the censuses are in the wrong order.</source>
  <translation>phần lớn thân cây có đường kính nhỏ hơn ở lần đo thứ hai. Hãy kiểm tra xem thứ tự các lần đo có bị ngược không.</translation>
</message>
<message>
  <source>{count:,} of {total:,} stems have exactly the same diameter at both censuses. If the diameters were copied and not measured again, the growth is underestimated. Check the diameters against the field sheets.</source>
  <translation>{count:,} trong số {total:,} thân cây có đường kính giống hệt nhau ở hai lần đo. Nếu đường kính được chép lại mà không đo lại thì tăng trưởng bị tính thấp hơn thực tế. Hãy đối chiếu với phiếu điều tra thực địa.</translation>
</message>
<message>
  <source>The stem was recorded as "{name}" at the first census.</source>
  <translation>Ở lần đo đầu, cây có tên "{name}".</translation>
</message>
<message>
  <source>The name recorded with the larger diameter is used for both censuses.</source>
  <translation>Tên được ghi ở lần đo có đường kính lớn hơn được dùng cho cả hai lần đo.</translation>
</message>
<message>
  <source>Its second diameter was replaced by its first diameter plus the mean increment of similar stems.</source>
  <translation>Đường kính lần đo thứ hai được thay bằng đường kính lần đo đầu cộng với lượng tăng trưởng bình quân của các thân cây tương tự.</translation>
</message>
<message>
  <source>The diameters were used as given, because there are no other stems from which to estimate the growth. The computed change is wrong.</source>
  <translation>Các đường kính được dùng như đã ghi, vì không có thân cây nào khác để suy ra tăng trưởng. Biến động tính ra bị sai.</translation>
</message>
<message>
  <source>The point of measurement was moved from {before:g} m to {after:g} m, so the two diameters cannot be compared.</source>
  <translation>Vị trí đo đã chuyển từ {before:g} m sang {after:g} m, nên không thể so sánh hai đường kính.</translation>
</message>
<message>
  <source>The tables give the age of {count:,} plots for only one census. The age at the other census was computed from the years between the censuses. An age given without a census was taken as the age at the first census.</source>
  <translation>Các bảng chỉ ghi tuổi của {count:,} ô ở một lần đo. Tuổi ở lần đo còn lại bằng tuổi đó cộng hoặc trừ số năm giữa hai lần đo. Tuổi không ghi rõ lần đo được coi là tuổi ở lần đo đầu.</translation>
</message>
<message>
  <source>{where}: this is not an area. Give the area in hectares or leave the row out, in the file or under CORRECTIONS.</source>
  <translation>{where}: đây không phải là diện tích. Hãy ghi số héc-ta hoặc loại dòng này, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>each value also applies to the empty cells below it.</source>
  <translation>mỗi giá trị được dùng cho cả các dòng bỏ trống bên dưới.</translation>
</message>
<message>
  <source>no confidence interval</source>
  <translation>không có khoảng tin cậy</translation>
</message>
<message>
  <source>{confidence:g}% confidence interval: {low} to {high}</source>
  <translation>khoảng tin cậy {confidence:g}%: {low} đến {high}</translation>
</message>
<message>
  <source>The tree numbers do not identify the same trees at both censuses, or some numbers are missing.</source>
  <translation>Số hiệu cây của hai lần đo không chỉ cùng các cây, hoặc bị thiếu một phần.</translation>
</message>
<message>
  <source>Only the net change of the plot is computed, without its components.</source>
  <translation>Ô chỉ được tính biến động ròng, không tách thành phần.</translation>
</message>
<message>
  <source>No column of tree numbers identifies the same trees at both censuses, so the net change is not split into components. If there is such a column, choose it as TREE_ID.</source>
  <translation>Không cột số hiệu cây nào chỉ cùng các cây ở cả hai lần đo, nên biến động ròng không được tách thành phần. Nếu có cột như vậy, hãy chọn ở TREE_ID.</translation>
</message>
<message>
  <source>{table}: the stock is the sum of {columns}.</source>
  <translation>{table}: trữ lượng là tổng của {columns}.</translation>
</message>
<message>
  <source>The cell is empty.</source>
  <translation>Ô dữ liệu trống.</translation>
</message>
<message>
  <source>The pool was counted as 0.</source>
  <translation>Bể chứa này được tính là 0.</translation>
</message>
<message>
  <source>This is more carbon than living trees can contain. If the value is CO2e or biomass, give the column's unit under COLUMNS.</source>
  <translation>Lượng các-bon này nhiều hơn mức cây sống có thể chứa. Nếu là CO2e hoặc sinh khối, hãy ghi đơn vị ở COLUMNS.</translation>
</message>
<message>
  <source>carbon fraction</source>
  <translation>tỷ lệ các-bon</translation>
</message>
<message>
  <source>root-to-shoot ratio</source>
  <translation>tỷ lệ rễ trên sinh khối trên mặt đất</translation>
</message>
<message>
  <source>it was read as above-ground biomass, and converted to carbon with the default root-to-shoot ratios and carbon fraction.</source>
  <translation>cột được coi là sinh khối trên mặt đất, và đổi ra các-bon theo tỷ lệ rễ và tỷ lệ các-bon mặc định.</translation>
</message>
<message>
  <source>it was read as above-ground biomass, and below-ground biomass was added with the default root-to-shoot ratios.</source>
  <translation>cột được coi là sinh khối trên mặt đất, và sinh khối dưới mặt đất được cộng thêm theo các tỷ lệ rễ mặc định.</translation>
</message>
<message>
  <source>it is biomass, and was converted to carbon with a carbon fraction of {fraction:g}.</source>
  <translation>cột là sinh khối, và đã được đổi sang các-bon với tỷ lệ các-bon {fraction:g}.</translation>
</message>
<message>
  <source>its rows are in different units ({units}), and each row was converted.</source>
  <translation>các dòng của cột có đơn vị khác nhau ({units}), và từng dòng đã được quy đổi.</translation>
</message>
<message>
  <source>{where}: this is not a stock. Give the stock in tonnes per hectare or leave the cell empty, in the file or under CORRECTIONS.</source>
  <translation>{where}: đây không phải là trữ lượng. Hãy ghi số tấn trên héc-ta hoặc để trống, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>its unit is {unit}, which is not per unit of area. The values were read as t/ha.</source>
  <translation>đơn vị của cột là {unit}, không kèm diện tích. Cột được coi là tấn/ha.</translation>
</message>
<message>
  <source>it was read as carbon. If the column is CO2e or biomass, give its unit, for example COLUMNS="{column}=stock:tCO2e/ha".</source>
  <translation>cột được coi là các-bon. Nếu là CO2e hoặc sinh khối, hãy ghi đơn vị, ví dụ COLUMNS="{column}=stock:tCO2e/ha".</translation>
</message>
<message>
  <source>it is above-ground carbon, so the carbon in below-ground biomass is not counted.</source>
  <translation>cột là các-bon trên mặt đất, nên các-bon trong sinh khối dưới mặt đất không được tính.</translation>
</message>
<message>
  <source>it was read as the error of the sum of the carbon pools.</source>
  <translation>cột được coi là sai số của tổng các bể chứa.</translation>
</message>
<message>
  <source>it was not used, but it is another carbon pool that you may want to include.</source>
  <translation>cột không được dùng, nhưng là một bể chứa các-bon khác mà bạn có thể muốn tính.</translation>
</message>
<message>
  <source>PLOT_STRATUM was not used, because strata are weighted by their areas and no areas were given. Give the areas under STRATA.</source>
  <translation>PLOT_STRATUM không được dùng, vì các trạng thái rừng được tính trọng số theo diện tích mà chưa có diện tích. Hãy cho diện tích ở STRATA.</translation>
</message>
<message>
  <source>stock</source>
  <translation>trữ lượng</translation>
</message>
<message>
  <source>region</source>
  <translation>vùng</translation>
</message>
<message>
  <source>{table}: each of the columns {columns} contains the stocks of one region.</source>
  <translation>{table}: mỗi cột trong {columns} ghi trữ lượng của một vùng.</translation>
</message>
<message>
  <source>The net change on {area} ha is {value} t CO2e per year ({interval}).</source>
  <translation>Biến động ròng trên {area} ha là {value} tấn CO2e mỗi năm ({interval}).</translation>
</message>
<message>
  <source>The net change is {value} t CO2e per hectare per year ({interval}).</source>
  <translation>Biến động ròng là {value} tấn CO2e trên héc-ta mỗi năm ({interval}).</translation>
</message>
<message>
  <source>{low} to {high} t/ha of biomass per year</source>
  <translation>{low} đến {high} tấn sinh khối/ha mỗi năm</translation>
</message>
<message>
  <source>{biomass}, or {low} to {high} t CO2e a year</source>
  <translation>{biomass}, tức từ {low} đến {high} tấn CO2e mỗi năm</translation>
</message>
<message>
  <source>Net change in above-ground biomass: {net} t/ha per year ({interval}). A positive value is a gain.</source>
  <translation>Biến động ròng của sinh khối trên mặt đất: {net} tấn/ha mỗi năm ({interval}). Tăng mang dấu dương.</translation>
</message>
<message>
  <source>plots</source>
  <translation>số ô</translation>
</message>
<message>
  <source>tree rows</source>
  <translation>số dòng cây</translation>
</message>
<message>
  <source>The confidence interval includes 0, so these plots cannot show whether the change is a gain or a loss.</source>
  <translation>Khoảng tin cậy chứa số 0: các ô này chưa đủ để phân biệt tăng hay giảm.</translation>
</message>
<message>
  <source>No strata were given, so the result is the simple mean of the plots, and there is no total.</source>
  <translation>Không có trạng thái rừng, nên đây là trung bình cộng của các ô và không có tổng.</translation>
</message>
<message>
  <source>No forest area was given, so the plots are weighted by the whole area of their regions, and the report gives no total. To get a total, give a forest map as STRATA.</source>
  <translation>Chưa có diện tích rừng, nên các ô được lấy trọng số theo toàn bộ diện tích của vùng, và báo cáo không có tổng trữ lượng. Để có tổng, hãy chọn bản đồ rừng ở STRATA.</translation>
</message>
<message>
  <source>{count:,} plots were measured only once, and were left out: {plots}. If any of these plots was cleared, the estimated change is too high.</source>
  <translation>{count:,} ô chỉ được đo một lần và bị loại: {plots}. Nếu có ô nào đã bị phá, biến động tính ra sẽ quá cao.</translation>
</message>
<message>
  <source>{count:,} plots had trees at the first census, but lie on land that is not forest in STRATA. Give the map from the time of the first census; otherwise, cleared forest is not counted.</source>
  <translation>{count:,} ô có cây ở lần đo đầu, nhưng nằm trên đất mà STRATA không coi là rừng. Hãy dùng bản đồ của lần đo đầu, nếu không rừng bị phá sẽ không được tính.</translation>
</message>
<message>
  <source>{forest}: heights were measured at only one census, so both censuses use the same height–diameter curve. In a plantation or other even-aged stand, this underestimates the growth by up to a third. Measure some heights at each census.</source>
  <translation>{forest}: chiều cao chỉ được đo ở một lần đo, nên cả hai lần đo dùng chung một đường cong chiều cao theo đường kính. Với rừng trồng hoặc lâm phần đều tuổi khác, tăng trưởng khi đó bị tính thấp hơn thực tế, có thể tới một phần ba. Hãy đo chiều cao một số cây ở mỗi lần đo.</translation>
</message>
<message>
  <source>Stems without a usable record at the second census are counted as a loss of {lost:.2f} t/ha per year. If these stems are still alive, the estimated change is too low by that amount.</source>
  <translation>Các thân cây không có số liệu dùng được ở lần đo thứ hai được tính là mất {lost:.2f} tấn/ha mỗi năm. Nếu chúng còn sống, biến động bị thấp đi chừng đó.</translation>
</message>
<message>
  <source>Large-diameter stems that were not recorded as alive at the first census are counted as a gain of about {found:.2f} t/ha per year. If these stems were already there at the first census, the estimated change is too high by that amount.</source>
  <translation>Các thân cây to không được ghi là sống ở lần đo đầu được tính là tăng khoảng {found:.2f} tấn/ha mỗi năm. Nếu khi đó chúng đã có mặt, biến động bị cao lên chừng đó.</translation>
</message>
<message>
  <source>class of the column</source>
  <translation>trạng thái theo cột</translation>
</message>
<message>
  <source>area in the matrix</source>
  <translation>diện tích trong ma trận</translation>
</message>
<message>
  <source>the matrix seems to contain shares or percentages of each class instead of areas. Give a matrix of areas in hectares.</source>
  <translation>ma trận có vẻ ghi tỷ lệ hoặc phần trăm của từng trạng thái, không phải diện tích. Hãy dùng ma trận tính bằng héc-ta.</translation>
</message>
<message>
  <source>STOCKS has no stock for this class.</source>
  <translation>STOCKS không có trữ lượng cho trạng thái này.</translation>
</message>
<message>
  <source>The row is not included in any total.</source>
  <translation>Dòng này không được tính vào tổng.</translation>
</message>
<message>
  <source>on {count:,} rows (the first is line {line}), it differs from the emission factor computed from STOCKS. The factor from STOCKS was used, but the factors in this column may be the correct ones.</source>
  <translation>ở {count:,} dòng, đầu tiên là dòng {line}, cột này khác với hệ số tính từ STOCKS. Hệ số từ STOCKS đã được dùng, nhưng có thể hệ số trong cột này mới đúng.</translation>
</message>
<message>
  <source>{count:,} rows use the emission factor in this column instead of the difference between two stocks.</source>
  <translation>{count:,} dòng dùng hệ số phát thải này, thay cho hiệu của hai trữ lượng.</translation>
</message>
<message>
  <source>Equation file</source>
  <translation>Tệp phương trình</translation>
</message>
<message>
  <source>{table} does not have the columns {columns}. Start from a copy of the equation file that comes with the plugin.</source>
  <translation>{table} thiếu các cột {columns}. Hãy bắt đầu từ bản sao của tệp có sẵn.</translation>
</message>
<message>
  <source>{table}: the columns {columns} are not part of the file format. Correct their names, or move their text to the column "note".</source>
  <translation>{table}: các cột {columns} không thuộc định dạng. Hãy sửa tên cột, hoặc chuyển nội dung sang "note".</translation>
</message>
<message>
  <source>{table} must contain between 1 and {most} equations.</source>
  <translation>{table} phải có từ 1 đến {most} phương trình.</translation>
</message>
<message>
  <source>an earlier row has the same id. Give each row a different id.</source>
  <translation>một dòng phía trên có cùng id. Mỗi dòng cần một id riêng.</translation>
</message>
<message>
  <source>"{text}" is not a number from {least:g} to {most:g}.</source>
  <translation>"{text}" không phải là số từ {least:g} đến {most:g}.</translation>
</message>
<message>
  <source>this version of the plugin reads format {format}. Enter that number, or update the plugin.</source>
  <translation>phiên bản plugin này đọc định dạng {format}. Hãy ghi số đó, hoặc cập nhật plugin.</translation>
</message>
<message>
  <source>give the equation a name of at most 60 characters, without a semicolon.</source>
  <translation>hãy đặt tên phương trình dài tối đa 60 ký tự, không có dấu chấm phẩy.</translation>
</message>
<message>
  <source>begin the formula with the quantity that it predicts, which must be one of {names}. For example: AGB = 0.128 * D^2.409.</source>
  <translation>hãy bắt đầu bằng đại lượng cần tính, một trong {names}: AGB = 0.128 * D^2.409.</translation>
</message>
<message>
  <source>an equation for {quantity} can use only {names}.</source>
  <translation>phương trình tính {quantity} chỉ được dùng {names}.</translation>
</message>
<message>
  <source>"{part}" is not one of the accepted units ({units}). Convert the unit inside the formula.</source>
  <translation>"{part}" không nằm trong các đơn vị ({units}). Hãy đổi đơn vị ngay trong công thức.</translation>
</message>
<message>
  <source>leave the cell empty, or write "mean tree" if the equation gives a biomass expansion factor.</source>
  <translation>hãy để trống, hoặc ghi "mean tree" nếu là hệ số chuyển đổi sinh khối.</translation>
</message>
<message>
  <source>give the minimum and the maximum result, for example: 0.76; 1.76.</source>
  <translation>hãy ghi kết quả nhỏ nhất và lớn nhất: 0.76; 1.76.</translation>
</message>
<message>
  <source>leave the cell empty, or write bef_fallback, borrowed_coefficients or other_forest.</source>
  <translation>hãy để trống, hoặc ghi bef_fallback, borrowed_coefficients hay other_forest.</translation>
</message>
<message>
  <source>"{name}" is not a forest type. Use one of {types}, or leave the cell empty.</source>
  <translation>"{name}" không phải là kiểu rừng. Hãy dùng {types}, hoặc để trống.</translation>
</message>
<message>
  <source>"{text}" is not a valid condition. Write conditions like these: ecoregion = CH; family = Fagaceae; D &gt;= 5; D &lt; 30.</source>
  <translation>"{text}" không phải là điều kiện. Hãy viết theo mẫu: ecoregion = CH; family = Fagaceae; D &gt;= 5; D &lt; 30.</translation>
</message>
<message>
  <source>the formula is longer than {most} characters. Shorten it.</source>
  <translation>công thức dài hơn {most} ký tự. Hãy rút ngắn.</translation>
</message>
<message>
  <source>the formula contains a comma. Write decimals with a point, for example 0.128.</source>
  <translation>công thức có dấu phẩy. Hãy viết số thập phân bằng dấu chấm: 0.128.</translation>
</message>
<message>
  <source>"{name}" is not a known variable. Use one of {known}.</source>
  <translation>"{name}" không phải là biến. Hãy dùng {known}.</translation>
</message>
<message>
  <source>"log" can mean the natural or the common logarithm in publications. Write ln or log10.</source>
  <translation>trong các tài liệu, "log" có thể là lôgarit tự nhiên hoặc lôgarit thập phân. Hãy viết ln hoặc log10.</translation>
</message>
<message>
  <source>the formula is nested too deeply. Use at most {most} levels.</source>
  <translation>công thức lồng quá sâu. Hãy dùng tối đa {most} cấp.</translation>
</message>
<message>
  <source>the formula cannot be read. Use only numbers, variables, + - * / ^, brackets, ln, log10 and exp. For example: 0.128 * D^2.409.</source>
  <translation>không đọc được công thức. Hãy dùng số, biến, + - * / ^, dấu ngoặc, ln, log10 và exp: 0.128 * D^2.409.</translation>
</message>
<message>
  <source>Your own equation file</source>
  <translation>Tệp phương trình riêng</translation>
</message>
<message>
  <source>auto (recommended for each forest type)</source>
  <translation>auto (khuyến nghị theo từng kiểu rừng)</translation>
</message>
<message>
  <source>equation file</source>
  <translation>tệp phương trình</translation>
</message>
<message>
  <source>The equation file contains the equation sets {names}. Enter one of these names under EQUATION_SET.</source>
  <translation>Tệp phương trình có các bộ {names}. Hãy ghi tên một bộ vào EQUATION_SET.</translation>
</message>
<message>
  <source>Equation file: the rows {rows} are never used, because "{first}" comes before them and applies to the same trees. The results of several rows are not added up. Write the parts of a tree as one sum in one formula, and put ranges or species in the column "when".</source>
  <translation>Tệp phương trình: không cây nào dùng đến các dòng {rows}, vì "{first}" đứng trước và áp dụng cho cùng những cây đó. Các dòng không được cộng lại: hãy viết các bộ phận thành một tổng, và ghi khoảng đường kính hoặc loài vào cột "when".</translation>
</message>
<message>
  <source>{where}: this is not an area. Give the area in hectares, or remove the row.</source>
  <translation>{where}: đây không phải là diện tích. Hãy ghi số héc-ta, hoặc xóa dòng.</translation>
</message>
<message>
  <source>every row of a stratum has the same area, so it is unclear whether this is the area of the row or of the whole stratum. Give one row for each stratum, or give polygons and leave STRATUM_AREA empty.</source>
  <translation>mọi dòng của một trạng thái rừng có cùng diện tích, không rõ là của dòng hay của cả trạng thái. Hãy cho mỗi trạng thái một dòng, hoặc dùng đa giác và để trống STRATUM_AREA.</translation>
</message>
<message>
  <source>the area is repeated on the rows of a stratum, and was counted only once.</source>
  <translation>diện tích được lặp lại trên các dòng của một trạng thái rừng, và chỉ được tính một lần.</translation>
</message>
<message>
  <source>the values are shares of the {area:,.1f} ha given under TOTAL_AREA.</source>
  <translation>các giá trị là tỷ lệ trong {area:,.1f} ha của TOTAL_AREA.</translation>
</message>
<message>
  <source>the areas add up to {stated:,.1f} ha, but the polygons measure {drawn:,.1f} ha. The areas in the column were used.</source>
  <translation>các diện tích cộng lại là {stated:,.1f} ha, nhưng các đa giác đo được {drawn:,.1f} ha. Số liệu trong cột được dùng.</translation>
</message>
<message>
  <source>Give the size of the study area in hectares under TOTAL_AREA</source>
  <translation>Nhập tổng số héc-ta vào TOTAL_AREA</translation>
</message>
<message>
  <source>it contains shares instead of hectares. The shares add up to {total:g}.</source>
  <translation>cột ghi tỷ lệ, cộng lại bằng {total:g}, chứ không phải héc-ta.</translation>
</message>
<message>
  <source>the areas add up to 1. If they are shares, give the size of the study area in hectares under TOTAL_AREA.</source>
  <translation>các diện tích cộng lại bằng 1. Nếu đó là tỷ lệ, hãy nhập tổng số héc-ta vào TOTAL_AREA.</translation>
</message>
<message>
  <source>the areas add up to {total:,.0f} ha, which is too large for this study area.</source>
  <translation>các diện tích cộng lại bằng {total:,.0f} ha, quá lớn so với khu vực này.</translation>
</message>
<message>
  <source>The areas are in m², and total {total:,.1f} ha</source>
  <translation>Đơn vị là m², tổng cộng {total:,.1f} ha</translation>
</message>
<message>
  <source>{where}: this is not a stock in t/ha. Correct the cell, or leave it empty to exclude the plot.</source>
  <translation>{where}: đây không phải là trữ lượng tính bằng tấn/ha. Hãy sửa giá trị, hoặc để trống để loại ô này.</translation>
</message>
<message>
  <source>the median is {median:,.0f} t/ha, which is more than any forest contains.</source>
  <translation>trung vị là {median:,.0f} tấn/ha, cao hơn mọi khu rừng.</translation>
</message>
<message>
  <source>Check the unit, and the areas of the plots</source>
  <translation>Hãy kiểm tra đơn vị và diện tích các ô</translation>
</message>
<message>
  <source>{agb:,.0f} t/ha is implausible. If this number is a code for a missing value, leave the cell empty.</source>
  <translation>{agb:,.0f} tấn/ha là khó tin. Nếu đó là ký hiệu thiếu số liệu, hãy để trống.</translation>
</message>
<message>
  <source>it was converted from {unit} to t/ha.</source>
  <translation>cột đã được đổi từ {unit} sang tấn/ha.</translation>
</message>
<message>
  <source>the header refers to volume, not biomass. The results are wrong unless the column is biomass in t/ha.</source>
  <translation>tiêu đề nói đến trữ lượng gỗ, không phải sinh khối. Kết quả chỉ đúng nếu cột tính bằng tấn/ha.</translation>
</message>
<message>
  <source>it is carbon, not biomass, and may already include below-ground carbon.</source>
  <translation>đây là các-bon, không phải sinh khối, và có thể đã gồm cả các-bon dưới mặt đất.</translation>
</message>
<message>
  <source>its header shows that it is carbon, not biomass. The column was read as above-ground carbon, and converted to biomass with a carbon fraction of {fraction:g}. If the column is biomass, set ACCEPT=stock_unit.</source>
  <translation>theo tiêu đề, đây là các-bon, không phải sinh khối. Cột được coi là phần trên mặt đất và đổi ra sinh khối với tỷ lệ các-bon {fraction:g}. Nếu đó là sinh khối, hãy đặt ACCEPT=stock_unit.</translation>
</message>
<message>
  <source>PLOT_PROBLEMS must be the table of problems that Plot carbon wrote.</source>
  <translation>PLOT_PROBLEMS phải là bảng các vấn đề do công cụ Các-bon ô tiêu chuẩn tạo ra.</translation>
</message>
<message>
  <source>PLOT_COLUMNS must be the table of columns that Plot carbon wrote as OUTPUT_COLUMNS.</source>
  <translation>PLOT_COLUMNS phải là bảng các cột mà công cụ Các-bon ô tiêu chuẩn đã ghi ra ở OUTPUT_COLUMNS.</translation>
</message>
<message>
  <source>PLOT_TREES must be the table of trees that Plot carbon wrote as OUTPUT_TREES.</source>
  <translation>PLOT_TREES phải là bảng cây mà công cụ Các-bon ô tiêu chuẩn đã ghi ra ở OUTPUT_TREES.</translation>
</message>
<message>
  <source>The first raster extends beyond the valid coordinates of the Earth. Check its coordinate system, or give a forest map under FOREST.</source>
  <translation>Raster đầu tiên vượt ra ngoài phạm vi tọa độ hợp lệ của Trái Đất. Hãy kiểm tra hệ tọa độ của raster, hoặc đưa bản đồ rừng vào FOREST.</translation>
</message>
<message>
  <source>The plots have no locations. To make a map, give the plots as points, as polygons or with coordinate columns.</source>
  <translation>Các ô không có vị trí. Bản đồ cần điểm, đa giác hoặc các cột tọa độ.</translation>
</message>
<message>
  <source>No plot lies on "{name}". Check the coordinate systems of the plots and the raster.</source>
  <translation>Không ô nào nằm trên "{name}". Hãy kiểm tra hệ tọa độ của các ô và của raster.</translation>
</message>
<message>
  <source>The plot has no location.</source>
  <translation>Ô không có vị trí.</translation>
</message>
<message>
  <source>The plot lies outside the raster.</source>
  <translation>Ô nằm ngoài raster.</translation>
</message>
<message>
  <source>At least one raster has no data for most of the plot.</source>
  <translation>Có raster không có dữ liệu trên phần lớn diện tích ô.</translation>
</message>
<message>
  <source>Every plot lies where a raster has no data. Check that all the rasters cover the plots.</source>
  <translation>Mọi ô đều nằm ở nơi có raster không có dữ liệu. Hãy kiểm tra xem các raster có phủ lên các ô không.</translation>
</message>
<message>
  <source>The raster did not improve the estimate. The plots and the strata alone give an equally precise estimate.</source>
  <translation>Raster không giúp ích cho ước tính: chỉ dùng các ô và trạng thái rừng cũng chính xác như vậy.</translation>
</message>
<message>
  <source>The raster did not improve the estimate. The plots alone give an equally precise estimate, and the map gives little information.</source>
  <translation>Raster không giúp ích: chỉ dùng các ô cũng cho ước tính chính xác như vậy, và bản đồ ít có ý nghĩa.</translation>
</message>
<message>
  <source>With the raster, {count:,} plots give the same precision as {equal:,.0f} plots without the raster.</source>
  <translation>Nhờ raster, {count:,} ô cho độ chính xác bằng {equal:,.0f} ô khi không có raster.</translation>
</message>
<message>
  <source>FOREST was not given, so every raster cell with data is counted. If the plots lie only in forest and the raster also covers other land, the totals are wrong.</source>
  <translation>Không có FOREST nên mọi điểm ảnh có dữ liệu đều được tính. Nếu các ô chỉ nằm trong rừng mà raster phủ cả ngoài rừng thì các tổng sẽ sai.</translation>
</message>
<message>
  <source>{area:,.0f} ha of the forest have no data in at least one raster, and are not included in any total.</source>
  <translation>{area:,.0f} ha rừng không có dữ liệu raster và không được tính vào tổng.</translation>
</message>
<message>
  <source>All the plots have equal weights. If some strata were sampled more densely, give the map of strata under FOREST.</source>
  <translation>Mọi ô có trọng số như nhau. Nếu một số trạng thái rừng được lấy mẫu dày hơn, hãy đưa bản đồ trạng thái vào FOREST.</translation>
</message>
<message>
  <source>On {share}% of the area, a raster has values outside the range found at the plots, so the map is extrapolated and unreliable there.</source>
  <translation>Trên {share}% diện tích, raster nằm ngoài phạm vi trị số tại các ô, nên bản đồ ở đó chỉ là ngoại suy và không đáng tin cậy.</translation>
</message>
<message>
  <source>Standard error of a plot-sized area (t/ha)</source>
  <translation>Sai số chuẩn của diện tích bằng một ô tiêu chuẩn (t/ha)</translation>
</message>
<message>
  <source>Plots that were not measured, by stratum: {counts}. The estimate assumes that these plots are similar to the measured plots.</source>
  <translation>Số ô chưa đo, theo trạng thái rừng: {counts}. Ước tính coi chúng giống các ô còn lại.</translation>
</message>
<message>
  <source>Plots left out because they lie on non-forest land: {count:,}.</source>
  <translation>Số ô bị loại vì nằm trên đất không có rừng: {count:,}.</translation>
</message>
<message>
  <source>Plots left out (each is listed in the table of problems): {count:,}.</source>
  <translation>Số ô bị loại, có ghi trong bảng các vấn đề: {count:,}.</translation>
</message>
<message>
  <source>Plots left out because they have no result or no stratum: {count:,}.</source>
  <translation>Số ô bị loại vì không có kết quả hoặc không thuộc trạng thái rừng nào: {count:,}.</translation>
</message>
<message>
  <source>Plots in which some trees could not be computed: {count:,}.</source>
  <translation>Số ô có cây không tính được: {count:,}.</translation>
</message>
<message>
  <source>Plots whose results are too low because some trees are not included: {count:,}.</source>
  <translation>Số ô thiếu một số cây, nên kết quả thấp hơn thực tế: {count:,}.</translation>
</message>
<message>
  <source>Plots with unlikely values, used as given: {count:,}.</source>
  <translation>Số ô có giá trị đáng ngờ, vẫn được dùng nguyên: {count:,}.</translation>
</message>
<message>
  <source>Plots whose field data were changed under CORRECTIONS: {count:,}.</source>
  <translation>Số ô có số liệu thực địa được sửa theo CORRECTIONS: {count:,}.</translation>
</message>
<message>
  <source>An allometric equation that was calibrated for one site is used on {area:,.0f} ha. Unless the destructively sampled trees came from all parts of this area, the confidence interval is too narrow.</source>
  <translation>Một phương trình hiệu chỉnh cho một địa điểm đang được dùng cho {area:,.0f} ha. Nếu các cây đã cân không được lấy từ khắp khu vực này thì khoảng tin cậy hẹp hơn thực tế.</translation>
</message>
<message>
  <source>In {count:,} plots, which give {share:.0f}% of the biomass, trees were computed with allometric equations for another forest type. The confidence interval does not include this error. Check the forest type of these plots.</source>
  <translation>Ở {count:,} ô, chiếm {share:.0f}% sinh khối, có cây được tính bằng phương trình sinh khối của kiểu rừng khác. Khoảng tin cậy không gồm sai số này. Hãy kiểm tra kiểu rừng của các ô này.</translation>
</message>
<message>
  <source>The forest type of {count:,} plots, which give {share:.0f}% of the biomass, was not recorded and was assumed. If the assumed type is wrong, the wrong allometric equations were used.</source>
  <translation>Kiểu rừng của {count:,} ô, chiếm {share:.0f}% sinh khối, không được ghi nên đã được giả định. Nếu giả định sai thì phương trình sinh khối đã dùng cũng sai.</translation>
</message>
<message>
  <source>{share:.0f}% of the biomass is in trees whose diameter is outside the range of their allometric equation. This biomass is extrapolated, and is less reliable than the rest.</source>
  <translation>{share:.0f}% sinh khối thuộc các cây có đường kính ngoài phạm vi của phương trình sinh khối. Phần sinh khối này được ngoại suy, nên kém tin cậy hơn phần còn lại.</translation>
</message>
<message>
  <source>One plot, "{plot}", has a large effect on the result. The mean is {mean} t CO2e/ha with this plot, and {without} t CO2e/ha without it. Check the field data of this plot.</source>
  <translation>Riêng ô "{plot}" có ảnh hưởng lớn đến kết quả. Số trung bình là {mean} tấn CO2e/ha khi có ô này, và {without} tấn CO2e/ha khi không có. Hãy kiểm tra số liệu thực địa của ô này.</translation>
</message>
<message>
  <source>{share:.0f}% of its biomass is extrapolated beyond the equation's range.</source>
  <translation>{share:.0f}% sinh khối của ô được ngoại suy ngoài phạm vi của phương trình.</translation>
</message>
<message>
  <source>No stratum has two or more sampling units, so the sampling error and the confidence interval cannot be computed.</source>
  <translation>Không trạng thái rừng nào có hai đơn vị mẫu, nên không ước lượng được sai số lấy mẫu và khoảng tin cậy.</translation>
</message>
<message>
  <source>This confidence interval includes only the sampling error.</source>
  <translation>Khoảng tin cậy này chỉ gồm sai số lấy mẫu.</translation>
</message>
<message>
  <source>This confidence interval includes the sampling error and the model errors, such as the bias of the allometric equations in this area.</source>
  <translation>Khoảng tin cậy này gồm sai số lấy mẫu và các sai số mô hình, như sai lệch của các phương trình sinh khối tại khu vực này.</translation>
</message>
<message>
  <source>With only the sampling error, which most carbon standards use, the confidence interval is {limits}.</source>
  <translation>Nếu chỉ tính sai số lấy mẫu, như phần lớn các tiêu chuẩn các-bon áp dụng, khoảng tin cậy là {limits}.</translation>
</message>
<message>
  <source>The plots have no locations and no forest area, so they are treated as one site. If the plots are spread over more than {area:,.0f} ha, give their coordinates or STRATA, and the confidence interval will be narrower.</source>
  <translation>Các ô không có vị trí và không có diện tích rừng, nên được coi là một địa điểm. Nếu các ô trải rộng trên hơn {area:,.0f} ha, hãy nhập tọa độ ô hoặc STRATA, khi đó khoảng tin cậy sẽ hẹp hơn.</translation>
</message>
<message>
  <source>The largest source of error is that an allometric equation tends to overestimate, or underestimate, all the trees in a small area. More plots do not reduce this error. To reduce it, destructively sample and weigh about ten local trees, and run “Calibrate an equation with local trees”.</source>
  <translation>Sai số lớn nhất là do phương trình sinh khối thường ước tính quá cao, hoặc quá thấp, cho tất cả các cây trong một khu vực nhỏ. Thêm ô không làm giảm sai số này. Muốn giảm, hãy cân khoảng mười cây giải tích tại chỗ rồi chạy công cụ “Hiệu chỉnh phương trình bằng cây giải tích tại chỗ”.</translation>
</message>
<message>
  <source>{mean} t CO2e/ha</source>
  <translation>{mean} tấn CO2e/ha</translation>
</message>
<message>
  <source>{total} t CO2e on {area} ha</source>
  <translation>{total} tấn CO2e trên {area} ha</translation>
</message>
<message>
  <source>{stock}; {confidence:g}% confidence interval {low} to {high} (±{half}%).</source>
  <translation>{stock}; khoảng tin cậy {confidence:g}% từ {low} đến {high} (±{half}%).</translation>
</message>
<message>
  <source>The overall mean weights the mean of each region by all the land in that region, because the area of its forest is unknown. The simple mean of the plots is {mean} t CO2e/ha.</source>
  <translation>Số trung bình chung lấy trọng số của mỗi vùng theo toàn bộ diện tích đất của vùng đó, vì chưa biết diện tích rừng. Trung bình cộng của các ô là {mean} tấn CO2e/ha.</translation>
</message>
<message>
  <source>The overall mean is the simple mean of the plots, which are assumed to represent the whole forest.</source>
  <translation>Số trung bình chung là trung bình cộng của các ô. Các ô được giả định là đại diện cho toàn bộ khu rừng.</translation>
</message>
<message>
  <source>{used:,} of {count:,} plots were used.</source>
  <translation>Đã dùng {used:,} trong số {count:,} ô.</translation>
</message>
<message>
  <source>No forest area was given, so the results are per hectare only. To get a total, give a forest map as STRATA, or the hectares of forest as TOTAL_AREA.</source>
  <translation>Chưa có diện tích rừng, nên kết quả chỉ tính trên héc-ta. Để có tổng trữ lượng, hãy chọn bản đồ rừng ở STRATA, hoặc nhập số héc-ta rừng ở TOTAL_AREA.</translation>
</message>
<message>
  <source>regions</source>
  <translation>vùng</translation>
</message>
<message>
  <source>strata</source>
  <translation>trạng thái rừng</translation>
</message>
<message>
  <source>A table of areas cannot be split by region boundaries. Give a forest map as STRATA. Alternatively, give a table with one row for each stratum in each region, and choose its region column as STRATUM_REGION.</source>
  <translation>Không thể cắt bảng diện tích theo vùng. Hãy đưa bản đồ rừng vào STRATA, hoặc một bảng có mỗi trạng thái rừng trong mỗi vùng một dòng và chọn cột vùng ở STRATUM_REGION.</translation>
</message>
<message>
  <source>The plot's region does not match any of the regions.</source>
  <translation>Tên vùng của ô không trùng với vùng nào.</translation>
</message>
<message>
  <source>The plot is used only for its stratum.</source>
  <translation>Ô chỉ được tính vào trạng thái rừng của nó.</translation>
</message>
<message>
  <source>no plot's region matches any of the regions. The plots have the values {plots}; the regions are {regions}.</source>
  <translation>không ô nào ghi đúng tên vùng. Các ô ghi {plots}; các vùng là {regions}.</translation>
</message>
<message>
  <source>The plots of this cluster lie more than 5 km apart. Check whether two clusters have the same name.</source>
  <translation>Các ô của chùm cách nhau hơn 5 km. Hãy kiểm tra xem có hai chùm trùng tên không.</translation>
</message>
<message>
  <source>The plots are treated as one cluster.</source>
  <translation>Chúng được tính là một chùm.</translation>
</message>
<message>
  <source>The plot does not belong to any cluster.</source>
  <translation>Ô không thuộc chùm nào.</translation>
</message>
<message>
  <source>The plot is treated as a separate sampling unit.</source>
  <translation>Ô được coi là một đơn vị mẫu riêng.</translation>
</message>
<message>
  <source>it was not used, but it groups plots that lie close together. If these groups are clusters, choose the column as CLUSTER; otherwise, the confidence interval is too narrow.</source>
  <translation>cột không được dùng, nhưng nó gom các ô nằm gần nhau. Nếu đó là chùm ô, hãy chọn cột này làm CLUSTER, nếu không khoảng tin cậy sẽ quá hẹp.</translation>
</message>
<message>
  <source>below-ground biomass or carbon is not given, so the default ratios were used.</source>
  <translation>không có số liệu sinh khối dưới mặt đất hoặc các-bon, nên các tỷ lệ mặc định được dùng.</translation>
</message>
<message>
  <source>The plot has no result.</source>
  <translation>Ô không có kết quả.</translation>
</message>
<message>
  <source>The plot was left out. It is not counted as 0.</source>
  <translation>Ô bị loại; không được tính là 0.</translation>
</message>
<message>
  <source>the plots have different carbon fractions. Check whether the plots were edited, or computed with different settings.</source>
  <translation>các ô có tỷ lệ các-bon khác nhau. Hãy kiểm tra xem các ô có bị sửa, hoặc được tính với cài đặt khác nhau không.</translation>
</message>
<message>
  <source>{table} has no field agb_tha. Run Plot carbon first and give its output here, or choose the above-ground biomass column under AGB_FIELD.</source>
  <translation>{table} không có trường agb_tha. Hãy chạy Các-bon ô tiêu chuẩn trước rồi đưa kết quả vào đây, hoặc chọn cột sinh khối trên mặt đất ở AGB_FIELD.</translation>
</message>
<message>
  <source>Another plot has the same id and location. If one plot is a copy, remove it.</source>
  <translation>Một ô khác có cùng số hiệu và vị trí. Hãy xóa một ô nếu đó là bản sao.</translation>
</message>
<message>
  <source>Both were used.</source>
  <translation>Cả hai đều được dùng.</translation>
</message>
<message>
  <source>{where}: the cell is damaged. Run Plot carbon again.</source>
  <translation>{where}: giá trị bị hỏng. Hãy chạy lại công cụ Các-bon ô tiêu chuẩn.</translation>
</message>
<message>
  <source>The plot's data include no estimate of the model errors.</source>
  <translation>Số liệu của ô không kèm ước lượng sai số mô hình.</translation>
</message>
<message>
  <source>As a result, the confidence interval is too narrow.</source>
  <translation>Vì vậy khoảng tin cậy hẹp hơn thực tế.</translation>
</message>
<message>
  <source>Give the regions in only one way: REGIONS, BUNDLED_REGIONS or STRATUM_REGION.</source>
  <translation>Chỉ cho các vùng theo một cách: REGIONS, BUNDLED_REGIONS hoặc STRATUM_REGION.</translation>
</message>
<message>
  <source>STRATUM_REGION is a column of the strata. Give STRATA, or leave it empty.</source>
  <translation>STRATUM_REGION là một cột của bảng trạng thái rừng. Hãy chọn STRATA, hoặc để trống mục này.</translation>
</message>
<message>
  <source>Strata</source>
  <translation>Trạng thái rừng</translation>
</message>
<message>
  <source>measured on the polygons</source>
  <translation>đo trên đa giác</translation>
</message>
<message>
  <source>No stratum was recognised as forest. If some strata are forest, enter them under CODES, for example {name}=forest.</source>
  <translation>Không có trạng thái nào là rừng. Nếu có, hãy ghi vào CODES: {name}=forest.</translation>
</message>
<message>
  <source>No stratum lies in any region. Check the layers' CRS, or choose other regions.</source>
  <translation>Không có trạng thái rừng nào nằm trong vùng nào. Hãy kiểm tra CRS của các lớp, hoặc chọn vùng khác.</translation>
</message>
<message>
  <source>{name} was not used, because the forest area of each part is unknown. All the plots are one stratum. To divide the forest, give STRATA.</source>
  <translation>{name} không được dùng, vì chưa biết diện tích rừng của từng phần. Tất cả các ô được coi là một trạng thái rừng. Để chia khu rừng, hãy chọn STRATA.</translation>
</message>
<message>
  <source>"{name}" is a non-forest class, but its {count:,} plots have a median above-ground biomass of {agb:,.0f} t/ha.</source>
  <translation>"{name}" là trạng thái không có rừng, nhưng {count:,} ô trong đó có trung vị sinh khối trên mặt đất là {agb:,.0f} tấn/ha.</translation>
</message>
<message>
  <source>It is forest</source>
  <translation>Đó là rừng</translation>
</message>
<message>
  <source>It is not forest</source>
  <translation>Đó không phải là rừng</translation>
</message>
<message>
  <source>To split a table of areas by eco-region, add a column "ecoregion" with the eco-region codes.</source>
  <translation>Để chia bảng diện tích theo vùng sinh thái, hãy thêm cột "ecoregion" ghi mã vùng.</translation>
</message>
<message>
  <source>no plot's stratum matches any of the strata. The plots have the values {plots}; the strata are {strata}.</source>
  <translation>không có ô nào ghi đúng tên trạng thái rừng. Các ô ghi {plots}; các trạng thái là {strata}.</translation>
</message>
<message>
  <source>{area:,.1f} ha have no plots, and are not included in any total: {strata}.</source>
  <translation>{area:,.1f} ha không có ô, và không được tính vào tổng nào: {strata}.</translation>
</message>
<message>
  <source>These strata have only one sampling unit, so their sampling error is estimated from the other strata: {strata}.</source>
  <translation>Các trạng thái rừng sau chỉ có một đơn vị mẫu, nên sai số lấy mẫu được mượn từ trạng thái khác: {strata}.</translation>
</message>
<message>
  <source>{count:,} plots were computed without the between-site error, so the confidence interval is too narrow. Run Plot carbon again.</source>
  <translation>{count:,} ô được tính khi chưa tính đến sai số giữa các địa điểm, nên khoảng tin cậy quá hẹp. Hãy chạy lại Các-bon ô tiêu chuẩn.</translation>
</message>
<message>
  <source>{area:,.1f} ha are not forest, and are not included in any total: {classes}. To include a class, set CODES to {name}=forest.</source>
  <translation>{area:,.1f} ha không có rừng và không được tính vào tổng: {classes}. Muốn tính một trạng thái, hãy đặt CODES là {name}=forest.</translation>
</message>
<message>
  <source>Every region uses the means of the whole study area, and its confidence interval does not include how the region differs from these means. Set REGION_ESTIMATOR=auto to use each region's own plots.</source>
  <translation>Mọi vùng đều lấy trị số trung bình của toàn khu vực, và khoảng tin cậy không tính đến khác biệt của vùng. Đặt REGION_ESTIMATOR=auto để dùng các ô của chính vùng đó.</translation>
</message>
<message>
  <source>The region of each plot is unknown, so the regions use the means of the whole study area and have wide confidence intervals. Under PLOT_REGION, choose the column that gives each plot's region.</source>
  <translation>Không biết mỗi ô nằm ở vùng nào, nên các vùng lấy trị số trung bình của toàn khu vực và có khoảng tin cậy rộng. Hãy chọn cột của bảng ô tại PLOT_REGION.</translation>
</message>
<message>
  <source>no plot has a result.</source>
  <translation>không có ô nào có kết quả.</translation>
</message>
<message>
  <source>No plot lies in any stratum. Check the layers' CRS, or choose the plots' stratum column under PLOT_STRATUM.</source>
  <translation>Không có ô nào nằm trong trạng thái rừng nào. Hãy kiểm tra CRS của các lớp, hoặc chọn cột trạng thái của ô ở PLOT_STRATUM.</translation>
</message>
<message>
  <source>The plot lies outside all the strata, or its stratum has no area.</source>
  <translation>Ô không nằm trong trạng thái rừng nào, hoặc ghi một trạng thái không có diện tích.</translation>
</message>
<message>
  <source>The plot lies on non-forest land.</source>
  <translation>Ô nằm trên đất không có rừng.</translation>
</message>
<message>
  <source>The tree has no value for at least one of {names}.</source>
  <translation>Cây thiếu một trong {names}.</translation>
</message>
<message>
  <source>the same tree has several rows with different masses, for example one row for each part or section.</source>
  <translation>cùng một cây có nhiều dòng với khối lượng khác nhau, ví dụ của từng bộ phận hoặc từng đoạn.</translation>
</message>
<message>
  <source>Give one row for each tree, with its total mass</source>
  <translation>Hãy ghi mỗi cây một dòng, với khối lượng cả cây</translation>
</message>
<message>
  <source>Trees</source>
  <translation>Cây</translation>
</message>
<message>
  <source>To group the trees by wood density class, give wood densities and leave GROUP empty.</source>
  <translation>Chia nhóm theo cấp khối lượng thể tích cần có khối lượng thể tích gỗ, và GROUP để trống.</translation>
</message>
<message>
  <source>"{name}" and "{other}" are treated as one group.</source>
  <translation>"{name}" và "{other}" được tính là một nhóm.</translation>
</message>
<message>
  <source>Form {form}, random effect {random}, {count:,} trees: AIC {aic:,.1f}, adjusted R² {r2:.3f}, RMSPE {rmspe:.1f}%.</source>
  <translation>Dạng {form}, ảnh hưởng ngẫu nhiên {random}, {count:,} cây: AIC {aic:,.1f}, R² hiệu chỉnh {r2:.3f}, RMSPE {rmspe:.1f}%.</translation>
</message>
<message>
  <source>The general equation in the file comes from the fit in which only a is random, because the fit with random a and b gives a general equation that overestimates.</source>
  <translation>Phương trình chung trong tệp lấy từ mô hình chỉ có a ngẫu nhiên, vì mô hình có cả a và b ngẫu nhiên cho phương trình chung có trị số cao hơn thực tế.</translation>
</message>
<message>
  <source>The trees come from {count} sites. The between-site error of the equation is {spread:g}%.</source>
  <translation>Các cây lấy từ {count} địa điểm; giữa các địa điểm, phương trình sai lệch {spread:g}%.</translation>
</message>
<message>
  <source>The sites of the trees are unknown, so one site is assumed for every {count} trees. Choose the site column under GROUP.</source>
  <translation>Không biết địa điểm của các cây, nên giả định cứ {count} cây là một địa điểm. Hãy chọn cột địa điểm tại GROUP.</translation>
</message>
<message>
  <source>Trees left out because a value is missing: {count:,}.</source>
  <translation>Số cây bị loại vì thiếu giá trị: {count:,}.</translation>
</message>
<message>
  <source>With fewer than {count} trees, the coefficients and their errors are only approximate.</source>
  <translation>Với ít hơn {count} cây, các hệ số và sai số của chúng chỉ là gần đúng.</translation>
</message>
<message>
  <source>These coefficients are not significant at the 5% level: {letters}. A simpler equation form is safer.</source>
  <translation>Không có ý nghĩa ở mức 5%: {letters}. Dạng đơn giản hơn sẽ an toàn hơn.</translation>
</message>
<message>
  <source>The equation explains less than half of the variance.</source>
  <translation>Phương trình giải thích chưa đến một nửa phương sai.</translation>
</message>
<message>
  <source>With fewer than {count} groups, the standard deviation between groups is poorly estimated.</source>
  <translation>Với ít hơn {count} nhóm, độ lệch chuẩn giữa các nhóm chưa được xác định tốt.</translation>
</message>
<message>
  <source>Cross-validation fits that did not converge and were left out: {count}.</source>
  <translation>Số lần ước lượng trong thẩm định chéo không hội tụ và bị loại: {count}.</translation>
</message>
<message>
  <source>The fit of the form {form} does not converge. Check for wrong values and for a column that was computed from the other columns, or choose a simpler form.</source>
  <translation>Ước lượng dạng {form} không hội tụ. Hãy tìm các giá trị sai, và cột nào được tính từ các cột khác; hoặc chọn dạng đơn giản hơn.</translation>
</message>
<message>
  <source>The form {form} predicts a mass below 0 for some of these trees. Choose another form.</source>
  <translation>Dạng {form} cho một số cây khối lượng nhỏ hơn 0. Hãy chọn dạng khác.</translation>
</message>
<message>
  <source>The tree differs from the equation's prediction by more than four standard deviations. Check the tree's values.</source>
  <translation>Cây lệch khỏi phương trình hơn bốn độ lệch chuẩn. Hãy kiểm tra số liệu của cây.</translation>
</message>
<message>
  <source>A random effect needs groups. Choose a column under GROUP, group the trees by wood density class, or set RANDOM to none.</source>
  <translation>Ảnh hưởng ngẫu nhiên cần có nhóm. Hãy chọn GROUP, hoặc các cấp khối lượng thể tích, hoặc đặt RANDOM là none.</translation>
</message>
<message>
  <source>The form {form} needs a column with values under {parameter}.</source>
  <translation>Dạng {form} cần một cột có giá trị ở {parameter}.</translation>
</message>
<message>
  <source>The form {form} can have a random effect on the coefficient a, but not on the coefficient b.</source>
  <translation>Dạng {form} có thể có a ngẫu nhiên, nhưng không thể có b ngẫu nhiên.</translation>
</message>
<message>
  <source>Fitting an equation needs at least {least} trees with values for all of {names}. The number of such trees is only {count}.</source>
  <translation>Để xây dựng phương trình cần ít nhất {least} cây có đủ giá trị của {names}. Hiện chỉ có {count} cây như vậy.</translation>
</message>
<message>
  <source>{name} is the same for every tree, so it cannot be used to fit an equation.</source>
  <translation>{name} như nhau ở mọi cây, nên không thể dùng để lập phương trình.</translation>
</message>
<message>
  <source>A random effect needs two or more groups, with several trees in each (groups: {groups}, trees: {count}). Choose another column under GROUP, or set RANDOM to none.</source>
  <translation>Ảnh hưởng ngẫu nhiên cần từ hai nhóm trở lên, mỗi nhóm có vài cây (số nhóm: {groups}, số cây: {count}). Hãy chọn cột khác ở GROUP, hoặc đặt RANDOM là none.</translation>
</message>
<message>
  <source>its values do not increase with the diameter. Check that the correct columns were chosen.</source>
  <translation>giá trị không tăng theo đường kính. Hãy kiểm tra đã chọn đúng cột chưa.</translation>
</message>
<message>
  <source>the values follow a formula almost exactly, so they were computed and not measured. Choose a column of weighed masses.</source>
  <translation>các giá trị khớp gần như tuyệt đối với một công thức, nên là số tính ra. Hãy chọn số liệu cân thực tế.</translation>
</message>
<message>
  <source>it includes the roots, but it was used as the above-ground mass, because you chose it.</source>
  <translation>cột này gồm cả rễ, nhưng vẫn được dùng làm khối lượng trên mặt đất vì bạn đã chọn.</translation>
</message>
<message>
  <source>it was not used, because it includes the roots.</source>
  <translation>cột này không được dùng vì gồm cả rễ.</translation>
</message>
<message>
  <source>it is unclear which part of the tree this column describes. Choose the part under QUANTITY.</source>
  <translation>không rõ đây là bộ phận nào của cây. Hãy chọn ở QUANTITY.</translation>
</message>
<message>
  <source>the values are implausible as {quantity} in {unit} for these diameters. Check QUANTITY, or give the unit, for example COLUMNS="{column}={role}:t".</source>
  <translation>với các đường kính này, các giá trị khó có thể là {quantity} tính bằng {unit}. Hãy kiểm tra QUANTITY, hoặc ghi đơn vị, ví dụ COLUMNS="{column}={role}:t".</translation>
</message>
<message>
  <source>the masses are about {times} times those of other trees with these diameters.</source>
  <translation>khối lượng bằng khoảng {times} lần khối lượng của các cây khác có cùng đường kính.</translation>
</message>
<message>
  <source>Check the diameters and the masses, and their units</source>
  <translation>Hãy kiểm tra đường kính, khối lượng và đơn vị của chúng</translation>
</message>
<message>
  <source>the masses are implausible in {unit}, because they are about {times} times the masses of other trees with these diameters. What is the unit of the masses?</source>
  <translation>khối lượng không hợp lý nếu tính bằng {unit}, vì bằng khoảng {times} lần khối lượng của các cây khác cùng đường kính. Đơn vị của cột là gì?</translation>
</message>
<message>
  <source>The column contains girths in cm</source>
  <translation>Các giá trị đường kính thực ra là chu vi, tính bằng cm</translation>
</message>
<message>
  <source>It is {unit}</source>
  <translation>Đơn vị là {unit}</translation>
</message>
<message>
  <source>its unit shows that it is carbon, but the values were used as dry mass.</source>
  <translation>đơn vị cho biết cột là các-bon, nhưng cột đã được dùng như khối lượng khô.</translation>
</message>
<message>
  <source>This is not a number above 0.</source>
  <translation>Đây không phải là số lớn hơn 0.</translation>
</message>
<message>
  <source>{table}: the above-ground mass is the sum of {columns}.</source>
  <translation>{table}: khối lượng trên mặt đất là tổng của {columns}.</translation>
</message>
<message>
  <source>it was not added to the above-ground mass. If the column is another part of the tree, the masses should be {percent:.0f}% higher. To add the column, set COLUMNS="{items}".</source>
  <translation>cột không được cộng vào khối lượng trên mặt đất. Nếu đó là một bộ phận khác của cây thì khối lượng cao hơn {percent:.0f}%: hãy đặt COLUMNS="{items}".</translation>
</message>
<message>
  <source>this column and some others add up to the column "{total}", so this column seems to be only a part of the tree. To use the whole tree, choose the total column as RESPONSE.</source>
  <translation>cột này cộng với các cột khác thì bằng "{total}", nên có vẻ chỉ là một bộ phận của cây. Muốn dùng cả cây, hãy chọn cột tổng đó làm RESPONSE.</translation>
</message>
<message>
  <source>The coordinates of {table} are not valid locations on the Earth. Set the correct CRS for the layer.</source>
  <translation>{table} không nằm trên địa cầu. Hãy đặt đúng CRS cho lớp.</translation>
</message>
<message>
  <source>The polygon's outline crosses itself.</source>
  <translation>Đường bao của đa giác tự cắt nhau.</translation>
</message>
<message>
  <source>A repaired copy was used.</source>
  <translation>Một bản sao đã sửa được dùng.</translation>
</message>
<message>
  <source>{area:,.2f} ha of the polygon overlap another polygon.</source>
  <translation>{area:,.2f} ha của đa giác chồng lên một đa giác khác.</translation>
</message>
<message>
  <source>The overlapping area is counted once, for the smaller polygon.</source>
  <translation>Phần đất đó được tính một lần, cho đa giác nhỏ hơn.</translation>
</message>
<message>
  <source>Density table</source>
  <translation>Bảng khối lượng thể tích</translation>
</message>
<message>
  <source>The row was left out.</source>
  <translation>Dòng này không được tính.</translation>
</message>
<message>
  <source>{table} needs a column of species, genus or family names.</source>
  <translation>{table} cần một cột tên loài, chi hoặc họ.</translation>
</message>
<message>
  <source>it contains no wood density values.</source>
  <translation>cột không có giá trị khối lượng thể tích nào.</translation>
</message>
<message>
  <source>This is neither an age in years nor an age class I, II or III.</source>
  <translation>Đây không phải là tuổi tính bằng năm, cũng không phải cấp I, II hay III.</translation>
</message>
<message>
  <source>The age is treated as unknown.</source>
  <translation>Tuổi được coi là chưa biết.</translation>
</message>
<message>
  <source>The year of planting is later than the survey.</source>
  <translation>Năm trồng muộn hơn năm điều tra.</translation>
</message>
<message>
  <source>the file gives no unit, but "{column}" is in square feet per acre, which is normally used with diameters in inches.</source>
  <translation>tệp không ghi đơn vị, nhưng "{column}" tính bằng foot vuông trên mẫu Anh (acre), là đơn vị đi cùng với inch.</translation>
</message>
<message>
  <source>The diameters are {unit}</source>
  <translation>Đường kính ghi theo {unit}</translation>
</message>
<message>
  <source>This is not a basal area factor.</source>
  <translation>Đây không phải là hệ số tiết diện ngang.</translation>
</message>
<message>
  <source>The plot's area was used, if it has one.</source>
  <translation>Đã dùng diện tích của ô, nếu có.</translation>
</message>
<message>
  <source>"{column}" is in {unit}</source>
  <translation>"{column}" tính bằng {unit}</translation>
</message>
<message>
  <source>it was not used, because its cells, such as {example}, are not areas.</source>
  <translation>cột không được dùng, vì các giá trị của cột, như {example}, không phải là diện tích.</translation>
</message>
<message>
  <source>This cannot be the area of a plot.</source>
  <translation>Đây không thể là diện tích của một ô.</translation>
</message>
<message>
  <source>Its trees were left out.</source>
  <translation>Các cây trong ô không được tính.</translation>
</message>
<message>
  <source>{table} has no plot ids, so all its trees were assigned to the only plot, "{plot}".</source>
  <translation>{table} không có số hiệu ô, nên mọi cây trong bảng được gán cho ô duy nhất là "{plot}".</translation>
</message>
<message>
  <source>{table}: no column was recognised as the plot id. Choose it under TREE_PLOT_ID. The columns are {columns}.</source>
  <translation>{table}: không nhận ra cột nào là số hiệu ô. Hãy chọn cột ở TREE_PLOT_ID. Các cột là {columns}.</translation>
</message>
<message>
  <source>"{column}" is the plot id</source>
  <translation>"{column}" là số hiệu ô</translation>
</message>
<message>
  <source>some plots have rows from different years, and these rows were added up. If the years are separate censuses, choose this column under CENSUS.</source>
  <translation>một số ô có các dòng thuộc những năm khác nhau, và các dòng này đã được cộng chung. Nếu đó là các lần đo riêng, hãy chọn cột này ở CENSUS.</translation>
</message>
<message>
  <source>{sheets} contain different size classes of the same plots.</source>
  <translation>{sheets} ghi các cỡ cây khác nhau của cùng các ô.</translation>
</message>
<message>
  <source>the same sampled area is used for all the size classes. If the small trees were measured in a subplot, describe it under NESTED.</source>
  <translation>mọi cỡ cây đều dùng chung một diện tích. Nếu cây nhỏ được đo trong ô phụ, hãy nhập NESTED.</translation>
</message>
<message>
  <source>{sheets} list different trees of the same plots.</source>
  <translation>{sheets} ghi các cây khác nhau của cùng các ô.</translation>
</message>
<message>
  <source>{table}: the sheets {sheets} both list plot "{plot}", so its trees could be counted twice.</source>
  <translation>{table}: các trang tính {sheets} đều có ô "{plot}", nên cây của ô có thể bị tính hai lần.</translation>
</message>
<message>
  <source>Take such plots from "{sheet}"</source>
  <translation>Lấy các ô như vậy từ "{sheet}"</translation>
</message>
<message>
  <source>The plots in each sheet are different plots</source>
  <translation>Mỗi trang tính có các ô riêng</translation>
</message>
<message>
  <source>no row matches {parameter} "{value}". Choose one of {values}, or "latest".</source>
  <translation>không dòng nào có {parameter} "{value}". Hãy chọn một trong {values}, hoặc latest.</translation>
</message>
<message>
  <source>in {count:,} plots, such as on line {line}, the trees of {first} and of {second} are different trees. They were taken as one census that continued into the next year.</source>
  <translation>ở {count:,} ô, ví dụ tại dòng {line}, các cây của {first} và của {second} là những cây khác nhau. Chúng được coi là thuộc một lần đo kéo dài sang năm mới.</translation>
</message>
<message>
  <source>rows left out because they belong to other censuses: {count:,}.</source>
  <translation>số dòng của các lần đo khác đã bị loại: {count:,}.</translation>
</message>
<message>
  <source>rows left out because they have no census: {count:,}. The first is on line {line}.</source>
  <translation>số dòng không ghi lần đo đã bị loại: {count:,}, đầu tiên là dòng {line}.</translation>
</message>
<message>
  <source>"{name}" has rows from several censuses or years ({values}), and these rows would be added up. Which census should be used?</source>
  <translation>"{name}" có các dòng của nhiều lần đo hoặc nhiều năm ({values}), và chúng sẽ bị cộng chung. Cần lấy lần nào?</translation>
</message>
<message>
  <source>The latest census of each</source>
  <translation>Lần gần nhất của từng đối tượng</translation>
</message>
<message>
  <source>Only {value}</source>
  <translation>Chỉ lấy {value}</translation>
</message>
<message>
  <source>They are different plots</source>
  <translation>Đó là các ô khác nhau</translation>
</message>
<message>
  <source>To compare two censuses, use the tool Stock change</source>
  <translation>Để so sánh hai lần đo, hãy dùng công cụ Biến động trữ lượng</translation>
</message>
<message>
  <source>CENSUS or CENSUS_VALUE is given, but no census column was found. Enter the column's name under CENSUS.</source>
  <translation>Đã nhập CENSUS hoặc CENSUS_VALUE, nhưng không tìm thấy cột lần đo. Hãy ghi tên cột vào CENSUS.</translation>
</message>
<message>
  <source>{table}: no column was found that separates the two censuses of a plot. Choose the census column under CENSUS, or give the second census as TREES_LATER. If each row contains both censuses, choose the two diameter columns under DBH and DBH_LATER.</source>
  <translation>{table}: không cột nào phân biệt hai lần đo của một ô. Hãy chọn cột đó ở CENSUS, hoặc đưa lần đo thứ hai vào TREES_LATER. Nếu mỗi dòng chứa cả hai lần đo, hãy chọn hai cột đường kính ở DBH và DBH_LATER.</translation>
</message>
<message>
  <source>the last two</source>
  <translation>hai lần cuối</translation>
</message>
<message>
  <source>The row has no census.</source>
  <translation>Dòng không ghi lần đo.</translation>
</message>
<message>
  <source>From {first} to {second}</source>
  <translation>Từ {first} đến {second}</translation>
</message>
<message>
  <source>the order of the censuses {values} is unknown.</source>
  <translation>chưa biết thứ tự của các lần đo {values}.</translation>
</message>
<message>
  <source>CENSUS_FROM and CENSUS_TO are the same census. Choose two different censuses.</source>
  <translation>CENSUS_FROM và CENSUS_TO là cùng một lần đo. Hãy chọn hai lần khác nhau.</translation>
</message>
<message>
  <source>When you use DBH_LATER, choose the diameters of the first census under DBH, and leave TREES_LATER empty.</source>
  <translation>Khi dùng DBH_LATER, hãy chọn cột đường kính của lần đo đầu ở DBH, và để trống TREES_LATER.</translation>
</message>
<message>
  <source>DBH and DBH_LATER are the same column. Choose two different columns.</source>
  <translation>DBH và DBH_LATER là cùng một cột. Hãy chọn hai cột khác nhau.</translation>
</message>
<message>
  <source>The headers of DBH and DBH_LATER give different units. Convert both columns to the same unit.</source>
  <translation>Tiêu đề của DBH và DBH_LATER ghi đơn vị khác nhau. Hãy đưa cả hai cột về một đơn vị.</translation>
</message>
<message>
  <source>{table}: each row contains several censuses, with the diameters in the columns {columns}.</source>
  <translation>{table}: mỗi dòng chứa nhiều lần đo, với đường kính ở các cột {columns}.</translation>
</message>
<message>
  <source>{table}: the columns {columns} have no census in their headers, so they were assigned to each plot's latest census. If this is wrong, add the census to the header.</source>
  <translation>{table}: {columns} không ghi lần đo, nên được coi là của lần đo cuối của mỗi ô. Nếu không đúng, hãy ghi lần đo vào tiêu đề cột.</translation>
</message>
<message>
  <source>"{name}" is listed more than once. Repeated rows are counted only once (lines {lines}). To count all the rows, set ACCEPT=repeated_rows.</source>
  <translation>"{name}" được ghi nhiều lần. Các dòng lặp lại chỉ được tính một lần (dòng {lines}). Muốn tính tất cả, hãy đặt ACCEPT=repeated_rows.</translation>
</message>
<message>
  <source>the areas of "{name}" are the sums of the other rows, so that area may be counted twice.</source>
  <translation>diện tích của "{name}" bằng tổng của các dòng khác, nên diện tích đó có thể bị tính hai lần.</translation>
</message>
<message>
  <source>These rows are totals and should be left out</source>
  <translation>Đó là các dòng tổng, cần loại ra</translation>
</message>
<message>
  <source>the rows of "{name}" (lines {lines}) are totals of the other rows, and were left out. To count them, set ACCEPT=sum_row.</source>
  <translation>các dòng "{name}" (dòng {lines}) là tổng của các dòng khác và đã bị loại. Muốn tính các dòng này, hãy đặt ACCEPT=sum_row.</translation>
</message>
<message>
  <source>In the sheet "{sheet}",</source>
  <translation>Trong trang tính "{sheet}",</translation>
</message>
<message>
  <source>Write the unit in that sheet's column header, or give the unit under COLUMNS</source>
  <translation>Hãy ghi đơn vị vào tiêu đề cột của trang tính đó, hoặc ở COLUMNS</translation>
</message>
<message>
  <source>The data were used as given. The following interpretation would give values that are normal for a forest. {answer}.</source>
  <translation>Số liệu được dùng như đã nhập. Cách hiểu sau đây sẽ cho kết quả của một khu rừng bình thường. {answer}.</translation>
</message>
<message>
  <source>No other unit explains these values. Check the areas and the columns.</source>
  <translation>Không đơn vị nào giải thích được điều đó. Hãy kiểm tra diện tích và các cột.</translation>
</message>
<message>
  <source>The diameter and height columns are swapped</source>
  <translation>Đường kính và chiều cao bị ghi nhầm cột cho nhau</translation>
</message>
<message>
  <source>The heights are {unit}</source>
  <translation>Chiều cao ghi theo {unit}</translation>
</message>
<message>
  <source>The measurements are in inches and feet</source>
  <translation>Số liệu ghi theo inch và foot</translation>
</message>
<message>
  <source>the values of the inventory as a whole are implausible for a forest.</source>
  <translation>nhìn chung số liệu không giống một khu rừng.</translation>
</message>
<message>
  <source>A typical plot has a basal area of {area} m²/ha.</source>
  <translation>Ô điển hình có tổng tiết diện ngang {area} m²/ha.</translation>
</message>
<message>
  <source>A typical tree has a diameter of {dbh:.1f} cm and a height of {height:.1f} m.</source>
  <translation>Cây điển hình có đường kính {dbh:.1f} cm và cao {height:.1f} m.</translation>
</message>
<message>
  <source>{reading} ({area:,.1f} m²/ha)</source>
  <translation>{reading} ({area:,.1f} m²/ha)</translation>
</message>
<message>
  <source>it was not used, but its values increase with the diameter, as heights do.</source>
  <translation>cột không được dùng, nhưng tăng theo đường kính giống như chiều cao.</translation>
</message>
<message>
  <source>it was not used, but its values look like wood densities.</source>
  <translation>cột không được dùng, nhưng trông giống khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>it was not used, but it contains scientific names.</source>
  <translation>cột không được dùng, nhưng có tên khoa học.</translation>
</message>
<message>
  <source>it was not used, but its values look like tree counts by diameter class.</source>
  <translation>cột không được dùng, nhưng trông giống số cây theo cấp kính.</translation>
</message>
<message>
  <source>it was not used, but it may be the number of stems that each row represents.</source>
  <translation>cột không được dùng, nhưng có thể là số thân cây của mỗi dòng.</translation>
</message>
<message>
  <source>it was not used, but {codes} in this column may mean that the tree is dead.</source>
  <translation>cột không được dùng, nhưng {codes} trong cột có thể có nghĩa là cây đã chết.</translation>
</message>
<message>
  <source>The two coordinates are swapped between their columns.</source>
  <translation>Hai tọa độ bị ghi nhầm cột cho nhau.</translation>
</message>
<message>
  <source>The coordinates were put back in the correct order.</source>
  <translation>Chúng đã được đổi lại.</translation>
</message>
<message>
  <source>the coordinates are in metres. Choose their coordinate system under CRS.</source>
  <translation>tọa độ tính bằng mét. Hãy chọn hệ tọa độ ở CRS.</translation>
</message>
<message>
  <source>Choose the coordinate system under CRS</source>
  <translation>Chọn hệ tọa độ ở CRS</translation>
</message>
<message>
  <source>Continue without the coordinates</source>
  <translation>Không dùng tọa độ</translation>
</message>
<message>
  <source>it contains positions in metres within the plot, not geographic coordinates.</source>
  <translation>cột ghi số mét trong phạm vi ô, không phải tọa độ địa lý.</translation>
</message>
<message>
  <source>This is not a valid coordinate. Write it like 105.6664 or 105°39'59".</source>
  <translation>Đây không phải là tọa độ. Hãy viết 105.6664 hoặc 105°39'59".</translation>
</message>
<message>
  <source>The row has no location.</source>
  <translation>Dòng này không có vị trí.</translation>
</message>
<message>
  <source>{table}: the note {note} describes nested plots, but the same sampled area would be used for every tree.</source>
  <translation>{table}: ghi chú {note} mô tả các ô lồng nhau, nhưng mọi cây sẽ được tính trên cùng một diện tích.</translation>
</message>
<message>
  <source>from {dbh:g} cm on {area:g} ha</source>
  <translation>từ {dbh:g} cm trở lên trên diện tích {area:g} ha</translation>
</message>
<message>
  <source>The trees were measured {classes}</source>
  <translation>Cây được đo {classes}</translation>
</message>
<message>
  <source>{table}: a note says that the forest type is {kind}, but no column gives this type. The equations of another forest type were used.</source>
  <translation>{table}: có ghi chú cho biết kiểu rừng là {kind}, nhưng không cột nào ghi kiểu rừng này. Các phương trình của một kiểu rừng khác đã được dùng.</translation>
</message>
<message>
  <source>conifers</source>
  <translation>cây lá kim</translation>
</message>
<message>
  <source>swamp forest</source>
  <translation>rừng ngập phèn hoặc ngập ngọt</translation>
</message>
<message>
  <source>palms</source>
  <translation>cau dừa</translation>
</message>
<message>
  <source>rubber</source>
  <translation>cao su</translation>
</message>
<message>
  <source>eucalyptus</source>
  <translation>bạch đàn</translation>
</message>
<message>
  <source>semi-deciduous forest</source>
  <translation>rừng nửa rụng lá</translation>
</message>
<message>
  <source>a plantation of other or unknown species</source>
  <translation>rừng trồng loài khác hoặc chưa rõ loài</translation>
</message>
<message>
  <source>acacia</source>
  <translation>keo</translation>
</message>
<message>
  <source>mangroves</source>
  <translation>cây ngập mặn</translation>
</message>
<message>
  <source>other species</source>
  <translation>các loài khác</translation>
</message>
<message>
  <source>"{name}" was read as farmland, as in the national inventory. In another list of codes, it means freshwater swamp forest. If you mean swamp forest, set CODES to {name}=forest.</source>
  <translation>"{name}" được hiểu là đất nông nghiệp, như trong điều tra rừng toàn quốc. Trong một danh mục khác, đó là rừng ngập ngọt: nếu vậy, hãy đặt CODES là {name}=forest.</translation>
</message>
<message>
  <source>"{name}" was read as freshwater swamp forest, because this column uses DNN for farmland. If you mean farmland, set CODES to {name}=non-forest.</source>
  <translation>"{name}" được hiểu là rừng ngập ngọt, vì cột này dùng DNN cho đất nông nghiệp. Nếu đó là đất nông nghiệp, hãy đặt CODES là {name}=non-forest.</translation>
</message>
<message>
  <source>{values} was read as {kind}.</source>
  <translation>{values} được hiểu là {kind}.</translation>
</message>
<message>
  <source>This forest type is not recognised. Under CODES, assign it to one of these types: {types}.</source>
  <translation>Không nhận ra kiểu rừng này. Hãy ghi vào CODES đó là kiểu nào trong {types}.</translation>
</message>
<message>
  <source>Only equations that apply to all forest types are used for the trees of this plot.</source>
  <translation>Cây trong ô chỉ dùng được các phương trình áp dụng cho mọi kiểu rừng.</translation>
</message>
<message>
  <source>The default forest type was used.</source>
  <translation>Đã dùng kiểu rừng mặc định.</translation>
</message>
<message>
  <source>none of the values was recognised, so the column was not used as {parameter}.</source>
  <translation>không nhận ra giá trị nào, nên cột không được dùng làm {parameter}.</translation>
</message>
<message>
  <source>this column was not used, but it seems to contain forest types, such as {values}.</source>
  <translation>cột không được dùng, nhưng có vẻ ghi các kiểu rừng, như {values}.</translation>
</message>
<message>
  <source>{table}: in {count:,} of the {total:,} plots with trees, such as {plots}, most trees are mangroves. These plots have no forest type, so the allometric equations for evergreen forest would be used.</source>
  <translation>{table}: ở {count:,} trong số {total:,} ô có cây, như {plots}, phần lớn là cây ngập mặn. Các ô này không ghi kiểu rừng, nên sẽ bị áp dụng phương trình của một kiểu rừng khác là rừng thường xanh.</translation>
</message>
<message>
  <source>These plots are mangrove forest</source>
  <translation>Đó là rừng ngập mặn</translation>
</message>
<message>
  <source>No bundled allometric equation was fitted for {kind}. Give an EQUATION_FILE, or assign another forest type under CODES.</source>
  <translation>Không có phương trình kèm theo nào được lập cho {kind}. Hãy dùng EQUATION_FILE, hoặc gán kiểu rừng khác trong CODES.</translation>
</message>
<message>
  <source>The column "{name}" does not give a single area for each plot. Choose this column under TREE_AREA instead.</source>
  <translation>"{name}" không phải là một diện tích cho mỗi ô. Hãy chọn cột này ở TREE_AREA.</translation>
</message>
<message>
  <source>Subplots</source>
  <translation>Số ô phụ</translation>
</message>
<message>
  <source>number of subplots</source>
  <translation>số ô phụ</translation>
</message>
<message>
  <source>area of the subplots (ha)</source>
  <translation>diện tích các ô phụ (ha)</translation>
</message>
<message>
  <source>{count:,} diameters were not measured at breast height. They were used as they are, with no correction for taper.</source>
  <translation>{count:,} đường kính không được đo ở độ cao ngang ngực. Các số đo này được dùng nguyên, không hiệu chỉnh theo độ thon thân cây.</translation>
</message>
<message>
  <source>No sampled area is known for the tree or its plot.</source>
  <translation>Không rõ diện tích đo đếm của cây hay của ô chứa cây.</translation>
</message>
<message>
  <source>The tree's diameter is below the first diameter class of NESTED, and no area is given for its plot.</source>
  <translation>Cây nhỏ hơn cấp kính đầu tiên của NESTED, và ô của cây không có diện tích riêng.</translation>
</message>
<message>
  <source>The tree was left out, and its plot is flagged.</source>
  <translation>Cây này không được tính, và ô của nó được ghi cảnh báo.</translation>
</message>
<message>
  <source>The area of the plots is unknown. Give PLOT_AREA in hectares or PLOT_RADIUS in metres. You can also add an area column to the plot table or the tree table, or give the plots as polygons.</source>
  <translation>Chưa biết diện tích ô. Hãy nhập PLOT_AREA theo héc-ta hoặc PLOT_RADIUS theo mét, một cột diện tích trong bảng ô hoặc bảng cây, hoặc dùng ô dạng đa giác.</translation>
</message>
<message>
  <source>"{column}" is the area, in {unit}</source>
  <translation>"{column}" là diện tích, tính bằng {unit}</translation>
</message>
<message>
  <source>the areas in this column differ from the {area:g} ha that you entered. Your value was used. To use the column, leave PLOT_AREA empty.</source>
  <translation>cột này ghi diện tích khác với {area:g} ha đã nhập và được dùng. Muốn dùng cột, hãy để trống PLOT_AREA.</translation>
</message>
<message>
  <source>{table}: a note above the table gives the plot area as {noted:g} ha, but you entered {area:g} ha. Your value was used. To use the note, leave PLOT_AREA empty.</source>
  <translation>{table}: ghi chú phía trên bảng cho biết diện tích ô là {noted:g} ha, nhưng giá trị đã nhập là {area:g} ha được dùng. Muốn dùng ghi chú, hãy để trống PLOT_AREA.</translation>
</message>
<message>
  <source>plot area</source>
  <translation>diện tích ô</translation>
</message>
<message>
  <source>{area} ha, from a note above the table</source>
  <translation>{area} ha, theo ghi chú phía trên bảng</translation>
</message>
<message>
  <source>{table}: the polygon of plot "{plot}" covers {area:,.0f} ha, which is too large for a plot. Check the CRS, or give PLOT_AREA.</source>
  <translation>{table}: đa giác của ô "{plot}" rộng {area:,.0f} ha, quá lớn đối với một ô tiêu chuẩn. Hãy kiểm tra CRS, hoặc nhập PLOT_AREA.</translation>
</message>
<message>
  <source>The area of each plot is {area:g} ha</source>
  <translation>Mỗi ô rộng {area:g} ha</translation>
</message>
<message>
  <source>"{column}" is in m²</source>
  <translation>"{column}" tính bằng m²</translation>
</message>
<message>
  <source>This is not a known eco-region. Write one of the codes {codes}, or the name of the eco-region.</source>
  <translation>Đây không phải là vùng sinh thái. Hãy ghi một trong {codes}, hoặc tên vùng.</translation>
</message>
<message>
  <source>The plot's location was used instead.</source>
  <translation>Vị trí của ô được dùng.</translation>
</message>
<message>
  <source>Continue without eco-regions</source>
  <translation>Không phân theo vùng sinh thái</translation>
</message>
<message>
  <source>The national coefficients were used.</source>
  <translation>Hệ số toàn quốc được dùng.</translation>
</message>
<message>
  <source>Only equations that apply to all regions were used.</source>
  <translation>Chỉ các phương trình áp dụng cho mọi vùng được dùng.</translation>
</message>
<message>
  <source>The equations do not need an eco-region.</source>
  <translation>Các phương trình không cần vùng sinh thái.</translation>
</message>
<message>
  <source>The plot is outside all eco-regions.</source>
  <translation>Ô không nằm trong vùng sinh thái nào.</translation>
</message>
<message>
  <source>The plot has no location and no eco-region.</source>
  <translation>Ô không có vị trí và không có vùng sinh thái.</translation>
</message>
<message>
  <source>The equations have no eco-region called {names}. Check ECOREGION_FIELD.</source>
  <translation>Các phương trình không có vùng nào tên là {names}. Hãy kiểm tra ECOREGION_FIELD.</translation>
</message>
<message>
  <source>Plot "{plot}" is at longitude {x:.6g}, latitude {y:.6g}. Check the CRS, and check that X and Y are not swapped.</source>
  <translation>Ô "{plot}" nằm ở kinh độ {x:.6g}, vĩ độ {y:.6g}. Hãy kiểm tra CRS, và xem X, Y có bị đảo không.</translation>
</message>
<message>
  <source>The plots have no location. Give them coordinates, or a column with their eco-region.</source>
  <translation>Các ô không có vị trí. Hãy thêm tọa độ, hoặc một cột ghi vùng sinh thái.</translation>
</message>
<message>
  <source>The allometric equations need an eco-region, but none of the plots is inside one.</source>
  <translation>Không ô nào nằm trong vùng sinh thái, mà các phương trình lại cần.</translation>
</message>
<message>
  <source>plot numbers restart for each value of this column, so the column is used as part of the plot id.</source>
  <translation>số hiệu ô được đánh lại theo cột này, nên cột là một phần của số hiệu ô.</translation>
</message>
<message>
  <source>the rows are sorted by this column. Plot numbers may restart for each value of the column.</source>
  <translation>các dòng được sắp xếp theo cột này. Số hiệu ô có thể được đánh lại từ đầu với mỗi giá trị của cột.</translation>
</message>
<message>
  <source>tree numbers restart for each value of this column. If each value is a different plot, give the column as PLOT_KEY.</source>
  <translation>số hiệu cây được đánh lại theo cột này. Nếu mỗi giá trị là một ô khác, hãy ghi cột vào PLOT_KEY.</translation>
</message>
<message>
  <source>{table}: plot "{plot}" appears with several values of {columns}, such as {values}. As given, there are {merged:,} plots. If plot numbers restart for each of these values, there are {apart:,} plots.</source>
  <translation>{table}: ô "{plot}" xuất hiện dưới nhiều giá trị của {columns}, ví dụ {values}. Để nguyên thì có {merged:,} ô; nếu số hiệu ô được đánh lại theo đó thì có {apart:,} ô.</translation>
</message>
<message>
  <source>They are censuses: use the latest census of each plot</source>
  <translation>Đó là các lần đo: lấy lần gần nhất của mỗi ô</translation>
</message>
<message>
  <source>This cell says that the plot was not measured, but the plot has trees.</source>
  <translation>Giá trị này ghi ô chưa được đo, nhưng ô có số liệu cây.</translation>
</message>
<message>
  <source>The plot's trees were used.</source>
  <translation>Số liệu cây của ô vẫn được dùng.</translation>
</message>
<message>
  <source>the plots with {values} in this column have no trees. Were these plots measured?</source>
  <translation>không ô nào ghi {values} ở cột này có cây. Các ô đó đã được đo chưa?</translation>
</message>
<message>
  <source>No: leave these plots out</source>
  <translation>Chưa đo: loại các ô đó</translation>
</message>
<message>
  <source>Yes: their stock is 0</source>
  <translation>Đã đo: trữ lượng bằng 0</translation>
</message>
<message>
  <source>the {count:,} plots from {first} to {last} are forest, but have no trees. If their stock is counted as 0, the mean is {share:.0f}% lower.</source>
  <translation>{count:,} ô từ {first} đến {last} là rừng nhưng không có cây nào. Nếu tính là 0, trung bình giảm {share:.0f}%.</translation>
</message>
<message>
  <source>Their trees are in another file: add it under MORE_TREES</source>
  <translation>Cây của các ô đó nằm ở tệp khác: hãy thêm tệp vào MORE_TREES</translation>
</message>
<message>
  <source>They were not measured</source>
  <translation>Các ô đó chưa được đo</translation>
</message>
<message>
  <source>{count:,} plots have no trees, so their stock is counted as 0: {plots}. If their trees are in another file, add that file under MORE_TREES. If the plots were not measured, use PLOT_STATUS.</source>
  <translation>{count:,} ô không có cây và được tính là 0: {plots}. Nếu cây của chúng nằm ở tệp khác, hãy thêm tệp vào MORE_TREES; nếu chúng chưa được đo, hãy dùng PLOT_STATUS.</translation>
</message>
<message>
  <source>{where}: the plot has no id. Give the plot an id, or leave the row out. You can do this in the file or under CORRECTIONS.</source>
  <translation>{where}: ô không có số hiệu. Hãy đặt số hiệu hoặc loại dòng này, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>some plot ids are duplicated, such as {ids} (lines {lines}). Give each plot a unique id, choose another PLOT_ID, or enter under PLOT_KEY the column that distinguishes these plots.</source>
  <translation>số hiệu ô bị trùng, ví dụ {ids} (dòng {lines}). Hãy đặt cho mỗi ô một số hiệu riêng, chọn PLOT_ID khác, hoặc ghi vào PLOT_KEY cột phân biệt chúng.</translation>
</message>
<message>
  <source>this column is empty. Under TREE_PLOT_ID, choose the column that contains the plot ids.</source>
  <translation>cột trống. Hãy chọn cột có số hiệu ô ở TREE_PLOT_ID.</translation>
</message>
<message>
  <source>The tree is more than 1 km from the centre of its plot. Check the tree's plot id and coordinates.</source>
  <translation>Cây cách tâm ô hơn 1 km. Hãy kiểm tra số hiệu ô và tọa độ của cây.</translation>
</message>
<message>
  <source>The tree is counted in the plot given by its plot id.</source>
  <translation>Cây được tính vào ô theo số hiệu ô đã ghi.</translation>
</message>
<message>
  <source>trees of the same plot have different values in this column. Give each plot a single value, or list the column under IGNORE.</source>
  <translation>giá trị khác nhau giữa các cây của cùng một ô. Hãy ghi mỗi ô một giá trị, hoặc bỏ qua cột bằng IGNORE.</translation>
</message>
<message>
  <source>the median is {median:g}, which is not plausible as {what}. Check the unit, or choose another column under {parameter}.</source>
  <translation>trung vị là {median:g}, khó có thể là {what}. Hãy kiểm tra đơn vị, hoặc chọn cột khác ở {parameter}.</translation>
</message>
<message>
  <source>This is not a number from 0 to {most:,.0f}.</source>
  <translation>Đây không phải là số từ 0 đến {most:,.0f}.</translation>
</message>
<message>
  <source>Stands</source>
  <translation>Lô rừng</translation>
</message>
<message>
  <source>The trees with a sampled area of {area:g} ha were sampled once on the whole plot, and the other trees in each subplot.</source>
  <translation>Các cây có diện tích đo đếm {area:g} ha được đo một lần trên toàn ô, còn các cây khác được đo trong từng ô phụ.</translation>
</message>
<message>
  <source>{table}: {area:g} ha was read as the area of one subplot, so the sampled area of the large trees is {total:g} ha in each plot. However, the large trees may have been sampled only once, on the whole plot.</source>
  <translation>{table}: diện tích {area:g} ha được coi là của một ô phụ, nên diện tích đo đếm của các cây lớn là {total:g} ha ở mỗi ô. Có thể các cây này chỉ được đo đếm một lần, trên toàn ô.</translation>
</message>
<message>
  <source>this column was not used. If the given area is the area of one subplot, also give SUBPLOTS.</source>
  <translation>cột không được dùng. Nếu diện tích là của một ô phụ, hãy nhập thêm SUBPLOTS.</translation>
</message>
<message>
  <source>{where}: this is not a valid number of subplots. Write a whole number, 1 or more.</source>
  <translation>{where}: đây không phải số ô phụ. Hãy ghi một số nguyên từ 1 trở lên.</translation>
</message>
<message>
  <source>Each plot has {most} subplots of that area</source>
  <translation>Mỗi ô có {most} ô phụ với diện tích đó</translation>
</message>
<message>
  <source>a plot has up to {most} subplots, and the tree table gives an area. Under SUBPLOTS, enter how many subplots of that area each plot has. Enter 1 if the area is already the total of all the subplots.</source>
  <translation>một ô có đến {most} ô phụ, và diện tích được ghi cùng các cây. Hãy ghi ở SUBPLOTS mỗi ô có bao nhiêu ô phụ với diện tích đó; ghi 1 nếu đó đã là tổng diện tích.</translation>
</message>
<message>
  <source>a plot has up to {most} subplots. If the given area is the total of all the subplots, a typical plot has a basal area of {area:,.1f} m²/ha, which is implausible.</source>
  <translation>mỗi ô có tối đa {most} ô phụ. Nếu đây là diện tích của tất cả các ô phụ cộng lại thì ô điển hình có tổng tiết diện ngang {area:,.1f} m²/ha, một con số khó tin.</translation>
</message>
<message>
  <source>a plot has up to {most} subplots, and the given area was read as the total of all the subplots. If it is the area of one subplot, enter the number of subplots per plot under SUBPLOTS.</source>
  <translation>mỗi ô có tới {most} ô phụ, và diện tích được hiểu là của tất cả các ô phụ. Nếu đó là diện tích của một ô phụ, hãy ghi số ô phụ của mỗi ô vào SUBPLOTS.</translation>
</message>
<message>
  <source>a plot has {most} subplots, but SUBPLOTS is {number}.</source>
  <translation>có ô gồm {most} ô phụ, nhưng SUBPLOTS là {number}.</translation>
</message>
<message>
  <source>{number} per plot</source>
  <translation>{number} trong mỗi ô</translation>
</message>
<message>
  <source>Trees are recorded in only {seen} of the plot's {number} subplots. If the other subplots were not measured, give each plot's number of subplots in a column named "subplots".</source>
  <translation>Số liệu cây chỉ nhắc đến {seen} trong {number} ô phụ của ô. Nếu các ô phụ còn lại chưa được đo, hãy ghi số ô phụ của từng ô vào cột "subplots".</translation>
</message>
<message>
  <source>The other subplots are treated as having no trees.</source>
  <translation>Các ô phụ còn lại được coi là không có cây.</translation>
</message>
<message>
  <source>Each row is counted as one stem. If that is wrong, choose this column as COUNT.</source>
  <translation>Mỗi dòng được tính là một cây; nếu không đúng, hãy chọn cột này làm COUNT.</translation>
</message>
<message>
  <source>some counts are not whole numbers. If the values are trees per hectare, choose this column as PER_HA.</source>
  <translation>có số cây không phải số nguyên. Nếu đó là số cây trên héc-ta, hãy chọn cột này làm PER_HA.</translation>
</message>
<message>
  <source>This is not a valid number of stems.</source>
  <translation>Đây không phải là số cây.</translation>
</message>
<message>
  <source>The row was left out, and its plot is flagged.</source>
  <translation>Dòng này không được tính, và ô của nó được ghi cảnh báo.</translation>
</message>
<message>
  <source>this column seems to give the total number of trees in the plot.</source>
  <translation>cột có vẻ ghi tổng số cây của ô.</translation>
</message>
<message>
  <source>the values are not whole numbers, so this column is not a count of stems.</source>
  <translation>các giá trị không phải số nguyên nên đây không phải số cây.</translation>
</message>
<message>
  <source>this column seems to contain the serial numbers of the trees.</source>
  <translation>cột có vẻ là số thứ tự cây.</translation>
</message>
<message>
  <source>This is not a valid number of trees per hectare.</source>
  <translation>Đây không phải số cây trên héc-ta.</translation>
</message>
<message>
  <source>consistent with the sampled areas</source>
  <translation>khớp với diện tích</translation>
</message>
<message>
  <source>this column is used as the number of trees per hectare that each row represents, regardless of the plot area. To turn this off, list the column under IGNORE.</source>
  <translation>mỗi dòng được tính bằng số cây trên héc-ta này, bất kể diện tích. Dùng IGNORE để bỏ qua cột.</translation>
</message>
<message>
  <source>this column was not used, but it may be the number of trees per hectare that each row represents.</source>
  <translation>cột không được dùng, nhưng có thể là số cây trên héc-ta mà mỗi dòng đại diện.</translation>
</message>
<message>
  <source>"{column}" is the number of trees per hectare that each row represents</source>
  <translation>"{column}" là số cây trên héc-ta mà mỗi dòng đại diện</translation>
</message>
<message>
  <source>"{column}" is the number of trees per acre that each row represents</source>
  <translation>"{column}" là số cây trên mẫu Anh (acre) mà mỗi dòng đại diện</translation>
</message>
<message>
  <source>The first reading was used.</source>
  <translation>Đã dùng số đo thứ nhất.</translation>
</message>
<message>
  <source>cells such as 20+15 are read as several stems of one tree.</source>
  <translation>các giá trị như 20+15 là các thân của cùng một cây.</translation>
</message>
<message>
  <source>the diameter class "{name}" has no upper limit, so {value:g} was used as its midpoint.</source>
  <translation>cấp kính "{name}" không có giới hạn trên, nên {value:g} được dùng làm trị số giữa cấp.</translation>
</message>
<message>
  <source>this column was not used, but it may be a second diameter reading of the same stems.</source>
  <translation>cột không được dùng, nhưng có thể là số đo thứ hai của cùng các thân cây.</translation>
</message>
<message>
  <source>They are additional stems of the same tree</source>
  <translation>Đó là các thân phụ của cây</translation>
</message>
<message>
  <source>"{column}" is a second reading of the same stem</source>
  <translation>"{column}" là số đo thứ hai của cùng một thân</translation>
</message>
<message>
  <source>diameters are also given in {columns}, on {count:,} rows. These diameters would be left out.</source>
  <translation>đường kính còn được ghi ở {columns}, trên {count:,} dòng. Các đường kính này sẽ bị bỏ sót.</translation>
</message>
<message>
  <source>Use "{column}" for these trees</source>
  <translation>Lấy "{column}" cho các cây đó</translation>
</message>
<message>
  <source>this column is empty for {count:,} trees that have a diameter in another column. The first of these trees is on line {line}.</source>
  <translation>cột bỏ trống ở {count:,} cây có đường kính ghi tại cột khác; cây đầu tiên ở dòng {line}.</translation>
</message>
<message>
  <source>Name table</source>
  <translation>Bảng tên cây</translation>
</message>
<message>
  <source>{where}: "{name}" has two scientific names. Keep only one of them.</source>
  <translation>{where}: "{name}" có hai tên khoa học. Hãy giữ một tên.</translation>
</message>
<message>
  <source>This is a placeholder, not a name (rows: {count:,}).</source>
  <translation>Đây là ký hiệu tạm, không phải tên cây (số dòng: {count:,}).</translation>
</message>
<message>
  <source>The species is treated as unknown.</source>
  <translation>Loài được coi là chưa biết.</translation>
</message>
<message>
  <source>The name is not recognised. Did you mean "{name}"? (rows: {count:,})</source>
  <translation>Không nhận ra tên này. Có phải là "{name}"? (số dòng: {count:,})</translation>
</message>
<message>
  <source>The name was not changed.</source>
  <translation>Tên không bị thay đổi.</translation>
</message>
<message>
  <source>none of the values was recognised as "live" or "dead", so every stem is treated as alive. Define the values under CODES.</source>
  <translation>không giá trị nào ghi "sống" hay "chết", nên mọi cây được coi là còn sống. Dùng CODES để gán nghĩa cho chúng.</translation>
</message>
<message>
  <source>This value was not recognised as "live" or "dead". Define it under CODES.</source>
  <translation>Giá trị này không phải "sống" hay "chết". Dùng CODES để gán nghĩa.</translation>
</message>
<message>
  <source>The stem is treated as alive.</source>
  <translation>Cây được coi là còn sống.</translation>
</message>
<message>
  <source>none of the rows with {values} has a diameter, so these stems are treated as dead.</source>
  <translation>không dòng nào ghi {values} có đường kính, nên các cây đó được coi là đã chết.</translation>
</message>
<message>
  <source>the codes {values} were not recognised as "live" or "dead". The stems with these codes make up {share:.0f}% of the basal area.</source>
  <translation>các mã {values} không cho biết "sống" hay "chết". Chúng chiếm {share:.0f}% tổng tiết diện ngang.</translation>
</message>
<message>
  <source>Dead: {values}</source>
  <translation>Cây chết: {values}</translation>
</message>
<message>
  <source>All are alive</source>
  <translation>Tất cả đều còn sống</translation>
</message>
<message>
  <source>stems with a decay class are treated as dead. To turn this off, list the column under IGNORE.</source>
  <translation>cây có cấp phân hủy được coi là đã chết. Dùng IGNORE để bỏ qua cột.</translation>
</message>
<message>
  <source>This cell says that the tree is dead, but the status column says that the tree is alive.</source>
  <translation>Giá trị này ghi cây đã chết, nhưng cột tình trạng ghi cây còn sống.</translation>
</message>
<message>
  <source>stems with a note such as {note} are treated as dead (stems: {count:,}). To turn this off, list the column under IGNORE.</source>
  <translation>số cây được coi là đã chết vì có ghi chú như {note}: {count:,}. Dùng IGNORE để bỏ qua cột.</translation>
</message>
<message>
  <source>This note may mean that the tree is dead. If so, write "dead", or choose the column as STATUS and define its values under CODES.</source>
  <translation>Ghi chú này có thể có nghĩa là cây đã chết. Nếu vậy, hãy ghi "chết", hoặc chọn cột làm STATUS và dùng CODES.</translation>
</message>
<message>
  <source>The cell is empty, but other trees of this plot are marked as inside the plot.</source>
  <translation>Giá trị bỏ trống, trong khi các cây khác của ô được đánh dấu là nằm trong ô.</translation>
</message>
<message>
  <source>This is the sum of the plot's other rows.</source>
  <translation>Đây là tổng của các dòng khác trong ô.</translation>
</message>
<message>
  <source>The row is not a stem, so it was left out.</source>
  <translation>Dòng không phải là cây nên bị loại.</translation>
</message>
<message>
  <source>This row is a duplicate of another row, and the plot has many such duplicates. To count all the rows, set ACCEPT=repeated_rows.</source>
  <translation>Dòng này lặp lại một dòng khác, như nhiều dòng của ô. Muốn tính tất cả, hãy đặt ACCEPT=repeated_rows.</translation>
</message>
<message>
  <source>The stem is counted only once.</source>
  <translation>Cây chỉ được tính một lần.</translation>
</message>
<message>
  <source>no tree matches any plot. The plot ids in the tree table are {trees}; the ids in the plot table are {plots}. Check PLOT_ID and TREE_PLOT_ID.</source>
  <translation>không cây nào khớp với ô nào. Bảng cây có {trees}; bảng ô có {plots}. Hãy kiểm tra PLOT_ID và TREE_PLOT_ID.</translation>
</message>
<message>
  <source>The plot of this tree is left out by CORRECTIONS.</source>
  <translation>Ô của cây này đã bị loại theo CORRECTIONS.</translation>
</message>
<message>
  <source>No plot has this id.</source>
  <translation>Không ô nào có số hiệu này.</translation>
</message>
<message>
  <source>Two plots have an id similar to this one. Write the id exactly as it is in the plot table.</source>
  <translation>Hai ô có số hiệu gần giống thế này. Hãy ghi số hiệu đúng như trong bảng ô.</translation>
</message>
<message>
  <source>{job} has no option "{name}".</source>
  <translation>{job} không có tùy chọn "{name}".</translation>
</message>
<message>
  <source>The function returns its result, and you save the parts that you need. Save a table with its .to_csv("name.csv"), or with .to_file("name.gpkg") if it has geometry. Print the result to see its tables, and whether it has .html() for a report or .write_workbook().</source>
  <translation>Hàm trả về kết quả, và bạn tự lưu những phần cần dùng. Hãy lưu một bảng bằng .to_csv("name.csv"), hoặc bằng .to_file("name.gpkg") nếu bảng có hình học. Hãy in kết quả để xem các bảng, và xem kết quả có .html() để tạo báo cáo hay .write_workbook() không.</translation>
</message>
<message>
  <source>Did you mean "{name}"?</source>
  <translation>Có phải ý bạn là "{name}"?</translation>
</message>
<message>
  <source>{job} needs the argument {name}. {about}</source>
  <translation>{job} cần đối số {name}. {about}</translation>
</message>
<message>
  <source>a DataFrame or the path of a file</source>
  <translation>một DataFrame hoặc đường dẫn đến một tệp</translation>
</message>
<message>
  <source>the path of a raster file</source>
  <translation>đường dẫn đến một tệp raster</translation>
</message>
<message>
  <source>a number</source>
  <translation>một số</translation>
</message>
<message>
  <source>a whole number</source>
  <translation>một số nguyên</translation>
</message>
<message>
  <source>True or False</source>
  <translation>True hoặc False</translation>
</message>
<message>
  <source>the header of a column</source>
  <translation>tiêu đề của một cột</translation>
</message>
<message>
  <source>a coordinate system, such as "EPSG:9212"</source>
  <translation>một hệ tọa độ, ví dụ "EPSG:9212"</translation>
</message>
<message>
  <source>pairs of numbers, such as [(6, 0.01), (22, 0.05)]</source>
  <translation>các cặp số, ví dụ [(6, 0.01), (22, 0.05)]</translation>
</message>
<message>
  <source>{name} must be {wanted}, but it is {value}.</source>
  <translation>{name} phải là {wanted}, nhưng giá trị nhận được là {value}.</translation>
</message>
<message>
  <source>text</source>
  <translation>chuỗi ký tự</translation>
</message>
<message>
  <source>progress must be a function that takes the share done, from 0 to 1.</source>
  <translation>progress phải là một hàm nhận tỷ lệ đã hoàn thành, từ 0 đến 1.</translation>
</message>
<message>
  <source>No raster cell with data has its centre inside FOREST. Check the coordinate systems, or use a raster with smaller cells.</source>
  <translation>Không điểm ảnh có dữ liệu nào có tâm nằm trong FOREST. Hãy kiểm tra các hệ tọa độ, hoặc dùng raster mịn hơn.</translation>
</message>
<message>
  <source>A raster has values below 0, so FORM must be linear.</source>
  <translation>Có raster mang trị số âm, nên FORM phải là linear.</translation>
</message>
<message>
  <source>A map from these rasters needs at least {least} plots or clusters that lie on cells with data, but there are only {count}. Use Regional carbon instead.</source>
  <translation>Bản đồ từ các raster này cần ít nhất {least} ô hoặc chùm ô nằm trên dữ liệu; hiện có {count}. Hãy dùng Các-bon theo vùng.</translation>
</message>
<message>
  <source>Every plot has the same biomass, so no model can be fitted.</source>
  <translation>Mọi ô có cùng sinh khối, nên không lập được mô hình.</translation>
</message>
<message>
  <source>"{name}" has the same value at every plot, so it cannot be used to predict biomass.</source>
  <translation>"{name}" có cùng trị số ở mọi ô, nên không dùng được để dự đoán sinh khối.</translation>
</message>
<message>
  <source>Choose at least two equation sets under SETS, or one equation set and an equation file.</source>
  <translation>Hãy chọn ít nhất hai bộ ở SETS, hoặc một bộ và một tệp phương trình.</translation>
</message>
<message>
  <source>{set} has no equation for some trees (plots: {count:,}).</source>
  <translation>{set} không có phương trình cho một số cây (số ô: {count:,}).</translation>
</message>
<message>
  <source>{set} was fitted for another forest type (plots: {count:,}).</source>
  <translation>{set} được lập cho kiểu rừng khác (số ô: {count:,}).</translation>
</message>
<message>
  <source>factor in t/m³</source>
  <translation>hệ số tính bằng tấn/m³</translation>
</message>
<message>
  <source>biomass in t/ha</source>
  <translation>sinh khối tính bằng tấn/ha</translation>
</message>
<message>
  <source>volume in m³/ha</source>
  <translation>trữ lượng gỗ tính bằng m³/ha</translation>
</message>
<message>
  <source>The row is missing at least one of these values: {names}.</source>
  <translation>Dòng này thiếu ít nhất một trong các giá trị: {names}.</translation>
</message>
<message>
  <source>Fitting needs at least {least} usable rows with differing values, but there are {count}. Each row needs an expansion factor, or both biomass and volume. Each row also needs a diameter, a height or an age.</source>
  <translation>Cần ít nhất {least} dòng khác nhau, mỗi dòng có hệ số hoặc có sinh khối và thể tích, cùng đường kính, chiều cao hoặc tuổi; hiện có {count}.</translation>
</message>
<message>
  <source>None of the model forms could be fitted. Check the data for wrong values.</source>
  <translation>Không ước lượng được dạng nào. Hãy tìm các giá trị sai.</translation>
</message>
<message>
  <source>Form {form}, {count:,} rows: adjusted R² {r2:.3f}.</source>
  <translation>Dạng {form}, {count:,} dòng: R² hiệu chỉnh {r2:.3f}.</translation>
</message>
<message>
  <source>The expansion factor changes very little with size or age. You can use its mean, {mean} t/m³, with equally good results.</source>
  <translation>Hệ số hầu như không đổi theo kích thước hay tuổi. Dùng giá trị trung bình, {mean} tấn/m³, cũng tốt như vậy.</translation>
</message>
<message>
  <source>No height curve was fitted. A curve needs at least {count} measured heights that increase with diameter. It is fitted only if at least one tree has no height.</source>
  <translation>Không lập được đường cong chiều cao nào. Mỗi đường cong cần ít nhất {count} chiều cao đo được tăng theo đường kính, và chỉ được lập khi có ít nhất một cây chưa có chiều cao.</translation>
</message>
<message>
  <source>No transition has a carbon stock for both its earlier and its later class. Add the classes to STOCKS, or define the non-forest classes under CODES.</source>
  <translation>Không loại chuyển đổi nào có trữ lượng cho cả hai trạng thái. Hãy thêm các trạng thái vào STOCKS, hoặc ghi các trạng thái không phải rừng ở CODES.</translation>
</message>
<message>
  <source>net emission {net:,.0f} t CO2e per year</source>
  <translation>phát thải ròng {net:,.0f} tấn CO2e mỗi năm</translation>
</message>
<message>
  <source>{done:,} of {count:,} stands have a result.</source>
  <translation>{done:,} trong số {count:,} lô có kết quả.</translation>
</message>
<message>
  <source>stands</source>
  <translation>số lô</translation>
</message>
<message>
  <source>{co2e:,.0f} t CO2e on {area:,.1f} ha; {rest:,.1f} ha have no result. The {confidence:g}% confidence interval is {low:,.0f} to {high:,.0f}. The interval includes the errors of the expansion factor, the below-ground biomass and the carbon fraction, and an error of {error:g}% in the volumes (VOLUME_ERROR). There is no sampling error, because every stand is counted.</source>
  <translation>{co2e:,.0f} tấn CO2e trên {area:,.1f} ha; {rest:,.1f} ha không có kết quả. Khoảng tin cậy {confidence:g}% là {low:,.0f} đến {high:,.0f}. Khoảng này gồm sai số của hệ số chuyển đổi, của sinh khối dưới mặt đất và của tỷ lệ các-bon, cùng sai số {error:g}% của trữ lượng gỗ (VOLUME_ERROR). Không có sai số lấy mẫu, vì mọi lô đều được tính.</translation>
</message>
<message>
  <source>chosen by the plugin</source>
  <translation>plugin tự chọn</translation>
</message>
<message>
  <source>none</source>
  <translation>không có</translation>
</message>
<message>
  <source>Form factor</source>
  <translation>Hình số</translation>
</message>
<message>
  <source>by formula</source>
  <translation>theo công thức</translation>
</message>
<message>
  <source>the strata</source>
  <translation>trạng thái rừng</translation>
</message>
<message>
  <source>the latest</source>
  <translation>lần mới nhất</translation>
</message>
<message>
  <source>Above-ground biomass</source>
  <translation>Sinh khối trên mặt đất</translation>
</message>
<message>
  <source>Below-ground biomass</source>
  <translation>Sinh khối dưới mặt đất</translation>
</message>
<message>
  <source>Carbon</source>
  <translation>Trữ lượng các-bon</translation>
</message>
<message>
  <source>yes</source>
  <translation>có</translation>
</message>
<message>
  <source>no</source>
  <translation>không</translation>
</message>
<message>
  <source>A synthetic inventory of {plots:,} plots and {trees:,} trees.</source>
  <translation>Bộ số liệu điều tra giả lập gồm {plots:,} ô và {trees:,} cây.</translation>
</message>
<message>
  <source>Sample canopy height (synthetic)</source>
  <translation>Chiều cao tán mẫu (giả lập)</translation>
</message>
<message>
  <source>EQUATIONS must be the name of one equation set.</source>
  <translation>EQUATIONS phải là tên của một bộ phương trình.</translation>
</message>
<message>
  <source>{name} must be one value, or one column as long as the others.</source>
  <translation>{name} phải là một giá trị, hoặc một cột dài bằng các cột khác.</translation>
</message>
<message>
  <source>{name} has a different index from the other columns. Take them from one table.</source>
  <translation>{name} có chỉ mục (index) khác với các cột còn lại. Hãy lấy các cột từ cùng một bảng.</translation>
</message>
<message>
  <source>This is not an age in years.</source>
  <translation>Đây không phải là tuổi tính bằng năm.</translation>
</message>
<message>
  <source>ECOREGION: {names} is not an eco-region. Use one of {codes}.</source>
  <translation>ECOREGION: {names} không phải là vùng sinh thái. Hãy dùng một trong các mã {codes}.</translation>
</message>
<message>
  <source>No equation of the set can be used for these trees. The equations may need HEIGHT, WOOD_DENSITY or ECOREGION.</source>
  <translation>Không có phương trình nào trong bộ áp dụng được cho các cây này. Bộ phương trình có thể cần HEIGHT, WOOD_DENSITY hoặc ECOREGION.</translation>
</message>
<message>
  <source>The tree has no diameter, or no equation of the set fits it, so its biomass is NaN.</source>
  <translation>Cây không có đường kính, hoặc không có phương trình nào trong bộ áp dụng được, nên sinh khối của cây là NaN.</translation>
</message>
<message>
  <source>The species is a bamboo, so it was treated as bamboo whatever FOREST_TYPE says.</source>
  <translation>Loài này là tre nứa, nên được tính như tre nứa dù FOREST_TYPE ghi gì.</translation>
</message>
<message>
  <source>The species is no bamboo, so it was treated as a tree of evergreen forest.</source>
  <translation>Loài này không phải tre nứa, nên được tính như cây gỗ của rừng thường xanh.</translation>
</message>
<message>
  <source>The allometric equation was fitted for a forest type that does not suit the tree. Check FOREST_TYPE, which can be a column, and EQUATIONS.</source>
  <translation>Phương trình sinh khối được xây dựng cho một kiểu rừng không phù hợp với cây này. Hãy kiểm tra FOREST_TYPE (có thể là một cột) và EQUATIONS.</translation>
</message>
<message>
  <source>{count:,} of {total:,} trees: </source>
  <translation>{count:,} trong số {total:,} cây: </translation>
</message>
<message>
  <source>{name}, position {position}: "{value}".</source>
  <translation>{name}, vị trí {position}: "{value}".</translation>
</message>
<message>
  <source>All trees</source>
  <translation>Tất cả các cây</translation>
</message>
<message>
  <source>{set} has no equation for {count:,} of the trees, so it is evaluated only on the other trees.</source>
  <translation>{set} không có phương trình cho {count:,} cây, và được đánh giá trên số cây còn lại.</translation>
</message>
<message>
  <source>None of the equations predicts {quantity} for these trees. Choose other equation sets under SETS.</source>
  <translation>Không phương trình nào tính được {quantity} cho các cây này. Hãy chọn SETS khác.</translation>
</message>
<message>
  <source>{quantity} of {count:,} destructively sampled trees</source>
  <translation>{quantity} của {count:,} cây chặt hạ</translation>
</message>
<message>
  <source>Give the trees of both censuses, in separate rows or in columns side by side. If the second census has its own table, give only the first census here.</source>
  <translation>Đưa vào cây của cả hai lần đo, ghi ở các dòng riêng hoặc ở các cột cạnh nhau. Nếu lần đo thứ hai có bảng riêng, ở đây chỉ đưa vào lần đo đầu.</translation>
</message>
<message>
  <source>Strata: unit of area</source>
  <translation>Trạng thái rừng: đơn vị diện tích</translation>
</message>
<message>
  <source>Give the forest map at the first census, or a table of strata and their areas. If this is left empty, no total is calculated.</source>
  <translation>Bản đồ rừng của lần đo đầu, hoặc bảng các trạng thái rừng và diện tích. Để trống thì không có tổng.</translation>
</message>
<message>
  <source>Trees at the second census</source>
  <translation>Cây ở lần đo thứ hai</translation>
</message>
<message>
  <source>This is needed only if the second census is in a separate table.</source>
  <translation>Chỉ cần khi lần đo thứ hai nằm ở một bảng riêng.</translation>
</message>
<message>
  <source>Years between the censuses</source>
  <translation>Số năm giữa hai lần đo</translation>
</message>
<message>
  <source>Leave this empty if the tree table or the plot table has dates, years or a column of census intervals.</source>
  <translation>Để trống nếu bảng cây hoặc bảng ô có ngày, năm hoặc cột khoảng thời gian.</translation>
</message>
<message>
  <source>Enter a value from the census column, or a year if that column contains dates. If this is left empty, the last two censuses of each plot are used.</source>
  <translation>Một giá trị của cột lần đo, hoặc một năm nếu là cột ngày. Để trống: hai lần đo cuối của mỗi ô.</translation>
</message>
<message>
  <source>Use this if each row contains both censuses and the headers do not give their years. DBH is then the diameter at the first census.</source>
  <translation>Dùng khi mỗi dòng chứa cả hai lần đo mà tiêu đề cột không ghi năm. Khi đó DBH là đường kính ở lần đo đầu.</translation>
</message>
<message>
  <source>Trees: diameter at the second census</source>
  <translation>Cây: đường kính ở lần đo thứ hai</translation>
</message>
<message>
  <source>Plots: years between the censuses</source>
  <translation>Ô: số năm giữa hai lần đo</translation>
</message>
<message>
  <source>The values are numbers of years, such as 5.2.</source>
  <translation>Giá trị là số năm, ví dụ 5,2.</translation>
</message>
<message>
  <source>Stocks of the classes</source>
  <translation>Trữ lượng của các trạng thái</translation>
</message>
<message>
  <source>Give the strata output of Regional carbon, or a table with the columns class, c_tha (t C/ha) and c_se (its standard error). Leave this empty only if each row of the activity data has its own emission factor.</source>
  <translation>Lớp trạng thái rừng do Các-bon theo vùng tạo ra, hoặc một bảng có các cột class, c_tha (tấn C/ha) và c_se (sai số chuẩn của c_tha). Chỉ để trống khi mỗi dòng của số liệu hoạt động đều có hệ số phát thải riêng.</translation>
</message>
<message>
  <source>Earlier map</source>
  <translation>Bản đồ kỳ trước</translation>
</message>
<message>
  <source>Give a polygon layer with a column for the class of each polygon.</source>
  <translation>Lớp đa giác có một cột ghi trạng thái của từng đa giác.</translation>
</message>
<message>
  <source>Later map</source>
  <translation>Bản đồ kỳ sau</translation>
</message>
<message>
  <source>This can be the same layer as the earlier map, if another column gives the later class.</source>
  <translation>Có thể là cùng lớp với bản đồ kỳ trước, nếu có một cột khác ghi trạng thái kỳ sau.</translation>
</message>
<message>
  <source>Or: earlier raster</source>
  <translation>Hoặc: raster kỳ trước</translation>
</message>
<message>
  <source>The cell values are the classes. The result uses the grid of this raster.</source>
  <translation>Giá trị là các trạng thái. Kết quả dùng lưới của raster này.</translation>
</message>
<message>
  <source>And: later raster</source>
  <translation>Và: raster kỳ sau</translation>
</message>
<message>
  <source>If this raster has a different grid, it is aligned with the earlier raster by nearest-neighbour resampling.</source>
  <translation>Nếu raster này có lưới khác, nó được căn theo raster kỳ trước bằng phương pháp điểm ảnh gần nhất.</translation>
</message>
<message>
  <source>Years between the maps</source>
  <translation>Số năm giữa hai bản đồ</translation>
</message>
<message>
  <source>For example, enter 5 for maps from 2015 and 2020.</source>
  <translation>Ví dụ, nhập 5 cho bản đồ năm 2015 và năm 2020.</translation>
</message>
<message>
  <source>Or: table of activity data</source>
  <translation>Hoặc: bảng số liệu hoạt động</translation>
</message>
<message>
  <source>Give a table with the columns period, type (reference or monitoring), year_start, year_end, from, to, area_ha and area_se. You can also give a transition matrix, with the area that changed from each class to each other class.</source>
  <translation>Các cột period, type (reference hoặc monitoring), year_start, year_end, from, to, area_ha và area_se; hoặc một ma trận diện tích chuyển đổi giữa các trạng thái.</translation>
</message>
<message>
  <source>Deduction for uncertainty</source>
  <translation>Khấu trừ do độ không chắc chắn</translation>
</message>
<message>
  <source>The deduction follows the rules of FCPF (Forest Carbon Partnership Facility), ART TREES or the CDM (Clean Development Mechanism). It needs a reference period.</source>
  <translation>Mức khấu trừ theo quy định của FCPF (Quỹ Đối tác Các-bon Lâm nghiệp), ART TREES hoặc CDM (Cơ chế Phát triển Sạch). Cần có kỳ tham chiếu.</translation>
</message>
<message>
  <source>Years of regrowth</source>
  <translation>Số năm phục hồi</translation>
</message>
<message>
  <source>A carbon gain is divided over this number of years. IPCC (2006) uses 20 years. With 0, the whole gain is counted in the period of the change.</source>
  <translation>Lượng các-bon tăng được chia đều cho số năm này; 20 theo IPCC (2006). 0 là tính hết trong kỳ.</translation>
</message>
<message>
  <source>Earlier class</source>
  <translation>Trạng thái trước</translation>
</message>
<message>
  <source>This can be the forest status, for example.</source>
  <translation>Ví dụ: trạng thái rừng.</translation>
</message>
<message>
  <source>Later class</source>
  <translation>Trạng thái sau</translation>
</message>
<message>
  <source>Stocks: class</source>
  <translation>Trữ lượng: trạng thái</translation>
</message>
<message>
  <source>The class names in this column must match the class names in the maps.</source>
  <translation>Tên trạng thái trong cột này phải khớp với tên trạng thái trên bản đồ.</translation>
</message>
<message>
  <source>Stocks: carbon</source>
  <translation>Trữ lượng: các-bon</translation>
</message>
<message>
  <source>The values are read as t C/ha, unless the header says CO2e or biomass.</source>
  <translation>Tính bằng tấn C/ha, trừ khi tiêu đề ghi CO2e hoặc sinh khối.</translation>
</message>
<message>
  <source>Stocks: error</source>
  <translation>Trữ lượng: sai số</translation>
</message>
<message>
  <source>The values are read as standard errors, unless the header says % or CI 95 (a 95% confidence interval).</source>
  <translation>Giá trị được hiểu là sai số chuẩn, trừ khi tiêu đề ghi % hoặc CI 95 (khoảng tin cậy 95%).</translation>
</message>
<message>
  <source>Or bundled regions</source>
  <translation>Hoặc các vùng có sẵn</translation>
</message>
<message>
  <source>The 34 provinces are the provinces that have existed since July 2025.</source>
  <translation>34 tỉnh thành là các đơn vị từ tháng 7 năm 2025.</translation>
</message>
<message>
  <source>Width of a sliver (m)</source>
  <translation>Bề rộng của mảnh vụn (m)</translation>
</message>
<message>
  <source>Changed areas that are narrower than this width are reported as slivers. They are still counted.</source>
  <translation>Các mảnh biến động hẹp hơn được báo lại, và vẫn được tính.</translation>
</message>
<message>
  <source>Automatic</source>
  <translation>Tự động</translation>
</message>
<message>
  <source>None</source>
  <translation>Không dùng</translation>
</message>
<message>
  <source>Inferred from the species</source>
  <translation>Suy ra từ loài cây</translation>
</message>
<message>
  <source>Evergreen broadleaf forest</source>
  <translation>Rừng lá rộng thường xanh</translation>
</message>
<message>
  <source>Dry dipterocarp forest</source>
  <translation>Rừng khộp</translation>
</message>
<message>
  <source>Bamboo forest</source>
  <translation>Rừng tre nứa</translation>
</message>
<message>
  <source>Acacia plantation</source>
  <translation>Rừng trồng keo</translation>
</message>
<message>
  <source>Mangrove forest</source>
  <translation>Rừng ngập mặn</translation>
</message>
<message>
  <source>Recommended for each forest type</source>
  <translation>Khuyến nghị cho từng kiểu rừng</translation>
</message>
<message>
  <source>Acacia, model {number} of Ngoan et al. (2023)</source>
  <translation>Keo, mô hình {number} của Ngoan và cs. (2023)</translation>
</message>
<message>
  <source>Your own factor</source>
  <translation>Hệ số của bạn</translation>
</message>
<message>
  <source>Girth in {unit}</source>
  <translation>Chu vi, tính bằng {unit}</translation>
</message>
<message>
  <source>Read from the column header</source>
  <translation>Đọc từ tiêu đề cột</translation>
</message>
<message>
  <source>Inches</source>
  <translation>Inch</translation>
</message>
<message>
  <source>Feet</source>
  <translation>Foot</translation>
</message>
<message>
  <source>Dung et al. (2012), site {site}</source>
  <translation>Dung và cs. (2012), địa điểm {site}</translation>
</message>
<message>
  <source>From the form factor</source>
  <translation>Theo hình số</translation>
</message>
<message>
  <source>Eco-regions, unless you give other regions</source>
  <translation>Vùng sinh thái, trừ khi bạn chọn vùng khác</translation>
</message>
<message>
  <source>Eco-regions</source>
  <translation>Các vùng sinh thái</translation>
</message>
<message>
  <source>34 provinces</source>
  <translation>34 tỉnh, thành</translation>
</message>
<message>
  <source>63 former provinces</source>
  <translation>63 tỉnh, thành cũ</translation>
</message>
<message>
  <source>Biomass of the bole</source>
  <translation>Sinh khối thân</translation>
</message>
<message>
  <source>Biomass of the branches</source>
  <translation>Sinh khối cành</translation>
</message>
<message>
  <source>Biomass of the leaves</source>
  <translation>Sinh khối lá</translation>
</message>
<message>
  <source>Stem volume</source>
  <translation>Thể tích thân</translation>
</message>
<message>
  <source>The form that fits best</source>
  <translation>Dạng phù hợp nhất</translation>
</message>
<message>
  <source>Linear</source>
  <translation>Tuyến tính</translation>
</message>
<message>
  <source>Logarithmic</source>
  <translation>Lô-ga-rít</translation>
</message>
<message>
  <source>Power curve</source>
  <translation>Hàm lũy thừa</translation>
</message>
<message>
  <source>The language of QGIS</source>
  <translation>Ngôn ngữ của QGIS</translation>
</message>
<message>
  <source>Corrected with the plots inside the region</source>
  <translation>Hiệu chỉnh theo các ô nằm trong vùng</translation>
</message>
<message>
  <source>Stratum means of the whole study area</source>
  <translation>Trung bình trạng thái rừng của toàn khu vực</translation>
</message>
<message>
  <source>Error propagation</source>
  <translation>Lan truyền sai số</translation>
</message>
<message>
  <source>Monte Carlo simulation</source>
  <translation>Mô phỏng Monte Carlo</translation>
</message>
<message>
  <source>No deduction</source>
  <translation>Không khấu trừ</translation>
</message>
<message>
  <source>Coefficient a</source>
  <translation>Hệ số a</translation>
</message>
<message>
  <source>Coefficient b</source>
  <translation>Hệ số b</translation>
</message>
<message>
  <source>Coefficients a and b</source>
  <translation>Hệ số a và b</translation>
</message>
<message>
  <source>Equations</source>
  <translation>Phương trình</translation>
</message>
<message>
  <source>Choose the equation set that you want to start from.</source>
  <translation>Bộ dùng làm bản gốc.</translation>
</message>
<message>
  <source>Give one row for each tree that was destructively sampled at your site, with its diameter and its oven-dry above-ground mass. Add its height, and its wood density or species, if you have them.</source>
  <translation>Mỗi cây chặt hạ tại địa điểm của bạn ghi một dòng, gồm đường kính và khối lượng khô kiệt trên mặt đất. Nếu có, hãy ghi thêm chiều cao, cùng khối lượng thể tích gỗ hoặc loài.</translation>
</message>
<message>
  <source>Inventory that the equation will be used on</source>
  <translation>Số liệu điều tra sẽ áp dụng phương trình</translation>
</message>
<message>
  <source>Give the tree list of your plots, or the tree output of Plot carbon. The list shows which tree sizes contain most of the biomass. For nested plots, give the tree output of Plot carbon.</source>
  <translation>Bảng cây của các ô tiêu chuẩn, hoặc bảng cây do công cụ Các-bon ô tiêu chuẩn xuất ra. Bảng này cho biết sinh khối tập trung ở cỡ cây nào. Với ô lồng nhau, hãy dùng bảng cây do công cụ Các-bon ô tiêu chuẩn xuất ra.</translation>
</message>
<message>
  <source>Choose the set of allometric equations to calibrate. With "auto", the recommended equation set for the forest type is used.</source>
  <translation>Bộ phương trình cần hiệu chỉnh. auto dùng bộ được khuyến nghị cho kiểu rừng đó.</translation>
</message>
<message>
  <source>Forest type</source>
  <translation>Kiểu rừng</translation>
</message>
<message>
  <source>With "auto", the forest type is inferred from the species. If the species do not show the type, evergreen forest is assumed.</source>
  <translation>auto xác định kiểu rừng theo loài cây. Nếu không xác định được thì coi là rừng thường xanh.</translation>
</message>
<message>
  <source>Eco-region</source>
  <translation>Vùng sinh thái</translation>
</message>
<message>
  <source>Write the name of the eco-region, or its code as in the field “ecoregion” of Plot carbon: NW (Northwest), NE (Northeast), RRD (Red River Delta), NCC (North Central Coast), SCC (South Central Coast), CH (Central Highlands), SE (Southeast) or MRD (Mekong River Delta). If this is left empty, the eco-region column of the tree table is used. If there is no such column, the national coefficients are used.</source>
  <translation>Ghi tên vùng sinh thái, hoặc mã vùng như ở trường “ecoregion” của công cụ Các-bon ô tiêu chuẩn: NW (Tây Bắc), NE (Đông Bắc), RRD (Đồng bằng sông Hồng), NCC (Bắc Trung Bộ), SCC (Nam Trung Bộ), CH (Tây Nguyên), SE (Đông Nam Bộ) hoặc MRD (Đồng bằng sông Cửu Long). Nếu để trống, công cụ dùng cột vùng sinh thái của bảng cây; không có cột đó thì dùng hệ số toàn quốc.</translation>
</message>
<message>
  <source>Trees: species</source>
  <translation>Cây: loài</translation>
</message>
<message>
  <source>The species is used to look up the wood density of trees that have no measured value.</source>
  <translation>Dùng để tra khối lượng thể tích gỗ cho những cây chưa có.</translation>
</message>
<message>
  <source>With "best", all the forms that your columns allow are fitted and ranked. Forms whose names start with "log" are fitted on a logarithmic scale.</source>
  <translation>best xếp hạng mọi dạng mà các cột cho phép. Các dạng có tên log được ước lượng trên lô-ga-rít.</translation>
</message>
<message>
  <source>Form</source>
  <translation>Dạng hàm</translation>
</message>
<message>
  <source>Random effect</source>
  <translation>Ảnh hưởng ngẫu nhiên</translation>
</message>
<message>
  <source>Choose which coefficients differ between groups. With "auto", the coefficient "a" differs if there are groups.</source>
  <translation>Chọn các hệ số khác nhau giữa các nhóm. Với "auto", hệ số "a" khác nhau nếu có nhóm.</translation>
</message>
<message>
  <source>Random splits</source>
  <translation>Số lần chia ngẫu nhiên</translation>
</message>
<message>
  <source>The trees are split at random this many times for cross-validation. Enter 0 to skip cross-validation.</source>
  <translation>Số lần chia ngẫu nhiên các cây để thẩm định chéo. Nhập 0 để bỏ qua thẩm định chéo.</translation>
</message>
<message>
  <source>Trees tested in each split (%)</source>
  <translation>Số cây dùng để thẩm định mỗi lần (%)</translation>
</message>
<message>
  <source>The other trees are used to fit the equation.</source>
  <translation>Số cây còn lại dùng để lập phương trình.</translation>
</message>
<message>
  <source>Name of the equation</source>
  <translation>Tên phương trình</translation>
</message>
<message>
  <source>This name appears in the results that use the equation.</source>
  <translation>Tên này xuất hiện trong các kết quả dùng phương trình.</translation>
</message>
<message>
  <source>Each tree is tested with the allometric equation that Plot carbon would choose for it. Missing values are not estimated.</source>
  <translation>Mỗi cây dùng phương trình mà công cụ Các-bon ô tiêu chuẩn sẽ chọn, không bổ sung giá trị thiếu.</translation>
</message>
<message>
  <source>The forest type decides which equations the equation set "auto" uses.</source>
  <translation>Quyết định các phương trình của bộ auto.</translation>
</message>
<message>
  <source>Trees: eco-region</source>
  <translation>Cây: vùng sinh thái</translation>
</message>
<message>
  <source>Without an eco-region column, the national coefficients are tested.</source>
  <translation>Nếu không có, hệ số toàn quốc được kiểm nghiệm.</translation>
</message>
<message>
  <source>The species is needed for equations that apply to one species or genus.</source>
  <translation>Dùng cho phương trình theo loài hoặc chi.</translation>
</message>
<message>
  <source>Trees: family</source>
  <translation>Cây: họ</translation>
</message>
<message>
  <source>Without a family column, the family is looked up from the genus.</source>
  <translation>Nếu không có, họ được suy từ chi.</translation>
</message>
<message>
  <source>Diameter class width (cm)</source>
  <translation>Cự ly cấp kính (cm)</translation>
</message>
<message>
  <source>A diameter exactly on the limit between two classes belongs to the upper class.</source>
  <translation>Giá trị ở ranh giới thuộc về cấp trên.</translation>
</message>
<message>
  <source>Give one row for each stand or sample tree whose biomass and volume were measured.</source>
  <translation>Mỗi lô rừng hoặc cây mẫu đã đo sinh khối và thể tích một dòng.</translation>
</message>
<message>
  <source>Expansion factor (t/m³)</source>
  <translation>Hệ số chuyển đổi (tấn/m³)</translation>
</message>
<message>
  <source>The expansion factor is dry biomass divided by stem volume.</source>
  <translation>Sinh khối khô chia cho thể tích thân.</translation>
</message>
<message>
  <source>Above-ground biomass (t/ha)</source>
  <translation>Sinh khối trên mặt đất (tấn/ha)</translation>
</message>
<message>
  <source>Instead of an expansion factor, you can give the biomass together with the volume.</source>
  <translation>Dùng cùng với trữ lượng gỗ, thay cho hệ số.</translation>
</message>
<message>
  <source>Plots with carbon</source>
  <translation>Ô có trữ lượng các-bon</translation>
</message>
<message>
  <source>Give the plot output of Plot carbon.</source>
  <translation>Lớp ô tiêu chuẩn do công cụ Các-bon ô tiêu chuẩn tạo ra.</translation>
</message>
<message>
  <source>Give a forest map, or a table of strata and their areas.</source>
  <translation>Bản đồ hiện trạng rừng, hoặc bảng các trạng thái rừng và diện tích.</translation>
</message>
<message>
  <source>Strata: name</source>
  <translation>Trạng thái rừng: tên</translation>
</message>
<message>
  <source>Plots: cluster</source>
  <translation>Ô: chùm ô</translation>
</message>
<message>
  <source>Plots in the same cluster form one sampling unit.</source>
  <translation>Các ô trong một chùm là một đơn vị mẫu.</translation>
</message>
<message>
  <source>Give any polygons for which you want separate results.</source>
  <translation>Đa giác bất kỳ dùng làm đơn vị báo cáo.</translation>
</message>
<message>
  <source>Regions: name</source>
  <translation>Vùng: tên</translation>
</message>
<message>
  <source>Polygons with the same name form one region.</source>
  <translation>Các đa giác cùng tên là một vùng.</translation>
</message>
<message>
  <source>With "auto", the eco-regions are used, unless you give other regions. The 34 provinces are the provinces that have existed since July 2025.</source>
  <translation>auto dùng các vùng sinh thái, trừ khi đã cho vùng khác. 34 tỉnh là các tỉnh từ tháng 7 năm 2025.</translation>
</message>
<message>
  <source>Strata: area (ha)</source>
  <translation>Trạng thái rừng: diện tích (ha)</translation>
</message>
<message>
  <source>If this is left empty, the areas of the polygons are measured on the ellipsoid.</source>
  <translation>Nếu để trống, đa giác được đo trên mặt ê-líp-xô-ít.</translation>
</message>
<message>
  <source>Size of the study area (ha)</source>
  <translation>Tổng diện tích khu vực điều tra (ha)</translation>
</message>
<message>
  <source>Without STRATA, give the hectares of forest here to get a total. All the plots are then one stratum. With STRATA, this is needed only if the strata are given as proportions.</source>
  <translation>Nếu không có STRATA, hãy nhập số héc-ta rừng ở đây để có tổng trữ lượng. Khi đó tất cả các ô được coi là một trạng thái rừng. Nếu có STRATA, chỉ cần nhập khi các trạng thái rừng được cho dưới dạng tỷ lệ.</translation>
</message>
<message>
  <source>Strata: region</source>
  <translation>Trạng thái rừng: vùng</translation>
</message>
<message>
  <source>Choose a column that gives the regions, if you do not give them as polygons.</source>
  <translation>Cột cho biết vùng, thay cho đa giác.</translation>
</message>
<message>
  <source>Plots: stratum</source>
  <translation>Ô: trạng thái rừng</translation>
</message>
<message>
  <source>If this is left empty, each plot is assigned to the stratum in which it lies.</source>
  <translation>Nếu để trống, ô thuộc trạng thái rừng chứa nó.</translation>
</message>
<message>
  <source>Plots: region</source>
  <translation>Ô tiêu chuẩn: vùng</translation>
</message>
<message>
  <source>Choose the column that gives each plot's region. If this is left empty, each plot is assigned to the region in which it lies. If you chose no regions, Regional carbon accepts any column here, and reports a mean per hectare for each of its values.</source>
  <translation>Chọn cột ghi vùng của từng ô. Nếu để trống, mỗi ô được xếp vào vùng chứa nó. Nếu bạn không chọn vùng nào, công cụ Các-bon theo vùng nhận bất kỳ cột nào ở đây, và báo số trung bình trên héc-ta cho từng giá trị của cột.</translation>
</message>
<message>
  <source>Estimator for regions</source>
  <translation>Cách ước lượng cho các vùng</translation>
</message>
<message>
  <source>With "auto", the plots inside a region are used to correct that region's estimate. With "strata", every region gets the stratum means of the study area, and the confidence interval is too narrow if the regions differ.</source>
  <translation>Với "auto", các ô nằm trong vùng được dùng để hiệu chỉnh số liệu của vùng. Với "strata", mọi vùng đều nhận trị số trung bình theo trạng thái rừng của toàn khu vực, nên khoảng tin cậy quá hẹp khi các vùng khác nhau.</translation>
</message>
<message>
  <source>Plots: biomass (t/ha)</source>
  <translation>Ô: sinh khối (tấn/ha)</translation>
</message>
<message>
  <source>This is needed only for plots that were not calculated by Plot carbon.</source>
  <translation>Chỉ dùng cho các ô không do công cụ Các-bon ô tiêu chuẩn tính.</translation>
</message>
<message>
  <source>Divide the strata by eco-region</source>
  <translation>Chia trạng thái rừng theo vùng sinh thái</translation>
</message>
<message>
  <source>Each stratum then needs plots in each eco-region.</source>
  <translation>Khi đó mỗi trạng thái rừng cần có ô trong từng vùng sinh thái.</translation>
</message>
<message>
  <source>Confidence level (%)</source>
  <translation>Độ tin cậy (%)</translation>
</message>
<message>
  <source>This level is used for all confidence intervals.</source>
  <translation>Độ tin cậy này được dùng cho mọi khoảng tin cậy.</translation>
</message>
<message>
  <source>Target precision (%)</source>
  <translation>Sai số mục tiêu (%)</translation>
</message>
<message>
  <source>The target is the half-width of the confidence interval. The report shows how many plots are needed to reach this target.</source>
  <translation>Báo cáo tính số ô cần có để đạt nửa khoảng tin cậy này.</translation>
</message>
<message>
  <source>Confidence interval method</source>
  <translation>Cách tính khoảng tin cậy</translation>
</message>
<message>
  <source>Some standards require the Monte Carlo method. The two methods give similar results.</source>
  <translation>Một số tiêu chuẩn yêu cầu Monte Carlo. Hai cách cho kết quả gần nhau.</translation>
</message>
<message>
  <source>Monte Carlo draws</source>
  <translation>Số lần mô phỏng Monte Carlo</translation>
</message>
<message>
  <source>More draws give more stable confidence limits.</source>
  <translation>Càng nhiều lần, các giới hạn càng ổn định.</translation>
</message>
<message>
  <source>Problems found in the plots</source>
  <translation>Các vấn đề của ô tiêu chuẩn</translation>
</message>
<message>
  <source>Give the table of problems that Plot carbon wrote. The problems are listed in the report.</source>
  <translation>Bảng do công cụ Các-bon ô tiêu chuẩn tạo ra, để liệt kê trong báo cáo.</translation>
</message>
<message>
  <source>Columns of the field sheets</source>
  <translation>Các cột của phiếu điều tra</translation>
</message>
<message>
  <source>Give the table of columns that Plot carbon wrote. The report then shows how each column was read.</source>
  <translation>Chọn bảng các cột mà công cụ Các-bon ô tiêu chuẩn đã ghi ra. Khi đó báo cáo cho biết từng cột đã được đọc thế nào.</translation>
</message>
<message>
  <source>Trees with biomass</source>
  <translation>Cây có sinh khối</translation>
</message>
<message>
  <source>Give the table of trees that Plot carbon wrote. The workbook then lists the trees.</source>
  <translation>Chọn bảng cây mà công cụ Các-bon ô tiêu chuẩn đã ghi ra. Khi đó tệp Excel có danh sách cây.</translation>
</message>
<message>
  <source>Questions and answers</source>
  <translation>Câu hỏi và trả lời</translation>
</message>
<message>
  <source>This text is added to the report. The panel enters it automatically.</source>
  <translation>Nội dung đưa vào báo cáo. Bảng điều khiển tự điền mục này.</translation>
</message>
<message>
  <source>Rasters</source>
  <translation>Các raster</translation>
</message>
<message>
  <source>Give one to five rasters, such as canopy height and canopy cover. The map uses the grid of the first raster.</source>
  <translation>Từ một đến năm raster, như chiều cao tán và độ tàn che. Bản đồ dùng lưới của raster đầu tiên.</translation>
</message>
<message>
  <source>Forest map</source>
  <translation>Bản đồ rừng</translation>
</message>
<message>
  <source>Give the area to be mapped. If the layer has a column of strata, the strata are used to weight the plots. If this is left empty, every cell with data is mapped.</source>
  <translation>Phạm vi lập bản đồ. Cột trạng thái rừng dùng để gia quyền các ô. Để trống: mọi điểm ảnh có dữ liệu.</translation>
</message>
<message>
  <source>Choose what the map shows: above-ground biomass, below-ground biomass, carbon or CO2e.</source>
  <translation>Chọn nội dung bản đồ: sinh khối trên mặt đất, sinh khối dưới mặt đất, các-bon hoặc CO2e.</translation>
</message>
<message>
  <source>Plot area (ha)</source>
  <translation>Diện tích ô (ha)</translation>
</message>
<message>
  <source>This area is used for plots that are points and have no area. The raster values are averaged over a circle of this area.</source>
  <translation>Cho các điểm không ghi diện tích. Raster được lấy trung bình trong hình tròn có diện tích này.</translation>
</message>
<message>
  <source>With "best", the plugin chooses the model form that most accurately predicts plots that were left out of the fit.</source>
  <translation>best chọn dạng dự đoán tốt nhất cho các ô để ngoài khi lập mô hình.</translation>
</message>
<message>
  <source>{settings} (in a script: {original})</source>
  <translation>{settings} (trong tập lệnh: {original})</translation>
</message>
<message>
  <source>In the dialog, give an equation file that contains only that equation set.</source>
  <translation>Trong hộp thoại, hãy chọn tệp phương trình chỉ chứa bộ phương trình đó.</translation>
</message>
<message>
  <source>In the dialog, enter COLUMNS="{items}" in place of {original}.</source>
  <translation>Trong hộp thoại, hãy nhập COLUMNS="{items}" thay cho {original}.</translation>
</message>
<message>
  <source>unit</source>
  <translation>đơn vị</translation>
</message>
<message>
  <source>"{item}" for {name}</source>
  <translation>"{item}" thay cho {name}</translation>
</message>
<message>
  <source>In the dialog, use the advanced parameter COLUMNS ({label}): write {items}.</source>
  <translation>Trong hộp thoại, hãy dùng tham số nâng cao COLUMNS ({label}): ghi {items}.</translation>
</message>
<message>
  <source>Replace … with the header of the column.</source>
  <translation>Hãy thay … bằng tiêu đề của cột.</translation>
</message>
<message>
  <source>Number of clusters</source>
  <translation>Số chùm ô</translation>
</message>
<message>
  <source>Each cluster has three plots.</source>
  <translation>Mỗi chùm có ba ô.</translation>
</message>
<message>
  <source>Add volume, bole, branches and leaves</source>
  <translation>Thêm thể tích, thân, cành và lá</translation>
</message>
<message>
  <source>Bole, branches and leaves each have their own allometric equation, so their sum does not equal the above-ground biomass.</source>
  <translation>Thân, cành và lá đều có phương trình riêng, nên cộng lại không bằng sinh khối trên mặt đất.</translation>
</message>
<message>
  <source>First class starts at (cm)</source>
  <translation>Cấp kính đầu tiên bắt đầu từ (cm)</translation>
</message>
<message>
  <source>Trees with a smaller diameter are put in a separate class.</source>
  <translation>Cây nhỏ hơn được xếp vào một cấp riêng.</translation>
</message>
<message>
  <source>The other equation sets are compared with the first set.</source>
  <translation>Các bộ khác được so với bộ đầu tiên.</translation>
</message>
<message>
  <source>Give polygons, points or a table, with one row for each stand.</source>
  <translation>Đa giác, điểm hoặc bảng, mỗi lô một dòng.</translation>
</message>
<message>
  <source>Stems per hectare</source>
  <translation>Số cây trên héc-ta</translation>
</message>
<message>
  <source>The number of stems is used to estimate the volume of stands that have no volume.</source>
  <translation>Số cây được dùng để ước tính trữ lượng gỗ cho những lô chưa có.</translation>
</message>
<message>
  <source>Expansion factor</source>
  <translation>Hệ số chuyển đổi</translation>
</message>
<message>
  <source>Choices 1 to 12 are the acacia models of Ngoan et al. (2023). The choices with a name are for natural forest, except "own", which uses your own factor.</source>
  <translation>Các lựa chọn 1 đến 12 là các mô hình keo lai của Ngoan và cs. (2023). Các lựa chọn có tên dùng cho rừng tự nhiên, trừ "own" là dùng hệ số riêng của bạn.</translation>
</message>
<message>
  <source>Your own factor (t/m³)</source>
  <translation>Hệ số riêng (tấn/m³)</translation>
</message>
<message>
  <source>Enter the biomass per cubic metre of stem volume. It is used when the expansion factor is set to "own".</source>
  <translation>Nhập sinh khối ứng với mỗi mét khối thể tích thân. Giá trị này được dùng khi hệ số chuyển đổi được đặt là "own".</translation>
</message>
<message>
  <source>The biomass expansion factor (BEF) formulas in this file are used instead of the chosen model.</source>
  <translation>Các công thức hệ số chuyển đổi sinh khối (BEF) trong tệp này được dùng thay cho mô hình đã chọn.</translation>
</message>
<message>
  <source>Mean wood density (g/cm³)</source>
  <translation>Khối lượng thể tích gỗ bình quân (g/cm³)</translation>
</message>
<message>
  <source>This value is used if the expansion factor needs a wood density and the stand has none.</source>
  <translation>Dùng cho hệ số cần giá trị này, khi lô không có.</translation>
</message>
<message>
  <source>Wood density</source>
  <translation>Khối lượng thể tích</translation>
</message>
<message>
  <source>Wood density is oven-dry mass divided by fresh volume.</source>
  <translation>Khối lượng khô kiệt chia cho thể tích tươi.</translation>
</message>
<message>
  <source>The values are eco-region codes or names. They take priority over the stand's location.</source>
  <translation>Mã hoặc tên. Được ưu tiên hơn vị trí.</translation>
</message>
<message>
  <source>Area (ha)</source>
  <translation>Diện tích (ha)</translation>
</message>
<message>
  <source>The area of each polygon is measured, unless a column is chosen here.</source>
  <translation>Diện tích được đo trên đa giác, trừ khi chọn một cột ở đây.</translation>
</message>
<message>
  <source>Unit of volume</source>
  <translation>Đơn vị trữ lượng</translation>
</message>
<message>
  <source>With "m3", the value is the volume of the whole stand. With "auto", the value is read as volume per hectare, and the plugin asks you if that seems wrong.</source>
  <translation>m3 là trữ lượng của cả lô. auto là trên mỗi héc-ta, và sẽ hỏi lại nếu có vẻ không phải vậy.</translation>
</message>
<message>
  <source>Error of the volumes (%)</source>
  <translation>Sai số của trữ lượng (%)</translation>
</message>
<message>
  <source>This is the systematic error of the volumes: a standard error that is common to all stands. The default is only an assumption, so enter your own value.</source>
  <translation>Sai số chuẩn chung cho trữ lượng của mọi lô. Trị số mặc định chỉ là giả định: hãy nhập trị số của bạn.</translation>
</message>
<message>
  <source>Error between sites (%)</source>
  <translation>Sai số giữa các địa điểm (%)</translation>
</message>
<message>
  <source>This is how much the expansion factor of one stand may differ from the published factor. If this is left empty, 15% is used.</source>
  <translation>Mức chênh có thể có giữa hệ số của một lô và hệ số đã công bố. Để trống: 15%.</translation>
</message>
<message>
  <source>Trees sampled destructively</source>
  <translation>Cây chặt hạ</translation>
</message>
<message>
  <source>Give one row for each tree that was measured and weighed.</source>
  <translation>Mỗi cây đã đo và cân một dòng.</translation>
</message>
<message>
  <source>Weighed mass or volume</source>
  <translation>Khối lượng cân hoặc thể tích</translation>
</message>
<message>
  <source>The values are dry mass in kg, or volume in m³.</source>
  <translation>Khối lượng khô tính bằng kg, hoặc thể tích tính bằng m³.</translation>
</message>
<message>
  <source>Group</source>
  <translation>Nhóm</translation>
</message>
<message>
  <source>The group can be the site, the eco-region or the family, for example.</source>
  <translation>Ví dụ: địa điểm, vùng sinh thái hoặc họ thực vật.</translation>
</message>
<message>
  <source>What was weighed</source>
  <translation>Bộ phận được cân</translation>
</message>
<message>
  <source>With "auto", the quantity is read from the column header. If the header does not name it, above-ground biomass (AGB) is assumed. BGB is below-ground biomass, and V is stem volume.</source>
  <translation>Với "auto", đại lượng được xác định theo tiêu đề cột. Nếu tiêu đề không ghi rõ thì coi là sinh khối trên mặt đất (AGB). BGB là sinh khối dưới mặt đất, V là thể tích thân.</translation>
</message>
<message>
  <source>Trees: diameter or girth</source>
  <translation>Cây: đường kính hoặc chu vi</translation>
</message>
<message>
  <source>The stem is measured at 1.3 m above the ground.</source>
  <translation>Đo ở độ cao 1,3 m so với mặt đất.</translation>
</message>
<message>
  <source>Trees: total height</source>
  <translation>Cây: chiều cao vút ngọn</translation>
</message>
<message>
  <source>An empty cell or 0 means that the height was not measured.</source>
  <translation>Để trống hoặc 0 nghĩa là không đo.</translation>
</message>
<message>
  <source>Trees: wood density</source>
  <translation>Cây: khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Group by wood density class</source>
  <translation>Chia nhóm theo cấp khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>The three classes are up to 0.40, from 0.40 to 0.60, and above 0.60 g/cm³.</source>
  <translation>Ba cấp là: đến 0,40, từ 0,40 đến 0,60, và trên 0,60 g/cm³.</translation>
</message>
<message>
  <source>Give points, polygons or a table with coordinates. Leave this empty if the tree table contains the coordinates.</source>
  <translation>Điểm, đa giác hoặc bảng có tọa độ. Để trống nếu tọa độ nằm trên các dòng của bảng cây.</translation>
</message>
<message>
  <source>Give one row for each tree. You can use a layer, or a CSV, TXT, XLSX, XLS or ODS file without converting it.</source>
  <translation>Mỗi cây một dòng: một lớp, hoặc tệp CSV, TXT, XLSX, XLS, ODS để nguyên.</translation>
</message>
<message>
  <source>Area of each plot (ha)</source>
  <translation>Diện tích mỗi ô (ha)</translation>
</message>
<message>
  <source>For example, 500 m² is 0.05 ha. Leave this empty if the areas come from a column or from the plot polygons.</source>
  <translation>500 m² là 0,05 ha. Để trống nếu diện tích đã có trong một cột hoặc lấy từ đa giác.</translation>
</message>
<message>
  <source>This type is used for plots that have no forest type in a column.</source>
  <translation>Dùng cho các ô không ghi kiểu rừng trong cột.</translation>
</message>
<message>
  <source>With "auto", the recommended set of allometric equations is used for each forest type. The manual explains how to choose a set.</source>
  <translation>auto dùng bộ được khuyến nghị cho từng kiểu rừng. Tài liệu hướng dẫn có phần giúp lựa chọn.</translation>
</message>
<message>
  <source>Estimate missing heights from curves</source>
  <translation>Ước tính chiều cao còn thiếu từ đường cong</translation>
</message>
<message>
  <source>If a plot has at least 15 measured heights, a height curve is fitted to them. Otherwise, the curve is fitted to the heights of the plot's eco-region or forest type.</source>
  <translation>Đường cong được lập từ chiều cao đo trong ô nếu có đủ 15 cây, nếu không thì từ vùng sinh thái hoặc kiểu rừng của ô.</translation>
</message>
<message>
  <source>Estimate wood density from tree names</source>
  <translation>Tra khối lượng thể tích gỗ theo tên cây</translation>
</message>
<message>
  <source>A missing wood density is looked up by species, genus or family. If none is found, the mean of the plot is used.</source>
  <translation>Theo loài, chi hoặc họ; nếu không có thì lấy trung bình của ô.</translation>
</message>
<message>
  <source>More trees</source>
  <translation>Thêm số liệu cây</translation>
</message>
<message>
  <source>Add more files or layers of trees, such as those of other field crews. Each one is read using its own headers.</source>
  <translation>Các tệp hoặc lớp khác, ví dụ của các tổ khác. Mỗi tệp được đọc theo tiêu đề cột của chính nó.</translation>
</message>
<message>
  <source>Meanings of columns</source>
  <translation>Ý nghĩa của các cột</translation>
</message>
<message>
  <source>If the plugin reads a column wrongly or is unsure, state the meaning of the column here. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.</source>
  <translation>Hãy ghi ý nghĩa của cột ở đây khi plugin nhận sai hoặc không chắc chắn. Ghi tiêu đề cột, dấu bằng, vai trò, rồi dấu hai chấm và đơn vị, ví dụ CAP=dbh:girth_cm; Parcela=plot; old_d=. Cột có vai trò để trống sẽ không được dùng. Tài liệu hướng dẫn có danh sách các vai trò.</translation>
</message>
<message>
  <source>Corrections</source>
  <translation>Bảng sửa số liệu</translation>
</message>
<message>
  <source>Give a table with the columns table, line, column, was, now and reason. Each row changes one cell of your data for this run. If "column" is empty, the whole line is left out. Your own files are not changed.</source>
  <translation>Một bảng có các cột table, line, column, was, now và reason. Mỗi dòng sửa một ô dữ liệu cho lần chạy này, hoặc loại một dòng nếu để trống column. Các tệp của bạn không bị thay đổi.</translation>
</message>
<message>
  <source>Questions answered with “as given”</source>
  <translation>Các câu hỏi được trả lời là “đúng như đã nhập”</translation>
</message>
<message>
  <source>To keep your data as given, enter the short name shown in the question, such as one_plot. Separate several names with semicolons.</source>
  <translation>Để giữ số liệu đúng như đã nhập, hãy ghi tên ngắn nêu trong câu hỏi, ví dụ one_plot. Nhiều tên thì cách nhau bằng dấu chấm phẩy.</translation>
</message>
<message>
  <source>Columns to ignore</source>
  <translation>Các cột cần bỏ qua</translation>
</message>
<message>
  <source>List the headers of columns that the plugin must not detect and use, even if they look suitable. Separate the headers with semicolons.</source>
  <translation>Các tiêu đề, cách nhau bằng dấu chấm phẩy, không được tự nhận và sử dụng dù trông có vẻ đúng.</translation>
</message>
<message>
  <source>Write each code and its meaning, such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. Your codes take priority over the built-in words. The sign * means every other status.</source>
  <translation>Ghi từng mã và ý nghĩa của mã, ví dụ LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. Các mã của bạn được ưu tiên hơn các từ có sẵn. Dấu * là mọi tình trạng còn lại.</translation>
</message>
<message>
  <source>Meanings of your codes</source>
  <translation>Ý nghĩa các mã của bạn</translation>
</message>
<message>
  <source>Census column</source>
  <translation>Cột lần đo</translation>
</message>
<message>
  <source>The column identifies each census by a year, a date or a number.</source>
  <translation>Cột này ghi mỗi lần đo bằng năm, ngày hoặc số thứ tự.</translation>
</message>
<message>
  <source>Enter a value from the census column, a year if that column contains dates, or "latest".</source>
  <translation>Nhập một giá trị của cột lần đo, một năm nếu cột ghi ngày, hoặc "latest" (lần gần nhất).</translation>
</message>
<message>
  <source>Census to use</source>
  <translation>Lần đo cần lấy</translation>
</message>
<message>
  <source>If plot numbers restart for each value of some columns, list their headers, separated by semicolons. Examples are "site" and "cluster; strip".</source>
  <translation>Các cột, cách nhau bằng dấu chấm phẩy, mà theo đó số hiệu ô được đánh lại từ đầu, ví dụ khu vực hoặc chùm; dải.</translation>
</message>
<message>
  <source>Additional columns of the plot id</source>
  <translation>Các cột bổ sung cho số hiệu ô</translation>
</message>
<message>
  <source>Give your own table of tree names and wood densities, or the Global Wood Density Database as published. If this is left empty, the table in the provider's settings is used.</source>
  <translation>Bảng tên cây và khối lượng thể tích của bạn, hoặc Global Wood Density Database đúng như bản công bố. Nếu để trống, dùng bảng trong cài đặt của bộ công cụ.</translation>
</message>
<message>
  <source>If this is left empty, the column is found by its header.</source>
  <translation>Nếu để trống, cột được tìm theo tiêu đề.</translation>
</message>
<message>
  <source>Plots: id</source>
  <translation>Ô: số hiệu</translation>
</message>
<message>
  <source>Each plot needs a unique id.</source>
  <translation>Mỗi ô cần một số hiệu riêng.</translation>
</message>
<message>
  <source>Plots: area</source>
  <translation>Ô: diện tích</translation>
</message>
<message>
  <source>The areas are read as hectares, unless the header or AREA_UNIT says square metres.</source>
  <translation>Tính bằng héc-ta, trừ khi tiêu đề hoặc AREA_UNIT ghi là mét vuông.</translation>
</message>
<message>
  <source>Plots: forest type</source>
  <translation>Ô: kiểu rừng</translation>
</message>
<message>
  <source>The forest type can be written in English or Vietnamese, or as an official forest status code such as TXG.</source>
  <translation>Bằng tiếng Anh, tiếng Việt, hoặc mã trạng thái rừng như TXG.</translation>
</message>
<message>
  <source>Plots: eco-region</source>
  <translation>Ô: vùng sinh thái</translation>
</message>
<message>
  <source>The values are eco-region codes or names. They take priority over the plot's location.</source>
  <translation>Mã hoặc tên. Được ưu tiên hơn vị trí của ô.</translation>
</message>
<message>
  <source>Plots: measured or not</source>
  <translation>Ô: đã đo hay chưa</translation>
</message>
<message>
  <source>A plot that was not measured has no result, and is not used in any estimate.</source>
  <translation>Ô chưa đo thì không có kết quả và không được dùng để ước tính.</translation>
</message>
<message>
  <source>Plots: longitude or X</source>
  <translation>Ô: kinh độ hoặc X</translation>
</message>
<message>
  <source>The values are degrees (decimal, or with minutes and seconds) or metres. For metres, also give CRS.</source>
  <translation>Độ, có thể kèm phút và giây, hoặc mét kèm CRS.</translation>
</message>
<message>
  <source>Plots: latitude or Y</source>
  <translation>Ô: vĩ độ hoặc Y</translation>
</message>
<message>
  <source>Trees: plot id</source>
  <translation>Cây: số hiệu ô</translation>
</message>
<message>
  <source>The ids 01, 1 and 1.0 are read as the same plot.</source>
  <translation>01, 1 và 1.0 là cùng một ô.</translation>
</message>
<message>
  <source>The values are scientific names. For local names, also give NAME_TABLE.</source>
  <translation>Tên khoa học, hoặc tên địa phương kèm NAME_TABLE.</translation>
</message>
<message>
  <source>Trees: number of stems</source>
  <translation>Cây: số cây</translation>
</message>
<message>
  <source>Use this for a tally, in which one row represents several stems.</source>
  <translation>Dùng cho bảng kiểm đếm, khi một dòng đại diện cho nhiều cây.</translation>
</message>
<message>
  <source>Trees: sampled area</source>
  <translation>Cây: diện tích đo đếm</translation>
</message>
<message>
  <source>Use this for nested plots, if each row gives the area of the subplot in which the tree was sampled.</source>
  <translation>Dùng cho ô lồng nhau, khi mỗi dòng ghi diện tích ô phụ của nó.</translation>
</message>
<message>
  <source>Trees: live or dead</source>
  <translation>Cây: sống hay chết</translation>
</message>
<message>
  <source>Dead stems are left out of the stocks, but their number is reported.</source>
  <translation>Cây chết không được tính vào trữ lượng, nhưng số cây chết vẫn được báo.</translation>
</message>
<message>
  <source>Trees: age</source>
  <translation>Cây: tuổi</translation>
</message>
<message>
  <source>The age is in years, or is a bamboo age class (I, II or III).</source>
  <translation>Tính bằng năm, hoặc cấp tuổi tre nứa I, II, III.</translation>
</message>
<message>
  <source>Trees: subplot</source>
  <translation>Cây: ô phụ</translation>
</message>
<message>
  <source>This column is used to check SUBPLOTS.</source>
  <translation>Dùng để kiểm tra SUBPLOTS.</translation>
</message>
<message>
  <source>Trees: number</source>
  <translation>Cây: số hiệu</translation>
</message>
<message>
  <source>The tree number is used to detect repeated censuses and duplicate rows.</source>
  <translation>Dùng để nhận ra các lần đo và các dòng nhập trùng.</translation>
</message>
<message>
  <source>Trees: trees per hectare</source>
  <translation>Cây: số cây trên héc-ta</translation>
</message>
<message>
  <source>This column gives the number of trees per hectare that each row represents. With this column, no plot area is needed.</source>
  <translation>Cột này ghi số cây trên héc-ta mà mỗi dòng đại diện. Khi có cột này thì không cần diện tích ô.</translation>
</message>
<message>
  <source>Trees: second diameter reading</source>
  <translation>Cây: số đo đường kính thứ hai</translation>
</message>
<message>
  <source>The second reading is taken at a right angle to the first. The two readings are averaged.</source>
  <translation>Đo vuông góc với lần thứ nhất. Hai số đo được lấy trung bình.</translation>
</message>
<message>
  <source>Trees: alternative diameter</source>
  <translation>Cây: đường kính thay thế</translation>
</message>
<message>
  <source>This column is used where the main diameter is empty. An example is the diameter above the buttress.</source>
  <translation>Cột này được dùng khi đường kính chính bỏ trống. Ví dụ: đường kính phía trên bạnh vè.</translation>
</message>
<message>
  <source>Trees: columns of additional stems</source>
  <translation>Cây: các cột thân phụ</translation>
</message>
<message>
  <source>List the headers, separated by semicolons, such as dbh2; dbh3. Each value is the diameter of one more stem of the same tree.</source>
  <translation>Ghi các tiêu đề cột, cách nhau bằng dấu chấm phẩy, ví dụ dbh2; dbh3. Mỗi giá trị là đường kính của một thân nữa của cùng cây đó.</translation>
</message>
<message>
  <source>Unit of diameter</source>
  <translation>Đơn vị đường kính</translation>
</message>
<message>
  <source>Unit of height</source>
  <translation>Đơn vị chiều cao</translation>
</message>
<message>
  <source>Unit of wood density</source>
  <translation>Đơn vị khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Unit of areas in columns</source>
  <translation>Đơn vị diện tích trong các cột</translation>
</message>
<message>
  <source>With "auto", the unit is read from the column header. If the header has no unit, the first unit in this list is used: cm for diameter, m for height, g/cm³ for wood density and ha for area.</source>
  <translation>Với "auto", đơn vị được đọc từ tiêu đề cột. Nếu tiêu đề không ghi đơn vị thì dùng đơn vị đầu tiên trong danh sách này: cm cho đường kính, m cho chiều cao, g/cm³ cho khối lượng thể tích gỗ và ha cho diện tích.</translation>
</message>
<message>
  <source>Coordinate system of X and Y</source>
  <translation>Hệ tọa độ của X và Y</translation>
</message>
<message>
  <source>This is needed for coordinates in metres, such as VN-2000, if they are in columns or in a layer that has no CRS.</source>
  <translation>Dùng cho tọa độ tính bằng mét, như VN-2000, ghi trong cột hoặc trong lớp chưa có CRS.</translation>
</message>
<message>
  <source>Radius of each plot (m)</source>
  <translation>Bán kính mỗi ô (m)</translation>
</message>
<message>
  <source>For circular plots, you can give the radius instead of the area.</source>
  <translation>Cho ô hình tròn, thay cho diện tích.</translation>
</message>
<message>
  <source>Nested plots</source>
  <translation>Ô lồng nhau</translation>
</message>
<message>
  <source>Minimum diameter (cm)</source>
  <translation>Đường kính tối thiểu (cm)</translation>
</message>
<message>
  <source>Give one row for each diameter class, with its minimum diameter in cm and its sampled area in hectares. To give the classes on one line, write them like this: 6,0.01,22,0.05.</source>
  <translation>Mỗi cấp kính ghi một dòng, gồm đường kính tối thiểu (cm) và diện tích đo đếm (héc-ta). Nếu viết trên một dòng, hãy ghi theo dạng 6,0.01,22,0.05.</translation>
</message>
<message>
  <source>Subplots in each plot</source>
  <translation>Số ô phụ trong mỗi ô</translation>
</message>
<message>
  <source>If you enter a number, every given area is read as the area of one subplot. Include the subplots that have no trees.</source>
  <translation>Khi đó mọi diện tích đã cho là của một ô phụ. Hãy tính cả các ô phụ không có cây.</translation>
</message>
<message>
  <source>Minimum diameter measured (cm)</source>
  <translation>Đường kính nhỏ nhất được đo (cm)</translation>
</message>
<message>
  <source>Trees with a smaller diameter are reported, but they are still counted.</source>
  <translation>Cây nhỏ hơn sẽ được báo, và vẫn được tính.</translation>
</message>
<message>
  <source>Table of local names</source>
  <translation>Bảng tên địa phương</translation>
</message>
<message>
  <source>Give a table with two columns: the local name and the scientific name.</source>
  <translation>Hai cột: tên địa phương và tên khoa học.</translation>
</message>
<message>
  <source>Give your own eco-region polygons to use instead of the bundled map.</source>
  <translation>Đa giác của bạn, thay cho bản đồ có sẵn.</translation>
</message>
<message>
  <source>Eco-regions: name</source>
  <translation>Vùng sinh thái: tên</translation>
</message>
<message>
  <source>The values are eco-region codes or names.</source>
  <translation>Mã hoặc tên.</translation>
</message>
<message>
  <source>Give a CSV file or a workbook in the same format as the bundled allometric equations.</source>
  <translation>Tệp CSV hoặc bảng tính theo định dạng của các phương trình có sẵn.</translation>
</message>
<message>
  <source>Equation set in that file</source>
  <translation>Bộ phương trình trong tệp đó</translation>
</message>
<message>
  <source>This is needed only if your equation file contains several equation sets.</source>
  <translation>Chỉ cần khi tệp phương trình của bạn có nhiều bộ phương trình.</translation>
</message>
<message>
  <source>The form factor is the stem volume divided by the volume of a cylinder with the tree's diameter and height. The biomass of acacia is proportional to the form factor.</source>
  <translation>Hình số là thể tích thân chia cho thể tích hình trụ có cùng đường kính và chiều cao với cây. Sinh khối keo tỷ lệ thuận với hình số.</translation>
</message>
<message>
  <source>Adjust a pooled height curve to each plot</source>
  <translation>Hiệu chỉnh đường cong chiều cao chung theo từng ô</translation>
</message>
<message>
  <source>A plot with too few measured heights for its own height curve uses a pooled curve. With this option, the pooled curve is moved up or down to fit the heights measured in the plot.</source>
  <translation>Ô có quá ít cây đo cao để lập đường cong chiều cao riêng sẽ dùng đường cong chung. Khi bật tùy chọn này, đường cong chung được nâng hoặc hạ cho khớp với các chiều cao đo được trong ô.</translation>
</message>
<message>
  <source>Use the list of common Vietnamese tree names</source>
  <translation>Dùng danh lục tên cây thông dụng tiếng Việt</translation>
</message>
<message>
  <source>The list is used for names that are not in your table of names. The list was made by an AI model and not checked by a person, so the rows that use it are flagged.</source>
  <translation>Danh lục được dùng cho những tên không có trong bảng tên của bạn. Danh lục do mô hình AI lập và chưa có người kiểm tra, nên các dòng dùng danh lục được ghi cảnh báo.</translation>
</message>
<message>
  <source>Published height curve</source>
  <translation>Đường cong chiều cao đã công bố</translation>
</message>
<message>
  <source>The published curve is used for trees that have no fitted height curve. Each published curve comes from one site in the North Central Coast.</source>
  <translation>Dùng cho cây không có đường cong tự lập nào áp dụng được. Mỗi đường lấy từ một địa điểm ở Bắc Trung Bộ.</translation>
</message>
<message>
  <source>Stem volume of evergreen trees</source>
  <translation>Thể tích thân cây rừng thường xanh</translation>
</message>
<message>
  <source>Stem volume is computed either with the form factor or with a volume equation from one site in the North Central Coast.</source>
  <translation>Thể tích thân được tính bằng hình số, hoặc bằng phương trình thể tích của một địa điểm ở Bắc Trung Bộ.</translation>
</message>
<message>
  <source>Carbon fraction</source>
  <translation>Tỷ lệ các-bon</translation>
</message>
<message>
  <source>This is the share of carbon in dry biomass. The default of 0.47 follows IPCC (2006).</source>
  <translation>Đây là tỷ lệ các-bon trong sinh khối khô. Giá trị mặc định 0,47 theo IPCC (2006).</translation>
</message>
<message>
  <source>Root-to-shoot ratio</source>
  <translation>Tỷ lệ rễ trên sinh khối trên mặt đất</translation>
</message>
<message>
  <source>If this is left empty, the ratio is 0.205 for an above-ground biomass of up to 125 t/ha and 0.235 for a higher biomass (Mokany et al. 2006), and mangroves use an allometric equation for below-ground biomass. Enter 0 to leave out below-ground biomass.</source>
  <translation>Nếu để trống, tỷ lệ là 0,205 khi sinh khối trên mặt đất không quá 125 tấn/ha và 0,235 khi cao hơn (Mokany và cs. 2006); rừng ngập mặn dùng phương trình sinh khối dưới mặt đất. Nhập 0 để không tính sinh khối dưới mặt đất.</translation>
</message>
<message>
  <source>Minimum error of an equation (%)</source>
  <translation>Sai số tối thiểu của phương trình (%)</translation>
</message>
<message>
  <source>All the trees that use one allometric equation have the same systematic error. This error is 3 to 27%, depending on the number of sites where the equation's trees were destructively sampled. Enter a value to raise any smaller error to that value.</source>
  <translation>Mọi cây dùng cùng một phương trình sinh khối có chung một sai số hệ thống. Sai số này từ 3 đến 27%, tùy số địa điểm chặt hạ cây để lập phương trình. Nhập một giá trị để nâng các sai số nhỏ hơn lên bằng giá trị đó.</translation>
</message>
<message>
  <source>An allometric equation tends to overestimate, or underestimate, all the trees at one site. Measuring more trees there does not reduce this error. If this is left empty, the error is 17 to 27%, depending on the equation. Enter 0 to leave out this error.</source>
  <translation>Phương trình sinh khối có xu hướng ước tính quá cao, hoặc quá thấp, cho mọi cây tại cùng một địa điểm. Đo thêm cây ở đó không làm giảm sai số này. Nếu để trống, sai số là 17 đến 27%, tùy phương trình. Nhập 0 để bỏ qua sai số này.</translation>
</message>
<message>
  <source>Diameter measurement error (%)</source>
  <translation>Sai số đo đường kính (%)</translation>
</message>
<message>
  <source>This is the standard deviation of one diameter measurement, as a percentage of the diameter.</source>
  <translation>Đây là độ lệch chuẩn của một lần đo đường kính, tính bằng phần trăm của đường kính.</translation>
</message>
<message>
  <source>Equation sets</source>
  <translation>Các bộ phương trình</translation>
</message>
<message>
  <source>Age</source>
  <translation>Tuổi</translation>
</message>
<message>
  <source>The age of the stand, in years.</source>
  <translation>Tuổi của lô, tính bằng năm.</translation>
</message>
<message>
  <source>Mean diameter</source>
  <translation>Đường kính bình quân</translation>
</message>
<message>
  <source>The mean diameter of the stand at 1.3 m. Use the quadratic mean diameter if possible.</source>
  <translation>Đường kính bình quân của lô ở độ cao 1,3 m. Nên dùng đường kính bình quân theo tiết diện nếu có.</translation>
</message>
<message>
  <source>Mean height</source>
  <translation>Chiều cao bình quân</translation>
</message>
<message>
  <source>The mean total height of the trees in the stand.</source>
  <translation>Chiều cao vút ngọn bình quân của các cây trong lô.</translation>
</message>
<message>
  <source>Volume (m³/ha)</source>
  <translation>Trữ lượng gỗ (m³/ha)</translation>
</message>
<message>
  <source>The stem volume over bark. Give the volume per hectare, not the volume of the whole stand.</source>
  <translation>Trữ lượng thân cây cả vỏ. Hãy dùng trữ lượng trên một héc-ta, không dùng trữ lượng của cả lô.</translation>
</message>
<message>
  <source>Random seed</source>
  <translation>Số khởi tạo ngẫu nhiên</translation>
</message>
<message>
  <source>The same seed gives the same result.</source>
  <translation>Cùng số khởi tạo thì cho cùng kết quả.</translation>
</message>
<message>
  <source>The language of the log, the reports and all other text that this run writes. With "auto", the language of QGIS is used.</source>
  <translation>Ngôn ngữ của nhật ký, báo cáo và mọi nội dung khác mà lần chạy này ghi ra. Với "auto", ngôn ngữ của QGIS được dùng.</translation>
</message>
<message>
  <source>Language</source>
  <translation>Ngôn ngữ</translation>
</message>
<message>
  <source>Title of the report</source>
  <translation>Tiêu đề báo cáo</translation>
</message>
<message>
  <source>The workbook contains the tables of the report.</source>
  <translation>Các bảng của báo cáo.</translation>
</message>
<message>
  <source>Workbook</source>
  <translation>Bảng tính</translation>
</message>
<message>
  <source>To use this file in a calculation, give it as EQUATION_FILE.</source>
  <translation>Đưa tệp này vào phép tính qua EQUATION_FILE.</translation>
</message>
<message>
  <source>The list has one row for each problem, with the table, line and column where the problem was found.</source>
  <translation>Mỗi vấn đề một dòng, kèm bảng, dòng và cột.</translation>
</message>
<message>
  <source>Problems</source>
  <translation>Các vấn đề</translation>
</message>
<message>
  <source>The table has one row for each column of each input. The row gives the column's role, its unit and the evidence for that decision.</source>
  <translation>Mỗi cột của từng đầu vào có một dòng, ghi vai trò, đơn vị và căn cứ xác định.</translation>
</message>
<message>
  <source>How the columns were read</source>
  <translation>Cách đọc các cột</translation>
</message>
<message>
  <source>The diameter is much larger than is usual here. Check the decimal mark.</source>
  <translation>Cây to hơn hẳn mức thường gặp ở đây. Hãy kiểm tra dấu thập phân.</translation>
</message>
<message>
  <source>The diameter is below {threshold:g} cm, the minimum diameter for measuring trees.</source>
  <translation>Cây nhỏ hơn ngưỡng đo đếm {threshold:g} cm.</translation>
</message>
<message>
  <source>The height is unusual for this diameter. Check both values. The top of the tree may also be broken.</source>
  <translation>Chiều cao không tương xứng với đường kính. Hãy kiểm tra cả hai; cũng có thể cây bị gãy ngọn.</translation>
</message>
<message>
  <source>The height is very different from the heights of other trees with a similar diameter.</source>
  <translation>Chiều cao khác xa các cây khác cùng đường kính.</translation>
</message>
<message>
  <source>Another row has the same plot, tree number and diameter. If both rows are the same stem, remove one row.</source>
  <translation>Một dòng khác có cùng ô, số hiệu cây và đường kính. Hãy xóa một dòng nếu đó là cùng một thân.</translation>
</message>
<message>
  <source>Check the plot area and the units.</source>
  <translation>Hãy kiểm tra diện tích và đơn vị.</translation>
</message>
<message>
  <source>One tree row has most of the plot's biomass, so check that row.</source>
  <translation>Phần lớn sinh khối của ô nằm ở một dòng cây, vì vậy hãy kiểm tra dòng đó.</translation>
</message>
<message>
  <source>An above-ground biomass of {agb:,.1f} t/ha with a basal area of {area:,.1f} m²/ha is implausible.</source>
  <translation>Sinh khối trên mặt đất {agb:,.1f} tấn/ha với tiết diện ngang {area:,.1f} m²/ha là khó tin.</translation>
</message>
<message>
  <source>The trees of this plot have much larger diameters than trees of the same height in the other plots. Check whether the crew recorded girths instead of diameters.</source>
  <translation>So với cây cùng chiều cao ở các ô khác, cây trong ô này to hơn nhiều. Hãy kiểm tra xem tổ điều tra có ghi chu vi thay cho đường kính không.</translation>
</message>
<message>
  <source>Another plot has the same coordinates.</source>
  <translation>Một ô khác có cùng tọa độ.</translation>
</message>
<message>
  <source>{table}: none of the {count:,} live trees could be computed.</source>
  <translation>{table}: không tính được cây nào trong số {count:,} cây sống.</translation>
</message>
<message>
  <source>{table}: most of the live trees could not be computed, so the change would be far too small.</source>
  <translation>{table}: không tính được phần lớn số cây sống, nên lượng biến động sẽ thấp hơn thực tế rất nhiều.</translation>
</message>
<message>
  <source>The forest is evergreen broadleaf</source>
  <translation>Đây là rừng lá rộng thường xanh</translation>
</message>
<message>
  <source>Use equations that need only the diameter</source>
  <translation>Dùng các phương trình chỉ cần đường kính</translation>
</message>
<message>
  <source>To use your own factor, choose the MODEL "own" and give FACTOR in t/m³.</source>
  <translation>Để dùng hệ số riêng, hãy chọn MODEL là "own" và cho FACTOR tính bằng tấn/m³.</translation>
</message>
<message>
  <source>The equation file has no formula that begins with {quantity} =.</source>
  <translation>Tệp phương trình không có công thức nào bắt đầu bằng {quantity} =.</translation>
</message>
<message>
  <source>The volumes are totals for whole stands, so the area of each stand is needed. Give polygons or STAND_AREA.</source>
  <translation>Trữ lượng của cả lô cần có diện tích lô. Hãy dùng đa giác, hoặc STAND_AREA.</translation>
</message>
<message>
  <source>the column was read as m³/ha. If the values are volumes of whole stands, give the stand areas and set VOLUME_UNIT=m3.</source>
  <translation>cột được đọc là m³/ha. Nếu đó là trữ lượng cả lô, hãy cho diện tích và đặt VOLUME_UNIT=m3.</translation>
</message>
<message>
  <source>the values seem to be volumes of whole stands. Divided by the stand areas, their median is {whole:,.1f} m³/ha. As given, their median is {given:,.1f}.</source>
  <translation>các giá trị có vẻ là trữ lượng của cả lô. Nếu chia cho diện tích lô thì trung vị là {whole:,.1f} m³/ha. Nếu để nguyên thì trung vị là {given:,.1f}.</translation>
</message>
<message>
  <source>It is the volume of the whole stand</source>
  <translation>Đó là trữ lượng cả lô</translation>
</message>
<message>
  <source>stems per ha</source>
  <translation>số cây trên ha</translation>
</message>
<message>
  <source>volume in m³</source>
  <translation>trữ lượng tính bằng m³</translation>
</message>
<message>
  <source>{table}: no stand has a volume. Choose a column in m³/ha under VOLUME. Otherwise, choose the stems per hectare under STEMS, together with DBH and HEIGHT.</source>
  <translation>{table}: không có trữ lượng gỗ. Hãy chọn một cột tính bằng m³/ha ở VOLUME, hoặc số cây trên héc-ta ở STEMS, cùng DBH và HEIGHT.</translation>
</message>
<message>
  <source>The stand has no volume. To compute a volume, the stems per hectare, the diameter and the height are all needed.</source>
  <translation>Lô không có trữ lượng gỗ. Để tính trữ lượng, cần có đủ số cây trên héc-ta, đường kính và chiều cao.</translation>
</message>
<message>
  <source>The stand has no result.</source>
  <translation>Lô không có kết quả.</translation>
</message>
<message>
  <source>The volume is very different from the volume computed from the stems per hectare, diameter and height. Check that the volume is per hectare.</source>
  <translation>Trữ lượng gỗ khác xa mức tính từ số cây trên héc-ta, đường kính và chiều cao. Hãy kiểm tra xem trữ lượng có đúng là trên một héc-ta không.</translation>
</message>
<message>
  <source>{count:,} stands, with {share:.0f}% of the volume, have species such as {names}. The MODEL was fitted for acacia, and is not suitable for these species.</source>
  <translation>{count:,} lô, chiếm {share:.0f}% trữ lượng gỗ, thuộc các loài như {names}. MODEL được xây dựng cho keo, nên không phù hợp với các loài này.</translation>
</message>
<message>
  <source>Choose the MODEL "own", and run each species separately with its own FACTOR</source>
  <translation>Chọn MODEL "own", rồi chạy riêng từng loài với FACTOR của loài đó</translation>
</message>
<message>
  <source>Give an EQUATION_FILE with a factor for these species</source>
  <translation>Cung cấp EQUATION_FILE có hệ số cho các loài này</translation>
</message>
<message>
  <source>The expansion factor needs {names}. Give these values, or choose another MODEL.</source>
  <translation>Hệ số chuyển đổi cần {names}. Hãy cho các số liệu đó, hoặc chọn MODEL khác.</translation>
</message>
<message>
  <source>the median is {median:,.0f}, which is too large for a stand area in ha.</source>
  <translation>trung vị là {median:,.0f}, quá lớn đối với một lô nếu tính bằng ha.</translation>
</message>
<message>
  <source>Diameter (cm)</source>
  <translation>Đường kính (cm)</translation>
</message>
<message>
  <source>Mean of the plots, by diameter class (plots: {count:,})</source>
  <translation>Trung bình của các ô, theo cấp đường kính (số ô: {count:,})</translation>
</message>
<message>
  <source>(unknown)</source>
  <translation>(chưa biết)</translation>
</message>
<message>
  <source>not known</source>
  <translation>chưa biết</translation>
</message>
<message>
  <source>measured</source>
  <translation>đo trực tiếp</translation>
</message>
<message>
  <source>the plot's curve</source>
  <translation>đường cong của ô</translation>
</message>
<message>
  <source>the eco-region's curve</source>
  <translation>đường cong của vùng sinh thái</translation>
</message>
<message>
  <source>the forest type's curve</source>
  <translation>đường cong của kiểu rừng</translation>
</message>
<message>
  <source>a published curve</source>
  <translation>đường cong đã công bố</translation>
</message>
<message>
  <source>the species mean</source>
  <translation>trung bình của loài</translation>
</message>
<message>
  <source>the genus mean</source>
  <translation>trung bình của chi</translation>
</message>
<message>
  <source>the family mean</source>
  <translation>trung bình của họ</translation>
</message>
<message>
  <source>the plot mean</source>
  <translation>trung bình của ô</translation>
</message>
<message>
  <source>the mean for mangroves</source>
  <translation>trung bình của cây ngập mặn</translation>
</message>
<message>
  <source>{computed:,} of {rows:,} tree rows were computed; {done:,} of {plots:,} plots have a result.</source>
  <translation>Đã tính {computed:,} trong số {rows:,} dòng cây; {done:,} trong số {plots:,} ô có kết quả.</translation>
</message>
<message>
  <source>Tree rows by equation, in the equation set {set}: {tally}</source>
  <translation>Số dòng cây theo phương trình, trong bộ phương trình {set}: {tally}</translation>
</message>
<message>
  <source>Tree rows by source of height: {tally}</source>
  <translation>Số dòng cây theo nguồn chiều cao: {tally}</translation>
</message>
<message>
  <source>Tree rows by source of wood density: {tally}</source>
  <translation>Số dòng cây theo nguồn khối lượng thể tích gỗ: {tally}</translation>
</message>
<message>
  <source>The bole, branches and leaves each have their own allometric equation, so their sum does not equal the above-ground biomass.</source>
  <translation>Thân, cành và lá có phương trình sinh khối riêng, nên tổng của chúng không bằng sinh khối trên mặt đất.</translation>
</message>
<message>
  <source>No tree was computed with a calibrated equation from the equation file. Check that the plots have the same forest type as the calibration.</source>
  <translation>Không cây nào dùng phương trình đã hiệu chỉnh trong tệp phương trình. Hãy kiểm tra xem các ô có thuộc đúng kiểu rừng đã chọn khi hiệu chỉnh không.</translation>
</message>
<message>
  <source>Trees with {share:.0f}% of the biomass were computed with an allometric equation that was calibrated for one site. All the plots with these trees must be at that site.</source>
  <translation>Các cây chiếm {share:.0f}% sinh khối dùng phương trình đã hiệu chỉnh cho một địa điểm. Mọi ô có các cây này phải nằm tại địa điểm đó.</translation>
</message>
<message>
  <source>{ids}: the equation file does not give rmspe or does not give n. For the uncertainty, a missing rmspe is assumed to be 42%, and a missing n to be 30 trees.</source>
  <translation>{ids}: tệp phương trình thiếu rmspe hoặc thiếu n. Khi tính độ không chắc chắn, rmspe bị thiếu được coi là 42%, và n bị thiếu được coi là 30 cây.</translation>
</message>
<message>
  <source>Huy (2014) advises against the allometric equations for plant families, because the national equation performs about equally well.</source>
  <translation>Huy (2014) không khuyến nghị các phương trình theo họ: phương trình toàn quốc cho kết quả tương đương.</translation>
</message>
<message>
  <source>Trees with {share:.0f}% of the biomass have the flag {flag}. {meaning}</source>
  <translation>Các cây chiếm {share:.0f}% sinh khối có mã cảnh báo {flag}. {meaning}</translation>
</message>
<message>
  <source>Most of the plot is {species}, but the allometric equations used are for another forest type. Check the plot's forest type.</source>
  <translation>Phần lớn ô là {species}, nhưng phương trình được dùng là của loại rừng khác. Hãy kiểm tra kiểu rừng của ô.</translation>
</message>
<message>
  <source>a height</source>
  <translation>chiều cao</translation>
</message>
<message>
  <source>a wood density</source>
  <translation>khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>an age</source>
  <translation>tuổi</translation>
</message>
<message>
  <source>The equations in the equation set {set} need {what}, but the tree has none.</source>
  <translation>Các phương trình trong bộ {set} cần {what}, mà cây không có.</translation>
</message>
<message>
  <source>Missing heights are estimated only if {count} heights were measured in this forest type.</source>
  <translation>Chiều cao còn thiếu chỉ được ước tính khi đã đo chiều cao của {count} cây trong kiểu rừng này.</translation>
</message>
<message>
  <source>The equation set {set} has no equation for this forest type, eco-region, taxon or tree size.</source>
  <translation>Bộ {set} không có phương trình cho kiểu rừng, vùng sinh thái, loài hoặc kích thước cây này.</translation>
</message>
<message>
  <source>plots: {count:,}</source>
  <translation>số ô: {count:,}</translation>
</message>
<message>
  <source>basal area of a typical plot {area:,.1f} m²/ha</source>
  <translation>tổng tiết diện ngang của ô điển hình {area:,.1f} m²/ha</translation>
</message>
<message>
  <source>"{name}" has more than {most} different values, so it is not a map of classes. Reclassify the raster first.</source>
  <translation>"{name}" có hơn {most} giá trị, nên không phải là bản đồ trạng thái. Hãy phân loại lại trước.</translation>
</message>
<message>
  <source>{value} in {count:,} cell(s)</source>
  <translation>{value} ở {count:,} điểm ảnh</translation>
</message>
<message>
  <source>"{name}" contains codes that are not declared in the raster, such as codes for water or missing data: {codes}. These cells are treated as no data. Check that there is no forest in these cells.</source>
  <translation>"{name}" có các mã không được khai báo, như mã mặt nước hoặc mã thiếu dữ liệu: {codes}. Các điểm ảnh này được coi là không có dữ liệu. Hãy kiểm tra rằng ở đó không có rừng.</translation>
</message>
<message>
  <source>Maps need GDAL's Python package, osgeo, which comes with QGIS. Install the package, or run this tool in QGIS.</source>
  <translation>Lập bản đồ cần gói Python của GDAL là osgeo, có sẵn trong QGIS. Hãy cài gói đó, hoặc chạy trong QGIS.</translation>
</message>
<message>
  <source>In "{name}", resampling has mixed the code {code:.10g} (for example, a code for water) into the neighbouring cells. The {count:,} cells with values beyond {limit:g} are treated as no data. A border of {width} cell(s) around the code is also treated as no data. To keep that border, resample the original raster with the nearest neighbour method.</source>
  <translation>Trong "{name}", việc lấy mẫu lại đã làm nhòe mã {code:.10g}, chẳng hạn mã mặt nước, sang các điểm ảnh xung quanh. {count:,} điểm ảnh có giá trị vượt {limit:g} được coi là không có dữ liệu, cùng với một dải rộng {width} điểm ảnh quanh mã đó. Để giữ dải này, hãy lấy mẫu lại raster gốc theo điểm ảnh gần nhất.</translation>
</message>
<message>
  <source>"{name}" has {count:,} cells with values from {low:,.0f} to {high:,.0f}, which change the raster's mean by {effect:,.0f}%. These values seem to come from a code, such as 101 for water, that resampling has mixed into the neighbouring cells. Some affected cells look like real measurements, so not all of them can be found.</source>
  <translation>"{name}" có {count:,} điểm ảnh với giá trị từ {low:,.0f} đến {high:,.0f}, làm trung bình của raster thay đổi {effect:,.0f}%. Chúng có vẻ là một mã, như 101 cho mặt nước, đã bị nhòe khi lấy mẫu lại. Một số điểm ảnh bị nhòe trông giống số đo thật, nên không thể tìm ra hết.</translation>
</message>
<message>
  <source>Resample the original raster with the nearest neighbour method</source>
  <translation>Lấy mẫu lại raster gốc theo điểm ảnh gần nhất</translation>
</message>
<message>
  <source>In "{name}", {share:.0f}% of the cells have the value {value:g}, and no other value is below 0. This value was used as a measurement. If the value means no data, set it as a no-data value in the layer's Properties &gt; Transparency.</source>
  <translation>Trong "{name}", {share:.0f}% số điểm ảnh có giá trị {value:g}, và không có giá trị nào khác nhỏ hơn 0. Giá trị này đã được dùng như một số đo. Nếu nó có nghĩa là không có dữ liệu, hãy khai báo như vậy trong Properties &gt; Transparency của lớp.</translation>
</message>
<message>
  <source>"{name}" contains only the values {values}, so it seems to be a map of classes. Give a raster of canopy height or canopy cover. For a map of classes, use Regional carbon with the polygons of the classes.</source>
  <translation>"{name}" chỉ có các trị số {values}, nên có vẻ là bản đồ phân loại. Hãy dùng raster chiều cao hoặc độ tàn che. Với bản đồ phân loại, hãy dùng Các-bon theo vùng với các đa giác của nó.</translation>
</message>
<message>
  <source>Choose at least one and at most {most} rasters under RASTERS.</source>
  <translation>Hãy chọn từ một đến {most} raster ở RASTERS.</translation>
</message>
<message>
  <source>"{name}" has no coordinate system. Assign the correct coordinate system with Raster &gt; Projections &gt; Assign Projection.</source>
  <translation>"{name}" không có hệ tọa độ. Hãy gán hệ tọa độ đúng bằng Raster &gt; Projections &gt; Assign Projection.</translation>
</message>
<message>
  <source>"{name}" has {count} bands. The first band was used.</source>
  <translation>"{name}" có {count} kênh. Kênh đầu tiên được dùng.</translation>
</message>
<message>
  <source>"{name}" was read with the scale and offset of its file: stored value × {scale:.7g} + {offset:.7g}.</source>
  <translation>"{name}" được đọc với hệ số tỷ lệ và độ dịch của tệp: giá trị lưu × {scale:.7g} + {offset:.7g}.</translation>
</message>
<message>
  <source>"{name}" was read in the coordinate system that is set on its layer: {crs}.</source>
  <translation>"{name}" được đọc theo hệ tọa độ đã đặt cho lớp: {crs}.</translation>
</message>
<message>
  <source>In "{name}", these values are treated as no data, as set in the layer's properties: {values}.</source>
  <translation>Trong "{name}", các giá trị sau được coi là không có dữ liệu, theo thiết lập của lớp: {values}.</translation>
</message>
<message>
  <source>The no-data value of the file "{name}", {value:.10g}, is switched off on its layer and was not applied.</source>
  <translation>Giá trị không có dữ liệu của tệp "{name}", {value:.10g}, đã bị tắt trên lớp nên không được áp dụng.</translation>
</message>
<message>
  <source>When there are several rasters, the first raster must have north at the top. Put another raster first.</source>
  <translation>Khi có nhiều raster, raster đầu tiên phải có hướng bắc ở phía trên. Hãy đặt raster khác lên đầu.</translation>
</message>
<message>
  <source>"{name}" is damaged ({cause}). Get a new copy of the file.</source>
  <translation>"{name}" bị hỏng ({cause}). Hãy lấy lại tệp.</translation>
</message>
<message>
  <source>{name}: "{value}" cannot be opened. Check the path, and check that the file is a raster.</source>
  <translation>{name}: không mở được "{value}". Hãy kiểm tra đường dẫn, và xem đó có phải tệp raster không.</translation>
</message>
<message>
  <source>{table}, column "{column}": {sentence}</source>
  <translation>{table}, cột "{column}": {sentence}</translation>
</message>
<message>
  <source>COLUMNS gives the role "{role}" to {columns} of {table}, but only one column can have this role. Give the role to one column only.</source>
  <translation>COLUMNS gán vai trò "{role}" cho {columns} của {table}, nhưng chỉ một cột được có vai trò này. Hãy giữ lại một cột.</translation>
</message>
<message>
  <source>{table} has no column "{name}", which is given under {parameter}. The columns are {columns}.</source>
  <translation>{table} không có cột "{name}" mà {parameter} chỉ định. Các cột hiện có là {columns}.</translation>
</message>
<message>
  <source>{table}: no column was recognised as the {what}. Choose the column under {parameter}. The columns are {columns}.</source>
  <translation>{table}: không nhận ra cột nào là {what}. Hãy chọn cột ở {parameter}. Các cột hiện có là {columns}.</translation>
</message>
<message>
  <source>the column is empty. Which column contains the {what}?</source>
  <translation>cột trống. Cột nào ghi {what}?</translation>
</message>
<message>
  <source>Table</source>
  <translation>Bảng</translation>
</message>
<message>
  <source>Line</source>
  <translation>Dòng</translation>
</message>
<message>
  <source>Column</source>
  <translation>Cột</translation>
</message>
<message>
  <source>Was</source>
  <translation>Giá trị cũ</translation>
</message>
<message>
  <source>Now</source>
  <translation>Giá trị mới</translation>
</message>
<message>
  <source>Reason</source>
  <translation>Lý do</translation>
</message>
<message>
  <source>Value</source>
  <translation>Giá trị</translation>
</message>
<message>
  <source>{table} needs the columns {needed}. These columns are missing: {lacking}.</source>
  <translation>{table} cần có các cột {needed}. Bảng còn thiếu {lacking}.</translation>
</message>
<message>
  <source>{table} has more than {most:,} rows. Make the corrections in the data file itself.</source>
  <translation>{table} có hơn {most:,} dòng. Hãy sửa trực tiếp trong tệp số liệu.</translation>
</message>
<message>
  <source>{where}: a correction needs a table name and a line number. Write both as they appear in the table of problems.</source>
  <translation>{where}: mỗi mục sửa cần có tên bảng và số thứ tự dòng, đúng như ghi trong bảng các vấn đề.</translation>
</message>
<message>
  <source>{where}: the cell is empty. Write the header of the column to correct. To leave the whole row out, leave "now" empty too.</source>
  <translation>{where}: ô dữ liệu trống. Hãy ghi tiêu đề của cột cần sửa. Muốn loại cả dòng, hãy để trống cả "now".</translation>
</message>
<message>
  <source>{where}: another correction gives a different value for the same cell. Keep only one of the corrections.</source>
  <translation>{where}: một mục sửa khác gán giá trị khác cho ô dữ liệu này. Hãy giữ lại một mục.</translation>
</message>
<message>
  <source>{where}: several sheets or files have a line {line}. Under "table", write one of {places}.</source>
  <translation>{where}: nhiều trang tính hoặc tệp cùng có dòng {line}. Ở cột "table", hãy ghi một trong các tên {places}.</translation>
</message>
<message>
  <source>{where}: {table} has no data row on line {line}. If the file has changed, correct the line number or remove the correction.</source>
  <translation>{where}: {table} không có số liệu ở dòng {line}. Nếu tệp đã thay đổi, hãy sửa số thứ tự dòng hoặc xóa mục sửa này.</translation>
</message>
<message>
  <source>{where}: {table} has no column "{name}". Its columns are {columns}.</source>
  <translation>{where}: {table} không có cột "{name}". Các cột hiện có là {columns}.</translation>
</message>
<message>
  <source>{where}: the correction is for a cell that was "{was}", but {place} now contains {cells}. The file has changed. Check the correction, and update or remove it.</source>
  <translation>{where}: mục sửa này dành cho ô dữ liệu có giá trị "{was}", nhưng {place} hiện ghi {cells}. Tệp đã thay đổi, vì vậy hãy kiểm tra mục sửa, rồi cập nhật hoặc xóa đi.</translation>
</message>
<message>
  <source>The row was left out, as specified in CORRECTIONS.</source>
  <translation>Dòng này đã bị loại theo CORRECTIONS.</translation>
</message>
<message>
  <source>The value was changed to "{now}", as specified in CORRECTIONS.</source>
  <translation>Giá trị đã được sửa thành "{now}" theo CORRECTIONS.</translation>
</message>
<message>
  <source>No reason is given.</source>
  <translation>Không ghi lý do.</translation>
</message>
<message>
  <source>{table}: these lines above the table were read as notes: {lines}.</source>
  <translation>{table}: các dòng sau ở phía trên bảng được đọc là ghi chú: {lines}.</translation>
</message>
<message>
  <source>{table}: lines {lines} are totals, headings or signatures, and were not read as data.</source>
  <translation>{table}: các dòng {lines} là dòng tổng, tiêu đề hoặc chữ ký, và không được đọc như số liệu.</translation>
</message>
<message>
  <source>{where}: the row has {found} cells, but the header has {width}. If a value contains the column separator, such as a decimal comma, put the value in quotation marks or save the file with semicolons as separators. You can also leave the row out under CORRECTIONS.</source>
  <translation>{where}: dòng có {found} giá trị, nhưng tiêu đề có {width} cột. Nếu một giá trị chứa dấu phân cách, như dấu phẩy thập phân, hãy đặt nó trong ngoặc kép hoặc lưu tệp với dấu chấm phẩy. Bạn cũng có thể loại dòng này ở CORRECTIONS.</translation>
</message>
<message>
  <source>{table}, column "{column}": each value also applies to the empty cells below it.</source>
  <translation>{table}, cột "{column}": mỗi giá trị được dùng cho cả các dòng bỏ trống bên dưới.</translation>
</message>
<message>
  <source>{table} is typed in the old Vietnamese font {font}, and was read in that font's encoding.</source>
  <translation>{table} được gõ bằng phông chữ cũ {font} và đã được đọc theo bảng mã đó.</translation>
</message>
<message>
  <source>rows</source>
  <translation>dòng</translation>
</message>
<message>
  <source>columns</source>
  <translation>cột</translation>
</message>
<message>
  <source>characters in one cell</source>
  <translation>ký tự trong một giá trị</translation>
</message>
<message>
  <source>bytes when unpacked</source>
  <translation>byte sau khi giải nén</translation>
</message>
<message>
  <source>{name} has {found:,} {what}, but the limit is {most:,}. Remove the data that you do not need, or split the file.</source>
  <translation>{name} có {found:,} {what}; giới hạn là {most:,}. Hãy xóa phần không cần, hoặc chia nhỏ tệp.</translation>
</message>
<message>
  <source>{where}: "{value}" could be a decimal number or a number with a thousands separator.</source>
  <translation>{where}: "{value}" có thể là số thập phân hoặc số có dấu phân cách hàng nghìn.</translation>
</message>
<message>
  <source>It is {number:,g}</source>
  <translation>Giá trị là {number:,g}</translation>
</message>
<message>
  <source>{table}: each row lists up to {count} trees side by side, and all of them were read.</source>
  <translation>{table}: mỗi dòng ghi tối đa {count} cây cạnh nhau, và tất cả đều đã được đọc.</translation>
</message>
<message>
  <source>{table} is empty. It does not even have a header row.</source>
  <translation>{table} trống: không có cả dòng tiêu đề.</translation>
</message>
<message>
  <source>{table}: only the sheet "{sheet}" was read. To read {others} too, choose the file itself instead of one sheet.</source>
  <translation>{table}: chỉ trang tính "{sheet}" được đọc. Hãy chọn chính tệp để đọc cả {others}.</translation>
</message>
<message>
  <source>{table}: it is not clear which of the sheets {sheets} to use.</source>
  <translation>{table}: không rõ cần dùng trang tính nào trong {sheets}.</translation>
</message>
<message>
  <source>Use the sheet "{sheet}"</source>
  <translation>Dùng trang tính "{sheet}"</translation>
</message>
<message>
  <source>{table}: the sheet "{sheet}" looks like a tree list, but was not read, because no column was recognised as the diameter. If the diameter is in one of the columns {columns}, name that column, for example COLUMNS="{first}=dbh".</source>
  <translation>{table}: trang tính "{sheet}" trông giống danh sách cây, nhưng không được đọc vì không nhận ra cột nào là đường kính. Nếu đường kính là một trong các cột {columns}, hãy chỉ rõ cột đó, ví dụ COLUMNS="{first}=dbh".</translation>
</message>
<message>
  <source>The row is hidden in the spreadsheet. If the row should not be used, delete it or leave it out under CORRECTIONS.</source>
  <translation>Dòng này bị ẩn trong bảng tính. Nếu không muốn tính, hãy xóa dòng hoặc loại dòng ở CORRECTIONS.</translation>
</message>
<message>
  <source>The row was read like the other rows.</source>
  <translation>Dòng này được đọc như các dòng khác.</translation>
</message>
<message>
  <source>{table} must be a table or the path to a table.</source>
  <translation>{table} phải là một bảng, hoặc đường dẫn đến bảng.</translation>
</message>
<message>
  <source>{table}: the file "{path}" cannot be opened ({cause}). Check the path, and close the file in other programs.</source>
  <translation>{table}: không mở được tệp "{path}" ({cause}). Hãy kiểm tra đường dẫn, và đóng tệp trong các chương trình khác.</translation>
</message>
<message>
  <source>{file}: the sheets {sheets} are hidden, and were not read.</source>
  <translation>{file}: các trang tính {sheets} bị ẩn nên không được đọc.</translation>
</message>
<message>
  <source>{table} has two columns called {name}. Rename one of the columns.</source>
  <translation>{table} có hai cột cùng tên {name}. Hãy đổi tên một cột.</translation>
</message>
<message>
  <source>sheet</source>
  <translation>trang tính</translation>
</message>
<message>
  <source>{table}: the sheets {sheets} have diameters but no plot ids, so each sheet was read as one plot. If these sheets only repeat the trees of the sheet "{other}", choose only that sheet.</source>
  <translation>{table}: các trang tính {sheets} có đường kính nhưng không có mã ô, nên mỗi trang được coi là một ô. Nếu chúng chỉ lặp lại các cây của "{other}", hãy chọn riêng trang tính đó.</translation>
</message>
<message>
  <source>{table} has no rows. Check the layer's selection and filter.</source>
  <translation>{table} không có dòng nào. Hãy kiểm tra phần đang chọn và bộ lọc của lớp.</translation>
</message>
<message>
  <source>{table}, line {line}</source>
  <translation>{table}, dòng {line}</translation>
</message>
<message>
  <source>{table}, line {line}, column "{column}"</source>
  <translation>{table}, dòng {line}, cột "{column}"</translation>
</message>
<message>
  <source>{name} is not a text file in a known encoding. Save the file as "CSV UTF-8" or as a workbook.</source>
  <translation>{name} không phải là văn bản theo bảng mã đã biết. Hãy lưu dưới dạng "CSV UTF-8" hoặc bảng tính.</translation>
</message>
<message>
  <source>{where}: a cell is too long, or has an opening quotation mark (") without a closing one. Correct that cell.</source>
  <translation>{where}: một giá trị quá dài, hoặc mở dấu ngoặc kép (") mà không đóng. Hãy sửa giá trị đó.</translation>
</message>
<message>
  <source>This is not a diameter between {least:g} and {most:g} cm.</source>
  <translation>Đây không phải là đường kính từ {least:g} đến {most:g} cm.</translation>
</message>
<message>
  <source>This is not a height between {least:g} and {most:g} m.</source>
  <translation>Đây không phải là chiều cao từ {least:g} đến {most:g} m.</translation>
</message>
<message>
  <source>This is not a wood density between {least:g} and {most:g} g/cm³.</source>
  <translation>Đây không phải là khối lượng thể tích gỗ từ {least:g} đến {most:g} g/cm³.</translation>
</message>
<message>
  <source>This is not a valid area.</source>
  <translation>Đây không phải là diện tích hợp lệ.</translation>
</message>
<message>
  <source>This is not a valid radius.</source>
  <translation>Đây không phải là bán kính hợp lệ.</translation>
</message>
<message>
  <source>This is not a valid length for the side of a plot.</source>
  <translation>Đây không phải là chiều dài cạnh ô hợp lệ.</translation>
</message>
<message>
  <source>This is not a valid height for the point of measurement on a stem.</source>
  <translation>Đây không phải là độ cao hợp lệ của vị trí đo trên thân cây.</translation>
</message>
<message>
  <source>the unit in the header ({units}) is unclear.</source>
  <translation>đơn vị trong tiêu đề ({units}) không rõ.</translation>
</message>
<message>
  <source>the column was read in {unit}, as specified in {parameter}, although the header gives a different unit.</source>
  <translation>cột được đọc theo {unit}, như {parameter} chỉ định, dù tiêu đề ghi đơn vị khác.</translation>
</message>
<message>
  <source>the header says that the values are girths, but {parameter} says that they are diameters.</source>
  <translation>tiêu đề ghi là chu vi, nhưng {parameter} cho biết đây là đường kính.</translation>
</message>
<message>
  <source>the values are numbers of pixels. Give the size of one pixel.</source>
  <translation>các giá trị là số điểm ảnh. Hãy cho biết kích thước của một điểm ảnh.</translation>
</message>
<message>
  <source>It is something else, so ignore the column</source>
  <translation>Đó là số liệu khác, hãy bỏ qua cột</translation>
</message>
<message>
  <source>the file gives several units for this column ({units}). Which unit is correct?</source>
  <translation>tệp ghi nhiều đơn vị cho cột này ({units}). Đơn vị nào đúng?</translation>
</message>
<message>
  <source>a length</source>
  <translation>chiều dài</translation>
</message>
<message>
  <source>an area</source>
  <translation>diện tích</translation>
</message>
<message>
  <source>a volume</source>
  <translation>thể tích</translation>
</message>
<message>
  <source>a percentage</source>
  <translation>tỷ lệ phần trăm</translation>
</message>
<message>
  <source>a density</source>
  <translation>khối lượng thể tích</translation>
</message>
<message>
  <source>a count</source>
  <translation>số lượng</translation>
</message>
<message>
  <source>the column's unit is {unit}, which measures {quantity}, so the column cannot be the {role}. Choose another column, or give the correct unit if the unit in the file is wrong.</source>
  <translation>đơn vị của cột là {unit}, dùng để đo {quantity}, nên cột không thể là {role}. Hãy chọn cột khác, hoặc ghi đơn vị đúng nếu tệp ghi sai.</translation>
</message>
<message>
  <source>an annual rate</source>
  <translation>mức thay đổi hằng năm</translation>
</message>
<message>
  <source>a mass</source>
  <translation>khối lượng</translation>
</message>
<message>
  <source>a note gives the column's unit as "{word}". This unit was not recognised, so the column was read in {unit}. If that is wrong, give the unit under COLUMNS.</source>
  <translation>một ghi chú cho biết đơn vị của cột là "{word}", nhưng không nhận ra đơn vị này, nên cột được đọc theo {unit}. Nếu sai, hãy ghi đơn vị ở COLUMNS.</translation>
</message>
<message>
  <source>the median is {median:g}, which is implausible if the unit is {unit}.</source>
  <translation>trung vị là {median:g}, khó tin nếu tính bằng {unit}.</translation>
</message>
<message>
  <source>cells such as 20x25 were read as the lengths of the two sides, in metres.</source>
  <translation>các giá trị như 20x25 là chiều dài hai cạnh, tính bằng mét.</translation>
</message>
<message>
  <source>the layer "{layer}" was read, and not {others}. To read another layer, add |layername= and the layer's name to the path.</source>
  <translation>đã đọc lớp "{layer}", không đọc {others}. Muốn đọc lớp khác, hãy thêm |layername= và tên lớp vào đường dẫn.</translation>
</message>
<message>
  <source>{name}: the workbook cannot be read ({cause}). Open the workbook, remove any password and save it again as .xlsx.</source>
  <translation>{name}: không đọc được bảng tính ({cause}). Hãy mở tệp, bỏ mật khẩu nếu có, rồi lưu lại dưới dạng .xlsx.</translation>
</message>
<message>
  <source>{name}: an .xls file with a formula or a hidden sheet needs the Python package xlrd. Install the package, or save the file as .xlsx.</source>
  <translation>{name}: tệp .xls có công thức hoặc trang tính ẩn cần gói Python xlrd. Hãy cài gói đó, hoặc lưu tệp thành .xlsx.</translation>
</message>
<message>
  <source>Longitude and latitude seem to be swapped.</source>
  <translation>Có vẻ kinh độ và vĩ độ bị đảo cho nhau.</translation>
</message>
<message>
  <source>In these projection zones, the plots would be on land: {zones}.</source>
  <translation>Với các múi chiếu sau, các ô sẽ nằm trên đất liền: {zones}.</translation>
</message>
<message>
  <source>The X coordinate contains the northing.</source>
  <translation>X đang ghi tọa độ hướng bắc.</translation>
</message>
<message>
  <source>Northwest</source>
  <translation>Tây Bắc</translation>
</message>
<message>
  <source>Northeast</source>
  <translation>Đông Bắc</translation>
</message>
<message>
  <source>Red River Delta</source>
  <translation>Đồng bằng sông Hồng</translation>
</message>
<message>
  <source>North Central Coast</source>
  <translation>Bắc Trung Bộ</translation>
</message>
<message>
  <source>South Central Coast</source>
  <translation>Nam Trung Bộ</translation>
</message>
<message>
  <source>Central Highlands</source>
  <translation>Tây Nguyên</translation>
</message>
<message>
  <source>Southeast</source>
  <translation>Đông Nam Bộ</translation>
</message>
<message>
  <source>Mekong River Delta</source>
  <translation>Đồng bằng sông Cửu Long</translation>
</message>
<message>
  <source>The region has no name or no polygon.</source>
  <translation>Vùng không có tên hoặc không có đa giác.</translation>
</message>
<message>
  <source>no polygon has a name. Choose another field.</source>
  <translation>không đa giác nào có tên. Hãy chọn trường khác.</translation>
</message>
<message>
  <source>{table}: choose one of {columns} under ECOREGION_FIELD.</source>
  <translation>{table}: hãy chọn một trong {columns} ở ECOREGION_FIELD.</translation>
</message>
<message>
  <source>The bundled outline of Viet Nam does not show distant islands. For an official map, use your own base map.</source>
  <translation>Đường bao Việt Nam có sẵn không thể hiện các đảo và quần đảo xa bờ. Bản đồ chính thức phải dùng bản đồ nền của bạn.</translation>
</message>
<message>
  <source>Calibration of an allometric equation</source>
  <translation>Hiệu chỉnh phương trình sinh khối</translation>
</message>
<message>
  <source>Local trees compared with the equation</source>
  <translation>Cây giải tích tại chỗ so với phương trình</translation>
</message>
<message>
  <source>Each dot is a destructively sampled tree. A tree above the line is heavier than the allometric equation predicts. Both axes are logarithmic.</source>
  <translation>Mỗi chấm là một cây đã cân. Cây nằm phía trên đường thẳng nặng hơn trị số dự đoán của phương trình. Cả hai trục theo thang lô-ga-rít.</translation>
</message>
<message>
  <source>Benefit of sampling more trees</source>
  <translation>Cân thêm cây sẽ được gì</translation>
</message>
<message>
  <source>Choose the further trees among those of about these diameters, at random from all parts of the site. Trees that are chosen for their good form bias the factor.</source>
  <translation>Trong số các cây xấp xỉ cỡ đó, hãy chọn ngẫu nhiên trên khắp địa điểm. Chọn cây vì có hình thân đẹp sẽ làm hệ số bị sai lệch có hệ thống.</translation>
</message>
<message>
  <source>The calibrated equations</source>
  <translation>Các phương trình đã hiệu chỉnh</translation>
</message>
<message>
  <source>The destructively sampled trees</source>
  <translation>Các cây đã cân</translation>
</message>
<message>
  <source>Methods</source>
  <translation>Phương pháp</translation>
</message>
<message>
  <source>Calibration factor</source>
  <translation>Hệ số hiệu chỉnh</translation>
</message>
<message>
  <source>{confidence:g}% confidence interval</source>
  <translation>Khoảng tin cậy {confidence:g}%</translation>
</message>
<message>
  <source>Uncertainty of the equation</source>
  <translation>Độ không chắc chắn của phương trình</translation>
</message>
<message>
  <source>before the calibration: {half}</source>
  <translation>trước hiệu chỉnh: {half}</translation>
</message>
<message>
  <source>Destructively sampled trees</source>
  <translation>Cây đã cân</translation>
</message>
<message>
  <source>Before the calibration</source>
  <translation>Trước hiệu chỉnh</translation>
</message>
<message>
  <source>After the calibration</source>
  <translation>Sau hiệu chỉnh</translation>
</message>
<message>
  <source>Predicted mass (kg)</source>
  <translation>Khối lượng dự đoán (kg)</translation>
</message>
<message>
  <source>Weighed mass (kg)</source>
  <translation>Khối lượng cân (kg)</translation>
</message>
<message>
  <source>The trees weigh {weighed} kg in total, and the original allometric equation predicts {predicted} kg. The ratio of these two totals is {ratio}.</source>
  <translation>Các cây nặng tổng cộng {weighed} kg, còn phương trình gốc dự đoán {predicted} kg, nên tỷ số giữa hai tổng là {ratio}.</translation>
</message>
<message>
  <source>That ratio depends mostly on the few largest trees. The calibration factor uses all the trees, and stays closer to 1 when there are few trees.</source>
  <translation>Tỷ số đó phụ thuộc chủ yếu vào vài cây lớn nhất. Hệ số hiệu chỉnh dựa trên tất cả các cây, và gần 1 hơn khi có ít cây.</translation>
</message>
<message>
  <source>Equation</source>
  <translation>Phương trình</translation>
</message>
<message>
  <source>Formula</source>
  <translation>Công thức</translation>
</message>
<message>
  <source>Source</source>
  <translation>Nguồn</translation>
</message>
<message>
  <source>Standard error (%)</source>
  <translation>Sai số chuẩn (%)</translation>
</message>
<message>
  <source>The allometric equation used for a tree depends on which measurements the tree has, so each equation has its own calibration factor.</source>
  <translation>Mỗi cây dùng phương trình phù hợp với các số đo hiện có, nên mỗi phương trình có hệ số hiệu chỉnh riêng.</translation>
</message>
<message>
  <source>The calibration factor is the random effect of this site. The factor is predicted from ln(weighed mass / predicted mass) by best linear unbiased prediction (BLUP), and is corrected for the bias of the log transformation.</source>
  <translation>Hệ số hiệu chỉnh là ảnh hưởng ngẫu nhiên của địa điểm này, được dự đoán từ ln(khối lượng cân / khối lượng dự đoán) bằng phương pháp dự đoán tuyến tính không chệch tốt nhất (BLUP), và đã hiệu chỉnh sai lệch do lấy lô-ga-rít.</translation>
</message>
<message>
  <source>The statistical model has three standard deviations: {level} for the overall level of the allometric equation at a new site, {exponent} for the exponent of the diameter, and {residual} for the residual error of a single tree.</source>
  <translation>Mô hình có ba độ lệch chuẩn: {level} cho mức chung của phương trình tại một địa điểm mới, {exponent} cho số mũ của đường kính, và {residual} cho từng cây riêng lẻ.</translation>
</message>
<message>
  <source>If the equation does not state these standard deviations, they are taken from the 58 sites of Chave et al. (2014).</source>
  <translation>Nếu phương trình không nêu các trị số này, chúng được lấy từ 58 địa điểm của Chave và cs. (2014).</translation>
</message>
<message>
  <source>The calibration factor is estimated at a diameter of {dbh} cm, which is the biomass-weighted geometric mean of the diameters.</source>
  <translation>Hệ số hiệu chỉnh được ước lượng tại đường kính {dbh} cm, là trung bình nhân của đường kính với trọng số là sinh khối.</translation>
</message>
<message>
  <source>Further cautions are listed under "Quality of the data": {count:,}.</source>
  <translation>Số lưu ý khác ở mục "Chất lượng số liệu": {count:,}.</translation>
</message>
<message>
  <source>Further cautions</source>
  <translation>Các lưu ý khác</translation>
</message>
<message>
  <source>Reduction (t CO2e/yr)</source>
  <translation>Giảm phát thải (tấn CO2e/năm)</translation>
</message>
<message>
  <source>This report covers living trees in remeasured plots. A gain in carbon is shown as a positive number.</source>
  <translation>Báo cáo này tính cho cây sống trong các ô đo lại. Lượng các-bon tăng mang dấu dương.</translation>
</message>
<message>
  <source>Stock change between the two censuses</source>
  <translation>Biến động trữ lượng giữa hai lần đo</translation>
</message>
<message>
  <source>The chart shows the mean of the plots, over the whole period between the two censuses. The axis does not start at 0.</source>
  <translation>Biểu đồ thể hiện trung bình của các ô, trong toàn bộ thời gian giữa hai lần đo. Trục không bắt đầu từ 0.</translation>
</message>
<message>
  <source>Error budget</source>
  <translation>Cơ cấu sai số</translation>
</message>
<message>
  <source>Quality of the data</source>
  <translation>Chất lượng số liệu</translation>
</message>
<message>
  <source>Censuses, plots and trees</source>
  <translation>Các lần đo, ô và cây</translation>
</message>
<message>
  <source>Prepared by</source>
  <translation>Người lập</translation>
</message>
<message>
  <source>Approved by</source>
  <translation>Người phê duyệt</translation>
</message>
<message>
  <source>Appendix: the plots</source>
  <translation>Phụ lục: danh sách ô tiêu chuẩn</translation>
</message>
<message>
  <source>plots used: {count:,}</source>
  <translation>số ô được dùng: {count:,}</translation>
</message>
<message>
  <source>Net change</source>
  <translation>Biến động ròng</translation>
</message>
<message>
  <source>t CO2e/ha/yr</source>
  <translation>tấn CO2e/ha/năm</translation>
</message>
<message>
  <source>t CO2e/yr</source>
  <translation>tấn CO2e/năm</translation>
</message>
<message>
  <source>not given</source>
  <translation>không ghi</translation>
</message>
<message>
  <source>t/ha/yr</source>
  <translation>tấn/ha/năm</translation>
</message>
<message>
  <source>Total</source>
  <translation>Tổng</translation>
</message>
<message>
  <source>Rows of the tree table</source>
  <translation>Các dòng của bảng cây</translation>
</message>
<message>
  <source>Growth</source>
  <translation>Tăng trưởng</translation>
</message>
<message>
  <source>Recruitment</source>
  <translation>Cây mới</translation>
</message>
<message>
  <source>Mortality</source>
  <translation>Chết</translation>
</message>
<message>
  <source>Harvest</source>
  <translation>Bị chặt</translation>
</message>
<message>
  <source>Missing trees</source>
  <translation>Mất dấu</translation>
</message>
<message>
  <source>Not split by component</source>
  <translation>Không tách thành phần</translation>
</message>
<message>
  <source>Stems</source>
  <translation>Số cây</translation>
</message>
<message>
  <source>Sampling error</source>
  <translation>Sai số lấy mẫu</translation>
</message>
<message>
  <source>The map shows the net change in CO2e. Green is a gain, and brown is a loss. Dots are plots.</source>
  <translation>Bản đồ thể hiện biến động ròng của CO2e. Xanh là tăng, nâu là giảm. Các chấm là ô tiêu chuẩn.</translation>
</message>
<message>
  <source>Region</source>
  <translation>Vùng</translation>
</message>
<message>
  <source>Stratum</source>
  <translation>Trạng thái rừng</translation>
</message>
<message>
  <source>Based on</source>
  <translation>Căn cứ</translation>
</message>
<message>
  <source>Rows without a result are not shown: {count:,}.</source>
  <translation>Số dòng không có kết quả nên không được hiển thị: {count:,}.</translation>
</message>
<message>
  <source>Net change with its {confidence:g}% confidence interval.</source>
  <translation>Biến động ròng và khoảng tin cậy {confidence:g}%.</translation>
</message>
<message>
  <source>Flag</source>
  <translation>Mã cảnh báo</translation>
</message>
<message>
  <source>Meaning</source>
  <translation>Ý nghĩa</translation>
</message>
<message>
  <source>Survivor</source>
  <translation>Còn sống</translation>
</message>
<message>
  <source>Recruit</source>
  <translation>Cây mới</translation>
</message>
<message>
  <source>Missing</source>
  <translation>Mất dấu</translation>
</message>
<message>
  <source>Each stem with its measurements at both censuses, and what happened to the stem.</source>
  <translation>Từng cây với số đo ở cả hai lần đo, và diễn biến của cây.</translation>
</message>
<message>
  <source>Only the first {listed:,} of {rows:,} stems are listed. OUTPUT_TREES has all of them.</source>
  <translation>Chỉ liệt kê {listed:,} cây đầu tiên trong {rows:,} cây. OUTPUT_TREES có đủ tất cả.</translation>
</message>
<message>
  <source>Not compared</source>
  <translation>Không so sánh</translation>
</message>
<message>
  <source>Net change = growth of surviving trees + recruitment − mortality − harvest − missing trees. The change in each plot is divided by the number of years between that plot's censuses. Recruits are counted with their whole biomass. Stems that died, were harvested or have no later record are counted with their biomass at the earlier census. Each stem has the same allometric equation and wood density at both censuses, and each plot has the same root-to-shoot ratio. Estimated heights include the height growth of the stand, where the measured heights clearly show such growth. The sampling error is computed from the paired differences between the censuses. The model errors include the error in the overall level of each equation and the error in its diameter exponent. The error in the exponent matters where small stems grow and large stems die.</source>
  <translation>Biến động ròng = tăng trưởng của cây còn sống + cây mới − chết − bị chặt − mất dấu, và mỗi ô được chia cho số năm của chính nó. Cây mới được tính toàn bộ; cây chết, bị chặt hoặc không có số liệu sau được tính theo sinh khối lần trước. Một thân cây dùng cùng một phương trình và một khối lượng thể tích gỗ ở cả hai lần đo, và một ô dùng cùng một tỷ lệ rễ trên sinh khối trên mặt đất. Chiều cao ước tính có tính đến tăng trưởng chiều cao của lâm phần, nếu các chiều cao đo được thể hiện rõ điều đó. Sai số lấy mẫu tính từ hiệu số theo cặp. Sai số mô hình gồm sai số về mức chung của từng phương trình và về số mũ của đường kính; sai số của số mũ đáng kể ở nơi cây nhỏ lớn lên còn cây lớn chết đi.</translation>
</message>
<message>
  <source>The estimates for each region.</source>
  <translation>Các ước tính cho từng vùng.</translation>
</message>
<message>
  <source>The estimates for each stratum.</source>
  <translation>Các ước tính cho từng trạng thái rừng.</translation>
</message>
<message>
  <source>The net change, divided into growth, recruitment, mortality, harvest and missing trees.</source>
  <translation>Biến động ròng, chia thành tăng trưởng, cây mới, cây chết, cây bị chặt và cây mất dấu.</translation>
</message>
<message>
  <source>How many rows of the tree table were used and left out at each census.</source>
  <translation>Số dòng của bảng cây được tính và không được tính ở mỗi lần đo.</translation>
</message>
<message>
  <source>The estimates for the study area, with their errors and limits.</source>
  <translation>Các ước tính cho khu vực điều tra, kèm sai số và giới hạn tin cậy.</translation>
</message>
<message>
  <source>Components</source>
  <translation>Thành phần</translation>
</message>
<message>
  <source>Each plot with its two stocks and its yearly change.</source>
  <translation>Từng ô với trữ lượng ở hai lần đo và biến động hằng năm.</translation>
</message>
<message>
  <source>Trees used</source>
  <translation>Cây được tính</translation>
</message>
<message>
  <source>How much each source of error adds to the uncertainty.</source>
  <translation>Phần đóng góp của từng nguồn sai số vào độ không chắc chắn.</translation>
</message>
<message>
  <source>The allometric equations that were used, with their sources.</source>
  <translation>Các phương trình sinh khối đã dùng, kèm nguồn.</translation>
</message>
<message>
  <source>The quality-control log of this step: each value that was changed or left out, with the reason.</source>
  <translation>Nhật ký kiểm soát chất lượng của bước này: từng giá trị đã sửa hoặc đã loại, kèm lý do.</translation>
</message>
<message>
  <source>Columns</source>
  <translation>Các cột</translation>
</message>
<message>
  <source>Subject</source>
  <translation>Mục</translation>
</message>
<message>
  <source>Text</source>
  <translation>Nội dung</translation>
</message>
<message>
  <source>Each row in which a problem was found, and what was done about it.</source>
  <translation>Từng dòng có vấn đề, và cách đã xử lý.</translation>
</message>
<message>
  <source>How the results and their errors were calculated.</source>
  <translation>Cách tính các kết quả và sai số.</translation>
</message>
<message>
  <source>How this step read each column of its tables.</source>
  <translation>Bước này đã đọc từng cột của các bảng thế nào.</translation>
</message>
<message>
  <source>The files that were read, with their checksums.</source>
  <translation>Các tệp đã đọc, kèm mã kiểm tra.</translation>
</message>
<message>
  <source>The settings that are needed to repeat the run.</source>
  <translation>Các thiết lập cần có để chạy lại.</translation>
</message>
<message>
  <source>Sheet "{name}"</source>
  <translation>Trang tính "{name}"</translation>
</message>
<message>
  <source>Summary</source>
  <translation>Tóm tắt</translation>
</message>
<message>
  <source>Above-ground biomass by {set} (t/ha)</source>
  <translation>Sinh khối trên mặt đất theo {set} (tấn/ha)</translation>
</message>
<message>
  <source>Comparison of equations</source>
  <translation>Kết quả so sánh phương trình</translation>
</message>
<message>
  <source>Each equation set compared with {set}, on the same trees</source>
  <translation>Từng bộ so với {set}, trên cùng các cây</translation>
</message>
<message>
  <source>The differences come only from the allometric equations. Measuring more plots does not reduce these differences.</source>
  <translation>Chênh lệch chỉ do phương trình, và thêm ô không làm nó giảm đi.</translation>
</message>
<message>
  <source>If an equation set has no equation for some trees of a plot, that plot is left out of the comparison for that set.</source>
  <translation>Bộ nào không có phương trình cho một số cây của ô thì không được so sánh trên ô đó.</translation>
</message>
<message>
  <source>Difference in above-ground biomass relative to {set} (%)</source>
  <translation>Chênh lệch sinh khối trên mặt đất so với {set} (%)</translation>
</message>
<message>
  <source>Each dot is a plot. The diamond is the difference between the means.</source>
  <translation>Mỗi ô một dấu chấm; hình thoi là chênh lệch của các trung bình.</translation>
</message>
<message>
  <source>Equation set</source>
  <translation>Bộ phương trình</translation>
</message>
<message>
  <source>Fitted for</source>
  <translation>Lập cho</translation>
</message>
<message>
  <source>Plots compared</source>
  <translation>Số ô được so sánh</translation>
</message>
<message>
  <source>Mean biomass (t/ha)</source>
  <translation>Sinh khối trung bình (tấn/ha)</translation>
</message>
<message>
  <source>{set} on the same plots (t/ha)</source>
  <translation>{set} trên cùng các ô (tấn/ha)</translation>
</message>
<message>
  <source>Difference (%)</source>
  <translation>Chênh lệch (%)</translation>
</message>
<message>
  <source>Notes</source>
  <translation>Ghi chú</translation>
</message>
<message>
  <source>Measured</source>
  <translation>Đo được</translation>
</message>
<message>
  <source>Height curves ({shown:,} of {count:,})</source>
  <translation>Đường cong chiều cao ({shown:,} trong số {count:,})</translation>
</message>
<message>
  <source>Height (m)</source>
  <translation>Chiều cao (m)</translation>
</message>
<message>
  <source>Height curves</source>
  <translation>Đường cong chiều cao</translation>
</message>
<message>
  <source>The curves that Plot carbon fits to estimate missing heights</source>
  <translation>Theo cách công cụ Các-bon ô tiêu chuẩn lập để ước tính chiều cao còn thiếu</translation>
</message>
<message>
  <source>Five curve forms are fitted to each group. Among the curves in which height increases with diameter, the one with the lowest Akaike information criterion (AIC) is chosen. The output table also lists the other valid curves.</source>
  <translation>Năm dạng hàm được thử cho mỗi nhóm. Trong các đường cong có chiều cao tăng theo đường kính, đường có tiêu chuẩn thông tin Akaike (AIC) thấp nhất được chọn. Bảng kết quả liệt kê cả các đường cong hợp lệ khác.</translation>
</message>
<message>
  <source>The curves with the largest residual error</source>
  <translation>Các đường cong có sai số phần dư lớn nhất</translation>
</message>
<message>
  <source>Residual (%)</source>
  <translation>Phần dư (%)</translation>
</message>
<message>
  <source>Units</source>
  <translation>Đơn vị</translation>
</message>
<message>
  <source>Conditions</source>
  <translation>Điều kiện</translation>
</message>
<message>
  <source>Range</source>
  <translation>Phạm vi</translation>
</message>
<message>
  <source>Note</source>
  <translation>Ghi chú</translation>
</message>
<message>
  <source>Fitted expansion factor</source>
  <translation>Hệ số chuyển đổi đã xây dựng</translation>
</message>
<message>
  <source>In a good fit, the weighted residuals form an even band around 0, and 95% of them are between -2 and 2.</source>
  <translation>Khi mô hình phù hợp, phần dư có trọng số tạo thành một dải đều quanh 0, và 95% số điểm nằm giữa -2 và 2.</translation>
</message>
<message>
  <source>Ranking</source>
  <translation>Xếp hạng</translation>
</message>
<message>
  <source>Adjusted R²</source>
  <translation>R² hiệu chỉnh</translation>
</message>
<message>
  <source>Not significant</source>
  <translation>Không có ý nghĩa thống kê</translation>
</message>
<message>
  <source>Fitted equation</source>
  <translation>Phương trình đã xây dựng</translation>
</message>
<message>
  <source>log-likelihood {value:,.2f}</source>
  <translation>log hàm hợp lý {value:,.2f}</translation>
</message>
<message>
  <source>form {form}, random effect {random}</source>
  <translation>dạng {form}, ảnh hưởng ngẫu nhiên {random}</translation>
</message>
<message>
  <source>for a single tree</source>
  <translation>của một cây</translation>
</message>
<message>
  <source>All the models are fitted to the same trees, and their values of the Akaike information criterion (AIC) are on the same scale. Among the models whose coefficients are all significant, the simplest one within 2 units of the lowest AIC is ranked first.</source>
  <translation>Mọi mô hình được ước lượng trên cùng các cây, và tiêu chuẩn thông tin Akaike (AIC) của chúng có cùng một thang. Trong số các mô hình mà mọi hệ số đều có ý nghĩa thống kê, mô hình đơn giản nhất có AIC cách mức thấp nhất không quá 2 được xếp đầu.</translation>
</message>
<message>
  <source>Parameters</source>
  <translation>Số tham số</translation>
</message>
<message>
  <source>Fitted {what}</source>
  <translation>{what} ước tính</translation>
</message>
<message>
  <source>Measured {what}</source>
  <translation>{what} đo được</translation>
</message>
<message>
  <source>Weighted residual</source>
  <translation>Phần dư có trọng số</translation>
</message>
<message>
  <source>Coefficients</source>
  <translation>Các hệ số</translation>
</message>
<message>
  <source>Estimate</source>
  <translation>Ước lượng</translation>
</message>
<message>
  <source>Standard error</source>
  <translation>Sai số chuẩn</translation>
</message>
<message>
  <source>The allometric equation was fitted on the logarithmic scale, and σ is the residual standard deviation on that scale. The coefficient a includes the bias correction exp(s²/2) = {factor:.4f} (Baskerville 1972).</source>
  <translation>Phương trình được ước lượng trên lô-ga-rít, với σ là độ lệch chuẩn của phần dư. Hệ số a đã gồm hiệu chỉnh sai lệch exp(s²/2) = {factor:.4f} (Baskerville 1972).</translation>
</message>
<message>
  <source>The allometric equation was fitted by maximum likelihood. A tree's residual has the standard deviation σ·X^k, where X = {term}.</source>
  <translation>Phương trình được ước lượng theo phương pháp hợp lý cực đại. Phần dư của một cây có độ lệch chuẩn σ·X^k, với X = {term}.</translation>
</message>
<message>
  <source>By group</source>
  <translation>Theo nhóm</translation>
</message>
<message>
  <source>Trees used for fitting</source>
  <translation>Các cây dùng để lập phương trình</translation>
</message>
<message>
  <source>{count} random splits, {share:g}% of trees for testing</source>
  <translation>{count} lần chia ngẫu nhiên, {share:g}% để thẩm định</translation>
</message>
<message>
  <source>Each group left out in turn</source>
  <translation>Lần lượt bỏ từng nhóm</translation>
</message>
<message>
  <source>Cross-validation</source>
  <translation>Thẩm định chéo</translation>
</message>
<message>
  <source>Percent bias (+ is an underestimate)</source>
  <translation>Sai lệch phần trăm (+ là ước tính quá thấp)</translation>
</message>
<message>
  <source>The last row shows the errors to expect at a new site. For nine out of ten groups that were left out, the error of the predicted total was between {low:+.0f}% and {high:+.0f}%.</source>
  <translation>Dòng cuối là mức có thể gặp ở một địa điểm mới. Trong chín trên mười trường hợp, tổng của nhóm bị bỏ ra lệch từ {low:+.0f}% đến {high:+.0f}%.</translation>
</message>
<message>
  <source>Check of the inventory</source>
  <translation>Kết quả kiểm tra số liệu điều tra</translation>
</message>
<message>
  <source>Questions</source>
  <translation>Câu hỏi</translation>
</message>
<message>
  <source>Tree rows</source>
  <translation>Số dòng cây</translation>
</message>
<message>
  <source>left out because of a problem: {count:,}</source>
  <translation>bị loại vì có lỗi: {count:,}</translation>
</message>
<message>
  <source>without a result: {count:,}</source>
  <translation>không có kết quả: {count:,}</translation>
</message>
<message>
  <source>Answer these questions first</source>
  <translation>Hãy trả lời trước</translation>
</message>
<message>
  <source>Plot carbon stops at these questions. For each question, choose the correct answer and set its parameters under the advanced parameters. The rest of this page is based on provisional answers.</source>
  <translation>Công cụ Các-bon ô tiêu chuẩn sẽ dừng ở các câu hỏi này. Hãy đặt tham số của câu trả lời đúng trong phần tham số nâng cao. Phần còn lại của trang dựa trên các câu trả lời tạm thời.</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Cảnh báo</translation>
</message>
<message>
  <source>No problem was found. This check cannot find a wrong value that looks plausible.</source>
  <translation>Không phát hiện vấn đề nào. Cách này không tìm được giá trị sai nhưng trông hợp lý.</translation>
</message>
<message>
  <source>What was computed</source>
  <translation>Nội dung đã tính</translation>
</message>
<message>
  <source>Correct these problems first</source>
  <translation>Cần sửa trước</translation>
</message>
<message>
  <source>The problems are sorted by the amount of biomass that each one affects in its plot. A tree without a result is counted as an average tree.</source>
  <translation>Xếp theo lượng sinh khối mà mỗi vấn đề ảnh hưởng trong ô của nó. Cây không có kết quả được coi như một cây trung bình.</translation>
</message>
<message>
  <source>All problems by kind</source>
  <translation>Mọi vấn đề theo loại</translation>
</message>
<message>
  <source>Kind of problem</source>
  <translation>Loại vấn đề</translation>
</message>
<message>
  <source>Example</source>
  <translation>Ví dụ</translation>
</message>
<message>
  <source>Unlikely</source>
  <translation>Đáng ngờ</translation>
</message>
<message>
  <source>Height and diameter</source>
  <translation>Chiều cao và đường kính</translation>
</message>
<message>
  <source>The chart shows the measured trees, on logarithmic scales. The number beside a cross is the tree's line number in the table.</source>
  <translation>Biểu đồ thể hiện các cây đã đo, trên thang lô-ga-rít. Số bên cạnh dấu nhân là số thứ tự dòng của cây trong bảng.</translation>
</message>
<message>
  <source>reference</source>
  <translation>tham chiếu</translation>
</message>
<message>
  <source>monitoring</source>
  <translation>giám sát</translation>
</message>
<message>
  <source>{years:g} years</source>
  <translation>{years:g} năm</translation>
</message>
<message>
  <source>Period</source>
  <translation>Kỳ</translation>
</message>
<message>
  <source>Forest lost (ha)</source>
  <translation>Rừng mất đi (ha)</translation>
</message>
<message>
  <source>Forest gained (ha)</source>
  <translation>Rừng tăng thêm (ha)</translation>
</message>
<message>
  <source>Net change in forest area (ha)</source>
  <translation>Biến động ròng của diện tích rừng (ha)</translation>
</message>
<message>
  <source>Other change that may be loss or gain (ha)</source>
  <translation>Biến động khác, có thể là mất hoặc tăng rừng (ha)</translation>
</message>
<message>
  <source>Reference level</source>
  <translation>Mức tham chiếu</translation>
</message>
<message>
  <source>Net emission of the monitoring period</source>
  <translation>Phát thải ròng của kỳ giám sát</translation>
</message>
<message>
  <source>Emission reduction</source>
  <translation>Giảm phát thải</translation>
</message>
<message>
  <source>Deduction according to {source}</source>
  <translation>Khấu trừ theo {source}</translation>
</message>
<message>
  <source>Emission reduction after the deduction</source>
  <translation>Giảm phát thải sau khấu trừ</translation>
</message>
<message>
  <source>(others)</source>
  <translation>(khác)</translation>
</message>
<message>
  <source>Not forest</source>
  <translation>Không có rừng</translation>
</message>
<message>
  <source>no stock value</source>
  <translation>không có số liệu trữ lượng</translation>
</message>
<message>
  <source>a share of {name}</source>
  <translation>theo tỷ lệ của {name}</translation>
</message>
<message>
  <source>unknown</source>
  <translation>chưa biết</translation>
</message>
<message>
  <source>Code</source>
  <translation>Mã</translation>
</message>
<message>
  <source>Class</source>
  <translation>Trạng thái</translation>
</message>
<message>
  <source>Forest</source>
  <translation>Rừng</translation>
</message>
<message>
  <source>Code of the earlier class</source>
  <translation>Mã trạng thái trước</translation>
</message>
<message>
  <source>Code of the later class</source>
  <translation>Mã trạng thái sau</translation>
</message>
<message>
  <source>Periods</source>
  <translation>Các kỳ</translation>
</message>
<message>
  <source>Area of classes with no stock value, not in totals (ha)</source>
  <translation>Diện tích có trạng thái thiếu trữ lượng, không tính vào tổng (ha)</translation>
</message>
<message>
  <source>Reference level (t CO2e/yr)</source>
  <translation>Mức tham chiếu (tấn CO2e/năm)</translation>
</message>
<message>
  <source>each year</source>
  <translation>mỗi năm</translation>
</message>
<message>
  <source>Area that changed class (ha)</source>
  <translation>Diện tích đã đổi trạng thái (ha)</translation>
</message>
<message>
  <source>Emissions are {emissions} and removals are {removals} t CO2e per year.</source>
  <translation>Lượng phát thải là {emissions} và lượng hấp thụ là {removals} tấn CO2e mỗi năm.</translation>
</message>
<message>
  <source>Forest lost and gained</source>
  <translation>Rừng mất đi và tăng thêm</translation>
</message>
<message>
  <source>Regions without any change are not shown: {count:,}.</source>
  <translation>Số vùng không có biến động nên không được hiển thị: {count:,}.</translation>
</message>
<message>
  <source>Brown shows emissions, and green shows removals.</source>
  <translation>Nâu là phát thải, xanh là hấp thụ.</translation>
</message>
<message>
  <source>White areas have no result.</source>
  <translation>Phần màu trắng không có kết quả.</translation>
</message>
<message>
  <source>Only the {count} largest are shown.</source>
  <translation>Chỉ hiển thị {count} đơn vị lớn nhất.</translation>
</message>
<message>
  <source>Emissions (t CO2e/yr)</source>
  <translation>Phát thải (tấn CO2e/năm)</translation>
</message>
<message>
  <source>Removals (t CO2e/yr)</source>
  <translation>Hấp thụ (tấn CO2e/năm)</translation>
</message>
<message>
  <source>The chart shows the Monte Carlo draws of the emission reduction. The blue draws form the {confidence:g}% confidence interval, which is ±{half:.1f}%.</source>
  <translation>Biểu đồ thể hiện các lần mô phỏng Monte Carlo của lượng giảm phát thải. Phần màu xanh là khoảng tin cậy {confidence:g}%, bằng ±{half:.1f}%.</translation>
</message>
<message>
  <source>Transitions: {period}</source>
  <translation>Chuyển đổi: {period}</translation>
</message>
<message>
  <source>Hectares, from row ↓ to column →</source>
  <translation>Héc-ta, từ hàng ↓ sang cột →</translation>
</message>
<message>
  <source>The transitions with the largest emissions or removals.</source>
  <translation>Các loại chuyển đổi có lượng phát thải hoặc hấp thụ lớn nhất.</translation>
</message>
<message>
  <source>Appendix: all transitions ({period})</source>
  <translation>Phụ lục: tất cả các chuyển đổi ({period})</translation>
</message>
<message>
  <source>An emission is area × (stock before − stock after) × 44/12, divided by the number of years in the period. Land that stays in the same class is treated as unchanged.</source>
  <translation>Phát thải bằng diện tích × (trữ lượng trước − trữ lượng sau) × 44/12, chia cho số năm của kỳ. Đất giữ nguyên trạng thái được coi là không đổi.</translation>
</message>
<message>
  <source>If a period is shorter than {years:g} years, a gain in stock is divided by this number of years instead, because young forest does not reach the stock of its class immediately. Regrowth on land that changed class in an earlier period is not counted.</source>
  <translation>Mức tăng được chia cho {years:g} năm nếu kỳ ngắn hơn, vì rừng non không đạt ngay trữ lượng của trạng thái đó. Phần phục hồi trên đất đã chuyển đổi ở kỳ trước không được tính.</translation>
</message>
<message>
  <source>Areas are measured on the WGS 84 ellipsoid.</source>
  <translation>Diện tích được đo trên ê-líp-xô-ít WGS 84.</translation>
</message>
<message>
  <source>Several periods of the same kind are averaged, with each period weighted by its number of years.</source>
  <translation>Nhiều kỳ cùng loại được lấy trung bình, với trọng số là số năm của từng kỳ.</translation>
</message>
<message>
  <source>The {confidence:g}% confidence intervals are percentiles of {draws:,} Monte Carlo draws (random seed {seed}). Areas and stocks are drawn from normal distributions that are not truncated at 0. The areas are drawn independently. In each draw, a class has the same stock in all its transitions and periods.</source>
  <translation>Các khoảng tin cậy {confidence:g}% là phân vị của {draws:,} lần mô phỏng Monte Carlo (số khởi tạo {seed}). Diện tích và trữ lượng được lấy từ phân bố chuẩn không cắt ở 0. Các diện tích độc lập với nhau, còn trữ lượng của một trạng thái được lấy một lần cho mọi chuyển đổi và mọi kỳ.</translation>
</message>
<message>
  <source>The model errors are systematic errors that are common to the strata of one survey.</source>
  <translation>Các trạng thái rừng của cùng một đợt điều tra có chung sai số mô hình.</translation>
</message>
<message>
  <source>If the stock of a class is given as a share of another class's stock, the two stocks vary together in the draws.</source>
  <translation>Nếu trữ lượng của một trạng thái được tính theo tỷ lệ của trạng thái khác, hai trữ lượng này biến động cùng nhau trong các lần mô phỏng.</translation>
</message>
<message>
  <source>The deduction is based on the half-width of the 90% confidence interval.</source>
  <translation>Mức khấu trừ căn cứ vào nửa độ rộng của khoảng tin cậy 90%.</translation>
</message>
<message>
  <source>Emissions</source>
  <translation>Phát thải</translation>
</message>
<message>
  <source>Uncertainty</source>
  <translation>Độ không chắc chắn</translation>
</message>
<message>
  <source>The hectares of one period, from the class of each row to the class of each column.</source>
  <translation>Số héc-ta trong một kỳ, chuyển từ trạng thái ở mỗi dòng sang trạng thái ở mỗi cột.</translation>
</message>
<message>
  <source>Matrix</source>
  <translation>Ma trận</translation>
</message>
<message>
  <source>The transitions that are in no total, because one of their classes has no stock.</source>
  <translation>Các chuyển đổi không được tính vào tổng nào, vì một trong hai trạng thái không có số liệu trữ lượng.</translation>
</message>
<message>
  <source>The carbon stock of each class, and whether the class was taken as forest.</source>
  <translation>Trữ lượng các-bon của từng trạng thái, và trạng thái đó có được coi là rừng không.</translation>
</message>
<message>
  <source>The emission reduction, compared with the reference level.</source>
  <translation>Lượng giảm phát thải so với mức tham chiếu.</translation>
</message>
<message>
  <source>The emissions and removals of each period.</source>
  <translation>Phát thải và hấp thụ của từng kỳ.</translation>
</message>
<message>
  <source>Transitions</source>
  <translation>Chuyển đổi</translation>
</message>
<message>
  <source>The area, emission factor and emission of each transition.</source>
  <translation>Diện tích, hệ số phát thải và lượng phát thải của từng chuyển đổi.</translation>
</message>
<message>
  <source>The change in the area of forest in each period.</source>
  <translation>Biến động diện tích rừng trong từng kỳ.</translation>
</message>
<message>
  <source>Areas without a stock value</source>
  <translation>Diện tích thiếu trữ lượng</translation>
</message>
<message>
  <source>linear</source>
  <translation>tuyến tính</translation>
</message>
<message>
  <source>logarithmic</source>
  <translation>lô-ga-rít</translation>
</message>
<message>
  <source>power curve</source>
  <translation>lũy thừa</translation>
</message>
<message>
  <source>Cross-validation RMSE (t/ha)</source>
  <translation>RMSE thẩm định chéo (tấn/ha)</translation>
</message>
<message>
  <source>Chosen</source>
  <translation>Được chọn</translation>
</message>
<message>
  <source>The chosen model form is the one that best predicts plots that were left out of the fit. A curve is chosen only if it predicts at least 2% better than the straight line.</source>
  <translation>Dạng được chọn là dạng dự đoán tốt nhất cho các ô để ngoài khi lập mô hình; đường cong phải tốt hơn đường thẳng 2%.</translation>
</message>
<message>
  <source>The model's predictions are limited to between 0 and {most:g} times the highest plot value. Then the cells of each stratum are scaled, so that their mean equals the estimate for that stratum.</source>
  <translation>Trị số dự đoán của mô hình được giới hạn từ 0 đến {most:g} lần trị số của ô cao nhất. Sau đó các điểm ảnh của từng trạng thái rừng được bình sai, để trung bình của chúng bằng ước tính của trạng thái đó.</translation>
</message>
<message>
  <source>The scaling factors are: {factors}.</source>
  <translation>Các hệ số bình sai là: {factors}.</translation>
</message>
<message>
  <source>On {share:,.1f}% of the area, a raster has values outside its range at the plots, so the model is extrapolated there.</source>
  <translation>Trên {share:,.1f}% diện tích, có raster nằm ngoài phạm vi trị số của raster đó tại các ô, nên mô hình phải ngoại suy ở đó.</translation>
</message>
<message>
  <source>The error map shows the uncertainty of a single plot-sized area. The uncertainty of a region's mean is much smaller. Take the totals of regions from the tables, not from the map.</source>
  <translation>Bản đồ sai số thể hiện độ không chắc chắn của một diện tích rộng bằng một ô. Độ không chắc chắn của trị số trung bình một vùng nhỏ hơn nhiều. Hãy lấy tổng của các vùng từ bảng, không lấy từ bản đồ.</translation>
</message>
<message>
  <source>The map uses the same grid as the input raster. Dots are plots.</source>
  <translation>Bản đồ dùng cùng lưới với raster đầu vào. Dấu chấm là ô tiêu chuẩn.</translation>
</message>
<message>
  <source>From the raster to the map</source>
  <translation>Từ raster đến bản đồ</translation>
</message>
<message>
  <source>Left: the biomass of each plot against the raster value. Right: the biomass of each plot against the prediction of a model fitted without that plot.</source>
  <translation>Trái: sinh khối của từng ô so với trị số raster. Phải: sinh khối của từng ô so với trị số dự đoán của mô hình được lập không dùng ô đó.</translation>
</message>
<message>
  <source>Model forms</source>
  <translation>Các dạng mô hình</translation>
</message>
<message>
  <source>The models that were fitted to the rasters, and the one that was chosen.</source>
  <translation>Các mô hình đã xây dựng từ raster, và mô hình được chọn.</translation>
</message>
<message>
  <source>How the map was made, and how much the rasters improved the estimate.</source>
  <translation>Cách lập bản đồ, và mức cải thiện ước tính nhờ các raster.</translation>
</message>
<message>
  <source>{count:,} more rows are in the output table.</source>
  <translation>Bảng kết quả còn {count:,} dòng nữa.</translation>
</message>
<message>
  <source>Full name</source>
  <translation>Họ và tên</translation>
</message>
<message>
  <source>Date</source>
  <translation>Ngày</translation>
</message>
<message>
  <source>Signature</source>
  <translation>Chữ ký</translation>
</message>
<message>
  <source>Mean of {count:,} plots</source>
  <translation>Trung bình của {count:,} ô</translation>
</message>
<message>
  <source>Plot {plot}</source>
  <translation>Ô tiêu chuẩn {plot}</translation>
</message>
<message>
  <source>Biomass above ground (t/ha)</source>
  <translation>Sinh khối trên mặt đất (tấn/ha)</translation>
</message>
<message>
  <source>Biomass below ground (t/ha)</source>
  <translation>Sinh khối dưới mặt đất (tấn/ha)</translation>
</message>
<message>
  <source>Carbon (t/ha)</source>
  <translation>Các-bon (tấn/ha)</translation>
</message>
<message>
  <source>CO2e (t/ha)</source>
  <translation>CO2e (tấn/ha)</translation>
</message>
<message>
  <source>Stems (per ha)</source>
  <translation>Mật độ (cây/ha)</translation>
</message>
<message>
  <source>Basal area (m²/ha)</source>
  <translation>Tiết diện ngang (m²/ha)</translation>
</message>
<message>
  <source>All plots</source>
  <translation>Tất cả các ô</translation>
</message>
<message>
  <source>{region}: this plot ranks number {rank:,} of {count:,} plots by biomass.</source>
  <translation>{region}: đứng thứ {rank:,} trong {count:,} ô về sinh khối.</translation>
</message>
<message>
  <source>This is the mean of these plots only. To get an estimate for an area, make the regional report.</source>
  <translation>Đây chỉ là trung bình của các ô này. Để ước tính cho một khu vực, hãy lập báo cáo theo vùng.</translation>
</message>
<message>
  <source>Plots without a result: {count:,}.</source>
  <translation>Số ô không có kết quả: {count:,}.</translation>
</message>
<message>
  <source>The totals of the tree table do not match these plots. Check whether the tree table is from another run or is filtered.</source>
  <translation>Bảng cây cộng lại không khớp với các ô này. Hãy kiểm tra xem bảng cây có thuộc lần chạy khác hoặc đang bị lọc không.</translation>
</message>
<message>
  <source>The tree charts show only the first {count:,} plots.</source>
  <translation>Các biểu đồ cây chỉ thể hiện {count:,} ô đầu tiên.</translation>
</message>
<message>
  <source>Biomass by diameter class</source>
  <translation>Sinh khối theo cấp kính</translation>
</message>
<message>
  <source>Others</source>
  <translation>Loài khác</translation>
</message>
<message>
  <source>Biomass by species</source>
  <translation>Sinh khối theo loài</translation>
</message>
<message>
  <source>t/ha</source>
  <translation>tấn/ha</translation>
</message>
<message>
  <source>Estimated</source>
  <translation>Ước tính</translation>
</message>
<message>
  <source>Forest Carbon {version}. A layer has no checksum if it is not a file, or if it had a selection, a filter or unsaved edits. Settings that are not listed were empty.</source>
  <translation>Forest Carbon {version}. Lớp không phải là tệp, hoặc có vùng chọn, bộ lọc hay chỉnh sửa chưa lưu, thì không có mã kiểm tra. Thiết lập nào không được liệt kê là để trống.</translation>
</message>
<message>
  <source>Inputs</source>
  <translation>Dữ liệu đầu vào</translation>
</message>
<message>
  <source>File or layer</source>
  <translation>Tệp hoặc lớp</translation>
</message>
<message>
  <source>Rows</source>
  <translation>Số dòng</translation>
</message>
<message>
  <source>Settings</source>
  <translation>Các thiết lập</translation>
</message>
<message>
  <source>Setting</source>
  <translation>Thiết lập</translation>
</message>
<message>
  <source>Parameter</source>
  <translation>Tham số</translation>
</message>
<message>
  <source>Appendix: files and settings</source>
  <translation>Phụ lục: tệp và thiết lập</translation>
</message>
<message>
  <source>Result</source>
  <translation>Kết quả</translation>
</message>
<message>
  <source>Caution</source>
  <translation>Lưu ý</translation>
</message>
<message>
  <source>not used</source>
  <translation>không dùng</translation>
</message>
<message>
  <source>How the tables were read</source>
  <translation>Các bảng đã được đọc thế nào</translation>
</message>
<message>
  <source>{table}, not used: {columns}</source>
  <translation>{table}, không dùng: {columns}</translation>
</message>
<message>
  <source>These changes were made in the calculation only. The files themselves were not changed.</source>
  <translation>Những thay đổi này chỉ áp dụng khi tính toán. Các tệp gốc không bị thay đổi.</translation>
</message>
<message>
  <source>The survey</source>
  <translation>Cuộc điều tra</translation>
</message>
<message>
  <source>No answer is recorded.</source>
  <translation>Không có câu trả lời nào được ghi lại.</translation>
</message>
<message>
  <source>No problem was found.</source>
  <translation>Không phát hiện vấn đề nào.</translation>
</message>
<message>
  <source>Neither Plot carbon nor this step found a problem in any row of the tables.</source>
  <translation>Cả công cụ Các-bon ô tiêu chuẩn và bước này đều không phát hiện vấn đề ở dòng nào của các bảng.</translation>
</message>
<message>
  <source>This step found no problem in the rows of its own tables.</source>
  <translation>Bước này không phát hiện vấn đề trong các dòng của những bảng mà nó đọc.</translation>
</message>
<message>
  <source>The tree measurements behind the plots' biomass were not checked.</source>
  <translation>Số đo của các cây dùng để tính sinh khối của ô chưa được kiểm tra.</translation>
</message>
<message>
  <source>This report does not show whether Plot carbon found problems in the field data. To list them here, give its table of problems as PLOT_PROBLEMS.</source>
  <translation>Báo cáo này không cho biết công cụ Các-bon ô tiêu chuẩn có phát hiện vấn đề trong số liệu thực địa hay không. Để liệt kê ở đây, hãy chọn bảng các vấn đề của công cụ đó ở PLOT_PROBLEMS.</translation>
</message>
<message>
  <source>Plots used</source>
  <translation>Số ô được tính</translation>
</message>
<message>
  <source>Plots left out</source>
  <translation>Số ô không được tính</translation>
</message>
<message>
  <source>Live stems used</source>
  <translation>Số cây sống được tính</translation>
</message>
<message>
  <source>Dead stems left out</source>
  <translation>Số cây chết không được tính</translation>
</message>
<message>
  <source>Stems left out because they could not be computed</source>
  <translation>Số cây bị loại vì không tính được</translation>
</message>
<message>
  <source>Live stems in the plots that were left out</source>
  <translation>Số cây sống trong các ô không được tính</translation>
</message>
<message>
  <source>Rows in the tree list</source>
  <translation>Số dòng của bảng cây</translation>
</message>
<message>
  <source>Rows in the tree list without a result</source>
  <translation>Số dòng của bảng cây không có kết quả</translation>
</message>
<message>
  <source>Dates of measurement</source>
  <translation>Thời gian đo</translation>
</message>
<message>
  <source>not recorded</source>
  <translation>không ghi</translation>
</message>
<message>
  <source>{period}; plots without a date: {count:,}</source>
  <translation>{period}; số ô không ghi ngày: {count:,}</translation>
</message>
<message>
  <source>Plot carbon</source>
  <translation>Các-bon ô tiêu chuẩn</translation>
</message>
<message>
  <source>To show how Plot carbon read the field sheets, give its table of columns as PLOT_COLUMNS.</source>
  <translation>Để xem công cụ Các-bon ô tiêu chuẩn đã đọc phiếu điều tra thế nào, hãy chọn bảng các cột của công cụ đó ở PLOT_COLUMNS.</translation>
</message>
<message>
  <source>Quality-control log</source>
  <translation>Nhật ký kiểm soát chất lượng</translation>
</message>
<message>
  <source>Corrections that were made in Plot carbon are listed here only if PLOT_PROBLEMS is given.</source>
  <translation>Các mục sửa trong công cụ Các-bon ô tiêu chuẩn chỉ được liệt kê ở đây khi có PLOT_PROBLEMS.</translation>
</message>
<message>
  <source>No value was changed and no row was left out under CORRECTIONS.</source>
  <translation>Không có giá trị nào bị sửa và không có dòng nào bị loại theo CORRECTIONS.</translation>
</message>
<message>
  <source>Mean CO2e of the living trees.</source>
  <translation>CO2e trung bình của cây sống.</translation>
</message>
<message>
  <source>The orange dots are plots.</source>
  <translation>Các chấm màu cam là ô tiêu chuẩn.</translation>
</message>
<message>
  <source>On the map of strata, white areas are not forest, or are outside the forest map.</source>
  <translation>Trên bản đồ trạng thái, vùng màu trắng không phải là rừng, hoặc nằm ngoài bản đồ rừng.</translation>
</message>
<message>
  <source>Grey areas have no estimate.</source>
  <translation>Vùng màu xám không có ước lượng.</translation>
</message>
<message>
  <source>CO2e of the living trees in each plot that was used.</source>
  <translation>CO2e của cây sống trong từng ô được tính.</translation>
</message>
<message>
  <source>The coast and the borders of the provinces are approximate.</source>
  <translation>Đường bờ biển và ranh giới các tỉnh chỉ là gần đúng.</translation>
</message>
<message>
  <source>Share of the variance of CO2e (%)</source>
  <translation>Tỷ trọng trong phương sai của CO2e (%)</translation>
</message>
<message>
  <source>Further cautions are listed under “Results in detail”: {count:,}.</source>
  <translation>Số lưu ý khác ở mục “Kết quả chi tiết”: {count:,}.</translation>
</message>
<message>
  <source>Mean stock</source>
  <translation>Trữ lượng bình quân</translation>
</message>
<message>
  <source>Total stock</source>
  <translation>Tổng trữ lượng</translation>
</message>
<message>
  <source>{number} t CO2e</source>
  <translation>{number} tấn CO2e</translation>
</message>
<message>
  <source>Forest area</source>
  <translation>Diện tích rừng</translation>
</message>
<message>
  <source>sampling error alone: {half}</source>
  <translation>chỉ tính sai số lấy mẫu: {half}</translation>
</message>
<message>
  <source>The confidence interval is unknown.</source>
  <translation>Chưa biết khoảng tin cậy.</translation>
</message>
<message>
  <source>Plot</source>
  <translation>Ô</translation>
</message>
<message>
  <source>Longitude</source>
  <translation>Kinh độ</translation>
</message>
<message>
  <source>Latitude</source>
  <translation>Vĩ độ</translation>
</message>
<message>
  <source>Used</source>
  <translation>Đưa vào tính</translation>
</message>
<message>
  <source>Carbon map from canopy height</source>
  <translation>Bản đồ các-bon từ chiều cao tán</translation>
</message>
<message>
  <source>Regional carbon</source>
  <translation>Các-bon theo vùng</translation>
</message>
<message>
  <source>(further items were cut off by the file format of the plot layer)</source>
  <translation>(còn nữa, nhưng định dạng của lớp ô đã cắt mất)</translation>
</message>
<message>
  <source>Step</source>
  <translation>Bước</translation>
</message>
<message>
  <source>Destructive sampling sites</source>
  <translation>Số địa điểm chặt hạ</translation>
</message>
<message>
  <source>map, own plots</source>
  <translation>bản đồ, ô trong vùng</translation>
</message>
<message>
  <source>map, few plots</source>
  <translation>bản đồ, ít ô</translation>
</message>
<message>
  <source>map only</source>
  <translation>chỉ bản đồ</translation>
</message>
<message>
  <source>own plots</source>
  <translation>ô trong vùng</translation>
</message>
<message>
  <source>strata, few plots</source>
  <translation>trạng thái, ít ô</translation>
</message>
<message>
  <source>strata only</source>
  <translation>chỉ trạng thái</translation>
</message>
<message>
  <source>The estimate for a region starts from the area of each stratum in the region, multiplied by the mean of that stratum.</source>
  <translation>Số liệu của một vùng trước hết bằng diện tích từng trạng thái rừng trong vùng nhân với trị số trung bình của trạng thái đó.</translation>
</message>
<message>
  <source>The estimate for a region starts from the map's mean values in the region, corrected using all the plots.</source>
  <translation>Số liệu của một vùng trước hết lấy từ trị số trung bình của bản đồ trong vùng, hiệu chỉnh theo tất cả các ô.</translation>
</message>
<message>
  <source>If a region has {count} or more sampling units, its estimate is corrected by the difference between the region's own plots and those means.</source>
  <translation>Vùng có từ {count} đơn vị mẫu trở lên được hiệu chỉnh theo mức chênh giữa các ô trong vùng và các trị số trung bình đó.</translation>
</message>
<message>
  <source>If a region has few plots, its estimate is only partly corrected, and its confidence interval includes the variation between regions.</source>
  <translation>Vùng có ít ô được hiệu chỉnh một phần, và khoảng tin cậy có tính đến mức khác biệt giữa các vùng.</translation>
</message>
<message>
  <source>The regions' estimates are scaled so that they add up to the total of the study area.</source>
  <translation>Ước tính của các vùng được bình sai để cộng lại bằng tổng của khu vực nghiên cứu.</translation>
</message>
<message>
  <source>The estimate of a region without plots is not corrected, and its confidence interval includes the variation between regions.</source>
  <translation>Vùng không có ô thì không được hiệu chỉnh, và khoảng tin cậy bao trùm mức khác biệt giữa các vùng.</translation>
</message>
<message>
  <source>The biomass of the plots was given as input. There is no record of how it was computed.</source>
  <translation>Sinh khối của các ô được cho sẵn; cách tính không được ghi lại.</translation>
</message>
<message>
  <source>Estimator</source>
  <translation>Phương pháp ước lượng</translation>
</message>
<message>
  <source>For each live tree, Forest Carbon {version} used the first allometric equation in the equation set “{set}” for which the tree had the required measurements.</source>
  <translation>Với mỗi cây sống, Forest Carbon {version} dùng phương trình sinh khối đầu tiên trong bộ phương trình “{set}” mà cây có đủ số đo cần thiết.</translation>
</message>
<message>
  <source>The census used is: {value}.</source>
  <translation>Lần đo được lấy: {value}.</translation>
</message>
<message>
  <source>The user gave these answers to questions about the data:</source>
  <translation>Khi được hỏi về số liệu, người dùng đã trả lời:</translation>
</message>
<message>
  <source>Missing heights were estimated from height curves fitted in the same plot, or otherwise in the plot's eco-region or forest type.</source>
  <translation>Chiều cao còn thiếu được ước tính từ đường cong lập trong ô, nếu không thì trong vùng sinh thái hoặc kiểu rừng của ô.</translation>
</message>
<message>
  <source>Vietnamese tree names were matched to scientific names with a list that was made by an AI model and not checked by a person.</source>
  <translation>Tên cây tiếng Việt được đối chiếu với tên khoa học theo một danh lục do mô hình AI lập và chưa được người kiểm tra.</translation>
</message>
<message>
  <source>Where too few heights were measured, the published height curve {curve} was used.</source>
  <translation>Nơi có quá ít cây được đo chiều cao, đường cong chiều cao đã công bố {curve} được dùng.</translation>
</message>
<message>
  <source>A missing wood density was estimated as the mean of the species, genus or family, or otherwise as the mean of the plot. The densities come from Huy (2014), Huy et al. (2016), Dung et al. (2012) and Zanne et al. (2009).</source>
  <translation>Khối lượng thể tích gỗ còn thiếu được lấy theo trung bình của loài, chi hoặc họ, nếu không có thì theo trung bình của ô, từ Huy (2014), Huy và cs. (2016), Dũng và cs. (2012) và Zanne và cs. (2009).</translation>
</message>
<message>
  <source>A table of wood densities given by the user had priority over those sources.</source>
  <translation>Bảng khối lượng thể tích do người dùng cung cấp được ưu tiên hơn các nguồn đó.</translation>
</message>
<message>
  <source>Stem volume was computed with a form factor of {factor:g}.</source>
  <translation>Thể tích thân dùng hình số {factor:g}.</translation>
</message>
<message>
  <source>Below-ground biomass is {ratio:g} times the above-ground biomass.</source>
  <translation>Sinh khối dưới mặt đất bằng {ratio:g} lần sinh khối trên mặt đất.</translation>
</message>
<message>
  <source>Below-ground biomass is 0.205 times the above-ground biomass where above-ground biomass is up to 125 t/ha, and 0.235 times where it is higher (Mokany et al. 2006). These ratios do not apply where an equation for below-ground biomass, listed below, was used.</source>
  <translation>Sinh khối dưới mặt đất bằng 0,205 lần sinh khối trên mặt đất khi sinh khối trên mặt đất không quá 125 tấn/ha, và 0,235 lần khi cao hơn (Mokany và cs. 2006). Các tỷ lệ này không áp dụng ở nơi đã dùng phương trình sinh khối dưới mặt đất được liệt kê bên dưới.</translation>
</message>
<message>
  <source>The carbon fraction is {fraction}, and CO2e is carbon × 44/12. Dead wood, litter and soil are not counted.</source>
  <translation>Tỷ lệ các-bon là {fraction}, và CO2e bằng các-bon × 44/12. Gỗ chết, thảm mục và đất không được tính.</translation>
</message>
<message>
  <source>Plots: {plots:,}; strata with plots: {strata:,}. The mean of a stratum is the mean of its plots. The strata are weighted by their areas, which are assumed to be exact.</source>
  <translation>Số ô: {plots:,}; số trạng thái rừng có ô: {strata:,}. Trung bình của một trạng thái là trung bình các ô trong trạng thái; các trạng thái được gộp theo diện tích, và diện tích được coi là chính xác.</translation>
</message>
<message>
  <source>The variance is computed with the ratio estimator, with clusters as the sampling units.</source>
  <translation>Phương sai là của ước lượng tỷ số, với chùm ô là đơn vị mẫu.</translation>
</message>
<message>
  <source>Each plot is a sampling unit.</source>
  <translation>Mỗi ô là một đơn vị mẫu.</translation>
</message>
<message>
  <source>The plots are assumed to be a random or systematic sample of their stratum. No finite-population correction is applied.</source>
  <translation>Các ô được coi là mẫu ngẫu nhiên hoặc mẫu hệ thống của trạng thái rừng, không hiệu chỉnh tổng thể hữu hạn.</translation>
</message>
<message>
  <source>In each stratum, the estimate is the model's mean prediction over all raster cells plus the mean residual of the plots. This is the generalised regression estimator. Its variance is computed from the residuals of plots that were left out when the model was fitted. Below-ground biomass and carbon have the same ratio to above-ground biomass as in the plots.</source>
  <translation>Trong mỗi trạng thái rừng, ước tính bằng trị số dự đoán trung bình của mô hình trên mọi điểm ảnh cộng với phần dư trung bình của các ô. Đây là ước lượng hồi quy tổng quát. Phương sai được tính từ phần dư của các ô để ngoài khi lập mô hình. Sinh khối dưới mặt đất và các-bon có tỷ lệ so với sinh khối trên mặt đất giống như ở các ô.</translation>
</message>
<message>
  <source>Plots: {plots:,}.</source>
  <translation>Số ô: {plots:,}.</translation>
</message>
<message>
  <source>The area of the forest was given as TOTAL_AREA, and is assumed to be exact.</source>
  <translation>Diện tích rừng được nhập ở TOTAL_AREA, và được coi là chính xác.</translation>
</message>
<message>
  <source>In the mean of a group, each plot has the same weight as in the overall mean. The sampling error of a group is computed from the group's own sampling units.</source>
  <translation>Trong số trung bình của một nhóm, mỗi ô có cùng trọng số như trong số trung bình chung. Sai số lấy mẫu của một nhóm được tính từ các đơn vị mẫu của chính nhóm đó.</translation>
</message>
<message>
  <source>Each stratum is divided by eco-region.</source>
  <translation>Các trạng thái rừng được chia theo vùng sinh thái.</translation>
</message>
<message>
  <source>The boundaries of the regions come from Natural Earth. They are approximate, and do not express a position on any border.</source>
  <translation>Ranh giới các vùng lấy từ Natural Earth. Chúng chỉ là gần đúng, và không thể hiện quan điểm về bất kỳ biên giới nào.</translation>
</message>
<message>
  <source>The {confidence:g}% confidence intervals are percentiles of {draws:,} Monte Carlo draws (seed {seed}). The sampling error is drawn from Student's t distribution, and each kind of model error is drawn as a lognormal factor.</source>
  <translation>Khoảng tin cậy {confidence:g}% là các phân vị của {draws:,} lần mô phỏng Monte Carlo (số khởi tạo {seed}): sai số lấy mẫu theo phân bố t của Student, và mỗi loại sai số mô hình là một hệ số có phân bố log chuẩn.</translation>
</message>
<message>
  <source>The {confidence:g}% confidence intervals use Student's t distribution. The degrees of freedom are the number of sampling units minus the number of strata.</source>
  <translation>Khoảng tin cậy {confidence:g}% dùng phân bố t của Student, với bậc tự do bằng số đơn vị mẫu trừ số trạng thái rừng.</translation>
</message>
<message>
  <source>Where a stratum has fewer than {count} sampling units, its coefficient of variation (CV) is adjusted towards the CV of the other strata, and the degrees of freedom are computed by Satterthwaite's method.</source>
  <translation>Với trạng thái rừng có dưới {count} đơn vị mẫu, hệ số biến động (CV) được điều chỉnh về phía CV của các trạng thái khác, và bậc tự do tính theo phương pháp Satterthwaite.</translation>
</message>
<message>
  <source>Model error is the systematic error that is common to the plots, propagated to first order. It comes from the allometric equations, the height curves, the mean wood densities, the root-to-shoot ratio and the carbon fraction ({error:.1f}%). The independent errors of single trees are already included in the variation between plots.</source>
  <translation>Sai số mô hình là sai số hệ thống chung của các ô, được lan truyền theo xấp xỉ bậc nhất. Sai số này đến từ phương trình sinh khối, đường cong chiều cao, khối lượng thể tích gỗ trung bình, tỷ lệ rễ và tỷ lệ các-bon ({error:.1f}%). Sai số độc lập của từng cây đã nằm trong biến động giữa các ô.</translation>
</message>
<message>
  <source>The error of an allometric equation is its RMSPE (root mean square percentage error) divided by the square root of the number of destructively sampled trees. This is a minimum, because those trees came from only a few sites.</source>
  <translation>Sai số của một phương trình sinh khối bằng RMSPE (căn bậc hai của trung bình bình phương sai số phần trăm) chia cho căn bậc hai của số cây chặt hạ. Đây là mức tối thiểu, vì các cây này chỉ lấy từ ít địa điểm.</translation>
</message>
<message>
  <source>The error of an allometric equation is √(RMSPE²/n + s²/m), where n trees were destructively sampled at m sites, and the standard deviation s between sites is {spread}%. The equation's bias in the study area adds an error of s/√k, where k is the number of sites in the study area. A site is assumed to cover {area:,.0f} ha. If no forest area is given, k is the number of squares of that size that contain plots. The error is larger where coefficients are borrowed, and where trees are extrapolated beyond the equation's range.</source>
  <translation>Sai số của một phương trình sinh khối là √(RMSPE²/n + s²/m), với n cây chặt hạ tại m địa điểm và độ lệch chuẩn s giữa các địa điểm là {spread}%. Sai lệch của phương trình tại khu vực nghiên cứu cộng thêm sai số s/√k, với k là số địa điểm trong khu vực nghiên cứu. Mỗi địa điểm được giả định rộng {area:,.0f} ha. Nếu không có diện tích rừng, k là số ô lưới vuông cỡ đó có chứa ô tiêu chuẩn. Sai số lớn hơn khi phải mượn hệ số, và khi cây được ngoại suy ngoài phạm vi của phương trình.</translation>
</message>
<message>
  <source>For an equation that was calibrated with local trees, the error of the calibration is used instead of these errors.</source>
  <translation>Với phương trình đã hiệu chỉnh bằng cây giải tích tại chỗ, sai số của phép hiệu chỉnh được dùng thay cho các sai số này.</translation>
</message>
<message>
  <source>In this run, the error of each equation was set to at least {error:g}%.</source>
  <translation>Trong lần chạy này, sai số của mỗi phương trình được lấy ít nhất là {error:g}%.</translation>
</message>
<message>
  <source>Forest carbon report</source>
  <translation>Báo cáo trữ lượng các-bon rừng</translation>
</message>
<message>
  <source>Carbon in living trees, above and below ground</source>
  <translation>Các-bon trong cây sống, trên và dưới mặt đất</translation>
</message>
<message>
  <source>Plots grouped by "{column}"</source>
  <translation>Các ô chia nhóm theo "{column}"</translation>
</message>
<message>
  <source>The forest area of each group is unknown, so the groups have no totals.</source>
  <translation>Chưa biết diện tích rừng của từng nhóm, nên các nhóm không có tổng trữ lượng.</translation>
</message>
<message>
  <source>A group with only one sampling unit has no confidence interval.</source>
  <translation>Nhóm chỉ có một đơn vị mẫu thì không có khoảng tin cậy.</translation>
</message>
<message>
  <source>The study area lies in one region: {name}.</source>
  <translation>Khu vực điều tra nằm trong một vùng: {name}.</translation>
</message>
<message>
  <source>D is the diameter in cm, H is the height in m, WD is the wood density in g/cm³, A is the age in years, and V is the stem volume in m³. Masses are in kg.</source>
  <translation>D là đường kính (cm), H là chiều cao (m), WD là khối lượng thể tích gỗ (g/cm³), A là tuổi (năm), V là thể tích thân (m³); khối lượng tính bằng kg.</translation>
</message>
<message>
  <source>Coordinates are in degrees (WGS 84). The numbers of the notes refer to the section “Quality of the data”.</source>
  <translation>Tọa độ tính bằng độ, hệ WGS 84. Số ghi chú ứng với mục “Chất lượng số liệu”.</translation>
</message>
<message>
  <source>Regions by strata</source>
  <translation>Các vùng theo trạng thái rừng</translation>
</message>
<message>
  <source>The tonnes in the table's cells are scaled so that they add up to the total of each region and each stratum. They have no confidence interval.</source>
  <translation>Số tấn của từng ô trong bảng được bình sai theo tổng của vùng và của trạng thái rừng, và không có khoảng tin cậy.</translation>
</message>
<message>
  <source>Results in detail</source>
  <translation>Kết quả chi tiết</translation>
</message>
<message>
  <source>Mean (t/ha)</source>
  <translation>Trung bình (tấn/ha)</translation>
</message>
<message>
  <source>Total (t)</source>
  <translation>Tổng (tấn)</translation>
</message>
<message>
  <source>The errors shown are standard errors. Carbon and CO2e include below-ground biomass.</source>
  <translation>Các sai số là sai số chuẩn. Các-bon và CO2e gồm cả sinh khối dưới mặt đất.</translation>
</message>
<message>
  <source>The total stock shown at the top is rounded from {total:,.0f} t CO2e.</source>
  <translation>Tổng trữ lượng nêu ở đầu được làm tròn từ {total:,.0f} tấn CO2e.</translation>
</message>
<message>
  <source>Forest with an estimate</source>
  <translation>Rừng đã ước tính</translation>
</message>
<message>
  <source>Forest without plots</source>
  <translation>Rừng không có ô tiêu chuẩn</translation>
</message>
<message>
  <source>The estimate covers {area:,.1f} ha.</source>
  <translation>Ước tính này áp dụng cho {area:,.1f} ha.</translation>
</message>
<message>
  <source>Sampling error (t/ha)</source>
  <translation>Sai số lấy mẫu (tấn/ha)</translation>
</message>
<message>
  <source>Model error (t/ha)</source>
  <translation>Sai số mô hình (tấn/ha)</translation>
</message>
<message>
  <source>{confidence:g}% confidence interval (t)</source>
  <translation>Khoảng tin cậy {confidence:g}% (tấn)</translation>
</message>
<message>
  <source>{confidence:g}% confidence interval (t/ha)</source>
  <translation>Khoảng tin cậy {confidence:g}% (tấn/ha)</translation>
</message>
<message>
  <source>Unsampled (ha)</source>
  <translation>Chưa lấy mẫu (ha)</translation>
</message>
<message>
  <source>± % from sampling alone</source>
  <translation>± % chỉ do lấy mẫu</translation>
</message>
<message>
  <source>Mean CO2e with its {confidence:g}% confidence interval.</source>
  <translation>CO2e trung bình kèm khoảng tin cậy {confidence:g}%.</translation>
</message>
<message>
  <source>The sampling error is a standard error. “± % from sampling alone” is half the width of the confidence interval, so it includes Student's t, which is larger when there are few plots.</source>
  <translation>Sai số lấy mẫu là sai số chuẩn. “± % chỉ do lấy mẫu” là một nửa độ rộng của khoảng tin cậy, nên đã nhân với giá trị t của Student; giá trị này lớn hơn khi có ít ô.</translation>
</message>
<message>
  <source>A few plots can be similar by chance. For a stratum with fewer than {count} sampling units, the confidence interval therefore also uses the variation between plots in the other strata. Its ± % can be much larger, or smaller, than its own sampling error suggests.</source>
  <translation>Một vài ô có thể giống nhau do ngẫu nhiên. Vì vậy, với trạng thái có ít hơn {count} đơn vị mẫu, khoảng tin cậy dùng thêm biến động giữa các ô của những trạng thái khác. Giá trị ± % của trạng thái đó có thể lớn hơn nhiều, hoặc nhỏ hơn, so với mức suy ra từ sai số lấy mẫu của chính nó.</translation>
</message>
<message>
  <source>t</source>
  <translation>tấn</translation>
</message>
<message>
  <source>Sampling</source>
  <translation>Lấy mẫu</translation>
</message>
<message>
  <source>Average error of the equations</source>
  <translation>Sai số trung bình của các phương trình</translation>
</message>
<message>
  <source>Wood densities</source>
  <translation>Khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Below-ground biomass (BGB)</source>
  <translation>Sinh khối dưới mặt đất (BGB)</translation>
</message>
<message>
  <source>Local trees differ from the average</source>
  <translation>Cây tại chỗ khác với cây trung bình</translation>
</message>
<message>
  <source>as now</source>
  <translation>như hiện nay</translation>
</message>
<message>
  <source>{times} times as many</source>
  <translation>gấp {times} lần</translation>
</message>
<message>
  <source>The sources of uncertainty in the CO2e.</source>
  <translation>Các nguồn gây ra độ không chắc chắn của CO2e.</translation>
</message>
<message>
  <source>The average error of the equations is the same everywhere. It arises because each allometric equation was fitted to a limited number of trees and sites. Local trees can also be heavier or lighter than the average tree of their size. That error becomes smaller in a larger study area.</source>
  <translation>Sai số trung bình của các phương trình là như nhau ở mọi nơi. Sai số này có vì mỗi phương trình sinh khối chỉ được lập từ một số cây và địa điểm có hạn. Cây tại chỗ cũng có thể nặng hơn hoặc nhẹ hơn cây trung bình cùng kích thước. Sai số đó nhỏ đi khi khu vực điều tra lớn hơn.</translation>
</message>
<message>
  <source>Effect of more field work</source>
  <translation>Hiệu quả của việc điều tra thêm</translation>
</message>
<message>
  <source>More plots reduce only the sampling error. To reduce the average error of the equations, trees must be destructively sampled at more sites and the equations fitted again. To allow for the difference of the local trees, calibrate the equations with local trees.</source>
  <translation>Thêm ô chỉ làm giảm sai số lấy mẫu. Để giảm sai số trung bình của các phương trình, cần chặt hạ và cân cây ở nhiều địa điểm hơn rồi lập lại phương trình. Để tính đến sự khác biệt của cây tại chỗ, hãy hiệu chỉnh phương trình bằng cây tại chỗ.</translation>
</message>
<message>
  <source>Plots needed for ±{target:g}%</source>
  <translation>Số ô cần để đạt ±{target:g}%</translation>
</message>
<message>
  <source>The table shows the total number of plots that each stratum would need, using Neyman allocation and the present cluster size.</source>
  <translation>Tổng số ô mà mỗi trạng thái rừng cần có, theo phân bổ Neyman và với cỡ chùm ô hiện tại.</translation>
</message>
<message>
  <source>When the model errors are included, this precision cannot be reached with any number of plots.</source>
  <translation>Khi tính cả sai số mô hình, không số lượng ô nào đạt được độ chính xác đó.</translation>
</message>
<message>
  <source>The means per hectare for each value of the column "{column}".</source>
  <translation>Số trung bình trên héc-ta cho từng giá trị của cột "{column}".</translation>
</message>
<message>
  <source>Groups</source>
  <translation>Các nhóm</translation>
</message>
<message>
  <source>The estimates for each stratum, and the plots that it would need.</source>
  <translation>Các ước tính cho từng trạng thái rừng, và số ô cần có.</translation>
</message>
<message>
  <source>Areas</source>
  <translation>Diện tích</translation>
</message>
<message>
  <source>The hectares and the CO2e of each stratum in each region.</source>
  <translation>Diện tích và CO2e của từng trạng thái rừng trong từng vùng.</translation>
</message>
<message>
  <source>The uncertainty that more plots, or more destructively sampled trees, would give.</source>
  <translation>Độ không chắc chắn đạt được nếu đo thêm ô hoặc chặt hạ và cân thêm cây.</translation>
</message>
<message>
  <source>More field work</source>
  <translation>Điều tra thêm</translation>
</message>
<message>
  <source>Each plot with its stocks. The numbers of the notes refer to the sheet “Quality of the data”.</source>
  <translation>Từng ô với trữ lượng của ô. Số của các ghi chú dẫn đến trang tính “Chất lượng số liệu”.</translation>
</message>
<message>
  <source>The flags of the plots, with their meaning.</source>
  <translation>Các mã cảnh báo của ô, kèm ý nghĩa.</translation>
</message>
<message>
  <source>Corrections to the field data</source>
  <translation>Các mục sửa số liệu thực địa</translation>
</message>
<message>
  <source>The quality-control log of Plot carbon: each value that was changed or left out, with the reason.</source>
  <translation>Nhật ký kiểm soát chất lượng của công cụ Các-bon ô tiêu chuẩn: từng giá trị đã sửa hoặc đã loại, kèm lý do.</translation>
</message>
<message>
  <source>How Plot carbon read each column.</source>
  <translation>Công cụ Các-bon ô tiêu chuẩn đã đọc từng cột thế nào.</translation>
</message>
<message>
  <source>Each row of the tree list, with its equation and biomass. A row without biomass was left out.</source>
  <translation>Từng dòng của bảng cây, kèm phương trình và sinh khối. Dòng không có sinh khối là dòng không được tính.</translation>
</message>
<message>
  <source>Only the first {listed:,} of {rows:,} rows are listed. The table of trees from Plot carbon has all of them.</source>
  <translation>Chỉ liệt kê {listed:,} dòng đầu tiên trong {rows:,} dòng. Bảng cây của công cụ Các-bon ô tiêu chuẩn có đủ tất cả.</translation>
</message>
<message>
  <source>Version</source>
  <translation>Phiên bản</translation>
</message>
<message>
  <source>The methods, and the answers to questions about the data.</source>
  <translation>Phương pháp, và câu trả lời cho các câu hỏi về số liệu.</translation>
</message>
<message>
  <source>Validation of equations</source>
  <translation>Kết quả thẩm định phương trình</translation>
</message>
<message>
  <source>The two measures of bias have opposite signs. S% (Huy 2014) is the error of the total, and is positive where an allometric equation overestimates. Percent bias (Huy et al. 2016) is the mean error per tree, and is positive where the equation underestimates.</source>
  <translation>Hai loại sai lệch có dấu ngược nhau. S% (Huy 2014) là sai số của tổng, và dương khi phương trình ước tính quá cao. Sai lệch phần trăm (Huy và cs. 2016) là sai số trung bình của một cây, và dương khi ước tính quá thấp.</translation>
</message>
<message>
  <source>S% (+ is too high)</source>
  <translation>S% (+ là quá cao)</translation>
</message>
<message>
  <source>The error of the total in each diameter class that has at least five trees.</source>
  <translation>Sai số của tổng trong từng cấp kính có từ năm cây trở lên.</translation>
</message>
<message>
  <source>By diameter class</source>
  <translation>Theo cấp kính</translation>
</message>
<message>
  <source>{where}, column "{column}": "{was}" was changed to "{now}".</source>
  <translation>{where}, cột "{column}": đã sửa "{was}" thành "{now}".</translation>
</message>
<message>
  <source>{where}: left out.</source>
  <translation>{where}: đã loại.</translation>
</message>
<message>
  <source>Plot {plot} was left out: {reason}</source>
  <translation>Đã loại ô {plot}: {reason}</translation>
</message>
<message>
  <source>{table}, {count:,} rows</source>
  <translation>{table}, {count:,} dòng</translation>
</message>
<message>
  <source>Plots that were measured twice: {plots:,}. Tree rows used: {trees:,}; not used: {left_out:,}. The mean net change of the plots is {change} t CO2e/ha per year.</source>
  <translation>Số ô được đo hai lần: {plots:,}. Số dòng cây được tính: {trees:,}; không được tính: {left_out:,}. Biến động ròng trung bình của các ô là {change} tấn CO2e/ha mỗi năm.</translation>
</message>
<message>
  <source>Plots with a result: {plots:,}. Tree rows used: {trees:,}; not used: {left_out:,}. The plots have on average {stems} stems/ha, a basal area of {area} m²/ha and {co2e} t CO2e/ha.</source>
  <translation>Số ô có kết quả: {plots:,}. Số dòng cây được tính: {trees:,}; không được tính: {left_out:,}. Trung bình các ô có {stems} cây/ha, tiết diện ngang {area} m²/ha và {co2e} tấn CO2e/ha.</translation>
</message>
<message>
  <source>Plot {plot} moves the mean of the plots from {without} to {mean} {unit}.</source>
  <translation>Ô {plot} làm trung bình của các ô đổi từ {without} thành {mean} {unit}.</translation>
</message>
<message>
  <source>t CO2e/ha per year</source>
  <translation>tấn CO2e/ha mỗi năm</translation>
</message>
<message>
  <source>t CO2e/ha</source>
  <translation>tấn CO2e/ha</translation>
</message>
<message>
  <source>Trees outside the equation's range hold {share:.0f}% of its biomass.</source>
  <translation>Các cây ngoài phạm vi của phương trình chiếm {share:.0f}% sinh khối của ô.</translation>
</message>
<message>
  <source>This is a total, a heading or a signature, and not data.</source>
  <translation>Đây là dòng tổng, tiêu đề hoặc chữ ký, không phải số liệu.</translation>
</message>
<message>
  <source>{table}: {file}, sheet "{sheet}"</source>
  <translation>{table}: {file}, trang tính "{sheet}"</translation>
</message>
<message>
  <source>The row belongs to a census or a plot that is not used.</source>
  <translation>Dòng này thuộc một lần đo hoặc một ô không được dùng.</translation>
</message>
<message>
  <source>No biomass could be calculated for this row.</source>
  <translation>Không tính được sinh khối cho dòng này.</translation>
</message>
<message>
  <source>Enter the stock of at least one class.</source>
  <translation>Hãy nhập trữ lượng của ít nhất một trạng thái.</translation>
</message>
<message>
  <source>Class {name}: {fault}</source>
  <translation>Trạng thái {name}: {fault}</translation>
</message>
<message>
  <source>"{text}" can be read in two ways. Write {thousands} if you mean thousands, or {decimals} if you mean decimals.</source>
  <translation>"{text}" có thể hiểu theo hai cách. Hãy viết {thousands} nếu là hàng nghìn, hoặc {decimals} nếu là số thập phân.</translation>
</message>
<message>
  <source>"{text}" is not a number of 0 or more. Write digits only, with one decimal mark at most.</source>
  <translation>"{text}" không phải là số lớn hơn hoặc bằng 0. Hãy chỉ viết chữ số, với nhiều nhất một dấu thập phân.</translation>
</message>
<message>
  <source>"{word}" is not known. Did you mean {name}?</source>
  <translation>Không nhận ra "{word}". Có phải bạn muốn viết {name}?</translation>
</message>
<message>
  <source>Biomass, carbon and CO2e of forest plots. Each command is the tool of the same name in QGIS.</source>
  <translation>Sinh khối, các-bon và CO2e của ô tiêu chuẩn. Mỗi lệnh ứng với công cụ cùng tên trong QGIS.</translation>
</message>
<message>
  <source>For the options of a command, run it with --help. The exit status is 0 for success, 1 for input that was refused, 2 for a wrong option, and 3 for questions that need your answer.</source>
  <translation>Để xem các tùy chọn của một lệnh, hãy chạy lệnh đó với --help. Mã thoát là 0 khi thành công, 1 khi dữ liệu đầu vào bị từ chối, 2 khi tùy chọn sai, và 3 khi có câu hỏi cần bạn trả lời.</translation>
</message>
<message>
  <source>Biomass of single trees</source>
  <translation>Sinh khối cây cá thể</translation>
</message>
<message>
  <source>Outputs</source>
  <translation>Đầu ra</translation>
</message>
<message>
  <source>Advanced options</source>
  <translation>Tùy chọn nâng cao</translation>
</message>
<message>
  <source>Print the numbers and the files written as JSON.</source>
  <translation>In các số liệu và danh sách tệp đã ghi dưới dạng JSON.</translation>
</message>
<message>
  <source>Print only warnings, questions and errors.</source>
  <translation>Chỉ in cảnh báo, câu hỏi và lỗi.</translation>
</message>
<message>
  <source>The choices are {choices}.</source>
  <translation>Các lựa chọn là {choices}.</translation>
</message>
<message>
  <source>The default is {value}.</source>
  <translation>Giá trị mặc định là {value}.</translation>
</message>
<message>
  <source>This option is for scripts, and the dialog in QGIS does not show it.</source>
  <translation>Tùy chọn này dành cho tập lệnh, và hộp thoại trong QGIS không hiển thị nó.</translation>
</message>
<message>
  <source>Prints the above-ground biomass of each tree in kg, one on each line.</source>
  <translation>In sinh khối trên mặt đất của từng cây, tính bằng kg, mỗi cây một dòng.</translation>
</message>
<message>
  <source>Wood density (g/cm³)</source>
  <translation>Khối lượng thể tích gỗ (g/cm³)</translation>
</message>
<message>
  <source>For each question, choose one answer. Add the options of that answer to your command, and run it again.</source>
  <translation>Hãy chạy lại lệnh, và với mỗi câu hỏi, thêm các tùy chọn của một câu trả lời.</translation>
</message>
<message>
  <source>The run was cancelled. No file was changed.</source>
  <translation>Lần chạy đã bị hủy. Không có tệp nào bị thay đổi.</translation>
</message>
<message>
  <source>Saved {option}: {file}</source>
  <translation>Đã lưu {option}: {file}</translation>
</message>
<message>
  <source>Warning: {text}</source>
  <translation>Cảnh báo: {text}</translation>
</message>
<message>
  <source>To see the summary, run the command without --quiet and --json.</source>
  <translation>Để xem phần tóm tắt, hãy chạy lệnh mà không có --quiet và --json.</translation>
</message>
<message>
  <source>{percent}% done</source>
  <translation>Đã xong {percent}%</translation>
</message>
<message>
  <source>a sheet cannot have {count:,} rows</source>
  <translation>một trang tính không thể chứa {count:,} dòng</translation>
</message>
<message>
  <source>Nothing would be saved. Choose a file for {name}.</source>
  <translation>Sẽ không có kết quả nào được lưu. Hãy chọn tệp cho {name}.</translation>
</message>
<message>
  <source>{name} was not written, because it cannot be made from these inputs.</source>
  <translation>{name} không được ghi, vì dữ liệu đầu vào này không tạo ra kết quả đó.</translation>
</message>
<message>
  <source>{name} needs the name of a file.</source>
  <translation>{name} cần một tên tệp.</translation>
</message>
<message>
  <source>{name}: the command line cannot write "{ending}" files. Use one of {endings}.</source>
  <translation>{name}: dòng lệnh không ghi được tệp "{ending}". Hãy dùng một trong các đuôi {endings}.</translation>
</message>
<message>
  <source>{name}: only a GeoPackage can have a named layer.</source>
  <translation>{name}: chỉ GeoPackage mới có thể chứa lớp được đặt tên.</translation>
</message>
<message>
  <source>Calibrate an equation with local trees</source>
  <translation>Hiệu chỉnh phương trình bằng cây giải tích tại chỗ</translation>
</message>
<message>
  <source>An allometric equation tends to overestimate, or underestimate, all the trees at one site. This tool corrects that error with 3 to 30 trees that you have destructively sampled (felled and weighed) at the site.
Ten trees reduce the error by about half. The tool writes an equation file, which you can use in Plot carbon or Stock change. The file is valid only for that site.</source>
  <translation>Phương trình sinh khối thường ước tính quá cao, hoặc quá thấp, cho tất cả các cây ở cùng một địa điểm. Công cụ này khắc phục sai lệch đó bằng 3 đến 30 cây bạn đã chặt hạ và cân tại chỗ.
Với mười cây, sai số giảm khoảng một nửa. Hãy đưa tệp phương trình thu được vào công cụ Các-bon ô tiêu chuẩn hoặc Biến động trữ lượng. Tệp chỉ áp dụng được cho địa điểm đó.</translation>
</message>
<message>
  <source>The report compares the weighed trees with the equation, and shows how much more precise the equation would be with more trees.</source>
  <translation>Báo cáo so sánh các cây đã cân với phương trình, và cho biết cân thêm cây thì phương trình sẽ chính xác hơn bao nhiêu.</translation>
</message>
<message>
  <source>Report</source>
  <translation>Báo cáo</translation>
</message>
<message>
  <source>Factor by which the equation is multiplied</source>
  <translation>Hệ số hiệu chỉnh nhân vào phương trình</translation>
</message>
<message>
  <source>Standard error of the calibrated equation (%)</source>
  <translation>Sai số chuẩn của phương trình đã hiệu chỉnh (%)</translation>
</message>
<message>
  <source>Standard error before the calibration (%)</source>
  <translation>Sai số chuẩn trước hiệu chỉnh (%)</translation>
</message>
<message>
  <source>Fits a model of the plots' biomass to a raster of canopy height or canopy cover, and uses the model to map the biomass.
The estimates for the study area and for each region come from the map and are corrected with the plots. A poor raster therefore lowers the precision, but adds no bias. The plots must be a representative sample of the forest, or of each stratum.</source>
  <translation>Lập quan hệ giữa sinh khối của các ô và raster chiều cao tán hoặc độ tàn che, rồi lập bản đồ.
Ước tính cho toàn khu vực và từng vùng lấy từ bản đồ và được hiệu chỉnh theo các ô, nên raster kém chỉ làm giảm độ chính xác chứ không gây sai lệch. Các ô phải là mẫu đại diện của rừng, hoặc của từng trạng thái rừng.</translation>
</message>
<message>
  <source>Map from the raster (t/ha)</source>
  <translation>Bản đồ từ raster (tấn/ha)</translation>
</message>
<message>
  <source>This map shows the uncertainty of a single plot-sized area. The uncertainty of a region's mean is much smaller.</source>
  <translation>Bản đồ này cho thấy độ không chắc chắn của một diện tích bằng một ô tiêu chuẩn. Độ không chắc chắn của giá trị trung bình một vùng nhỏ hơn nhiều.</translation>
</message>
<message>
  <source>The layer has one row for each region. The regions add up to the study area.</source>
  <translation>Mỗi vùng một dòng. Các vùng cộng lại bằng toàn khu vực.</translation>
</message>
<message>
  <source>Plots with predictions</source>
  <translation>Ô tiêu chuẩn kèm trị số dự đoán</translation>
</message>
<message>
  <source>The layer gives the model's prediction and the residual for each plot. The predictions are from before the map is scaled to match each stratum's estimate.</source>
  <translation>Lớp này ghi trị số dự đoán của mô hình và phần dư của từng ô. Đây là trị số dự đoán trước khi bản đồ được bình sai cho khớp với ước tính của từng trạng thái rừng.</translation>
</message>
<message>
  <source>The report is one page with the results, the map, the error budget and the methods.</source>
  <translation>Một trang gồm số liệu, bản đồ, cơ cấu sai số và phương pháp.</translation>
</message>
<message>
  <source>Mean biomass of the map's cells (t/ha)</source>
  <translation>Sinh khối trung bình của các điểm ảnh trên bản đồ (tấn/ha)</translation>
</message>
<message>
  <source>Relative efficiency (variance without the map / with the map)</source>
  <translation>Hiệu quả tương đối (phương sai khi không dùng bản đồ / khi dùng bản đồ)</translation>
</message>
<message>
  <source>Area extrapolated beyond the plots' range (%)</source>
  <translation>Diện tích ngoại suy ngoài phạm vi của các ô (%)</translation>
</message>
<message>
  <source>Check inventory</source>
  <translation>Kiểm tra số liệu điều tra</translation>
</message>
<message>
  <source>Lists wrong or unlikely values in the plots and trees, each with its line and column. The tool finds impossible sizes, outliers, duplicates, misspelt names, plots in the sea and implausible stocks.
The problems with the largest effect on the result come first. The checks are the same as in Plot carbon, and your data are not changed. If Plot carbon would stop to ask questions, these questions are at the top of the list, each with its possible answers.</source>
  <translation>Liệt kê những gì sai hoặc khó tin trong số liệu ô và cây, kèm dòng và cột: kích thước không thể có hoặc bất thường, dòng trùng, tên viết sai, ô nằm ngoài biển, trữ lượng khó tin.
Những lỗi ảnh hưởng nhiều nhất đến kết quả được xếp trước. Đây là các bước kiểm tra của công cụ Các-bon ô tiêu chuẩn; số liệu không bị sửa. Nếu công cụ đó sẽ dừng lại để hỏi, các câu hỏi được nêu đầu tiên, kèm các cách trả lời.</translation>
</message>
<message>
  <source>The report shows the main problems, and a chart of height against diameter.</source>
  <translation>Các vấn đề chính, và biểu đồ chiều cao theo đường kính.</translation>
</message>
<message>
  <source>Problems (number)</source>
  <translation>Số vấn đề</translation>
</message>
<message>
  <source>Problems that are questions (number)</source>
  <translation>Số câu hỏi trong đó</translation>
</message>
<message>
  <source>Compare equations</source>
  <translation>So sánh phương trình</translation>
</message>
<message>
  <source>Applies several sets of allometric equations to the same inventory, to show how much the choice of equations changes the result.
If an equation set has no equation for some trees of a plot, the plot's result for that set is left empty. If you give an equation file, the file is compared as one more equation set, and is listed first.</source>
  <translation>Chạy nhiều bộ phương trình trên cùng một số liệu điều tra, để thấy việc lựa chọn ảnh hưởng đến mức nào.
Một ô được để trống nếu bộ đó không có phương trình cho một số cây của ô. Tệp phương trình được coi là một bộ nữa, và đứng đầu.</translation>
</message>
<message>
  <source>Difference between equations (%)</source>
  <translation>Chênh lệch giữa các phương trình (%)</translation>
</message>
<message>
  <source>The layer contains the plots, with one biomass field for each equation set.</source>
  <translation>Các ô, với một trường sinh khối cho mỗi bộ.</translation>
</message>
<message>
  <source>Plots by equation set</source>
  <translation>Ô theo bộ phương trình</translation>
</message>
<message>
  <source>The table has one row for each plot and equation set, with its flags.</source>
  <translation>Mỗi ô và mỗi bộ một dòng, kèm mã cảnh báo.</translation>
</message>
<message>
  <source>The report shows a chart and a table of the differences.</source>
  <translation>Biểu đồ và bảng chênh lệch.</translation>
</message>
<message>
  <source>Save equations to edit</source>
  <translation>Lưu phương trình để chỉnh sửa</translation>
</message>
<message>
  <source>Writes a bundled set of allometric equations to an equation file. Edit the file in a spreadsheet, and then use it in Plot carbon as your own equation file.
Each tree uses the first row that applies to it. A row applies if the tree has the measurements that the row needs, and meets the row's conditions.</source>
  <translation>Ghi một bộ có sẵn thành tệp phương trình. Hãy sửa tệp trong bảng tính, rồi đưa vào công cụ Các-bon ô tiêu chuẩn làm tệp phương trình riêng.
Mỗi cây dùng dòng đầu tiên mà nó có đủ số đo và thỏa mãn điều kiện.</translation>
</message>
<message>
  <source>Fit an equation</source>
  <translation>Xây dựng phương trình</translation>
</message>
<message>
  <source>Fits an allometric equation to destructively sampled trees, following Huy et al. (2016). The fit uses weighted maximum likelihood, has coefficients for each group, and is cross-validated.
Use the resulting equation file in Plot carbon. If the groups are sites, give each plot's site as the plot's eco-region in Plot carbon. Other plots use the general row of the file.</source>
  <translation>Xây dựng phương trình từ cây chặt hạ theo cách của Huy và cs. (2016): có trọng số, bằng phương pháp hợp lý cực đại, có hệ số cho từng nhóm, và được thẩm định chéo.
Hãy đưa tệp phương trình vào công cụ Các-bon ô tiêu chuẩn. Nếu nhóm là các địa điểm, hãy ghi địa điểm của mỗi ô vào cột vùng sinh thái; các ô khác dùng dòng chung.</translation>
</message>
<message>
  <source>The report shows the coefficients, the ranking, the cross-validation and charts of the residuals.</source>
  <translation>Hệ số, xếp hạng, thẩm định chéo và biểu đồ phần dư.</translation>
</message>
<message>
  <source>Coefficient {letter}</source>
  <translation>Hệ số {letter}</translation>
</message>
<message>
  <source>Exponent of the variance function, k</source>
  <translation>Số mũ của hàm phương sai, k</translation>
</message>
<message>
  <source>Residual scale, σ</source>
  <translation>Thang phần dư, σ</translation>
</message>
<message>
  <source>Log-likelihood</source>
  <translation>Log hàm hợp lý</translation>
</message>
<message>
  <source>Standard deviation of {letter} between groups</source>
  <translation>Độ lệch chuẩn của {letter} giữa các nhóm</translation>
</message>
<message>
  <source>Fit an expansion factor</source>
  <translation>Xây dựng hệ số chuyển đổi sinh khối</translation>
</message>
<message>
  <source>Fits the twelve model forms of Ngoan et al. (2023) to your own stands or sample trees, and ranks the forms.
The best form is saved for use in Plantation and stand carbon, with limits that keep the expansion factor within the observed range.</source>
  <translation>Ước lượng mười hai dạng hàm của Ngoan và cs. (2023) từ các lô rừng hoặc cây mẫu của bạn, rồi xếp hạng.
Dạng tốt nhất được lưu cho công cụ Các-bon rừng trồng và lô rừng, kèm giới hạn để hệ số không vượt khỏi khoảng đã quan sát.</translation>
</message>
<message>
  <source>The report shows the ranking, and the residuals of the best model form.</source>
  <translation>Bảng xếp hạng, và phần dư của dạng tốt nhất.</translation>
</message>
<message>
  <source>Inspect height curves</source>
  <translation>Xem đường cong chiều cao</translation>
</message>
<message>
  <source>Shows the height-diameter curves that Plot carbon uses to estimate missing heights, with their formulas, ranking and residuals.</source>
  <translation>Trình bày các đường cong mà công cụ Các-bon ô tiêu chuẩn dùng để ước tính chiều cao còn thiếu: công thức, xếp hạng và phần dư.</translation>
</message>
<message>
  <source>The table has one row for each curve and model form.</source>
  <translation>Mỗi đường cong và mỗi dạng hàm một dòng.</translation>
</message>
<message>
  <source>The report lists the chosen curves, and shows charts of the curves with the largest residual error.</source>
  <translation>Báo cáo liệt kê các đường cong được chọn, kèm biểu đồ của những đường có sai số phần dư lớn nhất.</translation>
</message>
<message>
  <source>Calculates annual emissions and removals: the area that changed class is multiplied by the difference in carbon stock between the classes. Emissions are positive numbers.
Give two polygon maps, two rasters, or a table of activity data. Also give the carbon stocks of the classes, for example the strata that Regional carbon wrote.
If the activity data have a reference period and a monitoring period, the tool also gives the emission reduction, its confidence interval, and the deduction that a carbon standard requires.</source>
  <translation>Nhân diện tích đã đổi trạng thái với chênh lệch trữ lượng các-bon, rồi cho lượng phát thải và hấp thụ hằng năm. Phát thải mang dấu dương.
Hãy đưa vào hai bản đồ đa giác, hoặc hai raster, hoặc một bảng số liệu hoạt động; cùng trữ lượng của các trạng thái, chẳng hạn lớp trạng thái rừng do Các-bon theo vùng tạo ra.
Số liệu hoạt động có kỳ tham chiếu và kỳ giám sát sẽ cho lượng giảm phát thải, khoảng tin cậy và mức khấu trừ theo một tiêu chuẩn.</translation>
</message>
<message>
  <source>Emissions by transition</source>
  <translation>Phát thải theo loại chuyển đổi</translation>
</message>
<message>
  <source>The table has one row for each period and transition.</source>
  <translation>Mỗi kỳ và mỗi loại chuyển đổi một dòng.</translation>
</message>
<message>
  <source>Change of polygons (t CO2e/ha/yr)</source>
  <translation>Biến động của các đa giác (tấn CO2e/ha/năm)</translation>
</message>
<message>
  <source>This layer is made from two polygon maps. It contains the parts of the polygons whose class has changed.</source>
  <translation>Từ hai bản đồ đa giác: các mảnh đã đổi trạng thái.</translation>
</message>
<message>
  <source>Change of cells (t CO2e/ha/yr)</source>
  <translation>Biến động của các điểm ảnh (tấn CO2e/ha/năm)</translation>
</message>
<message>
  <source>This GeoTIFF is made when the two maps are rasters.</source>
  <translation>Từ hai raster: một tệp GeoTIFF.</translation>
</message>
<message>
  <source>Emissions by region (t CO2e/yr)</source>
  <translation>Phát thải theo vùng (tấn CO2e/năm)</translation>
</message>
<message>
  <source>The report is one page with the results, the transition matrix, the map and the methods.</source>
  <translation>Một trang gồm số liệu, ma trận chuyển đổi, bản đồ và phương pháp.</translation>
</message>
<message>
  <source>Removals, as a negative number (t CO2e/yr)</source>
  <translation>Hấp thụ, ghi bằng số âm (tấn CO2e/năm)</translation>
</message>
<message>
  <source>CO2e per year: lower limit (t)</source>
  <translation>CO2e mỗi năm: giới hạn dưới (tấn)</translation>
</message>
<message>
  <source>CO2e per year: upper limit (t)</source>
  <translation>CO2e mỗi năm: giới hạn trên (tấn)</translation>
</message>
<message>
  <source>Area of slivers (ha)</source>
  <translation>Diện tích các mảnh vụn (ha)</translation>
</message>
<message>
  <source>Half-width of the confidence interval (%)</source>
  <translation>Nửa khoảng tin cậy (%)</translation>
</message>
<message>
  <source>Deduction for uncertainty (t CO2e/yr)</source>
  <translation>Khấu trừ do độ không chắc chắn (tấn CO2e/năm)</translation>
</message>
<message>
  <source>Plantation and stand carbon</source>
  <translation>Các-bon rừng trồng và lô rừng</translation>
</message>
<message>
  <source>Multiplies each stand's volume by a biomass expansion factor. No tree list is needed.
For acacia hybrid, give the age, the mean diameter, the mean height, and either the volume or the stems per hectare. If a model predicts a factor outside the observed range of 0.76 to 1.76 t/m³, model 1 is used instead. Its factor is limited to that range, and the stand is flagged.
For natural forest where only the volumes are known, choose a published factor as the model, or give your own factor.</source>
  <translation>Nhân trữ lượng gỗ của mỗi lô với hệ số chuyển đổi sinh khối. Không cần bảng cây.
Với keo lai, hãy cho tuổi, đường kính và chiều cao bình quân, cùng trữ lượng gỗ hoặc mật độ cây. Khi mô hình cho giá trị ngoài khoảng quan sát 0,76 đến 1,76 tấn/m³, mô hình 1 được dùng, giới hạn trong khoảng đó, và lô được ghi cảnh báo.
Với rừng tự nhiên chỉ có trữ lượng gỗ, hãy chọn một hệ số đã công bố làm mô hình, hoặc hệ số của bạn.</translation>
</message>
<message>
  <source>Stand carbon (t CO2e/ha)</source>
  <translation>Các-bon lô rừng (tấn CO2e/ha)</translation>
</message>
<message>
  <source>The layer contains the stands with their stocks. Stands that have an area also get totals.</source>
  <translation>Các lô kèm trữ lượng, và tổng nếu lô có diện tích.</translation>
</message>
<message>
  <source>Area with a result (ha)</source>
  <translation>Diện tích có kết quả (ha)</translation>
</message>
<message>
  <source>Area without a result (ha)</source>
  <translation>Diện tích không có kết quả (ha)</translation>
</message>
<message>
  <source>Above-ground biomass (t)</source>
  <translation>Sinh khối trên mặt đất (tấn)</translation>
</message>
<message>
  <source>Below-ground biomass (t)</source>
  <translation>Sinh khối dưới mặt đất (tấn)</translation>
</message>
<message>
  <source>Carbon, above and below ground (t)</source>
  <translation>Các-bon, trên và dưới mặt đất (tấn)</translation>
</message>
<message>
  <source>CO2e, above and below ground (t)</source>
  <translation>CO2e, trên và dưới mặt đất (tấn)</translation>
</message>
<message>
  <source>Lower limit of CO2e (t)</source>
  <translation>Giới hạn dưới của CO2e (tấn)</translation>
</message>
<message>
  <source>Upper limit of CO2e (t)</source>
  <translation>Giới hạn trên của CO2e (tấn)</translation>
</message>
<message>
  <source>Applies a published allometric equation to each tree, with the coefficients of the tree's eco-region. Then sums biomass, carbon and CO2e per hectare for each plot.
Choose the plots and the trees, and run the tool. Columns and units are recognised from the column headers, in English or Vietnamese. The log says which columns and units were used. If one of them is wrong, choose the correct one under the advanced parameters.
The log shows how each column was read. It ends with the warnings, and those with the largest effect come first. Each estimated value is marked with a flag in its row.</source>
  <translation>Áp dụng cho mỗi cây phương trình đã công bố, với hệ số của vùng sinh thái, rồi cộng thành sinh khối, trữ lượng các-bon và CO2e trên héc-ta cho từng ô tiêu chuẩn.
Hãy chọn ô và cây, rồi chạy. Cột và đơn vị được nhận theo tiêu đề, bằng tiếng Anh hoặc tiếng Việt; nhật ký cho biết cột nào đã được dùng. Nếu nhận sai, hãy chỉ định trong các tham số nâng cao.
Nhật ký cho biết từng cột được đọc như thế nào, và kết thúc bằng các cảnh báo, xếp theo mức ảnh hưởng từ lớn đến nhỏ. Mỗi giá trị ước tính đều có ghi chú trên dòng tương ứng.</translation>
</message>
<message>
  <source>Plot carbon (t CO2e/ha)</source>
  <translation>Các-bon ô tiêu chuẩn (tấn CO2e/ha)</translation>
</message>
<message>
  <source>The layer contains the plots with their stocks, standard errors and flags.</source>
  <translation>Các ô kèm trữ lượng, sai số chuẩn và mã cảnh báo.</translation>
</message>
<message>
  <source>Tree biomass</source>
  <translation>Sinh khối từng cây</translation>
</message>
<message>
  <source>The table contains every row of the tree list, with the equation used and the source of the height and the wood density.</source>
  <translation>Mọi dòng của bảng cây, kèm phương trình và nguồn của chiều cao, khối lượng thể tích.</translation>
</message>
<message>
  <source>Mean of plots by eco-region (t CO2e/ha)</source>
  <translation>Trung bình các ô theo vùng sinh thái (tấn CO2e/ha)</translation>
</message>
<message>
  <source>The layer gives the simple mean of the plots in each eco-region. For an estimate of a region, use Regional carbon.</source>
  <translation>Trung bình cộng các ô của mỗi vùng sinh thái. Để ước tính cho cả vùng, hãy dùng Các-bon theo vùng.</translation>
</message>
<message>
  <source>Estimates biomass, carbon and CO2e for each stratum, each region and the study area, and writes a report. Each estimate has a sampling error, a model error and a confidence interval.
A region's estimate comes from the strata in the region, and is corrected with the region's own plots. An area without plots is reported as unsampled, never as zero.
A total needs the area of the forest, so give STRATA or TOTAL_AREA. If you give neither, the report is per hectare only. The totals in the output numbers and fields then refer to all the land in the regions that have plots, whether it is forest or not.</source>
  <translation>Ước tính sinh khối, các-bon và CO2e cho từng trạng thái rừng, từng vùng và cả khu vực điều tra, rồi lập báo cáo. Mỗi ước tính có sai số lấy mẫu, sai số mô hình và khoảng tin cậy.
Ước tính của một vùng được tính từ các trạng thái rừng trong vùng, rồi được điều chỉnh bằng các ô của chính vùng đó. Diện tích không có ô được báo là chưa lấy mẫu, không bao giờ được coi là bằng 0.
Muốn có tổng trữ lượng thì cần diện tích rừng, nên hãy chọn STRATA hoặc nhập TOTAL_AREA. Nếu không có cả hai, báo cáo chỉ tính trên héc-ta. Khi đó các tổng trong các số và trường đầu ra ứng với toàn bộ diện tích đất của những vùng có ô, dù là rừng hay không.</translation>
</message>
<message>
  <source>Carbon by region (t CO2e/ha)</source>
  <translation>Các-bon theo vùng (tấn CO2e/ha)</translation>
</message>
<message>
  <source>Carbon by stratum (t CO2e/ha)</source>
  <translation>Các-bon theo trạng thái rừng (tấn CO2e/ha)</translation>
</message>
<message>
  <source>The layer has one row for each stratum.</source>
  <translation>Mỗi trạng thái rừng một dòng.</translation>
</message>
<message>
  <source>Area covered by the estimate (ha)</source>
  <translation>Diện tích được ước tính (ha)</translation>
</message>
<message>
  <source>Area without plots, not in totals (ha)</source>
  <translation>Diện tích không có ô, không tính vào tổng (ha)</translation>
</message>
<message>
  <source>Non-forest area, not in totals (ha)</source>
  <translation>Diện tích không có rừng, không tính vào tổng (ha)</translation>
</message>
<message>
  <source>Above-ground biomass: sampling error (t/ha)</source>
  <translation>Sai số lấy mẫu của sinh khối (tấn/ha)</translation>
</message>
<message>
  <source>Above-ground biomass: model error (t/ha)</source>
  <translation>Sai số mô hình của sinh khối (tấn/ha)</translation>
</message>
<message>
  <source>Half-width of the confidence interval, sampling error only (%)</source>
  <translation>Nửa khoảng tin cậy, chỉ tính sai số lấy mẫu (%)</translation>
</message>
<message>
  <source>Load sample inventory</source>
  <translation>Nạp số liệu điều tra mẫu</translation>
</message>
<message>
  <source>Makes a synthetic inventory across the eco-regions of Viet Nam: a forest map, clusters of three plots, and their trees. None of the data were measured, so the results say nothing about real forests.
Use the sample plots and trees as inputs to Plot carbon.</source>
  <translation>Tạo số liệu điều tra giả lập trên các vùng sinh thái của Việt Nam: bản đồ rừng, các chùm ba ô, và cây trong ô. Không có số liệu nào là đo thật, nên kết quả không nói lên điều gì về rừng thực tế.
Hãy đưa ô và cây vào công cụ Các-bon ô tiêu chuẩn.</translation>
</message>
<message>
  <source>Sample plots (synthetic)</source>
  <translation>Ô mẫu (giả lập)</translation>
</message>
<message>
  <source>Each plot is a point, with its cluster, forest type and area.</source>
  <translation>Các điểm, kèm chùm ô, kiểu rừng và diện tích.</translation>
</message>
<message>
  <source>Sample trees (synthetic)</source>
  <translation>Cây mẫu (giả lập)</translation>
</message>
<message>
  <source>About a third of the trees have a height.</source>
  <translation>Khoảng một phần ba số cây có chiều cao.</translation>
</message>
<message>
  <source>Sample forest map (synthetic)</source>
  <translation>Bản đồ rừng mẫu (giả lập)</translation>
</message>
<message>
  <source>Use this map as the strata in Regional carbon.</source>
  <translation>Các trạng thái rừng, dùng cho công cụ Các-bon theo vùng.</translation>
</message>
<message>
  <source>The raster gives the canopy height in metres. Use it to make a carbon map.</source>
  <translation>Tính bằng mét, dùng cho bản đồ các-bon.</translation>
</message>
<message>
  <source>Sample trees, five years later (synthetic)</source>
  <translation>Cây mẫu, năm năm sau (giả lập)</translation>
</message>
<message>
  <source>These trees are the second census. Use them in Stock change.</source>
  <translation>Lần đo thứ hai, dùng cho Biến động trữ lượng.</translation>
</message>
<message>
  <source>Sample forest map, five years later (synthetic)</source>
  <translation>Bản đồ rừng mẫu, năm năm sau (giả lập)</translation>
</message>
<message>
  <source>Use this layer as the second map in Emissions from land-cover change.</source>
  <translation>Bản đồ thứ hai, dùng cho Phát thải do thay đổi lớp phủ.</translation>
</message>
<message>
  <source>Stand structure</source>
  <translation>Cấu trúc lâm phần</translation>
</message>
<message>
  <source>Calculates the number of stems, the basal area and the biomass of each plot, by diameter class, by species and by family.
The importance value of a species or family is the mean of its share of the stems and its share of the basal area (Dung et al. 2012). The tables contain the same stems that Plot carbon uses, and add up to the results of Plot carbon.</source>
  <translation>Với mỗi ô: số cây, tiết diện ngang và sinh khối theo cấp kính, theo loài và theo họ.
Chỉ số quan trọng là trung bình của tỷ lệ số cây và tỷ lệ tiết diện ngang của loài hoặc họ (Dung và cs. 2012). Các bảng gồm những cây mà công cụ Các-bon ô tiêu chuẩn tính được, và cộng lại bằng kết quả của công cụ đó.</translation>
</message>
<message>
  <source>Structure by diameter class</source>
  <translation>Cấu trúc theo cấp kính</translation>
</message>
<message>
  <source>The table has one row for each plot and each diameter class that contains trees.</source>
  <translation>Mỗi ô và mỗi cấp có cây một dòng.</translation>
</message>
<message>
  <source>Structure by species</source>
  <translation>Cấu trúc theo loài</translation>
</message>
<message>
  <source>Within each plot, the rows with the highest importance value come first.</source>
  <translation>Trong mỗi ô, các dòng có chỉ số quan trọng cao nhất đứng trước.</translation>
</message>
<message>
  <source>Structure by family</source>
  <translation>Cấu trúc theo họ</translation>
</message>
<message>
  <source>Stock change in remeasured plots</source>
  <translation>Biến động trữ lượng ở các ô đo lại</translation>
</message>
<message>
  <source>Compares two censuses of the same plots. The annual net change of each plot is divided into growth, recruitment, mortality, harvest and missing trees. A gain is positive.
Give one table with a column for the year or the census, or give one table for each census. Trees are matched by their tree number within the plot. If you give strata, the change is also estimated in tonnes of CO2e per year, with a confidence interval.</source>
  <translation>So sánh hai lần đo của cùng các ô. Mỗi ô có biến động ròng hằng năm, tách thành tăng trưởng, cây mới vào cấp đo, cây chết, cây bị chặt và cây mất dấu. Tăng mang dấu dương.
Hãy đưa vào một bảng có cột năm hoặc lần đo, hoặc mỗi lần đo một bảng. Cây được ghép theo số hiệu trong ô. Nếu có trạng thái rừng, biến động được tính ra tấn CO2e mỗi năm, kèm khoảng tin cậy.</translation>
</message>
<message>
  <source>Change by plot (t CO2e/ha/yr)</source>
  <translation>Biến động theo ô (tấn CO2e/ha/năm)</translation>
</message>
<message>
  <source>The layer contains the plots with their net change and its components.</source>
  <translation>Các ô cùng biến động và các thành phần của nó.</translation>
</message>
<message>
  <source>Change by stem</source>
  <translation>Biến động theo thân cây</translation>
</message>
<message>
  <source>The table has one row for each stem, with what happened to the stem and its measurements at both censuses.</source>
  <translation>Mỗi thân cây một dòng, với diễn biến và số đo của cả hai lần.</translation>
</message>
<message>
  <source>Change by region (t CO2e/ha/yr)</source>
  <translation>Biến động theo vùng (tấn CO2e/ha/năm)</translation>
</message>
<message>
  <source>Change by stratum (t CO2e/ha/yr)</source>
  <translation>Biến động theo trạng thái rừng (tấn CO2e/ha/năm)</translation>
</message>
<message>
  <source>Net change of above-ground biomass (t/ha/yr)</source>
  <translation>Biến động ròng của sinh khối trên mặt đất (tấn/ha/năm)</translation>
</message>
<message>
  <source>Net change: sampling error (t/ha/yr)</source>
  <translation>Biến động ròng: sai số lấy mẫu (tấn/ha/năm)</translation>
</message>
<message>
  <source>Net change: model error (t/ha/yr)</source>
  <translation>Biến động ròng: sai số mô hình (tấn/ha/năm)</translation>
</message>
<message>
  <source>Net change: lower limit (t/ha/yr)</source>
  <translation>Biến động ròng: giới hạn dưới (tấn/ha/năm)</translation>
</message>
<message>
  <source>Net change: upper limit (t/ha/yr)</source>
  <translation>Biến động ròng: giới hạn trên (tấn/ha/năm)</translation>
</message>
<message>
  <source>Net change: lower limit, sampling error only (t/ha/yr)</source>
  <translation>Biến động ròng: giới hạn dưới, chỉ tính sai số lấy mẫu (tấn/ha/năm)</translation>
</message>
<message>
  <source>Net change: upper limit, sampling error only (t/ha/yr)</source>
  <translation>Biến động ròng: giới hạn trên, chỉ tính sai số lấy mẫu (tấn/ha/năm)</translation>
</message>
<message>
  <source>Net change of CO2e, above and below ground (t/ha/yr)</source>
  <translation>Biến động ròng của CO2e, trên và dưới mặt đất (tấn/ha/năm)</translation>
</message>
<message>
  <source>CO2e per year (t)</source>
  <translation>CO2e mỗi năm (tấn)</translation>
</message>
<message>
  <source>Validate equations</source>
  <translation>Thẩm định phương trình</translation>
</message>
<message>
  <source>Tests the bundled allometric equations, or your own, against destructively sampled trees. Results are given for all trees, by diameter class and by group.
S% is positive when an equation overestimates. Percent bias is positive when an equation underestimates.</source>
  <translation>Kiểm nghiệm các phương trình có sẵn, hoặc của bạn, trên cây đã cân: chung, theo cấp kính và theo nhóm.
S% dương khi phương trình ước tính quá cao; sai lệch phần trăm (bias) dương khi ước tính quá thấp.</translation>
</message>
<message>
  <source>The table has one row for each equation set and each subset of the trees.</source>
  <translation>Mỗi bộ phương trình và mỗi nhóm cây một dòng.</translation>
</message>
<message>
  <source>CODES: "{entry}" is not understood. Write the word used in your data, an equals sign and one of these meanings: {meanings}.</source>
  <translation>CODES: không hiểu "{entry}". Hãy ghi từ dùng trong số liệu của bạn, dấu bằng và một trong các nghĩa sau: {meanings}.</translation>
</message>
<message>
  <source>CODES: "{word}" is given two meanings. Keep only one of them.</source>
  <translation>CODES: "{word}" có hai nghĩa. Hãy giữ một.</translation>
</message>
<message>
  <source>{where}: this run does not read a table or sheet named "{table}". Write the name as it appears in the table of problems, or remove the correction.</source>
  <translation>{where}: lần chạy này không đọc bảng hay trang tính "{table}" nào. Hãy ghi tên đúng như trong bảng các vấn đề, hoặc xóa mục sửa này.</translation>
</message>
<message>
  <source>Name</source>
  <translation>Tên</translation>
</message>
<message>
  <source>Plots with a result (number)</source>
  <translation>Số ô có kết quả</translation>
</message>
<message>
  <source>Stems used (number)</source>
  <translation>Số cây được tính</translation>
</message>
<message>
  <source>Dead stems left out (number)</source>
  <translation>Số cây chết không tính</translation>
</message>
<message>
  <source>Stems not computed (number)</source>
  <translation>Số cây không tính được</translation>
</message>
<message>
  <source>Standard error of above-ground biomass (t/ha)</source>
  <translation>Sai số chuẩn của sinh khối trên mặt đất (tấn/ha)</translation>
</message>
<message>
  <source>Below-ground biomass (t/ha)</source>
  <translation>Sinh khối dưới mặt đất (tấn/ha)</translation>
</message>
<message>
  <source>Carbon, above and below ground (t/ha)</source>
  <translation>Trữ lượng các-bon, trên và dưới mặt đất (tấn/ha)</translation>
</message>
<message>
  <source>CO2e, above and below ground (t/ha)</source>
  <translation>CO2e, trên và dưới mặt đất (tấn/ha)</translation>
</message>
<message>
  <source>Biomass extrapolated beyond the equation's range (%)</source>
  <translation>Sinh khối của cây ngoài phạm vi lập phương trình (%)</translation>
</message>
<message>
  <source>Stem volume, without bamboo (m³/ha)</source>
  <translation>Trữ lượng gỗ, không gồm tre nứa (m³/ha)</translation>
</message>
<message>
  <source>Bole biomass (t/ha)</source>
  <translation>Sinh khối thân (tấn/ha)</translation>
</message>
<message>
  <source>Branch biomass (t/ha)</source>
  <translation>Sinh khối cành (tấn/ha)</translation>
</message>
<message>
  <source>Leaf biomass (t/ha)</source>
  <translation>Sinh khối lá (tấn/ha)</translation>
</message>
<message>
  <source>Independent part of the standard error (t/ha)</source>
  <translation>Phần độc lập của sai số chuẩn (tấn/ha)</translation>
</message>
<message>
  <source>Systematic part of the standard error (t/ha)</source>
  <translation>Phần hệ thống của sai số chuẩn (tấn/ha)</translation>
</message>
<message>
  <source>Systematic errors by source, for regional estimates</source>
  <translation>Sai số hệ thống theo nguồn, dùng cho ước tính theo vùng</translation>
</message>
<message>
  <source>Equations used</source>
  <translation>Phương trình đã dùng</translation>
</message>
<message>
  <source>Settings used</source>
  <translation>Cài đặt đã dùng</translation>
</message>
<message>
  <source>Files read, with their rows and SHA-256</source>
  <translation>Các tệp đã đọc, kèm số dòng và SHA-256</translation>
</message>
<message>
  <source>Parameters that differ from their defaults</source>
  <translation>Các tham số khác mặc định</translation>
</message>
<message>
  <source>Volume of one stem (m³)</source>
  <translation>Thể tích một cây (m³)</translation>
</message>
<message>
  <source>Bole biomass of one stem (kg)</source>
  <translation>Sinh khối thân của một cây (kg)</translation>
</message>
<message>
  <source>Branch biomass of one stem (kg)</source>
  <translation>Sinh khối cành của một cây (kg)</translation>
</message>
<message>
  <source>Leaf biomass of one stem (kg)</source>
  <translation>Sinh khối lá của một cây (kg)</translation>
</message>
<message>
  <source>Equations of volume, bole, branches and leaves</source>
  <translation>Phương trình thể tích, thân, cành và lá</translation>
</message>
<message>
  <source>Plot biomass that may be affected (t/ha)</source>
  <translation>Sinh khối của ô có thể bị ảnh hưởng (tấn/ha)</translation>
</message>
<message>
  <source>Diameter used (cm)</source>
  <translation>Đường kính đã dùng (cm)</translation>
</message>
<message>
  <source>Height used (m)</source>
  <translation>Chiều cao đã dùng (m)</translation>
</message>
<message>
  <source>Source of the height</source>
  <translation>Nguồn của chiều cao</translation>
</message>
<message>
  <source>Wood density used (g/cm³)</source>
  <translation>Khối lượng thể tích gỗ đã dùng (g/cm³)</translation>
</message>
<message>
  <source>Source of the wood density</source>
  <translation>Nguồn của khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Table that gave the wood density</source>
  <translation>Bảng cho khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Stems that the row represents (per ha)</source>
  <translation>Số cây mà dòng này đại diện (cây/ha)</translation>
</message>
<message>
  <source>Above-ground biomass of one stem (kg)</source>
  <translation>Sinh khối trên mặt đất của một cây (kg)</translation>
</message>
<message>
  <source>Below-ground biomass of one stem (kg)</source>
  <translation>Sinh khối dưới mặt đất của một cây (kg)</translation>
</message>
<message>
  <source>Carbon of one stem, above and below ground (kg)</source>
  <translation>Các-bon của một cây, trên và dưới mặt đất (kg)</translation>
</message>
<message>
  <source>CO2e of one stem, above and below ground (kg)</source>
  <translation>CO2e của một cây, trên và dưới mặt đất (kg)</translation>
</message>
<message>
  <source>Flags</source>
  <translation>Mã cảnh báo</translation>
</message>
<message>
  <source>Plot id, as matched</source>
  <translation>Số hiệu ô đã khớp</translation>
</message>
<message>
  <source>Cluster, as read</source>
  <translation>Chùm ô, như đã đọc</translation>
</message>
<message>
  <source>Date of measurement</source>
  <translation>Ngày đo</translation>
</message>
<message>
  <source>Species</source>
  <translation>Loài</translation>
</message>
<message>
  <source>Family</source>
  <translation>Họ</translation>
</message>
<message>
  <source>Diameter from (cm)</source>
  <translation>Đường kính từ (cm)</translation>
</message>
<message>
  <source>Diameter below (cm)</source>
  <translation>Đường kính dưới (cm)</translation>
</message>
<message>
  <source>Share of the stems (%)</source>
  <translation>Tỷ lệ số cây (%)</translation>
</message>
<message>
  <source>Share of the basal area (%)</source>
  <translation>Tỷ lệ tiết diện ngang (%)</translation>
</message>
<message>
  <source>Share of the biomass (%)</source>
  <translation>Tỷ lệ sinh khối (%)</translation>
</message>
<message>
  <source>Importance value (%)</source>
  <translation>Chỉ số quan trọng (%)</translation>
</message>
<message>
  <source>Minimum biomass of the equation sets (t/ha)</source>
  <translation>Sinh khối thấp nhất trong các bộ (tấn/ha)</translation>
</message>
<message>
  <source>Maximum biomass of the equation sets (t/ha)</source>
  <translation>Sinh khối cao nhất trong các bộ (tấn/ha)</translation>
</message>
<message>
  <source>Difference between maximum and minimum (% of minimum)</source>
  <translation>Chênh lệch giữa cao nhất và thấp nhất (% của mức thấp nhất)</translation>
</message>
<message>
  <source>Stem volume used (m³/ha)</source>
  <translation>Trữ lượng gỗ đã dùng (m³/ha)</translation>
</message>
<message>
  <source>Area used (ha)</source>
  <translation>Diện tích đã dùng (ha)</translation>
</message>
<message>
  <source>Additional area without plots, not in totals (ha)</source>
  <translation>Diện tích khác không có ô, không tính vào tổng (ha)</translation>
</message>
<message>
  <source>Sampling units (number)</source>
  <translation>Số đơn vị mẫu</translation>
</message>
<message>
  <source>Predicted biomass (t/ha)</source>
  <translation>Sinh khối dự đoán (tấn/ha)</translation>
</message>
<message>
  <source>Biomass minus predicted biomass (t/ha)</source>
  <translation>Sinh khối trừ trị số dự đoán (tấn/ha)</translation>
</message>
<message>
  <source>Degrees of freedom</source>
  <translation>Bậc tự do</translation>
</message>
<message>
  <source>Plots needed, for sampling error alone</source>
  <translation>Số ô cần có, chỉ xét sai số lấy mẫu</translation>
</message>
<message>
  <source>Plots needed, with model errors</source>
  <translation>Số ô cần có, xét cả sai số mô hình</translation>
</message>
<message>
  <source>Carbon, above and below ground</source>
  <translation>Trữ lượng các-bon, trên và dưới mặt đất</translation>
</message>
<message>
  <source>CO2e, above and below ground</source>
  <translation>CO2e, trên và dưới mặt đất</translation>
</message>
<message>
  <source>CO2e: lower limit (t/ha)</source>
  <translation>CO2e: giới hạn dưới (tấn/ha)</translation>
</message>
<message>
  <source>CO2e: upper limit (t/ha)</source>
  <translation>CO2e: giới hạn trên (tấn/ha)</translation>
</message>
<message>
  <source>Above-ground biomass at the first census (t/ha)</source>
  <translation>Sinh khối trên mặt đất ở lần đo đầu (tấn/ha)</translation>
</message>
<message>
  <source>Above-ground biomass at the second census (t/ha)</source>
  <translation>Sinh khối trên mặt đất ở lần đo thứ hai (tấn/ha)</translation>
</message>
<message>
  <source>Years between the two dates</source>
  <translation>Số năm giữa hai thời điểm</translation>
</message>
<message>
  <source>Growth of surviving stems (t/ha/yr)</source>
  <translation>Tăng trưởng của cây còn sống (tấn/ha/năm)</translation>
</message>
<message>
  <source>Recruitment (t/ha/yr)</source>
  <translation>Cây mới vào cấp đo (tấn/ha/năm)</translation>
</message>
<message>
  <source>Mortality (t/ha/yr)</source>
  <translation>Cây chết (tấn/ha/năm)</translation>
</message>
<message>
  <source>Harvest (t/ha/yr)</source>
  <translation>Cây bị chặt (tấn/ha/năm)</translation>
</message>
<message>
  <source>Missing trees (t/ha/yr)</source>
  <translation>Cây không có số liệu lần sau (tấn/ha/năm)</translation>
</message>
<message>
  <source>Carbon per year, above and below ground (t)</source>
  <translation>Các-bon mỗi năm, trên và dưới mặt đất (tấn)</translation>
</message>
<message>
  <source>Tree number</source>
  <translation>Số hiệu cây</translation>
</message>
<message>
  <source>What happened to the stem</source>
  <translation>Diễn biến của thân cây</translation>
</message>
<message>
  <source>What is unusual</source>
  <translation>Điểm bất thường</translation>
</message>
<message>
  <source>Diameter at the first census (cm)</source>
  <translation>Đường kính ở lần đo đầu (cm)</translation>
</message>
<message>
  <source>Diameter at the second census (cm)</source>
  <translation>Đường kính ở lần đo thứ hai (cm)</translation>
</message>
<message>
  <source>Height used at the first census (m)</source>
  <translation>Chiều cao dùng ở lần đo đầu (m)</translation>
</message>
<message>
  <source>Height used at the second census (m)</source>
  <translation>Chiều cao dùng ở lần đo thứ hai (m)</translation>
</message>
<message>
  <source>Above-ground biomass at the first census (kg)</source>
  <translation>Sinh khối trên mặt đất ở lần đo đầu (kg)</translation>
</message>
<message>
  <source>Above-ground biomass at the second census (kg)</source>
  <translation>Sinh khối trên mặt đất ở lần đo thứ hai (kg)</translation>
</message>
<message>
  <source>Line of the first census</source>
  <translation>Dòng của lần đo đầu</translation>
</message>
<message>
  <source>Line of the second census</source>
  <translation>Dòng của lần đo thứ hai</translation>
</message>
<message>
  <source>Systematic errors of carbon by source, for emission factors</source>
  <translation>Sai số hệ thống của các-bon theo nguồn, dùng cho hệ số phát thải</translation>
</message>
<message>
  <source>Standard error of the area (ha)</source>
  <translation>Sai số chuẩn của diện tích (ha)</translation>
</message>
<message>
  <source>Emission factor (t CO2e/ha)</source>
  <translation>Hệ số phát thải (tấn CO2e/ha)</translation>
</message>
<message>
  <source>Sliver (1 is yes)</source>
  <translation>Mảnh vụn (1 là có)</translation>
</message>
<message>
  <source>Standard error (% of the CO2e)</source>
  <translation>Sai số chuẩn (% của CO2e)</translation>
</message>
<message>
  <source>Grouped by</source>
  <translation>Chia theo</translation>
</message>
<message>
  <source>Trees beyond the equation's range (number)</source>
  <translation>Số cây ngoài phạm vi lập phương trình</translation>
</message>
<message>
  <source>Efficiency, EF</source>
  <translation>Hiệu suất, EF</translation>
</message>
<message>
  <source>Predicted before the calibration (kg)</source>
  <translation>Dự đoán trước hiệu chỉnh (kg)</translation>
</message>
<message>
  <source>Predicted after the calibration (kg)</source>
  <translation>Dự đoán sau hiệu chỉnh (kg)</translation>
</message>
<message>
  <source>Weighed mass minus calibrated prediction (%)</source>
  <translation>Chênh lệch của khối lượng cân so với phương trình đã hiệu chỉnh (%, + là nặng hơn)</translation>
</message>
<message>
  <source>Curve</source>
  <translation>Đường cong</translation>
</message>
<message>
  <source>Chosen (1 is yes)</source>
  <translation>Được chọn (1 là có)</translation>
</message>
<message>
  <source>AIC minus the minimum AIC</source>
  <translation>AIC cao hơn mức thấp nhất</translation>
</message>
<message>
  <source>Minimum diameter fitted (cm)</source>
  <translation>Đường kính nhỏ nhất trong mẫu (cm)</translation>
</message>
<message>
  <source>Maximum diameter fitted (cm)</source>
  <translation>Đường kính lớn nhất trong mẫu (cm)</translation>
</message>
<message>
  <source>Residual error of the curve (%)</source>
  <translation>Sai số dư của đường cong (%)</translation>
</message>
<message>
  <source>Heights estimated (number)</source>
  <translation>Số chiều cao được ước tính</translation>
</message>
<message>
  <source>What is wrong</source>
  <translation>Vấn đề</translation>
</message>
<message>
  <source>What was done</source>
  <translation>Cách xử lý</translation>
</message>
<message>
  <source>Role</source>
  <translation>Vai trò</translation>
</message>
<message>
  <source>Unit</source>
  <translation>Đơn vị</translation>
</message>
<message>
  <source>Decided by</source>
  <translation>Căn cứ xác định</translation>
</message>
<message>
  <source>Examples</source>
  <translation>Ví dụ</translation>
</message>
<message>
  <source>Sheets that have this column (empty if every sheet has it)</source>
  <translation>Các trang tính có cột này (để trống nếu trang nào cũng có)</translation>
</message>
<message>
  <source>{stock}: sampling error (t/ha)</source>
  <translation>{stock}: sai số lấy mẫu (tấn/ha)</translation>
</message>
<message>
  <source>{stock}: model error (t/ha)</source>
  <translation>{stock}: sai số mô hình (tấn/ha)</translation>
</message>
<message>
  <source>{stock}: lower limit (t)</source>
  <translation>{stock}: giới hạn dưới (tấn)</translation>
</message>
<message>
  <source>{stock}: upper limit (t)</source>
  <translation>{stock}: giới hạn trên (tấn)</translation>
</message>
<message>
  <source>{stock}: half-width of the confidence interval (%)</source>
  <translation>{stock}: nửa khoảng tin cậy (%)</translation>
</message>
<message>
  <source>{stock}: share of the variance (%)</source>
  <translation>{stock}: tỷ trọng trong phương sai (%)</translation>
</message>
<message>
  <source>{stock}: lower limit, from sampling error alone (t)</source>
  <translation>{stock}: giới hạn dưới, chỉ tính sai số lấy mẫu (tấn)</translation>
</message>
<message>
  <source>{stock}: upper limit, from sampling error alone (t)</source>
  <translation>{stock}: giới hạn trên, chỉ tính sai số lấy mẫu (tấn)</translation>
</message>
<message>
  <source>{stock}: half-width, from sampling error alone (%)</source>
  <translation>{stock}: nửa khoảng tin cậy, chỉ tính sai số lấy mẫu (%)</translation>
</message>
<message>
  <source>ACCEPT: {unknown} is not the name of a question. The valid names are {names}.</source>
  <translation>ACCEPT: {unknown} không phải tên câu hỏi nào. Các tên là {names}.</translation>
</message>
<message>
  <source>{name} ("{column}") was not used, because it names a column of {table}, which was not given.</source>
  <translation>{name} ("{column}") không được dùng, vì đó là một cột của {table}, mà bảng này chưa được cung cấp.</translation>
</message>
<message>
  <source>To take the regions from a column of the strata, use STRATUM_REGION. For a column of the plots, use PLOT_REGION.</source>
  <translation>Để lấy các vùng từ một cột của bảng trạng thái, hãy dùng STRATUM_REGION. Với một cột của bảng ô tiêu chuẩn, hãy dùng PLOT_REGION.</translation>
</message>
<message>
  <source>For a column of the plots, use PLOT_STRATUM.</source>
  <translation>Với một cột của bảng ô tiêu chuẩn, hãy dùng PLOT_STRATUM.</translation>
</message>
<message>
  <source>For a column of the plots, use PLOT_ECOREGION.</source>
  <translation>Với một cột của bảng ô tiêu chuẩn, hãy dùng PLOT_ECOREGION.</translation>
</message>
<message>
  <source>COLUMNS: "{item}" names a column that no table has. The columns are {columns}.</source>
  <translation>COLUMNS: "{item}" nêu một cột không có trong bảng nào. Các cột hiện có là {columns}.</translation>
</message>
<message>
  <source>{table}, column "{column}": COLUMNS gives this column the role "{role}", but this run did not need a column with that role.</source>
  <translation>{table}, cột "{column}": COLUMNS gán cho cột này vai trò "{role}", nhưng lần chạy này không cần cột có vai trò đó.</translation>
</message>
<message>
  <source>Accepted ({name}): {statement}</source>
  <translation>Đã xác nhận ({name}): {statement}</translation>
</message>
<message>
  <source>No live tree is listed for the plot, so its stocks are 0.</source>
  <translation>Ô không có cây sống nào trong bảng, nên trữ lượng bằng 0.</translation>
</message>
<message>
  <source>Some trees could not be computed, so the plot's stocks are too low or empty.</source>
  <translation>Một số cây không tính được, nên trữ lượng của ô thấp hơn thực tế hoặc để trống.</translation>
</message>
<message>
  <source>The plot has dead stems, which were left out.</source>
  <translation>Ô có cây chết; các cây này không được tính.</translation>
</message>
<message>
  <source>The stem is dead and was left out.</source>
  <translation>Cây đã chết và không được tính.</translation>
</message>
<message>
  <source>The tree's plot is not in the table of plots. The tree was left out.</source>
  <translation>Ô của cây không có trong bảng ô. Cây này không được tính.</translation>
</message>
<message>
  <source>The diameter is missing or impossible. The tree was left out.</source>
  <translation>Đường kính bị thiếu hoặc vô lý. Cây này không được tính.</translation>
</message>
<message>
  <source>The number of stems is impossible. The row was left out.</source>
  <translation>Số cây vô lý. Dòng này không được tính.</translation>
</message>
<message>
  <source>The sampled area is unknown. The tree was left out.</source>
  <translation>Không rõ diện tích đo đếm. Cây này không được tính.</translation>
</message>
<message>
  <source>No allometric equation in the equation set applies to the tree. The tree was left out.</source>
  <translation>Không phương trình nào của bộ phù hợp với cây. Cây này không được tính.</translation>
</message>
<message>
  <source>No eco-region is known for the plot: it has no location, or no eco-region lies within 5 km.</source>
  <translation>Không xác định được vùng sinh thái của ô: ô không có vị trí, hoặc không có vùng sinh thái nào trong phạm vi 5 km.</translation>
</message>
<message>
  <source>The plot lies just outside the eco-regions. The nearest eco-region was used.</source>
  <translation>Ô nằm sát bên ngoài các vùng sinh thái và được xếp vào vùng gần nhất.</translation>
</message>
<message>
  <source>The name of the eco-region was not understood.</source>
  <translation>Không nhận ra tên vùng sinh thái.</translation>
</message>
<message>
  <source>The plot lies in two eco-regions. The first one in alphabetical order was used.</source>
  <translation>Ô nằm trong hai vùng sinh thái. Vùng đứng trước theo bảng chữ cái được chọn.</translation>
</message>
<message>
  <source>The two coordinates were in each other's column, and were swapped back.</source>
  <translation>Hai tọa độ bị ghi nhầm cột cho nhau, và đã được đổi lại.</translation>
</message>
<message>
  <source>The eco-region has no coefficients of its own, so other coefficients were borrowed.</source>
  <translation>Vùng sinh thái không có hệ số riêng và mượn hệ số khác.</translation>
</message>
<message>
  <source>An eco-region with different coefficients lies within 5 km, and the bundled eco-region map is only approximate.</source>
  <translation>Trong vòng 5 km có vùng sinh thái dùng hệ số khác, mà bản đồ có sẵn chỉ là gần đúng.</translation>
</message>
<message>
  <source>The plot's forest type is empty. The default forest type was used.</source>
  <translation>Kiểu rừng của ô để trống. Kiểu rừng mặc định được dùng.</translation>
</message>
<message>
  <source>The allometric equation was fitted for a forest type that differs from the forest type of the plot or of its species.</source>
  <translation>Phương trình được lập cho kiểu rừng khác với kiểu rừng của ô hoặc của loài cây trong ô.</translation>
</message>
<message>
  <source>The stem is bamboo in a plot of another forest type. The stem was treated as bamboo.</source>
  <translation>Cây là tre nứa, nằm trong ô thuộc kiểu rừng khác, và được tính là tre nứa.</translation>
</message>
<message>
  <source>The stem is a woody tree in a bamboo plot. The stem was treated as a tree of evergreen forest.</source>
  <translation>Cây là cây gỗ trong ô tre nứa, và được tính như rừng thường xanh.</translation>
</message>
<message>
  <source>The number of stems is empty and was assumed to be 1.</source>
  <translation>Số cây để trống và được coi là 1.</translation>
</message>
<message>
  <source>The status was not understood. The stem was assumed to be alive.</source>
  <translation>Không nhận ra tình trạng cây. Cây được coi là còn sống.</translation>
</message>
<message>
  <source>The tree's diameter is below the minimum diameter of the inventory design.</source>
  <translation>Cây nhỏ hơn đường kính nhỏ nhất mà thiết kế điều tra quy định.</translation>
</message>
<message>
  <source>The height is unreadable or impossible, and was treated as not measured.</source>
  <translation>Chiều cao không đọc được hoặc vô lý, và được coi là không đo.</translation>
</message>
<message>
  <source>The height was estimated from a height curve.</source>
  <translation>Chiều cao được ước tính từ đường cong.</translation>
</message>
<message>
  <source>The height curve was not fitted in the tree's own plot.</source>
  <translation>Đường cong chiều cao không được lập trong chính ô của cây.</translation>
</message>
<message>
  <source>The diameter is far outside the range of diameters that the height curve was fitted to.</source>
  <translation>Đường kính nằm xa ngoài phạm vi lập đường cong chiều cao.</translation>
</message>
<message>
  <source>No height is known, so an allometric equation without height was used.</source>
  <translation>Không có chiều cao, nên phương trình không cần chiều cao được dùng.</translation>
</message>
<message>
  <source>The wood density is unreadable or impossible, and was treated as not measured.</source>
  <translation>Khối lượng thể tích gỗ không đọc được hoặc vô lý, và được coi là không đo.</translation>
</message>
<message>
  <source>The wood density is a mean for the species, genus or family.</source>
  <translation>Khối lượng thể tích gỗ là trung bình của loài, chi hoặc họ.</translation>
</message>
<message>
  <source>The wood density is the mean of the plot's other stems.</source>
  <translation>Khối lượng thể tích gỗ là trung bình các cây khác trong ô.</translation>
</message>
<message>
  <source>The wood density is the mean of the common mangrove species.</source>
  <translation>Khối lượng thể tích gỗ là trung bình của các loài cây ngập mặn phổ biến.</translation>
</message>
<message>
  <source>The scientific name comes from a list of Vietnamese names that was made by an AI model and not checked by a person. Names that you give in NAME_TABLE have priority over this list.</source>
  <translation>Tên khoa học lấy từ danh lục tên tiếng Việt do mô hình AI lập và chưa được người kiểm tra. Bảng tên của bạn (NAME_TABLE) được ưu tiên hơn danh lục này.</translation>
</message>
<message>
  <source>No wood density is known, so an allometric equation without wood density was used.</source>
  <translation>Không có khối lượng thể tích gỗ, nên phương trình không cần giá trị này được dùng.</translation>
</message>
<message>
  <source>The diameter is outside the range of the destructively sampled trees, so the result is extrapolated beyond the allometric equation's range.</source>
  <translation>Đường kính nằm ngoài phạm vi của các cây chặt hạ dùng để lập phương trình, nên kết quả là ngoại suy.</translation>
</message>
<message>
  <source>The stand has no age, or it grows faster or slower than the stands that the chosen expansion factor model was fitted to. Model 1, which needs only the diameter, was used instead.</source>
  <translation>Lô không có tuổi, hoặc sinh trưởng nhanh hơn hay chậm hơn các lô dùng để lập mô hình hệ số chuyển đổi đã chọn. Mô hình 1, vốn chỉ cần đường kính, được dùng thay.</translation>
</message>
<message>
  <source>Some stems have no equation for one part of the tree, so the plot has no total for that part.</source>
  <translation>Một số cây không có phương trình cho một bộ phận, nên ô không có tổng của bộ phận đó.</translation>
</message>
<message>
  <source>A value is possible but unlikely. The value was used as given. See the table of problems.</source>
  <translation>Có giá trị có thể xảy ra nhưng đáng ngờ. Giá trị vẫn được dùng nguyên; hãy xem bảng các vấn đề.</translation>
</message>
<message>
  <source>A value is unreadable or impossible, and was treated as not measured.</source>
  <translation>Có giá trị không đọc được hoặc vô lý, và được coi là không đo.</translation>
</message>
<message>
  <source>The stand's volume is unknown, so the stand has no result.</source>
  <translation>Không rõ trữ lượng gỗ của lô, nên lô không có kết quả.</translation>
</message>
<message>
  <source>A measurement that the expansion factor needs is missing, so the stand has no result.</source>
  <translation>Lô thiếu số đo mà hệ số chuyển đổi cần, nên không có kết quả.</translation>
</message>
<message>
  <source>The stand's area is unknown, so the stand is not included in any total.</source>
  <translation>Không rõ diện tích lô, nên lô không được tính vào tổng.</translation>
</message>
<message>
  <source>The volume was computed as the number of stems times the volume of the mean tree, using the form factor.</source>
  <translation>Trữ lượng gỗ bằng số cây nhân với thể tích cây bình quân, tính theo hình số.</translation>
</message>
<message>
  <source>The age or height is outside the range that the acacia models were fitted to: 2 to 10 years, and 4 to 20 m.</source>
  <translation>Tuổi hoặc chiều cao nằm ngoài phạm vi của các mô hình keo lai: 2 đến 10 năm, 4 đến 20 m.</translation>
</message>
<message>
  <source>Some or all of the area is in strata without plots. The carbon of that area is unknown, and is not included in any total.</source>
  <translation>Một phần hoặc toàn bộ diện tích thuộc các trạng thái rừng không có ô. Các-bon ở đó chưa biết, và không được tính vào tổng.</translation>
</message>
<message>
  <source>A stratum has only one sampling unit, so its sampling error cannot be estimated from its own plots.</source>
  <translation>Một trạng thái chỉ có một đơn vị mẫu, nên không thể ước lượng sai số lấy mẫu từ chính các ô của nó.</translation>
</message>
<message>
  <source>No plot lies in the region. The region's estimate is based on plots of the same strata in other places.</source>
  <translation>Không có ô nào nằm trong vùng. Số liệu của vùng dựa vào các ô cùng trạng thái rừng ở nơi khác.</translation>
</message>
<message>
  <source>No stratum has any area in the region.</source>
  <translation>Không trạng thái rừng nào có diện tích trong vùng.</translation>
</message>
<message>
  <source>The plot data include no estimate of the model errors, so the confidence interval includes only the sampling error.</source>
  <translation>Số liệu ô tiêu chuẩn không kèm ước lượng sai số mô hình, nên khoảng tin cậy chỉ bao gồm sai số lấy mẫu.</translation>
</message>
<message>
  <source>The row is not a stem. It is a total, or it says that the plot has no trees.</source>
  <translation>Dòng này không phải là cây: đó là dòng tổng, hoặc ghi rằng ô không có cây.</translation>
</message>
<message>
  <source>The tree is marked as outside its plot, and was left out.</source>
  <translation>Cây được ghi là nằm ngoài ô nên bị loại.</translation>
</message>
<message>
  <source>A row was entered more than once, and was counted only once.</source>
  <translation>Một dòng được nhập nhiều lần và chỉ được tính một lần.</translation>
</message>
<message>
  <source>The diameter is the midpoint of a diameter class.</source>
  <translation>Đường kính là trị số giữa của cấp kính.</translation>
</message>
<message>
  <source>The stem comes from an additional diameter column in the tree's row, and has no measured height.</source>
  <translation>Thân này lấy từ một cột thân phụ của cây và không có chiều cao đo.</translation>
</message>
<message>
  <source>The plot was not measured. The plot has no result, and is not used in any estimate.</source>
  <translation>Ô chưa được đo. Ô không có kết quả và không được dùng để ước tính.</translation>
</message>
<message>
  <source>The land class is not forest.</source>
  <translation>Trạng thái của ô là đất không có rừng.</translation>
</message>
<message>
  <source>None of the bundled allometric equations was fitted for this kind of forest.</source>
  <translation>Không có phương trình kèm theo nào được lập cho loại rừng này.</translation>
</message>
<message>
  <source>The plot has rows in only one of the two censuses. The plot is not used in any estimate.</source>
  <translation>Ô chỉ có số liệu ở một trong hai lần đo. Ô không được dùng trong ước lượng nào.</translation>
</message>
<message>
  <source>The number of years between the censuses is unknown, or the plot's area differs between the censuses. The plot is not used in any estimate.</source>
  <translation>Chưa biết số năm giữa hai lần đo, hoặc diện tích ô khác nhau giữa hai lần đo. Ô không được dùng trong ước lượng nào.</translation>
</message>
<message>
  <source>The trees cannot be matched by their tree numbers, so the net change is not split into components.</source>
  <translation>Không ghép được cây theo số hiệu, nên biến động ròng không được tách thành phần.</translation>
</message>
<message>
  <source>A stem's diameter was measured at a different height than in the earlier census. The stem was given the mean growth of similar stems, if there are any.</source>
  <translation>Đường kính của một thân cây được đo ở độ cao khác với lần đo trước. Cây được gán tăng trưởng bình quân của các thân cây tương tự, nếu có.</translation>
</message>
<message>
  <source>The allometric equation was calibrated with local trees, and is valid only at the site of those trees.</source>
  <translation>Phương trình đã được hiệu chỉnh bằng cây giải tích tại chỗ, và chỉ áp dụng được cho địa điểm của các cây đó.</translation>
</message>
<message>
  <source>An estimated height includes the height growth of the stand between the censuses.</source>
  <translation>Chiều cao ước tính có tính đến tăng trưởng chiều cao của lâm phần giữa hai lần đo.</translation>
</message>
<message>
  <source>A stem was left out, because it is below the minimum diameter of the other census.</source>
  <translation>Một thân cây bị loại, vì nhỏ hơn đường kính tối thiểu của lần đo kia.</translation>
</message>
<message>
  <source>A value was changed, or a row was left out, according to the table CORRECTIONS.</source>
  <translation>Một giá trị đã được sửa, hoặc một dòng đã bị loại, theo bảng CORRECTIONS.</translation>
</message>
<message>
  <source>A stem shrank, grew implausibly fast, was recorded as alive again, or changed species. See the table of problems.</source>
  <translation>Có thân cây nhỏ đi, lớn nhanh bất thường, sống lại hoặc đổi loài; xem bảng các vấn đề.</translation>
</message>
<message>
  <source>COLUMNS has more than {most:,} items. List only the columns that are needed.</source>
  <translation>COLUMNS có hơn {most:,} mục. Hãy chỉ ghi các cột cần thiết.</translation>
</message>
<message>
  <source>COLUMNS: "{item}" is not understood. Write the header, an equals sign and the role, such as CAP=dbh:girth_cm.</source>
  <translation>COLUMNS: không hiểu được "{item}". Hãy ghi tiêu đề cột, dấu bằng và vai trò, ví dụ CAP=dbh:girth_cm.</translation>
</message>
<message>
  <source>For girths, write "{header}=dbh:girth_cm".</source>
  <translation>Nếu là chu vi, hãy ghi "{header}=dbh:girth_cm".</translation>
</message>
<message>
  <source>The roles are {roles}.</source>
  <translation>Các vai trò là {roles}.</translation>
</message>
<message>
  <source>COLUMNS: in "{item}", "{role}" is not a role.</source>
  <translation>COLUMNS: trong "{item}", "{role}" không phải là một vai trò.</translation>
</message>
<message>
  <source>COLUMNS: in "{item}", "{unit}" is not a known unit. Write it like mm, girth_cm, m2, 1000 ha, ha/yr or tCO2e/ha.</source>
  <translation>COLUMNS: trong "{item}", không nhận ra đơn vị "{unit}". Hãy ghi theo dạng mm, girth_cm, m2, 1000 ha, ha/yr hoặc tCO2e/ha.</translation>
</message>
<message>
  <source>COLUMNS: in "{item}", a column with the role "{role}" cannot be in {unit}. Check the role and the unit.</source>
  <translation>COLUMNS: trong "{item}", cột có vai trò "{role}" không thể tính bằng {unit}. Hãy kiểm tra vai trò và đơn vị.</translation>
</message>
<message>
  <source>Further warnings with a smaller effect are in the summary of the run: {count:,}.</source>
  <translation>Số cảnh báo khác có ảnh hưởng nhỏ hơn, nằm trong phần tóm tắt của lần chạy: {count:,}.</translation>
</message>
<message>
  <source>Give PLOT_AREA or PLOT_RADIUS, not both.</source>
  <translation>Chỉ nhập PLOT_AREA hoặc PLOT_RADIUS, không nhập cả hai.</translation>
</message>
<message>
  <source>{area:g} ha cannot be the area of a plot. Give the area in hectares: 500 m² is 0.05 ha.</source>
  <translation>{area:g} ha không thể là diện tích của một ô. Hãy ghi bằng héc-ta: 500 m² là 0,05 ha.</translation>
</message>
<message>
  <source>NESTED: each diameter class needs its own minimum diameter, in cm, that differs from those of the other classes.</source>
  <translation>NESTED: mỗi cấp kính cần một đường kính tối thiểu riêng, tính bằng cm, khác với các cấp kính còn lại.</translation>
</message>
<message>
  <source>NESTED needs a diameter in cm and an area in hectares for each diameter class, for example 6,0.01,22,0.05.</source>
  <translation>NESTED cần đường kính (cm) và diện tích (héc-ta) cho mỗi cấp kính, ví dụ 6,0.01,22,0.05.</translation>
</message>
<message>
  <source>Evergreen broadleaf</source>
  <translation>Lá rộng thường xanh</translation>
</message>
<message>
  <source>Dry dipterocarp</source>
  <translation>Rừng khộp</translation>
</message>
<message>
  <source>Bamboo</source>
  <translation>Tre nứa</translation>
</message>
<message>
  <source>Acacia hybrid</source>
  <translation>Keo lai</translation>
</message>
<message>
  <source>Mangrove</source>
  <translation>Rừng ngập mặn</translation>
</message>
<message>
  <source>{name} must be between {least:g} and {most:g}.</source>
  <translation>{name} phải nằm trong khoảng {least:g} đến {most:g}.</translation>
</message>
<message>
  <source>{name} is in percent: write 17, not 0.17.</source>
  <translation>{name} tính bằng phần trăm: hãy ghi 17, không phải 0,17.</translation>
</message>
<message>
  <source>CARBON_FRACTION must be a fraction between 0 and 1, such as 0.47.</source>
  <translation>CARBON_FRACTION là tỷ lệ từ 0 đến 1, ví dụ 0,47.</translation>
</message>
<message>
  <source>ROOT_SHOOT must be a ratio such as 0.24, not a percentage.</source>
  <translation>ROOT_SHOOT là tỷ số, ví dụ 0,24, không phải phần trăm.</translation>
</message>
<message>
  <source>About {share:.1f}% of the biomass may be affected.</source>
  <translation>Khoảng {share:.1f}% sinh khối có thể bị ảnh hưởng.</translation>
</message>
<message>
  <source>Line {line} has the same problem.</source>
  <translation>Dòng {line} cũng có vấn đề này.</translation>
</message>
<message>
  <source>{count:,} more rows have the same problem (lines {lines}).</source>
  <translation>{count:,} dòng khác cũng có vấn đề này (dòng {lines}).</translation>
</message>
<message>
  <source>All the trees are in one plot.</source>
  <translation>Tất cả các cây thuộc cùng một ô.</translation>
</message>
<message>
  <source>Rows with the same plot id belong to one plot.</source>
  <translation>Các dòng có cùng số hiệu ô là một ô.</translation>
</message>
<message>
  <source>All the rows belong to one census.</source>
  <translation>Tất cả các dòng thuộc cùng một lần đo.</translation>
</message>
<message>
  <source>The sheets or files list different trees of the same plots.</source>
  <translation>Các trang tính hoặc tệp ghi những cây khác nhau của cùng các ô.</translation>
</message>
<message>
  <source>The repeated rows are different trees, plots or stands.</source>
  <translation>Các dòng giống nhau là những cây, ô hoặc lô khác nhau.</translation>
</message>
<message>
  <source>The additional diameter columns do not contain stems.</source>
  <translation>Các cột đường kính còn lại không phải là thân cây.</translation>
</message>
<message>
  <source>Trees without a diameter are left out.</source>
  <translation>Loại các cây không có đường kính.</translation>
</message>
<message>
  <source>Stems whose status is not understood are alive.</source>
  <translation>Cây có tình trạng không rõ là cây còn sống.</translation>
</message>
<message>
  <source>Plots without tree rows were measured, and have no trees.</source>
  <translation>Các ô không có dòng nào đã được đo và không có cây.</translation>
</message>
<message>
  <source>The given area is the area of the whole plot.</source>
  <translation>Diện tích đã cho là của cả ô.</translation>
</message>
<message>
  <source>The units and areas are correct, although the values are unusual.</source>
  <translation>Đơn vị và diện tích đều đúng, dù số liệu khác thường.</translation>
</message>
<message>
  <source>The areas of the strata are in hectares.</source>
  <translation>Diện tích các trạng thái rừng tính bằng héc-ta.</translation>
</message>
<message>
  <source>The plots' stocks are above-ground biomass in t/ha.</source>
  <translation>Trữ lượng của các ô là sinh khối trên mặt đất, tính bằng tấn/ha.</translation>
</message>
<message>
  <source>The raster's values are measurements, not classes.</source>
  <translation>Các trị số của raster là số đo, không phải mã phân loại.</translation>
</message>
<message>
  <source>The raster is used although some of its cells may be blurred.</source>
  <translation>Vẫn dùng raster dù một số điểm ảnh có thể bị nhòe.</translation>
</message>
<message>
  <source>Both maps use the same codes for the same classes.</source>
  <translation>Hai bản đồ dùng cùng một mã cho cùng một trạng thái.</translation>
</message>
<message>
  <source>The first map is the earlier one, although its name contains the later year.</source>
  <translation>Bản đồ thứ nhất là kỳ trước, dù tên của nó mang năm muộn hơn.</translation>
</message>
<message>
  <source>Both maps are in the correct location.</source>
  <translation>Cả hai bản đồ đều nằm đúng vị trí.</translation>
</message>
<message>
  <source>The volumes are per hectare.</source>
  <translation>Trữ lượng tính trên mỗi héc-ta.</translation>
</message>
<message>
  <source>In numbers such as 1.250, a point is the decimal mark and a comma separates thousands.</source>
  <translation>Trong các số như 1.250, dấu chấm là dấu thập phân và dấu phẩy phân cách hàng nghìn.</translation>
</message>
<message>
  <source>In numbers such as 1,250, a comma is the decimal mark and a point separates thousands.</source>
  <translation>Trong các số như 1,250, dấu phẩy là dấu thập phân và dấu chấm phân cách hàng nghìn.</translation>
</message>
<message>
  <source>The rows that equal the sum of the others are separate areas, not totals.</source>
  <translation>Các dòng bằng tổng của những dòng khác là một diện tích riêng, không phải dòng tổng.</translation>
</message>
<message>
  <source>In the matrix, the rows are the earlier classes and the columns are the later classes.</source>
  <translation>Trong ma trận, các dòng là trạng thái kỳ trước và các cột là trạng thái kỳ sau.</translation>
</message>
<message>
  <source>In the matrix, the columns are the earlier classes and the rows are the later classes.</source>
  <translation>Trong ma trận, các cột là trạng thái kỳ trước và các dòng là trạng thái kỳ sau.</translation>
</message>
<message>
  <source>The largest area was sampled once for the whole plot, and not in each subplot.</source>
  <translation>Diện tích lớn nhất được đo đếm một lần cho toàn ô, không phải trong từng ô phụ.</translation>
</message>
<message>
  <source>Trees of all sizes were measured on the same area.</source>
  <translation>Cây thuộc mọi cấp kính đều được đo trên cùng một diện tích.</translation>
</message>
<message>
  <source>No sheet lists the plots, so take the plots from the tree list.</source>
  <translation>Không trang tính nào liệt kê các ô, nên lấy các ô từ danh sách cây.</translation>
</message>
<message>
  <source>Finish without a result, since no tree can be computed.</source>
  <translation>Kết thúc mà không có kết quả, vì không tính được cây nào.</translation>
</message>
<message>
  <source>Both censuses had the same minimum diameter.</source>
  <translation>Hai lần đo có cùng đường kính tối thiểu.</translation>
</message>
<message>
  <source>The masses are oven-dry masses of the whole trees, in the unit shown.</source>
  <translation>Đây là khối lượng khô kiệt của cả cây, theo đơn vị đã nêu.</translation>
</message>
<message>
  <source>The unusual masses are correct, so use these trees.</source>
  <translation>Các khối lượng bất thường là đúng, nên vẫn dùng các cây này.</translation>
</message>
<message>
  <source>Leave out the trees whose mass is unusual.</source>
  <translation>Loại các cây có khối lượng bất thường.</translation>
</message>
<message>
  <source>Use these allometric equations, although the species belong to another forest type.</source>
  <translation>Vẫn dùng các phương trình này, dù các loài cây thuộc kiểu rừng khác.</translation>
</message>
<message>
  <source>The result has no field "{name}". Its fields are {names}.</source>
  <translation>Kết quả không có trường "{name}". Các trường hiện có là {names}.</translation>
</message>
<message>
  <source>{name}: a result of the kind {kind} cannot be used here. Give a table or the path of a file.</source>
  <translation>{name}: không thể dùng kết quả loại {kind} ở đây. Hãy cung cấp một bảng hoặc đường dẫn đến một tệp.</translation>
</message>
<message>
  <source>… and {count:,} more in .warnings</source>
  <translation>… và {count:,} mục nữa trong .warnings</translation>
</message>
<message>
  <source>plot id</source>
  <translation>số hiệu ô</translation>
</message>
<message>
  <source>further part of the plot id</source>
  <translation>phần bổ sung của số hiệu ô</translation>
</message>
<message>
  <source>key that links the tables</source>
  <translation>khóa liên kết các bảng</translation>
</message>
<message>
  <source>subplot</source>
  <translation>ô phụ</translation>
</message>
<message>
  <source>tree number</source>
  <translation>số hiệu cây</translation>
</message>
<message>
  <source>census</source>
  <translation>lần đo</translation>
</message>
<message>
  <source>date of measurement</source>
  <translation>ngày đo</translation>
</message>
<message>
  <source>diameter</source>
  <translation>đường kính</translation>
</message>
<message>
  <source>diameter at the second census</source>
  <translation>đường kính ở lần đo thứ hai</translation>
</message>
<message>
  <source>second reading, averaged with the first</source>
  <translation>số đo thứ hai, lấy trung bình với số đo thứ nhất</translation>
</message>
<message>
  <source>diameter where that is empty</source>
  <translation>đường kính khi cột kia trống</translation>
</message>
<message>
  <source>further stems</source>
  <translation>thân phụ</translation>
</message>
<message>
  <source>lower limit of the diameter class</source>
  <translation>giới hạn dưới của cấp kính</translation>
</message>
<message>
  <source>upper limit of the diameter class</source>
  <translation>giới hạn trên của cấp kính</translation>
</message>
<message>
  <source>point of measurement</source>
  <translation>vị trí đo</translation>
</message>
<message>
  <source>height</source>
  <translation>chiều cao</translation>
</message>
<message>
  <source>wood density</source>
  <translation>khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>species</source>
  <translation>loài</translation>
</message>
<message>
  <source>genus</source>
  <translation>chi</translation>
</message>
<message>
  <source>family</source>
  <translation>họ</translation>
</message>
<message>
  <source>local name</source>
  <translation>tên địa phương</translation>
</message>
<message>
  <source>age</source>
  <translation>tuổi</translation>
</message>
<message>
  <source>year of planting</source>
  <translation>năm trồng</translation>
</message>
<message>
  <source>status</source>
  <translation>tình trạng</translation>
</message>
<message>
  <source>decay class</source>
  <translation>cấp phân hủy</translation>
</message>
<message>
  <source>notes</source>
  <translation>ghi chú</translation>
</message>
<message>
  <source>inside the plot</source>
  <translation>nằm trong ô</translation>
</message>
<message>
  <source>number of stems</source>
  <translation>số cây</translation>
</message>
<message>
  <source>trees per hectare that a row represents</source>
  <translation>số cây trên héc-ta mà mỗi dòng đại diện</translation>
</message>
<message>
  <source>basal area factor</source>
  <translation>hệ số tiết diện ngang</translation>
</message>
<message>
  <source>sampled area</source>
  <translation>diện tích đo đếm</translation>
</message>
<message>
  <source>radius</source>
  <translation>bán kính</translation>
</message>
<message>
  <source>length of the plot</source>
  <translation>chiều dài ô</translation>
</message>
<message>
  <source>width of the plot</source>
  <translation>chiều rộng ô</translation>
</message>
<message>
  <source>longitude or X</source>
  <translation>kinh độ hoặc X</translation>
</message>
<message>
  <source>latitude or Y</source>
  <translation>vĩ độ hoặc Y</translation>
</message>
<message>
  <source>forest type</source>
  <translation>kiểu rừng</translation>
</message>
<message>
  <source>eco-region</source>
  <translation>vùng sinh thái</translation>
</message>
<message>
  <source>cluster</source>
  <translation>chùm ô</translation>
</message>
<message>
  <source>stratum</source>
  <translation>trạng thái rừng</translation>
</message>
<message>
  <source>stand</source>
  <translation>lô</translation>
</message>
<message>
  <source>volume</source>
  <translation>thể tích</translation>
</message>
<message>
  <source>biomass expansion factor</source>
  <translation>hệ số chuyển đổi sinh khối</translation>
</message>
<message>
  <source>error</source>
  <translation>sai số</translation>
</message>
<message>
  <source>lower confidence limit</source>
  <translation>giới hạn tin cậy dưới</translation>
</message>
<message>
  <source>upper confidence limit</source>
  <translation>giới hạn tin cậy trên</translation>
</message>
<message>
  <source>share</source>
  <translation>tỷ lệ</translation>
</message>
<message>
  <source>share of</source>
  <translation>tỷ lệ so với</translation>
</message>
<message>
  <source>earlier class</source>
  <translation>trạng thái trước</translation>
</message>
<message>
  <source>later class</source>
  <translation>trạng thái sau</translation>
</message>
<message>
  <source>emission factor</source>
  <translation>hệ số phát thải</translation>
</message>
<message>
  <source>kind of period</source>
  <translation>loại kỳ</translation>
</message>
<message>
  <source>first year</source>
  <translation>năm đầu</translation>
</message>
<message>
  <source>last year</source>
  <translation>năm cuối</translation>
</message>
<message>
  <source>above-ground mass</source>
  <translation>khối lượng trên mặt đất</translation>
</message>
<message>
  <source>below-ground mass</source>
  <translation>khối lượng dưới mặt đất</translation>
</message>
<message>
  <source>mass of the stem</source>
  <translation>khối lượng thân</translation>
</message>
<message>
  <source>mass of the branches</source>
  <translation>khối lượng cành</translation>
</message>
<message>
  <source>mass of the leaves</source>
  <translation>khối lượng lá</translation>
</message>
<message>
  <source>group</source>
  <translation>nhóm</translation>
</message>
<message>
  <source>number of samples</source>
  <translation>số mẫu</translation>
</message>
<message>
  <source>tissue</source>
  <translation>loại mô</translation>
</message>
<message>
  <source>result of an earlier tool</source>
  <translation>kết quả của công cụ chạy trước</translation>
</message>
<message>
  <source>{number} million</source>
  <translation>{number} triệu</translation>
</message>
<message>
  <source>{file}, sheets not read: {sheets}</source>
  <translation>{file}, các trang tính không được đọc: {sheets}</translation>
</message>
<message>
  <source>feet</source>
  <translation>foot</translation>
</message>
<message>
  <source>inches</source>
  <translation>inch</translation>
</message>
<message>
  <source>girth in {unit}</source>
  <translation>chu vi, {unit}</translation>
</message>
<message>
  <source>({unit}, assumed)</source>
  <translation>({unit}, giả định)</translation>
</message>
<message>
  <source>its header</source>
  <translation>tiêu đề cột</translation>
</message>
<message>
  <source>a note or a column of units</source>
  <translation>ghi chú hoặc cột đơn vị</translation>
</message>
<message>
  <source>its values</source>
  <translation>giá trị trong cột</translation>
</message>
<message>
  <source>your choice</source>
  <translation>lựa chọn của bạn</translation>
</message>
<message>
  <source>its header; the unit is assumed</source>
  <translation>tiêu đề cột; đơn vị là giả định</translation>
</message>
<message>
  <source>In that case, set {parameters}.</source>
  <translation>Trong trường hợp đó, hãy đặt {parameters}.</translation>
</message>
<message>
  <source>If so, the result changes sign: {result}.</source>
  <translation>Nếu đúng vậy, kết quả đổi dấu: {result}.</translation>
</message>
<message>
  <source>If so, the result changes by less than 0.5%.</source>
  <translation>Nếu đúng vậy, kết quả thay đổi dưới 0,5%.</translation>
</message>
<message>
  <source>If so, the result is {percent:,.0f}% higher.</source>
  <translation>Nếu đúng vậy, kết quả cao hơn {percent:,.0f}%.</translation>
</message>
<message>
  <source>If so, the result is {percent:,.0f}% lower.</source>
  <translation>Nếu đúng vậy, kết quả thấp hơn {percent:,.0f}%.</translation>
</message>
<message>
  <source>{name} would overwrite {other}. Choose another file for this output.</source>
  <translation>{name} sẽ ghi đè lên {other}. Hãy chọn tệp khác.</translation>
</message>
<message>
  <source>"{file}" has the wrong ending for this output. End the name with {endings}.</source>
  <translation>"{file}" có phần mở rộng không đúng với kết quả này. Hãy đặt tên tệp kết thúc bằng {endings}.</translation>
</message>
<message>
  <source>{one} or {other}</source>
  <translation>{one} hoặc {other}</translation>
</message>
<message>
  <source>it is a folder or a device</source>
  <translation>đó là thư mục hoặc thiết bị</translation>
</message>
<message>
  <source>the file is read-only</source>
  <translation>tệp chỉ cho phép đọc</translation>
</message>
<message>
  <source>nothing was written</source>
  <translation>không có gì được ghi</translation>
</message>
<message>
  <source>{name} could not be written ({cause}). Check that the disk has free space and that you have permission to write to the folder, or choose another location.</source>
  <translation>Không ghi được {name} ({cause}). Hãy kiểm tra ổ đĩa còn chỗ và thư mục cho phép ghi, hoặc chọn nơi khác.</translation>
</message>
<message>
  <source>"{wanted}" is in use and was not changed. The result was saved in "{kept}".</source>
  <translation>"{wanted}" đang được sử dụng nên được giữ nguyên. Kết quả nằm trong "{kept}".</translation>
</message>
<message>
  <source>All</source>
  <translation>Tất cả</translation>
</message>
<message>
  <source>Bole</source>
  <translation>Thân</translation>
</message>
<message>
  <source>Branches</source>
  <translation>Cành</translation>
</message>
<message>
  <source>Leaves</source>
  <translation>Lá</translation>
</message>
<message>
  <source>Height</source>
  <translation>Chiều cao</translation>
</message>
<message>
  <source>Diameter</source>
  <translation>Đường kính</translation>
</message>
<message>
  <source>This tree</source>
  <translation>Cây này</translation>
</message>
<message>
  <source>Hold Ctrl to show several equations together. An asterisk (*) means that the tree is beyond the equation's range.</source>
  <translation>Giữ Ctrl để vẽ nhiều phương trình cùng lúc. Dấu * nghĩa là cây nằm ngoài phạm vi lập phương trình.</translation>
</message>
<message>
  <source>Correction</source>
  <translation>Sửa số liệu</translation>
</message>
<message>
  <source>Change all {count:,} rows that have this value</source>
  <translation>Sửa cả {count:,} dòng có giá trị này</translation>
</message>
<message>
  <source>A reason is required. The report lists it.</source>
  <translation>Cần ghi lý do. Lý do sẽ có trong báo cáo.</translation>
</message>
<message>
  <source>New value</source>
  <translation>Giá trị mới</translation>
</message>
<message>
  <source>Your file is not changed. You can undo the correction later.</source>
  <translation>Tệp của bạn không bị thay đổi. Bạn có thể hoàn tác sau.</translation>
</message>
<message>
  <source>{table}: for an earlier file with the same headers, you chose {choices}. Does this apply here too?</source>
  <translation>{table}: với một tệp trước đây có cùng tiêu đề cột, bạn đã chọn {choices}. Tệp này có giống như vậy không?</translation>
</message>
<message>
  <source>Yes, use these choices</source>
  <translation>Có, dùng các lựa chọn này</translation>
</message>
<message>
  <source>No</source>
  <translation>Không</translation>
</message>
<message>
  <source>Not used</source>
  <translation>Không dùng</translation>
</message>
<message>
  <source>(detect)</source>
  <translation>(tự tìm)</translation>
</message>
<message>
  <source>This is based on {basis}.</source>
  <translation>Căn cứ: {basis}.</translation>
</message>
<message>
  <source>{unit} (assumed)</source>
  <translation>{unit} (giả định)</translation>
</message>
<message>
  <source>Forest Carbon: your data</source>
  <translation>Forest Carbon: số liệu của bạn</translation>
</message>
<message>
  <source>Used columns first</source>
  <translation>Cột được dùng xếp trước</translation>
</message>
<message>
  <source>Correct the value…</source>
  <translation>Sửa giá trị…</translation>
</message>
<message>
  <source>Leave out the rows…</source>
  <translation>Loại dòng…</translation>
</message>
<message>
  <source>Leave out the plot…</source>
  <translation>Loại ô tiêu chuẩn…</translation>
</message>
<message>
  <source>Undo</source>
  <translation>Hoàn tác</translation>
</message>
<message>
  <source>Yellow marks an assumption or a doubtful value. Grey rows are not counted.</source>
  <translation>Màu vàng: giả định hoặc giá trị đáng ngờ. Dòng xám không được tính.</translation>
</message>
<message>
  <source>Close</source>
  <translation>Đóng</translation>
</message>
<message>
  <source>No corrections have been made.</source>
  <translation>Chưa có mục sửa nào.</translation>
</message>
<message>
  <source>All {count:,} rows</source>
  <translation>Tất cả {count:,} dòng</translation>
</message>
<message>
  <source>Rows with a note: {count:,}</source>
  <translation>Dòng có ghi chú: {count:,}</translation>
</message>
<message>
  <source>To correct a value or to leave out a row, select it first.</source>
  <translation>Để sửa một giá trị hoặc loại một dòng, hãy chọn nó trước.</translation>
</message>
<message>
  <source>In your file, line {line} has "{was}" in the column "{column}".</source>
  <translation>Trong tệp của bạn, dòng {line} ghi "{was}" ở cột "{column}".</translation>
</message>
<message>
  <source>The name was misspelt.</source>
  <translation>Tên bị viết sai chính tả.</translation>
</message>
<message>
  <source>Rows to leave out: {count:,}.</source>
  <translation>Số dòng sẽ loại: {count:,}.</translation>
</message>
<message>
  <source>The same trees are left out at the other census too, or they would count as a gain or a loss.</source>
  <translation>Các cây này cũng bị loại ở lần đo kia; nếu không, chúng sẽ bị tính là tăng hoặc giảm.</translation>
</message>
<message>
  <source>Plot {plot} will be left out, with all its trees. Leave out a plot only if its data are wrong. If you leave out a plot because its stock is unusual, the estimate becomes biased.</source>
  <translation>Ô {plot} sẽ bị loại cùng mọi cây trong ô. Chỉ loại một ô khi số liệu của ô bị sai. Nếu loại ô vì trữ lượng khác thường, ước tính sẽ bị chệch.</translation>
</message>
<message>
  <source>The table could not be downloaded ({reason}). Download {file} yourself from {address}, and choose the file under Settings &gt; Options &gt; Processing &gt; Providers &gt; Forest Carbon.</source>
  <translation>Không tải được bảng ({reason}). Hãy tự tải {file} từ {address}, rồi chọn tệp tại Settings &gt; Options &gt; Processing &gt; Providers &gt; Forest Carbon.</translation>
</message>
<message>
  <source>The wood densities of {count:,} species will be used from now on. Cite Fischer et al. (2026), Global Wood Density Database v2.2, CC BY 4.0.</source>
  <translation>Từ nay sẽ dùng khối lượng thể tích gỗ của {count:,} loài. Hãy trích dẫn Fischer và cs. (2026), Global Wood Density Database v2.2, CC BY 4.0.</translation>
</message>
<message>
  <source>the downloaded file is not the expected table</source>
  <translation>tệp nhận được không phải bảng đó</translation>
</message>
<message>
  <source>Forest Carbon is starting…</source>
  <translation>Forest Carbon đang khởi động…</translation>
</message>
<message>
  <source>New</source>
  <translation>Tạo mới</translation>
</message>
<message>
  <source>Back</source>
  <translation>Quay lại</translation>
</message>
<message>
  <source>More settings…</source>
  <translation>Thiết lập khác…</translation>
</message>
<message>
  <source>Cancel</source>
  <translation>Hủy</translation>
</message>
<message>
  <source>Choose files…</source>
  <translation>Chọn các tệp…</translation>
</message>
<message>
  <source>This job already has data. Do the new files belong to the same survey, or do they replace it?</source>
  <translation>Công việc này đã có số liệu. Các tệp mới thuộc cùng cuộc điều tra, hay thay thế số liệu đang có?</translation>
</message>
<message>
  <source>Add to the data</source>
  <translation>Thêm vào số liệu</translation>
</message>
<message>
  <source>Replace the data</source>
  <translation>Thay số liệu</translation>
</message>
<message>
  <source>The record of the run needs these files: {names}. Put the files in the same folder as the record, and open the record again.</source>
  <translation>Bản ghi của lần chạy cần các tệp sau: {names}. Hãy chép các tệp vào cùng thư mục với bản ghi rồi mở lại bản ghi.</translation>
</message>
<message>
  <source>The sample is synthetic. It describes no real forest.</source>
  <translation>Số liệu mẫu là giả lập, không mô tả khu rừng có thật nào.</translation>
</message>
<message>
  <source>Which column of {name} has the classes?</source>
  <translation>Cột nào của {name} ghi trạng thái?</translation>
</message>
<message>
  <source>The stocks were saved as {path}.</source>
  <translation>Bảng trữ lượng đã được lưu vào {path}.</translation>
</message>
<message>
  <source>Manual</source>
  <translation>Hướng dẫn sử dụng</translation>
</message>
<message>
  <source>Open Forest Carbon</source>
  <translation>Mở Forest Carbon</translation>
</message>
<message>
  <source>Download the global wood density table</source>
  <translation>Tải bảng khối lượng thể tích gỗ toàn cầu</translation>
</message>
<message>
  <source>Downloading the table from {address}…</source>
  <translation>Đang tải bảng từ {address}…</translation>
</message>
<message>
  <source>Choose the data</source>
  <translation>Chọn số liệu</translation>
</message>
<message>
  <source>Check the data</source>
  <translation>Kiểm tra số liệu</translation>
</message>
<message>
  <source>Set up the report</source>
  <translation>Thiết lập báo cáo</translation>
</message>
<message>
  <source>Step {number} of {count}: {name}</source>
  <translation>Bước {number}/{count}: {name}</translation>
</message>
<message>
  <source>What do you want to do?</source>
  <translation>Bạn muốn làm gì?</translation>
</message>
<message>
  <source>Next</source>
  <translation>Tiếp</translation>
</message>
<message>
  <source>Make the report</source>
  <translation>Lập báo cáo</translation>
</message>
<message>
  <source>Open the report</source>
  <translation>Mở báo cáo</translation>
</message>
<message>
  <source>The files are being read.</source>
  <translation>Đang đọc các tệp.</translation>
</message>
<message>
  <source>The data are being checked.</source>
  <translation>Đang kiểm tra số liệu.</translation>
</message>
<message>
  <source>The report is being made.</source>
  <translation>Đang lập báo cáo.</translation>
</message>
<message>
  <source>Answer the questions above first.</source>
  <translation>Hãy trả lời các câu hỏi ở trên trước.</translation>
</message>
<message>
  <source>Correct the fault above first.</source>
  <translation>Hãy sửa lỗi ở trên trước.</translation>
</message>
<message>
  <source>Heaviest trees</source>
  <translation>Cây nặng nhất</translation>
</message>
<message>
  <source>The last column is the tree's share of the biomass. Click a tree to see its row.</source>
  <translation>Cột cuối là tỷ lệ của cây trong tổng sinh khối. Nhấp vào một cây để xem dòng của cây.</translation>
</message>
<message>
  <source>See its trees…</source>
  <translation>Xem các cây của ô…</translation>
</message>
<message>
  <source>Click a plot on the map to inspect it.</source>
  <translation>Nhấp vào một ô trên bản đồ để xem chi tiết.</translation>
</message>
<message>
  <source>Choose your data first, or choose a result below.</source>
  <translation>Hãy chọn số liệu trước, hoặc chọn một kết quả ở dưới.</translation>
</message>
<message>
  <source>95% confidence interval</source>
  <translation>Khoảng tin cậy 95%</translation>
</message>
<message>
  <source>Plots as read</source>
  <translation>Các ô đã đọc</translation>
</message>
<message>
  <source>Influential plots</source>
  <translation>Ô có ảnh hưởng lớn</translation>
</message>
<message>
  <source>Provinces</source>
  <translation>Các tỉnh</translation>
</message>
<message>
  <source>{name} is neither a table nor a map, and is not used.</source>
  <translation>{name} không phải là bảng hay bản đồ, nên không được dùng.</translation>
</message>
<message>
  <source>These files are not used: {names}. You can choose them in the lists.</source>
  <translation>Các tệp này không được dùng: {names}. Bạn có thể chọn chúng trong các danh sách.</translation>
</message>
<message>
  <source>These files will be used for the report: {names}.</source>
  <translation>Các tệp này sẽ được dùng cho báo cáo: {names}.</translation>
</message>
<message>
  <source>A table is chosen under CORRECTIONS, and you have also made corrections in the data window. Only one of the two can be used. Remove the table, or undo your corrections.</source>
  <translation>Bạn đã chọn một bảng ở CORRECTIONS, và cũng đã sửa trong cửa sổ số liệu. Chỉ dùng được một trong hai. Hãy bỏ bảng đó, hoặc hoàn tác các mục sửa.</translation>
</message>
<message>
  <source>Choose two maps of the same kind first: two rasters, or two layers of polygons.</source>
  <translation>Hãy chọn trước hai bản đồ cùng loại: hai raster, hoặc hai lớp đa giác.</translation>
</message>
<message>
  <source>"{name}" is not a record of a run that this version of the plugin can read.</source>
  <translation>"{name}" không phải bản ghi mà phiên bản này của plugin đọc được.</translation>
</message>
<message>
  <source>The results are the same as in the record.</source>
  <translation>Kết quả trùng với bản ghi.</translation>
</message>
<message>
  <source>The results differ from those in the record.</source>
  <translation>Kết quả khác với bản ghi.</translation>
</message>
<message>
  <source>These files have changed since the record was made: {names}.</source>
  <translation>Các tệp sau đã thay đổi kể từ khi lập bản ghi: {names}.</translation>
</message>
<message>
  <source>The record was made with version {version}.</source>
  <translation>Bản ghi được lập bằng phiên bản {version}.</translation>
</message>
<message>
  <source>Out of date: {name}</source>
  <translation>Đã cũ: {name}</translation>
</message>
<message>
  <source>Earlier results ({time})</source>
  <translation>Kết quả trước ({time})</translation>
</message>
<message>
  <source>See the data…</source>
  <translation>Xem số liệu…</translation>
</message>
<message>
  <source>Shows your rows, and lets you change the role or the unit of a column.</source>
  <translation>Hiện các dòng số liệu, và cho phép đổi vai trò hoặc đơn vị của một cột.</translation>
</message>
<message>
  <source>Plots that move the result most</source>
  <translation>Các ô ảnh hưởng nhiều nhất đến kết quả</translation>
</message>
<message>
  <source>Problems in rows: {count:,}, the most important first</source>
  <translation>Vấn đề trong các dòng: {count:,}, quan trọng nhất xếp trước</translation>
</message>
<message>
  <source>Click an entry to see its plot. Double-click it to see its row.</source>
  <translation>Nhấp vào một mục để xem ô. Nhấp đúp để xem dòng số liệu.</translation>
</message>
<message>
  <source>Choose the tree list first.</source>
  <translation>Hãy chọn bảng cây trước.</translation>
</message>
<message>
  <source>Choose the two maps, or a table of activity data.</source>
  <translation>Hãy chọn hai bản đồ, hoặc một bảng số liệu hoạt động.</translation>
</message>
<message>
  <source>Choose a table of carbon stocks, or fill in the stocks.</source>
  <translation>Hãy chọn bảng trữ lượng các-bon, hoặc nhập trữ lượng.</translation>
</message>
<message>
  <source>Enter the years between the two maps.</source>
  <translation>Hãy nhập số năm giữa hai bản đồ.</translation>
</message>
<message>
  <source>Load the synthetic sample</source>
  <translation>Nạp số liệu mẫu giả lập</translation>
</message>
<message>
  <source>Fill in the stocks…</source>
  <translation>Nhập trữ lượng…</translation>
</message>
<message>
  <source>Drop your two maps and your table of carbon stocks here.</source>
  <translation>Kéo thả hai bản đồ và bảng trữ lượng các-bon vào đây.</translation>
</message>
<message>
  <source>Drop your workbooks and your forest map here.</source>
  <translation>Kéo thả các tệp Excel và bản đồ rừng vào đây.</translation>
</message>
<message>
  <source>Carbon stock</source>
  <translation>Trữ lượng các-bon</translation>
</message>
<message>
  <source>Start from a tree list, or from plots that already have biomass. A canopy raster adds a carbon map.</source>
  <translation>Bắt đầu từ bảng cây, hoặc từ các ô đã có sinh khối. Có raster chiều cao tán thì có thêm bản đồ các-bon.</translation>
</message>
<message>
  <source>Change in remeasured plots</source>
  <translation>Biến động ở các ô đo lại</translation>
</message>
<message>
  <source>Start from two censuses of the same plots.</source>
  <translation>Bắt đầu từ hai lần đo của cùng các ô.</translation>
</message>
<message>
  <source>Start from two land-cover maps, or from a table of the areas that changed class.</source>
  <translation>Bắt đầu từ hai bản đồ lớp phủ, hoặc từ bảng diện tích đã đổi trạng thái.</translation>
</message>
<message>
  <source>You can also drop your files here, or the record of an earlier run.</source>
  <translation>Bạn cũng có thể kéo thả vào đây các tệp, hoặc bản ghi của một lần chạy trước.</translation>
</message>
<message>
  <source>Years between</source>
  <translation>Cách nhau (năm)</translation>
</message>
<message>
  <source>Plot area</source>
  <translation>Diện tích ô</translation>
</message>
<message>
  <source>X and Y are in</source>
  <translation>Hệ tọa độ X, Y</translation>
</message>
<message>
  <source>Carbon stocks</source>
  <translation>Bảng trữ lượng</translation>
</message>
<message>
  <source>Forest area (ha)</source>
  <translation>Diện tích rừng (ha)</translation>
</message>
<message>
  <source>Canopy height</source>
  <translation>Chiều cao tán</translation>
</message>
<message>
  <source>Title</source>
  <translation>Tiêu đề</translation>
</message>
<message>
  <source>Report by</source>
  <translation>Báo cáo theo</translation>
</message>
<message>
  <source>Deduction</source>
  <translation>Khấu trừ</translation>
</message>
<message>
  <source>"{label}" (under "More settings")</source>
  <translation>"{label}" (trong "Thiết lập khác")</translation>
</message>
<message>
  <source>the role "{role}" (in the data window)</source>
  <translation>vai trò "{role}" (trong cửa sổ số liệu)</translation>
</message>
<message>
  <source>the unit above the column (in the data window)</source>
  <translation>đơn vị ở phía trên cột (trong cửa sổ số liệu)</translation>
</message>
<message>
  <source>the roles of the columns (in the data window)</source>
  <translation>vai trò của các cột (trong cửa sổ số liệu)</translation>
</message>
<message>
  <source>the corrections (in the data window)</source>
  <translation>các mục sửa (trong cửa sổ số liệu)</translation>
</message>
<message>
  <source>a temporary folder</source>
  <translation>thư mục tạm</translation>
</message>
<message>
  <source>Save in</source>
  <translation>Lưu vào</translation>
</message>
<message>
  <source>For a total in tonnes, choose a forest map or enter the area that the plots represent. Without an area, the report gives figures per hectare only.</source>
  <translation>Để có tổng trữ lượng tính bằng tấn, hãy chọn bản đồ rừng hoặc nhập diện tích mà các ô đại diện. Nếu không có diện tích, báo cáo chỉ có số liệu trên héc-ta.</translation>
</message>
<message>
  <source>{header} (found)</source>
  <translation>{header} (tự nhận)</translation>
</message>
<message>
  <source>Forest map: column {name}</source>
  <translation>Bản đồ rừng: cột {name}</translation>
</message>
<message>
  <source>Plots: column {name}</source>
  <translation>Bảng ô: cột {name}</translation>
</message>
<message>
  <source>Layer {name}</source>
  <translation>Lớp {name}</translation>
</message>
<message>
  <source>Open the workbook</source>
  <translation>Mở tệp Excel</translation>
</message>
<message>
  <source>Map for printing</source>
  <translation>Bản đồ để in</translation>
</message>
<message>
  <source>Open the folder</source>
  <translation>Mở thư mục</translation>
</message>
<message>
  <source>Your corrections are included, and the report lists them: {count}.</source>
  <translation>Số mục sửa đã được áp dụng và sẽ có trong báo cáo: {count}.</translation>
</message>
<message>
  <source>Further warnings in the report: {count}.</source>
  <translation>Số cảnh báo khác trong báo cáo: {count}.</translation>
</message>
<message>
  <source>The files are in a temporary folder, which is deleted when QGIS closes. To keep them, go back and choose a folder under "Save in".</source>
  <translation>Các tệp đang ở thư mục tạm, và sẽ bị xóa khi đóng QGIS. Để giữ lại, hãy quay lại và chọn một thư mục ở "Lưu vào".</translation>
</message>
<message>
  <source>The result's layers are no longer in the project. Go back, and make the report again.</source>
  <translation>Các lớp kết quả không còn trong dự án. Hãy quay lại và lập lại báo cáo.</translation>
</message>
<message>
  <source>More settings</source>
  <translation>Thiết lập khác</translation>
</message>
<message>
  <source>Carbon stocks of the classes</source>
  <translation>Trữ lượng các-bon của các trạng thái</translation>
</message>
<message>
  <source>t of carbon per ha</source>
  <translation>tấn các-bon/ha</translation>
</message>
<message>
  <source>Earlier map (ha)</source>
  <translation>Kỳ trước (ha)</translation>
</message>
<message>
  <source>Later map (ha)</source>
  <translation>Kỳ sau (ha)</translation>
</message>
<message>
  <source>Forest (yes or no)</source>
  <translation>Là rừng (có hoặc không)</translation>
</message>
<message>
  <source>Paste from a spreadsheet</source>
  <translation>Dán từ bảng tính</translation>
</message>
<message>
  <source>Enter the carbon stock of each class, above and below ground together. Enter 0 for a class without trees. A class whose stock is empty is left out of the totals, and the report gives its area.</source>
  <translation>Nhập trữ lượng các-bon của từng trạng thái, gộp cả trên và dưới mặt đất. Nhập 0 cho trạng thái không có cây. Trạng thái để trống trữ lượng sẽ không được tính vào tổng, và báo cáo sẽ ghi diện tích của nó.</translation>
</message>
<message>
  <source>The code 0 is not listed, because it seems to mark cells without data.</source>
  <translation>Mã 0 không được liệt kê, vì có vẻ mã này đánh dấu các điểm ảnh không có dữ liệu.</translation>
</message>
<message>
  <source>The stocks are in</source>
  <translation>Đơn vị trữ lượng</translation>
</message>
<message>
  <source>If your plots have no biomass yet, go back and choose the tree list under "Trees".</source>
  <translation>Nếu các ô chưa có sinh khối, hãy quay lại và chọn bảng cây ở "Cây".</translation>
</message>
<message>
  <source>Take back my answers ({count})</source>
  <translation>Rút lại các câu trả lời ({count})</translation>
</message>
<message>
  <source>{zone}, the same as the forest map</source>
  <translation>{zone}, giống bản đồ rừng</translation>
</message>
<message>
  <source>Calculate</source>
  <translation>Tính toán</translation>
</message>
<message>
  <source>Enter a whole number.</source>
  <translation>Hãy nhập một số nguyên.</translation>
</message>
<message>
  <source>from the data</source>
  <translation>theo số liệu</translation>
</message>
<message>
  <source>degrees, or the layer's CRS</source>
  <translation>độ, hoặc theo CRS của lớp</translation>
</message>
<message>
  <source>Another coordinate system…</source>
  <translation>Hệ tọa độ khác…</translation>
</message>
<message>
  <source>Tables and layers</source>
  <translation>Bảng và lớp</translation>
</message>
<message>
  <source>Choose a file</source>
  <translation>Chọn tệp</translation>
</message>
<message>
  <source>Remove these files</source>
  <translation>Bỏ các tệp này</translation>
</message>
<message>
  <source>The recommended equation set is used for each forest type.</source>
  <translation>Mỗi kiểu rừng dùng bộ phương trình được khuyến nghị cho kiểu rừng đó.</translation>
</message>
<message>
  <source>Evergreen forest, with the eco-region's coefficients</source>
  <translation>Rừng thường xanh, với hệ số của vùng sinh thái</translation>
</message>
<message>
  <source>Evergreen forest, with the same coefficients for the whole country</source>
  <translation>Rừng thường xanh, dùng chung hệ số cho toàn quốc</translation>
</message>
<message>
  <source>Evergreen forest, by class of wood density</source>
  <translation>Rừng thường xanh, theo cấp khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Evergreen forest, by plant family</source>
  <translation>Rừng thường xanh, theo họ thực vật</translation>
</message>
<message>
  <source>Evergreen forest, with the earlier UN-REDD equations for each eco-region</source>
  <translation>Rừng thường xanh, các phương trình UN-REDD trước đây theo vùng sinh thái</translation>
</message>
<message>
  <source>Evergreen forest, with the earlier UN-REDD equations for the whole country</source>
  <translation>Rừng thường xanh, các phương trình UN-REDD trước đây cho toàn quốc</translation>
</message>
<message>
  <source>Evergreen forest, by plant family. The author advises against these equations.</source>
  <translation>Rừng thường xanh, theo họ thực vật. Tác giả khuyên không nên dùng các phương trình này.</translation>
</message>
<message>
  <source>Dry dipterocarp forest, with the diameter equations of Dipterocarpus and Shorea</source>
  <translation>Rừng khộp, với phương trình theo đường kính của Dipterocarpus và Shorea</translation>
</message>
<message>
  <source>Dry dipterocarp forest, with all the equations for Dipterocarpus and Shorea. This set is for comparison.</source>
  <translation>Rừng khộp, với mọi phương trình của Dipterocarpus và Shorea. Bộ này dùng để so sánh.</translation>
</message>
<message>
  <source>Evergreen forest of the North Central Coast</source>
  <translation>Rừng thường xanh Bắc Trung Bộ</translation>
</message>
<message>
  <source>Evergreen forest of the North Central Coast, by species and family</source>
  <translation>Rừng thường xanh Bắc Trung Bộ, theo loài và họ</translation>
</message>
<message>
  <source>Bamboo culms</source>
  <translation>Cây tre nứa</translation>
</message>
<message>
  <source>Bamboo culms, by age class</source>
  <translation>Cây tre nứa, theo cấp tuổi</translation>
</message>
<message>
  <source>Acacia hybrid. Biomass is stem volume multiplied by a biomass expansion factor.</source>
  <translation>Keo lai. Sinh khối bằng thể tích thân nhân với hệ số chuyển đổi sinh khối.</translation>
</message>
<message>
  <source>Evergreen forest of the north and the North Central Coast. This set needs heights.</source>
  <translation>Rừng thường xanh miền Bắc và Bắc Trung Bộ. Bộ này cần chiều cao.</translation>
</message>
<message>
  <source>Evergreen forest of the north and the North Central Coast, with height and wood density. This set is for comparison.</source>
  <translation>Rừng thường xanh miền Bắc và Bắc Trung Bộ, theo chiều cao và khối lượng thể tích gỗ. Bộ này dùng để so sánh.</translation>
</message>
<message>
  <source>Pan-tropical forest. The equation needs only the diameter.</source>
  <translation>Rừng toàn vùng nhiệt đới. Phương trình chỉ cần đường kính.</translation>
</message>
<message>
  <source>Pan-tropical moist forest. This set needs wood density.</source>
  <translation>Rừng ẩm toàn vùng nhiệt đới. Bộ này cần khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>Pan-tropical dry forest. This set needs wood density.</source>
  <translation>Rừng khô toàn vùng nhiệt đới. Bộ này cần khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>Pan-tropical forest. This set needs height and wood density.</source>
  <translation>Rừng toàn vùng nhiệt đới. Bộ này cần chiều cao và khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>Dipterocarp forest of Indonesia</source>
  <translation>Rừng cây họ Dầu ở In-đô-nê-xi-a</translation>
</message>
<message>
  <source>Dipterocarp forest of Indonesia, with the equations for Dipterocarpus and Shorea. This set is for comparison.</source>
  <translation>Rừng cây họ Dầu ở In-đô-nê-xi-a, với các phương trình của Dipterocarpus và Shorea. Bộ này dùng để so sánh.</translation>
</message>
<message>
  <source>Mangroves, with their own equation for below-ground biomass. This set needs wood density.</source>
  <translation>Rừng ngập mặn, có phương trình riêng cho sinh khối dưới mặt đất. Bộ này cần khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>Evergreen forest by eco-region. This set needs wood density.</source>
  <translation>Rừng thường xanh theo vùng sinh thái. Bộ này cần khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>Deciduous forest by eco-region. This set needs wood density.</source>
  <translation>Rừng rụng lá theo vùng sinh thái. Bộ này cần khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>Evergreen forest of the North Central Coast. This set needs wood density.</source>
  <translation>Rừng thường xanh Bắc Trung Bộ. Bộ này cần khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>Bole, branches and leaves of evergreen trees</source>
  <translation>Thân, cành và lá của cây rừng thường xanh</translation>
</message>
<message>
  <source>Leaves of evergreen trees by eco-region</source>
  <translation>Lá của cây rừng thường xanh theo vùng sinh thái</translation>
</message>
<message>
  <source>The paper calls this family Leguminosae.</source>
  <translation>Tài liệu gọi họ này là Leguminosae.</translation>
</message>
<message>
  <source>The paper gives the same equation for all nine groups of families, so the equation is based on all the sample trees.</source>
  <translation>Tài liệu đưa ra cùng một phương trình cho cả chín nhóm họ, nên phương trình dựa trên toàn bộ cây mẫu.</translation>
</message>
<message>
  <source>The author advises against the family equations.</source>
  <translation>Tác giả không khuyến nghị các phương trình theo họ.</translation>
</message>
<message>
  <source>Correction: the paper gives 331 trees for this equation, but Tables 1 and 4 give 311.</source>
  <translation>Đính chính: tài liệu ghi 331 cây cho phương trình này, nhưng Bảng 1 và 4 ghi 311.</translation>
</message>
<message>
  <source>Correction: the paper gives no unit. D is in cm.</source>
  <translation>Đính chính: tài liệu không ghi đơn vị; D tính bằng cm.</translation>
</message>
<message>
  <source>Correction: the paper repeats the estimate of the last exponent in place of its standard error, so that standard error is unknown.</source>
  <translation>Đính chính: tài liệu ghi lặp lại giá trị ước lượng của số mũ cuối vào chỗ sai số chuẩn, nên không biết được sai số chuẩn này.</translation>
</message>
<message>
  <source>Correction: the paper gives the coefficient as 0.0860, but the logarithmic form of the equation gives exp(-2.7128).</source>
  <translation>Đính chính: tài liệu ghi hệ số là 0.0860, nhưng dạng lô-ga-rít cho exp(-2.7128).</translation>
</message>
<message>
  <source>Correction: the paper gives the coefficient as 0.0409, but the logarithmic form of the equation gives exp(-3.0385). The paper calls the species Endospermum sinensis.</source>
  <translation>Đính chính: tài liệu ghi hệ số là 0.0409, nhưng dạng lô-ga-rít cho exp(-3.0385). Tài liệu gọi loài này là Endospermum sinensis.</translation>
</message>
<message>
  <source>Correction: the text of the paper gives 2.3829, but Table 3-26 gives 2.3849. This equation is for comparison only.</source>
  <translation>Đính chính: phần thuyết minh của tài liệu ghi 2.3829, nhưng Bảng 3-26 ghi 2.3849. Phương trình này chỉ dùng để so sánh.</translation>
</message>
<message>
  <source>Correction: the paper gives D^2.3198 in the power form, but the exponent in the logarithmic form is 2.2738.</source>
  <translation>Đính chính: dạng lũy thừa được in với D^2.3198, nhưng số mũ ở dạng lô-ga-rít là 2.2738.</translation>
</message>
<message>
  <source>Correction: this equation is misprinted in the paper's summary table, so it is taken from Table 19.</source>
  <translation>Đính chính: bảng tóm tắt của tài liệu ghi sai phương trình này, nên phương trình được lấy theo Bảng 19.</translation>
</message>
<message>
  <source>This logarithmic equation falls to zero for culms of small diameter. If it gives less than half the result of the general equation, the general equation is used.</source>
  <translation>Phương trình lô-ga-rít này giảm về 0 với cây có đường kính nhỏ. Nếu kết quả nhỏ hơn một nửa kết quả của phương trình chung thì phương trình chung được dùng.</translation>
</message>
<message>
  <source>The equation was fitted only to Dendrocalamus barbatus (luồng).</source>
  <translation>Phương trình chỉ được lập cho luồng (Dendrocalamus barbatus).</translation>
</message>
<message>
  <source>Correction: the text of the paper gives -5.7005, but Table 4-12 gives +5.7005.</source>
  <translation>Đính chính: phần thuyết minh của tài liệu ghi -5.7005, nhưng Bảng 4-12 ghi +5.7005.</translation>
</message>
<message>
  <source>The equation is for site HT00. Correction: the text of the paper gives 0.4439, but Table 3-7 gives 0.4453.</source>
  <translation>Phương trình dùng cho địa điểm HT00. Đính chính: phần thuyết minh của tài liệu ghi 0.4439, nhưng Bảng 3-7 ghi 0.4453.</translation>
</message>
<message>
  <source>The equation is for site HT01.</source>
  <translation>Phương trình dùng cho địa điểm HT01.</translation>
</message>
<message>
  <source>The equation is for site HT02.</source>
  <translation>Phương trình dùng cho địa điểm HT02.</translation>
</message>
<message>
  <source>The equation is for site NA01.</source>
  <translation>Phương trình dùng cho địa điểm NA01.</translation>
</message>
<message>
  <source>The equation is for site HT00. The bole includes the bark.</source>
  <translation>Phương trình dùng cho địa điểm HT00. Thân được tính cả vỏ.</translation>
</message>
<message>
  <source>The equation is for site HT01. The bole includes the bark.</source>
  <translation>Phương trình dùng cho địa điểm HT01. Thân được tính cả vỏ.</translation>
</message>
<message>
  <source>The equation is for site HT02. The bole includes the bark.</source>
  <translation>Phương trình dùng cho địa điểm HT02. Thân được tính cả vỏ.</translation>
</message>
<message>
  <source>The equation is for site NA01. The bole includes the bark.</source>
  <translation>Phương trình dùng cho địa điểm NA01. Thân được tính cả vỏ.</translation>
</message>
<message>
  <source>The form factor (FF) is 0.5 unless you change it.</source>
  <translation>Hình số (FF) là 0,5 trừ khi bạn thay đổi.</translation>
</message>
<message>
  <source>A cylinder times the form factor FF</source>
  <translation>Hình trụ nhân với hình số FF</translation>
</message>
<message>
  <source>The paper has no volume equation.</source>
  <translation>Tài liệu không có phương trình thể tích.</translation>
</message>
<message>
  <source>Section</source>
  <translation>Mục</translation>
</message>
<message>
  <source>The model is used only if its result is within three standard errors of the result of model 1. Stands with a larger difference are unlike the stands in the paper.</source>
  <translation>Mô hình chỉ được dùng khi kết quả chênh với mô hình 1 không quá ba lần sai số chuẩn. Các lô chênh nhiều hơn không giống các lô trong tài liệu.</translation>
</message>
<message>
  <source>Correction: this model is misprinted in the paper's abstracts, so it is taken from section 3.4 and Table 4. The model is used only if its result is within three standard errors of the result of model 1. Stands with a larger difference are unlike the stands in the paper.</source>
  <translation>Đính chính: các phần tóm tắt ghi sai mô hình này, nên mô hình được lấy theo mục 3.4 và Bảng 4. Mô hình chỉ được dùng khi kết quả chênh với mô hình 1 không quá ba lần sai số chuẩn. Các lô chênh nhiều hơn không giống các lô trong tài liệu.</translation>
</message>
<message>
  <source>This equation is used if a measurement that the chosen model needs is missing, or if the result of that model is outside the observed range in Table 2.</source>
  <translation>Phương trình này được dùng khi thiếu số đo mà mô hình đã chọn cần, hoặc khi kết quả của mô hình đó nằm ngoài khoảng quan sát ở Bảng 2.</translation>
</message>
<message>
  <source>The factor in the paper is biomass divided by stem biomass, so the factor is multiplied by the wood density.</source>
  <translation>Hệ số trong tài liệu là sinh khối chia cho sinh khối thân, nên được nhân với khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>The diameter range and the sample size (n) are assumed to be those of the same eco-region in Huy 2014.</source>
  <translation>Phạm vi đường kính và dung lượng mẫu (n) được giả định bằng giá trị của cùng vùng sinh thái trong Huy 2014.</translation>
</message>
<message>
  <source>Correction: Table 3 gives the intercept as +2.134. The equation overestimated biomass by 24.6% for 1,303 destructively sampled trees in Viet Nam. The diameter range and the sample size (n) were recalled by an AI model from the original paper, which was not available for checking.</source>
  <translation>Đính chính: Bảng 3 ghi hệ số tự do là +2.134. Phương trình ước tính sinh khối cao hơn thực tế 24,6% với 1.303 cây chặt hạ ở Việt Nam. Phạm vi đường kính và dung lượng mẫu (n) do mô hình AI nhớ lại từ bản gốc, vì không có bản gốc để đối chiếu.</translation>
</message>
<message>
  <source>The equation overestimated biomass by 22.3% for 1,303 destructively sampled trees in Viet Nam. The diameter range and the sample size (n) were recalled by an AI model from the original paper, which was not available for checking.</source>
  <translation>Phương trình ước tính sinh khối cao hơn thực tế 22,3% với 1.303 cây chặt hạ ở Việt Nam. Phạm vi đường kính và dung lượng mẫu (n) do mô hình AI nhớ lại từ bản gốc, vì không có bản gốc để đối chiếu.</translation>
</message>
<message>
  <source>The equation overestimated biomass by 28.3% for 1,303 destructively sampled trees in Viet Nam. The diameter range was recalled by an AI model from the original paper. The sample size (n) is assumed.</source>
  <translation>Phương trình ước tính sinh khối cao hơn thực tế 28,3% với 1.303 cây chặt hạ ở Việt Nam. Phạm vi đường kính do mô hình AI nhớ lại từ bản gốc. Dung lượng mẫu (n) là giả định.</translation>
</message>
<message>
  <source>The equation overestimated biomass by 50.9% for 1,303 destructively sampled trees in Viet Nam. The diameter range was recalled by an AI model from the original paper. The sample size (n) is assumed.</source>
  <translation>Phương trình ước tính sinh khối cao hơn thực tế 50,9% với 1.303 cây chặt hạ ở Việt Nam. Phạm vi đường kính do mô hình AI nhớ lại từ bản gốc. Dung lượng mẫu (n) là giả định.</translation>
</message>
<message>
  <source>The equation overestimated biomass by 79% for the mean tree of dipterocarp forest in Viet Nam. The diameter range was recalled by an AI model from the original paper. The sample size (n) is assumed.</source>
  <translation>Phương trình ước tính sinh khối cao hơn thực tế 79% với cây trung bình của rừng khộp ở Việt Nam. Phạm vi đường kính do mô hình AI nhớ lại từ bản gốc. Dung lượng mẫu (n) là giả định.</translation>
</message>
<message>
  <source>The equation overestimated biomass by 30.2% for 1,303 destructively sampled trees in Viet Nam.</source>
  <translation>Phương trình ước tính sinh khối cao hơn thực tế 30,2% với 1.303 cây chặt hạ ở Việt Nam.</translation>
</message>
<message>
  <source>The diameter range was recalled by an AI model from the original paper. The sample size (n) is assumed.</source>
  <translation>Phạm vi đường kính do mô hình AI nhớ lại từ bản gốc. Dung lượng mẫu (n) là giả định.</translation>
</message>
<message>
  <source>The equation overestimated biomass by 108% for the mean tree of dipterocarp forest in Viet Nam. The diameter range was recalled by an AI model from the original paper.</source>
  <translation>Phương trình ước tính sinh khối cao hơn thực tế 108% với cây trung bình của rừng khộp ở Việt Nam. Phạm vi đường kính do mô hình AI nhớ lại từ bản gốc.</translation>
</message>
<message>
  <source>The equation overestimated biomass by 92% for the mean tree of dipterocarp forest in Viet Nam. The diameter range was recalled by an AI model from the original paper.</source>
  <translation>Phương trình ước tính sinh khối cao hơn thực tế 92% với cây trung bình của rừng khộp ở Việt Nam. Phạm vi đường kính do mô hình AI nhớ lại từ bản gốc.</translation>
</message>
<message>
  <source>The diameter range and the sample size (n) were recalled by an AI model from the original paper, which was not available for checking.</source>
  <translation>Phạm vi đường kính và dung lượng mẫu (n) do mô hình AI nhớ lại từ bản gốc, vì không có bản gốc để đối chiếu.</translation>
</message>
<message>
  <source>Common equation</source>
  <translation>Phương trình chung</translation>
</message>
</context>
</TS>
