<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- The translation is model-made. -->
<TS version="2.1" language="vi" sourcelanguage="en">
<context>
<name>ForestCarbon</name>
<message>
  <source>Calibrate an equation with local trees</source>
  <translation>Hiệu chỉnh phương trình bằng cây giải tích tại chỗ</translation>
</message>
<message>
  <source>An allometric equation tends to overestimate, or underestimate, all the trees at one site. This tool corrects that with 3 to 30 trees that you have felled and weighed there. Ten trees about halve the error.
Give the equation file that it writes to Plot carbon or Stock change. The file is valid only for that site.</source>
  <translation>Phương trình sinh khối thường ước tính quá cao, hoặc quá thấp, cho tất cả các cây ở cùng một địa điểm. Công cụ này khắc phục sai lệch đó bằng 3 đến 30 cây bạn đã chặt hạ và cân tại chỗ. Với mười cây, sai số giảm khoảng một nửa.
Hãy đưa tệp phương trình thu được vào công cụ Các-bon ô tiêu chuẩn hoặc Biến động trữ lượng. Tệp chỉ áp dụng được cho địa điểm đó.</translation>
</message>
<message>
  <source>The report shows the trees against the equation, and what more trees would gain.</source>
  <translation>Báo cáo so sánh các cây với phương trình, và cho biết cân thêm cây sẽ được gì.</translation>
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
  <source>Carbon map for print</source>
  <translation>Bản đồ các-bon để in</translation>
</message>
<message>
  <source>Makes an A4 print layout with a title, legend, grid, north arrow, scale and source line, in colours that colour-blind readers can follow, and exports it as PDF or PNG.
The layout stays in the project, under Project &gt; Layouts, to edit.</source>
  <translation>Tạo bản in khổ A4 có tiêu đề, chú giải, lưới tọa độ, mũi tên chỉ bắc, tỷ lệ và dòng ghi nguồn, với màu mà người mù màu cũng đọc được, rồi xuất ra PDF hoặc PNG.
Bản in được giữ trong dự án, ở Project &gt; Layouts, để bạn chỉnh sửa.</translation>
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
  <source>Regions, strata, stands or plots, as this plugin wrote them.</source>
  <translation>Vùng, trạng thái rừng, lô rừng hoặc ô tiêu chuẩn do plugin này tạo ra.</translation>
</message>
<message>
  <source>Field to map</source>
  <translation>Trường thể hiện trên bản đồ</translation>
</message>
<message>
  <source>Left empty, CO2e per hectare.</source>
  <translation>Nếu để trống: CO2e trên một héc-ta.</translation>
</message>
<message>
  <source>Plots to show</source>
  <translation>Ô tiêu chuẩn cần hiển thị</translation>
</message>
<message>
  <source>They are drawn as dots.</source>
  <translation>Các ô được vẽ bằng dấu chấm.</translation>
</message>
<message>
  <source>Title of the map</source>
  <translation>Tiêu đề bản đồ</translation>
</message>
<message>
  <source>Such as the area and the year.</source>
  <translation>Ví dụ: tên khu vực và năm.</translation>
</message>
<message>
  <source>Source of the data</source>
  <translation>Nguồn số liệu</translation>
</message>
<message>
  <source>It begins the source line.</source>
  <translation>Đứng ở đầu dòng ghi nguồn.</translation>
</message>
<message>
  <source>Regions to outline</source>
  <translation>Vùng cần vẽ ranh giới</translation>
</message>
<message>
  <source>They are drawn over the rest.</source>
  <translation>Được vẽ đè lên các lớp khác.</translation>
</message>
<message>
  <source>Coordinate system of the map</source>
  <translation>Hệ tọa độ của bản đồ</translation>
</message>
<message>
  <source>Left empty: that of the layers, else the VN-2000 zone of the place.</source>
  <translation>Để trống: hệ của các lớp, nếu không có thì múi VN-2000 của địa phương.</translation>
</message>
<message>
  <source>Map</source>
  <translation>Bản đồ</translation>
</message>
<message>
  <source>Skip it to make the layout alone.</source>
  <translation>Bỏ qua nếu chỉ cần tạo bố cục.</translation>
</message>
<message>
  <source>Carbon map from canopy height</source>
  <translation>Bản đồ các-bon từ chiều cao tán</translation>
</message>
<message>
  <source>Fits the plots' biomass to a raster of canopy height or cover, and maps it.
The estimates for the whole and each region are the map's, corrected by the plots, so a poor raster costs precision and adds no bias. The plots must be a fair sample of the forest, or of each of its strata.</source>
  <translation>Lập quan hệ giữa sinh khối của các ô và raster chiều cao tán hoặc độ tàn che, rồi lập bản đồ.
Ước tính cho toàn khu vực và từng vùng lấy từ bản đồ và được hiệu chỉnh theo các ô, nên raster kém chỉ làm giảm độ chính xác chứ không gây sai lệch. Các ô phải là mẫu đại diện của rừng, hoặc của từng trạng thái rừng.</translation>
</message>
<message>
  <source>Map from the raster (t/ha)</source>
  <translation>Bản đồ từ raster (tấn/ha)</translation>
</message>
<message>
  <source>A GeoTIFF of the stock that was chosen.</source>
  <translation>Tệp GeoTIFF của loại trữ lượng đã chọn.</translation>
</message>
<message>
  <source>Standard error of one cell (t/ha)</source>
  <translation>Sai số chuẩn của một điểm ảnh (tấn/ha)</translation>
</message>
<message>
  <source>It is many times a region's.</source>
  <translation>Lớn gấp nhiều lần sai số của một vùng.</translation>
</message>
<message>
  <source>Regions</source>
  <translation>Các vùng</translation>
</message>
<message>
  <source>A row for each region. They add up to the whole.</source>
  <translation>Mỗi vùng một dòng. Các vùng cộng lại bằng toàn khu vực.</translation>
</message>
<message>
  <source>Plots with predictions</source>
  <translation>Ô tiêu chuẩn kèm trị số dự đoán</translation>
</message>
<message>
  <source>The model's prediction for each plot, before the strata are scaled, and its residual.</source>
  <translation>Trị số dự đoán của mô hình cho từng ô, trước khi bình sai theo trạng thái rừng, và phần dư.</translation>
</message>
<message>
  <source>One page with the figures, map, error budget and methods.</source>
  <translation>Một trang gồm số liệu, bản đồ, cơ cấu sai số và phương pháp.</translation>
</message>
<message>
  <source>Workbook</source>
  <translation>Bảng tính</translation>
</message>
<message>
  <source>The report's tables.</source>
  <translation>Các bảng của báo cáo.</translation>
</message>
<message>
  <source>Mean biomass of the map's cells (t/ha)</source>
  <translation>Sinh khối trung bình của các điểm ảnh trên bản đồ (tấn/ha)</translation>
</message>
<message>
  <source>RMSE of left-out plots (t/ha)</source>
  <translation>RMSE của các ô để ngoài khi lập mô hình (tấn/ha)</translation>
</message>
<message>
  <source>The plots' own variance over the estimate's</source>
  <translation>Phương sai khi chỉ dùng các ô chia cho phương sai của ước tính</translation>
</message>
<message>
  <source>Area beyond the range of the plots (%)</source>
  <translation>Diện tích ngoài phạm vi của các ô (%)</translation>
</message>
<message>
  <source>Plots</source>
  <translation>Ô tiêu chuẩn</translation>
</message>
<message>
  <source>Forest map</source>
  <translation>Bản đồ rừng</translation>
</message>
<message>
  <source>Carbon raster from strata</source>
  <translation>Raster các-bon từ trạng thái rừng</translation>
</message>
<message>
  <source>Writes each stratum's mean, and its standard error, as GeoTIFFs in tonnes per hectare.
The grid is of equal area, so its sum times the area of a cell is the total. Unsampled ground has no data. The error is that of the stratum's mean, not of one cell.</source>
  <translation>Ghi giá trị trung bình của từng trạng thái rừng và sai số chuẩn của nó thành GeoTIFF, tính bằng tấn trên héc-ta.
Lưới là lưới đồng diện tích, nên tổng các điểm ảnh nhân với diện tích một điểm ảnh là tổng trữ lượng. Nơi không có ô mẫu thì không có dữ liệu. Sai số là của trung bình trạng thái, không phải của một điểm ảnh.</translation>
</message>
<message>
  <source>Carbon by stratum</source>
  <translation>Các-bon theo trạng thái rừng</translation>
</message>
<message>
  <source>The strata that Regional carbon wrote.</source>
  <translation>Các trạng thái rừng do công cụ Các-bon theo vùng tạo ra.</translation>
</message>
<message>
  <source>Stock</source>
  <translation>Loại trữ lượng</translation>
</message>
<message>
  <source>Carbon, CO2e, above-ground biomass or roots.</source>
  <translation>Các-bon, CO2e, sinh khối trên mặt đất hoặc rễ.</translation>
</message>
<message>
  <source>Cell size (m)</source>
  <translation>Kích thước điểm ảnh (m)</translation>
</message>
<message>
  <source>Left empty, small enough to keep the total within 0.5%.</source>
  <translation>Nếu để trống: đủ nhỏ để tổng lệch không quá 0,5%.</translation>
</message>
<message>
  <source>Carbon density (t/ha)</source>
  <translation>Mật độ các-bon (tấn/ha)</translation>
</message>
<message>
  <source>Standard error (t/ha)</source>
  <translation>Sai số chuẩn (tấn/ha)</translation>
</message>
<message>
  <source>Sampling and model error together.</source>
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
  <source>Check inventory</source>
  <translation>Kiểm tra số liệu điều tra</translation>
</message>
<message>
  <source>Lists what is wrong or unlikely in the plots and trees, each with its line and column: impossible and outlying sizes, duplicates, misspelt names, plots in the sea, stocks that are hard to believe.
The problems that move the result most come first. These are the checks of Plot carbon; nothing is changed. Where Plot carbon would stop with questions, they are listed first, each with its answers.</source>
  <translation>Liệt kê những gì sai hoặc khó tin trong số liệu ô và cây, kèm dòng và cột: kích thước không thể có hoặc bất thường, dòng trùng, tên viết sai, ô nằm ngoài biển, trữ lượng khó tin.
Những lỗi ảnh hưởng nhiều nhất đến kết quả được xếp trước. Đây là các bước kiểm tra của công cụ Các-bon ô tiêu chuẩn; số liệu không bị sửa. Nếu công cụ đó sẽ dừng lại để hỏi, các câu hỏi được nêu đầu tiên, kèm các cách trả lời.</translation>
</message>
<message>
  <source>Problems</source>
  <translation>Các vấn đề</translation>
</message>
<message>
  <source>A row for each problem, with its table, line and column.</source>
  <translation>Mỗi vấn đề một dòng, kèm bảng, dòng và cột.</translation>
</message>
<message>
  <source>Check of the inventory</source>
  <translation>Kết quả kiểm tra số liệu điều tra</translation>
</message>
<message>
  <source>The main problems, and a plot of height on diameter.</source>
  <translation>Các vấn đề chính, và biểu đồ chiều cao theo đường kính.</translation>
</message>
<message>
  <source>Problems (number)</source>
  <translation>Số vấn đề</translation>
</message>
<message>
  <source>Questions among them (number)</source>
  <translation>Số câu hỏi trong đó</translation>
</message>
<message>
  <source>Compare equations</source>
  <translation>So sánh phương trình</translation>
</message>
<message>
  <source>Runs several sets of equations over the same inventory, to show what the choice is worth.
A plot is left empty for a set that has no equation for some of its trees. An equation file is one more set, and comes first.</source>
  <translation>Chạy nhiều bộ phương trình trên cùng một số liệu điều tra, để thấy việc lựa chọn ảnh hưởng đến mức nào.
Một ô được để trống nếu bộ đó không có phương trình cho một số cây của ô. Tệp phương trình được coi là một bộ nữa, và đứng đầu.</translation>
</message>
<message>
  <source>Spread between equations (%)</source>
  <translation>Chênh lệch giữa các phương trình (%)</translation>
</message>
<message>
  <source>The plots, with a field of biomass for each set.</source>
  <translation>Các ô, với một trường sinh khối cho mỗi bộ.</translation>
</message>
<message>
  <source>Plots by set</source>
  <translation>Ô theo bộ phương trình</translation>
</message>
<message>
  <source>A row for each plot and set, with its flags.</source>
  <translation>Mỗi ô và mỗi bộ một dòng, kèm cờ cảnh báo.</translation>
</message>
<message>
  <source>Comparison of equations</source>
  <translation>Kết quả so sánh phương trình</translation>
</message>
<message>
  <source>A chart and a table of the differences.</source>
  <translation>Biểu đồ và bảng chênh lệch.</translation>
</message>
<message>
  <source>Save equations to edit</source>
  <translation>Lưu phương trình để chỉnh sửa</translation>
</message>
<message>
  <source>Writes a bundled set as an equation file. Edit it in a spreadsheet, and give it to Plot carbon as your own equation file.
A tree takes the first row whose measurements it has and whose conditions it meets.</source>
  <translation>Ghi một bộ có sẵn thành tệp phương trình. Hãy sửa tệp trong bảng tính, rồi đưa vào công cụ Các-bon ô tiêu chuẩn làm tệp phương trình riêng.
Mỗi cây dùng dòng đầu tiên mà nó có đủ số đo và thỏa mãn điều kiện.</translation>
</message>
<message>
  <source>Fit an equation</source>
  <translation>Xây dựng phương trình</translation>
</message>
<message>
  <source>Fits an equation to felled trees as Huy et al. (2016) do: weighted, by maximum likelihood, with coefficients for each group, and cross-validated.
Give the equation file to Plot carbon. If the groups are sites, name each plot's site there as its eco-region; other plots take the general row.</source>
  <translation>Xây dựng phương trình từ cây chặt hạ theo cách của Huy và cs. (2016): có trọng số, bằng phương pháp hợp lý cực đại, có hệ số cho từng nhóm, và được thẩm định chéo.
Hãy đưa tệp phương trình vào công cụ Các-bon ô tiêu chuẩn. Nếu nhóm là các địa điểm, hãy ghi địa điểm của mỗi ô vào cột vùng sinh thái; các ô khác dùng dòng chung.</translation>
</message>
<message>
  <source>Coefficients, ranking, cross-validation and residual plots.</source>
  <translation>Hệ số, xếp hạng, thẩm định chéo và biểu đồ phần dư.</translation>
</message>
<message>
  <source>Coefficient {letter}</source>
  <translation>Hệ số {letter}</translation>
</message>
<message>
  <source>Power of the variance, k</source>
  <translation>Số mũ của phương sai, k</translation>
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
  <source>Spread of {letter} between groups</source>
  <translation>Biến động của {letter} giữa các nhóm</translation>
</message>
<message>
  <source>Fit an expansion factor</source>
  <translation>Xây dựng hệ số chuyển đổi sinh khối</translation>
</message>
<message>
  <source>Fits the twelve forms of Ngoan et al. (2023) to your own stands or sample trees, and ranks them.
The best is saved for Plantation and stand carbon, with a guard against factors outside those observed.</source>
  <translation>Ước lượng mười hai dạng hàm của Ngoan và cs. (2023) từ các lô rừng hoặc cây mẫu của bạn, rồi xếp hạng.
Dạng tốt nhất được lưu cho công cụ Các-bon rừng trồng và lô rừng, kèm giới hạn để hệ số không vượt khỏi khoảng đã quan sát.</translation>
</message>
<message>
  <source>The ranking, and the residuals of the best form.</source>
  <translation>Bảng xếp hạng, và phần dư của dạng tốt nhất.</translation>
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
  <source>{name} is needed. Choose it.</source>
  <translation>Cần có {name}. Hãy chọn.</translation>
</message>
<message>
  <source>{name}: "{value}" is not a choice. Choose one of {choices}.</source>
  <translation>{name}: "{value}" không có trong danh sách. Hãy chọn một trong {choices}.</translation>
</message>
<message>
  <source>{name}: "{value}" can't be opened. Check the path, and that it is a table or layer.</source>
  <translation>{name}: không mở được "{value}". Hãy kiểm tra đường dẫn, và xem đó có phải là bảng hoặc lớp không.</translation>
</message>
<message>
  <source>{name}: "{value}" is not a value that it can take.</source>
  <translation>{name}: không nhận giá trị "{value}".</translation>
</message>
<message>
  <source>Forest Carbon needs Python packages that this QGIS lacks: {names}. Add them, and restart QGIS. {remedy}</source>
  <translation>Forest Carbon cần các gói Python mà bản QGIS này chưa có: {names}. Hãy cài thêm rồi khởi động lại QGIS. {remedy}</translation>
</message>
<message>
  <source>Run the OSGeo4W Setup, choose Advanced Install, and add {packages}.</source>
  <translation>Chạy OSGeo4W Setup, chọn Advanced Install, rồi thêm {packages}.</translation>
</message>
<message>
  <source>Install the current QGIS from qgis.org, which includes them.</source>
  <translation>Hãy cài bản QGIS hiện hành từ qgis.org; bản đó có sẵn các gói này.</translation>
</message>
<message>
  <source>In a terminal, run: {command}</source>
  <translation>Trong cửa sổ dòng lệnh, chạy: {command}</translation>
</message>
<message>
  <source>The table of wood densities is that of the provider's settings: {path}</source>
  <translation>Bảng khối lượng thể tích gỗ được lấy từ cài đặt của bộ công cụ: {path}</translation>
</message>
<message>
  <source>{name} needs two numbers in each row.</source>
  <translation>{name} cần hai số trên mỗi dòng.</translation>
</message>
<message>
  <source>{name} would overwrite {other}. Choose another file for it.</source>
  <translation>{name} sẽ ghi đè lên {other}. Hãy chọn tệp khác.</translation>
</message>
<message>
  <source>Table of wood densities</source>
  <translation>Bảng khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Inspect height curves</source>
  <translation>Xem đường cong chiều cao</translation>
</message>
<message>
  <source>Shows the curves from which Plot carbon fills missing heights: their formulas, their ranking, and their residuals.</source>
  <translation>Trình bày các đường cong mà công cụ Các-bon ô tiêu chuẩn dùng để ước tính chiều cao còn thiếu: công thức, xếp hạng và phần dư.</translation>
</message>
<message>
  <source>Height curves</source>
  <translation>Đường cong chiều cao</translation>
</message>
<message>
  <source>A row for each curve and form.</source>
  <translation>Mỗi đường cong và mỗi dạng hàm một dòng.</translation>
</message>
<message>
  <source>The chosen curves, and plots of those with the widest scatter.</source>
  <translation>Các đường cong được chọn, và biểu đồ của những đường phân tán nhất.</translation>
</message>
<message>
  <source>Emissions from land-cover change</source>
  <translation>Phát thải do thay đổi lớp phủ</translation>
</message>
<message>
  <source>Multiplies the hectares that changed their class by the difference in carbon, and gives emissions and removals a year. An emission is positive.
Give two maps of polygons, or two rasters, or a table of activity data; and the stocks of the classes, such as the strata that Regional carbon wrote.
Activity data with a reference and a monitoring period give the reduction, its interval and a standard's deduction.</source>
  <translation>Nhân diện tích đã đổi trạng thái với chênh lệch trữ lượng các-bon, rồi cho lượng phát thải và hấp thụ hằng năm. Phát thải mang dấu dương.
Hãy đưa vào hai bản đồ đa giác, hoặc hai raster, hoặc một bảng số liệu hoạt động; cùng trữ lượng của các trạng thái, chẳng hạn lớp trạng thái rừng do Các-bon theo vùng tạo ra.
Số liệu hoạt động có kỳ tham chiếu và kỳ giám sát sẽ cho lượng giảm phát thải, khoảng tin cậy và mức khấu trừ theo một tiêu chuẩn.</translation>
</message>
<message>
  <source>Emissions by transition</source>
  <translation>Phát thải theo loại chuyển đổi</translation>
</message>
<message>
  <source>A row for each period and transition.</source>
  <translation>Mỗi kỳ và mỗi loại chuyển đổi một dòng.</translation>
</message>
<message>
  <source>Change of polygons (t CO2e/ha/yr)</source>
  <translation>Biến động của các đa giác (tấn CO2e/ha/năm)</translation>
</message>
<message>
  <source>From two maps of polygons: the pieces whose class has changed.</source>
  <translation>Từ hai bản đồ đa giác: các mảnh đã đổi trạng thái.</translation>
</message>
<message>
  <source>Change of cells (t CO2e/ha/yr)</source>
  <translation>Biến động của các điểm ảnh (tấn CO2e/ha/năm)</translation>
</message>
<message>
  <source>From two rasters: a GeoTIFF.</source>
  <translation>Từ hai raster: một tệp GeoTIFF.</translation>
</message>
<message>
  <source>Emissions by region (t CO2e/yr)</source>
  <translation>Phát thải theo vùng (tấn CO2e/năm)</translation>
</message>
<message>
  <source>One page with the figures, the transition matrix, the map and the methods.</source>
  <translation>Một trang gồm số liệu, ma trận chuyển đổi, bản đồ và phương pháp.</translation>
</message>
<message>
  <source>Emissions (t CO2e/yr)</source>
  <translation>Phát thải (tấn CO2e/năm)</translation>
</message>
<message>
  <source>Removals, as a negative number (t CO2e/yr)</source>
  <translation>Hấp thụ, ghi bằng số âm (tấn CO2e/năm)</translation>
</message>
<message>
  <source>Net emission (t CO2e/yr)</source>
  <translation>Phát thải ròng (tấn CO2e/năm)</translation>
</message>
<message>
  <source>CO2e a year: lower limit (t)</source>
  <translation>CO2e mỗi năm: giới hạn dưới (tấn)</translation>
</message>
<message>
  <source>CO2e a year: upper limit (t)</source>
  <translation>CO2e mỗi năm: giới hạn trên (tấn)</translation>
</message>
<message>
  <source>Area that changed its class (ha)</source>
  <translation>Diện tích đã đổi trạng thái (ha)</translation>
</message>
<message>
  <source>Area with a class without a stock, in no total (ha)</source>
  <translation>Diện tích có trạng thái thiếu trữ lượng, không tính vào tổng (ha)</translation>
</message>
<message>
  <source>Area of slivers (ha)</source>
  <translation>Diện tích các mảnh vụn (ha)</translation>
</message>
<message>
  <source>Reference level (t CO2e/yr)</source>
  <translation>Mức tham chiếu (tấn CO2e/năm)</translation>
</message>
<message>
  <source>Reduction (t CO2e/yr)</source>
  <translation>Giảm phát thải (tấn CO2e/năm)</translation>
</message>
<message>
  <source>Half-width of the interval (%)</source>
  <translation>Nửa khoảng tin cậy (%)</translation>
</message>
<message>
  <source>Deduction for uncertainty (t CO2e/yr)</source>
  <translation>Khấu trừ do độ không chắc chắn (tấn CO2e/năm)</translation>
</message>
<message>
  <source>{name} is the layer "{layer}" of {file}, beside {others}.</source>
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
  <source>the file came out incomplete</source>
  <translation>tệp được ghi không đầy đủ</translation>
</message>
<message>
  <source>INPUT needs shapes, and a field of numbers called "{field}".</source>
  <translation>INPUT cần có hình học, và một trường số tên là "{field}".</translation>
</message>
<message>
  <source>Forest carbon</source>
  <translation>Các-bon rừng</translation>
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
  <source>Coordinate system: {name}. The grid is in its units.</source>
  <translation>Hệ tọa độ: {name}. Lưới ghi theo đơn vị của hệ này.</translation>
</message>
<message>
  <source>The outlines are no statement on any border.</source>
  <translation>Các đường ranh giới không thể hiện quan điểm về bất kỳ biên giới nào.</translation>
</message>
<message>
  <source>"{name}" must end with .pdf or .png.</source>
  <translation>"{name}" phải có đuôi .pdf hoặc .png.</translation>
</message>
<message>
  <source>STRATA must be the polygons that Regional carbon wrote, with their fields and CRS.</source>
  <translation>STRATA phải là các đa giác do công cụ Các-bon theo vùng tạo ra, còn nguyên các trường và CRS.</translation>
</message>
<message>
  <source>No stratum has both a polygon and an estimate.</source>
  <translation>Không có trạng thái rừng nào vừa có đa giác vừa có ước tính.</translation>
</message>
<message>
  <source>Cells of {cell:g} m would make too large a raster. Choose a larger CELL_SIZE.</source>
  <translation>Điểm ảnh {cell:g} m sẽ làm raster quá lớn. Hãy chọn CELL_SIZE lớn hơn.</translation>
</message>
<message>
  <source>"{name}" must be a GeoTIFF. End its name with .tif.</source>
  <translation>"{name}" phải là GeoTIFF. Hãy đặt tên có đuôi .tif.</translation>
</message>
<message>
  <source>Cells of {cell:g} m add up to {raster:,.0f} t; the strata have {table:,.0f} t.</source>
  <translation>Các điểm ảnh {cell:g} m cộng lại được {raster:,.0f} tấn; các trạng thái rừng có {table:,.0f} tấn.</translation>
</message>
<message>
  <source>The sum is more than 1% off, because the strata's areas are not those of their polygons.</source>
  <translation>Tổng lệch hơn 1%, vì diện tích của các trạng thái rừng khác với diện tích đa giác của chúng.</translation>
</message>
<message>
  <source>The sum is more than 1% off. Choose a smaller CELL_SIZE.</source>
  <translation>Tổng lệch hơn 1%. Hãy chọn CELL_SIZE nhỏ hơn.</translation>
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
  <source>Plantation and stand carbon</source>
  <translation>Các-bon rừng trồng và lô rừng</translation>
</message>
<message>
  <source>Multiplies each stand's volume by an expansion factor. It needs no tree list.
For acacia hybrid, give age, mean diameter and height, and the volume or the stems per hectare. Where a model leaves the observed 0.76 to 1.76 t/m³, model 1 is used, held to that range, and flagged.
For natural forest with volumes alone, choose a published factor as the model, or your own.</source>
  <translation>Nhân trữ lượng gỗ của mỗi lô với hệ số chuyển đổi sinh khối. Không cần bảng cây.
Với keo lai, hãy cho tuổi, đường kính và chiều cao bình quân, cùng trữ lượng gỗ hoặc mật độ cây. Khi mô hình cho giá trị ngoài khoảng quan sát 0,76 đến 1,76 tấn/m³, mô hình 1 được dùng, giới hạn trong khoảng đó, và lô được gắn cờ.
Với rừng tự nhiên chỉ có trữ lượng gỗ, hãy chọn một hệ số đã công bố làm mô hình, hoặc hệ số của bạn.</translation>
</message>
<message>
  <source>Stand carbon (t CO2e/ha)</source>
  <translation>Các-bon lô rừng (tấn CO2e/ha)</translation>
</message>
<message>
  <source>The stands with their stocks, and totals if they have areas.</source>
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
  <source>Root biomass (t)</source>
  <translation>Sinh khối rễ (tấn)</translation>
</message>
<message>
  <source>Carbon, with roots (t)</source>
  <translation>Các-bon, gồm cả rễ (tấn)</translation>
</message>
<message>
  <source>CO2e, with roots (t)</source>
  <translation>CO2e, gồm cả rễ (tấn)</translation>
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
  <source>Plot carbon</source>
  <translation>Các-bon ô tiêu chuẩn</translation>
</message>
<message>
  <source>Gives each tree its published equation, with the coefficients of its eco-region, and sums biomass, carbon and CO2e per hectare for each plot.
Choose the plots and the trees, and run. Columns and units are found by their headers, in English or Vietnamese; the log says which were taken. If one is wrong, choose it under the advanced parameters.
The log shows how each column was read, and ends with the warnings, the largest first. Each estimated value is a flag on its row.</source>
  <translation>Áp dụng cho mỗi cây phương trình đã công bố, với hệ số của vùng sinh thái, rồi cộng thành sinh khối, trữ lượng các-bon và CO2e trên héc-ta cho từng ô tiêu chuẩn.
Hãy chọn ô và cây, rồi chạy. Cột và đơn vị được nhận theo tiêu đề, bằng tiếng Anh hoặc tiếng Việt; nhật ký cho biết cột nào đã được dùng. Nếu nhận sai, hãy chỉ định trong các tham số nâng cao.
Nhật ký cho biết từng cột được đọc như thế nào, và kết thúc bằng các cảnh báo, xếp theo mức ảnh hưởng từ lớn đến nhỏ. Mỗi giá trị ước tính đều có cờ trên dòng tương ứng.</translation>
</message>
<message>
  <source>Plot carbon (t CO2e/ha)</source>
  <translation>Các-bon ô tiêu chuẩn (tấn CO2e/ha)</translation>
</message>
<message>
  <source>The plots with their stocks, standard error and flags.</source>
  <translation>Các ô kèm trữ lượng, sai số chuẩn và cờ cảnh báo.</translation>
</message>
<message>
  <source>Tree biomass</source>
  <translation>Sinh khối từng cây</translation>
</message>
<message>
  <source>Every row of the trees, with its equation and the source of its height and density.</source>
  <translation>Mọi dòng của bảng cây, kèm phương trình và nguồn của chiều cao, khối lượng thể tích.</translation>
</message>
<message>
  <source>Mean of plots by eco-region (t CO2e/ha)</source>
  <translation>Trung bình các ô theo vùng sinh thái (tấn CO2e/ha)</translation>
</message>
<message>
  <source>The plain mean of each eco-region's plots. For an estimate of a region, use Regional carbon.</source>
  <translation>Trung bình cộng các ô của mỗi vùng sinh thái. Để ước tính cho cả vùng, hãy dùng Các-bon theo vùng.</translation>
</message>
<message>
  <source>Regional carbon</source>
  <translation>Các-bon theo vùng</translation>
</message>
<message>
  <source>Estimates biomass, carbon and CO2e for each stratum, each region and the whole, with sampling error, model error and an interval, and writes a report.
A region's figure comes from its strata, corrected by its own plots. Area without plots is reported as unsampled, never as zero.
Without strata the regions are the strata, and all their land counts as being like their plots.</source>
  <translation>Ước tính sinh khối, trữ lượng các-bon và CO2e cho từng trạng thái rừng, từng vùng và toàn khu vực, kèm sai số lấy mẫu, sai số mô hình và khoảng tin cậy, rồi lập báo cáo.
Số liệu của một vùng được tính từ các trạng thái rừng trong vùng và hiệu chỉnh theo các ô của chính vùng đó. Diện tích không có ô được báo là chưa lấy mẫu, không bao giờ coi là 0.
Nếu không có trạng thái rừng thì mỗi vùng được coi như một trạng thái, và toàn bộ đất của vùng được coi là giống các ô trong vùng.</translation>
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
  <source>A row for each stratum.</source>
  <translation>Mỗi trạng thái rừng một dòng.</translation>
</message>
<message>
  <source>Area estimated (ha)</source>
  <translation>Diện tích được ước tính (ha)</translation>
</message>
<message>
  <source>Area without plots, in no total (ha)</source>
  <translation>Diện tích không có ô, không tính vào tổng (ha)</translation>
</message>
<message>
  <source>Area that is not forest, in no total (ha)</source>
  <translation>Diện tích không có rừng, không tính vào tổng (ha)</translation>
</message>
<message>
  <source>Above-ground biomass (t/ha)</source>
  <translation>Sinh khối trên mặt đất (tấn/ha)</translation>
</message>
<message>
  <source>Its sampling error (t/ha)</source>
  <translation>Sai số lấy mẫu của sinh khối (tấn/ha)</translation>
</message>
<message>
  <source>Its model error (t/ha)</source>
  <translation>Sai số mô hình của sinh khối (tấn/ha)</translation>
</message>
<message>
  <source>Half-width of the interval, from sampling error alone (%)</source>
  <translation>Nửa khoảng tin cậy, chỉ tính sai số lấy mẫu (%)</translation>
</message>
<message>
  <source>Strata</source>
  <translation>Trạng thái rừng</translation>
</message>
<message>
  <source>Load sample inventory</source>
  <translation>Nạp số liệu điều tra mẫu</translation>
</message>
<message>
  <source>Makes a synthetic inventory across the eco-regions of Viet Nam: a forest map, clusters of three plots, and their trees. None of it was measured, so its figures say nothing about real forests.
Give its plots and trees to Plot carbon.</source>
  <translation>Tạo số liệu điều tra giả lập trên các vùng sinh thái của Việt Nam: bản đồ rừng, các chùm ba ô, và cây trong ô. Không có số liệu nào là đo thật, nên kết quả không nói lên điều gì về rừng thực tế.
Hãy đưa ô và cây vào công cụ Các-bon ô tiêu chuẩn.</translation>
</message>
<message>
  <source>Sample plots (synthetic)</source>
  <translation>Ô mẫu (giả lập)</translation>
</message>
<message>
  <source>Points, with their cluster, forest type and area.</source>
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
  <source>The strata, for Regional carbon.</source>
  <translation>Các trạng thái rừng, dùng cho công cụ Các-bon theo vùng.</translation>
</message>
<message>
  <source>Sample canopy height (synthetic)</source>
  <translation>Chiều cao tán mẫu (giả lập)</translation>
</message>
<message>
  <source>In metres, for a carbon map.</source>
  <translation>Tính bằng mét, dùng cho bản đồ các-bon.</translation>
</message>
<message>
  <source>Sample trees, five years later (synthetic)</source>
  <translation>Cây mẫu, năm năm sau (giả lập)</translation>
</message>
<message>
  <source>The second visit, for Stock change.</source>
  <translation>Lần đo thứ hai, dùng cho Biến động trữ lượng.</translation>
</message>
<message>
  <source>Sample forest map, five years later (synthetic)</source>
  <translation>Bản đồ rừng mẫu, năm năm sau (giả lập)</translation>
</message>
<message>
  <source>The second map, for emissions from land-cover change.</source>
  <translation>Bản đồ thứ hai, dùng cho Phát thải do thay đổi lớp phủ.</translation>
</message>
<message>
  <source>Stand structure</source>
  <translation>Cấu trúc lâm phần</translation>
</message>
<message>
  <source>For each plot, the stems, basal area and biomass by diameter class, by species and by family.
The importance value is the mean of a taxon's shares of the stems and of the basal area (Dung et al. 2012). The tables hold the stems that Plot carbon computes, and add up to its figures.</source>
  <translation>Với mỗi ô: số cây, tiết diện ngang và sinh khối theo cấp kính, theo loài và theo họ.
Chỉ số quan trọng là trung bình của tỷ lệ số cây và tỷ lệ tiết diện ngang của loài hoặc họ (Dung và cs. 2012). Các bảng gồm những cây mà công cụ Các-bon ô tiêu chuẩn tính được, và cộng lại bằng kết quả của công cụ đó.</translation>
</message>
<message>
  <source>Structure by diameter class</source>
  <translation>Cấu trúc theo cấp kính</translation>
</message>
<message>
  <source>A row for each plot and class with trees.</source>
  <translation>Mỗi ô và mỗi cấp có cây một dòng.</translation>
</message>
<message>
  <source>Structure by species</source>
  <translation>Cấu trúc theo loài</translation>
</message>
<message>
  <source>The most important of each plot come first.</source>
  <translation>Trong mỗi ô, loài hoặc họ quan trọng nhất đứng trước.</translation>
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
  <source>Compares two visits of the same plots. Each plot gets its net change a year, split into growth, recruits, deaths, cutting and lost stems. A gain is positive.
Give one table with a column of years or visits, or a table for each visit. Trees are matched by their number within the plot. With strata, the change becomes tonnes of CO2e a year, with an interval.</source>
  <translation>So sánh hai lần đo của cùng các ô. Mỗi ô có biến động ròng hằng năm, tách thành tăng trưởng, cây mới vào cấp đo, cây chết, cây bị chặt và cây mất dấu. Tăng mang dấu dương.
Hãy đưa vào một bảng có cột năm hoặc lần đo, hoặc mỗi lần đo một bảng. Cây được ghép theo số hiệu trong ô. Nếu có trạng thái rừng, biến động được tính ra tấn CO2e mỗi năm, kèm khoảng tin cậy.</translation>
</message>
<message>
  <source>Change by plot (t CO2e/ha/yr)</source>
  <translation>Biến động theo ô (tấn CO2e/ha/năm)</translation>
</message>
<message>
  <source>The plots with their change and its parts.</source>
  <translation>Các ô cùng biến động và các thành phần của nó.</translation>
</message>
<message>
  <source>Change by stem</source>
  <translation>Biến động theo thân cây</translation>
</message>
<message>
  <source>A row for each stem, with its fate and both visits.</source>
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
  <source>Net change: lower limit, from sampling error alone (t/ha/yr)</source>
  <translation>Biến động ròng: giới hạn dưới, chỉ tính sai số lấy mẫu (tấn/ha/năm)</translation>
</message>
<message>
  <source>Net change: upper limit, from sampling error alone (t/ha/yr)</source>
  <translation>Biến động ròng: giới hạn trên, chỉ tính sai số lấy mẫu (tấn/ha/năm)</translation>
</message>
<message>
  <source>Net change of CO2e, with roots (t/ha/yr)</source>
  <translation>Biến động ròng của CO2e, gồm cả rễ (tấn/ha/năm)</translation>
</message>
<message>
  <source>CO2e a year (t)</source>
  <translation>CO2e mỗi năm (tấn)</translation>
</message>
<message>
  <source>Validate equations</source>
  <translation>Thẩm định phương trình</translation>
</message>
<message>
  <source>Tests bundled equations, or your own, against weighed trees: overall, by diameter class and by group.
S% is positive where an equation gives too much; percent bias is positive where it gives too little.</source>
  <translation>Kiểm nghiệm các phương trình có sẵn, hoặc của bạn, trên cây đã cân: chung, theo cấp kính và theo nhóm.
S% dương khi phương trình ước tính quá cao; sai lệch phần trăm (bias) dương khi ước tính quá thấp.</translation>
</message>
<message>
  <source>Validation of equations</source>
  <translation>Kết quả thẩm định phương trình</translation>
</message>
<message>
  <source>A row for each set and subset of the trees.</source>
  <translation>Mỗi bộ phương trình và mỗi nhóm cây một dòng.</translation>
</message>
<message>
  <source>These equations are calibrated already. Start from the original equations, and give all your weighed trees.</source>
  <translation>Các phương trình này đã được hiệu chỉnh rồi. Hãy bắt đầu từ các phương trình gốc, và đưa vào tất cả các cây đã cân.</translation>
</message>
<message>
  <source>{set} needs the height of each weighed tree. Add a column of heights, or choose it under HEIGHT.</source>
  <translation>Bộ {set} cần chiều cao của từng cây đã cân. Hãy thêm cột chiều cao, hoặc chọn cột đó ở HEIGHT.</translation>
</message>
<message>
  <source>{set} needs the wood density of each weighed tree. Add a column of densities or of species.</source>
  <translation>Bộ {set} cần khối lượng thể tích gỗ của từng cây đã cân. Hãy thêm cột khối lượng thể tích hoặc cột loài.</translation>
</message>
<message>
  <source>{set} has an equation for fewer than {least} of the weighed trees. Check ECOREGION, FOREST_TYPE and the species.</source>
  <translation>Trong các cây đã cân, chưa đến {least} cây có phương trình trong bộ {set}. Hãy kiểm tra ECOREGION, FOREST_TYPE và tên loài.</translation>
</message>
<message>
  <source>With {count:,} local trees, the equation {id} is multiplied by {factor}.</source>
  <translation>Dựa trên {count:,} cây giải tích tại chỗ, phương trình {id} được nhân với {factor}.</translation>
</message>
<message>
  <source>The 95% confidence interval of the equation at this site narrows from ±{before}% to ±{after}%. The sampling error of your plots is not included.</source>
  <translation>Khoảng tin cậy 95% của phương trình tại địa điểm này thu hẹp từ ±{before}% xuống ±{after}%. Khoảng này chưa gồm sai số lấy mẫu của các ô tiêu chuẩn.</translation>
</message>
<message>
  <source>{count} more trees of about {dbh} cm in diameter would narrow the interval to ±{half}%.</source>
  <translation>Cân thêm {count} cây có đường kính khoảng {dbh} cm sẽ thu hẹp khoảng tin cậy còn ±{half}%.</translation>
</message>
<message>
  <source>The calibrated equations are valid only at the site of these trees. Give the equation file to Plot carbon or Stock change as EQUATION_FILE.</source>
  <translation>Các phương trình đã hiệu chỉnh chỉ áp dụng được cho địa điểm của các cây này. Hãy chọn tệp phương trình ở EQUATION_FILE của công cụ Các-bon ô tiêu chuẩn hoặc Biến động trữ lượng.</translation>
</message>
<message>
  <source>They are used for the forest type “{forest}”. Other forest types keep their equations.</source>
  <translation>Các phương trình này được dùng cho kiểu rừng “{forest}”. Các kiểu rừng khác giữ nguyên phương trình.</translation>
</message>
<message>
  <source>These equations need a height or a wood density that most of the weighed trees lack, so they are not in the file: {ids}.</source>
  <translation>Các phương trình sau không có trong tệp, vì cần chiều cao hoặc khối lượng thể tích gỗ mà phần lớn cây đã cân không có: {ids}.</translation>
</message>
<message>
  <source>The wood density of {count:,} weighed trees was estimated, as in Plot carbon.</source>
  <translation>Khối lượng thể tích gỗ của {count:,} cây đã cân được ước tính như trong công cụ Các-bon ô tiêu chuẩn.</translation>
</message>
<message>
  <source>No INVENTORY was given, so the factor is for a forest whose biomass is in trees of about {dbh} cm, like the weighed trees. For other sizes, Plot carbon widens the interval.</source>
  <translation>Chưa nhập INVENTORY, nên hệ số hiệu chỉnh được tính cho rừng có sinh khối tập trung ở cây đường kính khoảng {dbh} cm, giống các cây đã cân. Với cỡ cây khác, công cụ Các-bon ô tiêu chuẩn sẽ nới rộng khoảng tin cậy.</translation>
</message>
<message>
  <source>The inventory has its biomass in trees of about {dbh} cm, but the largest weighed tree has only {largest} cm. Small trees say little about large ones, so the calibration gains little.</source>
  <translation>Theo số liệu điều tra, sinh khối tập trung ở cây đường kính khoảng {dbh} cm, nhưng cây lớn nhất đã cân chỉ đạt {largest} cm. Khó suy từ cây nhỏ ra cây lớn, nên việc hiệu chỉnh không cải thiện được nhiều.</translation>
</message>
<message>
  <source>{count:,} weighed trees lack a measurement that {id} needs. They calibrate only the other equations.</source>
  <translation>{count:,} cây đã cân thiếu một số đo mà {id} cần. Các cây này chỉ được dùng để hiệu chỉnh những phương trình khác.</translation>
</message>
<message>
  <source>The formula of "{id}" is too long to take a factor. Shorten it.</source>
  <translation>Công thức của "{id}" quá dài nên không thêm được hệ số hiệu chỉnh. Hãy rút ngắn công thức.</translation>
</message>
<message>
  <source>This is {id} times {factor}, from {count} local trees. It is valid only at their site.</source>
  <translation>Đây là {id} nhân với {factor}, dựa trên {count} cây giải tích tại chỗ. Phương trình chỉ áp dụng được cho địa điểm của các cây đó.</translation>
</message>
<message>
  <source>The form factor is fixed, because the calibration depends on it.</source>
  <translation>Hình số được giữ cố định, vì kết quả hiệu chỉnh phụ thuộc vào hình số.</translation>
</message>
<message>
  <source>The tree of {dbh} cm weighs {mass} kg, but the other trees suggest about {expected} kg.</source>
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
  <source>The mass of the carbon is about half the dry mass, and that of the stem about two thirds.</source>
  <translation>Khối lượng các-bon bằng khoảng một nửa khối lượng khô của cây, còn khối lượng thân bằng khoảng hai phần ba.</translation>
</message>
<message>
  <source>That is unusual. Check that these are oven-dry masses of the whole trees.</source>
  <translation>Mức này là bất thường. Hãy kiểm tra xem đây có đúng là khối lượng khô kiệt của cả cây không.</translation>
</message>
<message>
  <source>They are fresh masses. Multiply them by the dry-to-fresh ratio of your oven-dried samples, and run again</source>
  <translation>Đó là khối lượng tươi. Hãy nhân với tỷ lệ khô/tươi của các mẫu đã sấy khô kiệt, rồi chạy lại</translation>
</message>
<message>
  <source>They are only a part of the tree, or its carbon. Give the whole above-ground dry mass, and run again</source>
  <translation>Đó chỉ là khối lượng một bộ phận của cây, hoặc lượng các-bon của cây. Hãy nhập toàn bộ khối lượng khô trên mặt đất, rồi chạy lại</translation>
</message>
<message>
  <source>The header says that the masses are fresh.</source>
  <translation>Tiêu đề cột cho biết đây là khối lượng tươi.</translation>
</message>
<message>
  <source>Few sites differ so much.</source>
  <translation>Ít có địa điểm nào chênh lệch nhiều như vậy.</translation>
</message>
<message>
  <source>The equation is not meant for these trees. Choose another FOREST_TYPE or other EQUATIONS</source>
  <translation>Phương trình không dành cho các cây này. Hãy chọn FOREST_TYPE khác hoặc EQUATIONS khác</translation>
</message>
<message>
  <source>the masses follow the equation almost exactly, as weighed trees never do. If they were computed with a formula, they cannot calibrate one.</source>
  <translation>khối lượng khớp gần như tuyệt đối với phương trình, điều không bao giờ có ở cây cân thực tế. Nếu khối lượng được tính bằng công thức thì không thể dùng để hiệu chỉnh phương trình.</translation>
</message>
<message>
  <source>the masses scatter much more than is usual, so the error of the factor is too small. Check them.</source>
  <translation>khối lượng phân tán hơn nhiều so với thông thường, nên sai số của hệ số hiệu chỉnh bị tính thấp hơn thực tế. Hãy kiểm tra lại khối lượng.</translation>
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
  <source>this is only a part of the tree. A calibration needs the whole above-ground dry mass. Choose that column under RESPONSE.</source>
  <translation>đây chỉ là một bộ phận của cây. Việc hiệu chỉnh cần toàn bộ khối lượng khô trên mặt đất. Hãy chọn cột đó ở RESPONSE.</translation>
</message>
<message>
  <source>A calibration needs at least {least} trees with a diameter and a mass, but the table has {count}.</source>
  <translation>Việc hiệu chỉnh cần ít nhất {least} cây có đường kính và khối lượng, nhưng bảng có {count} cây như vậy.</translation>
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
  <source>ECOREGION: the equations know no eco-region "{name}". Use one of {codes}, or a region of your equation file.</source>
  <translation>ECOREGION: các phương trình không có vùng sinh thái "{name}". Hãy dùng một trong các mã {codes}, hoặc một vùng có trong tệp phương trình của bạn.</translation>
</message>
<message>
  <source>No ECOREGION was given, so the calibration starts from the national coefficients. Those of your eco-region are a better start.</source>
  <translation>Chưa nhập ECOREGION, nên việc hiệu chỉnh xuất phát từ hệ số toàn quốc. Xuất phát từ hệ số của vùng sinh thái của bạn sẽ tốt hơn.</translation>
</message>
<message>
  <source>it names {count:,} places. They were taken as one site, so the factor is their mean, and it is less exact at any one of them.</source>
  <translation>cột ghi {count:,} nơi khác nhau. Các nơi này được coi là một địa điểm, nên hệ số hiệu chỉnh là trị số trung bình chung, và kém chính xác hơn khi dùng riêng cho từng nơi.</translation>
</message>
<message>
  <source>rows that differ only in this column were added up, the first on line {line}. If they are different estimates of the same land, keep one and leave the others out under CORRECTIONS.</source>
  <translation>các dòng chỉ khác nhau ở cột này đã được cộng lại, đầu tiên là dòng {line}. Nếu đó là các ước tính khác nhau cho cùng một khu đất, hãy giữ một dòng và loại các dòng còn lại ở CORRECTIONS.</translation>
</message>
<message>
  <source>An earlier row has the same period and classes.</source>
  <translation>Một dòng phía trên có cùng kỳ và cùng các trạng thái.</translation>
</message>
<message>
  <source>Their areas were added up.</source>
  <translation>Diện tích của chúng đã được cộng lại.</translation>
</message>
<message>
  <source>{where}: the cell is empty. Fill it in or leave the row out, in the file or under CORRECTIONS.</source>
  <translation>{where}: ô dữ liệu trống. Hãy điền vào hoặc loại dòng này, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>the areas are those of one year.</source>
  <translation>diện tích là của một năm.</translation>
</message>
<message>
  <source>the areas are those of the whole period.</source>
  <translation>diện tích là của cả kỳ.</translation>
</message>
<message>
  <source>the areas add up to {total:,.0f} ha, which is more than all of Viet Nam. They may be square metres.</source>
  <translation>tổng diện tích là {total:,.0f} ha, lớn hơn diện tích cả nước Việt Nam. Có thể đơn vị là mét vuông.</translation>
</message>
<message>
  <source>it was taken as the area of the whole period, but the line "{title}" suggests that it is the area of one year.</source>
  <translation>cột được coi là diện tích của cả kỳ, nhưng dòng "{title}" cho thấy đây có thể là diện tích của một năm.</translation>
</message>
<message>
  <source>the areas seem to be cumulative, so that each year would count again in every later year. Give the area of each year or period by itself.</source>
  <translation>diện tích có vẻ là số lũy kế, nên mỗi năm sẽ bị tính lại ở tất cả các năm sau. Hãy ghi riêng diện tích của từng năm hoặc từng kỳ.</translation>
</message>
<message>
  <source>{where}: this is not an emission factor. Write a number or leave the cell empty, in the file or under CORRECTIONS.</source>
  <translation>{where}: đây không phải là hệ số phát thải. Hãy ghi một số hoặc để trống, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>it was taken as t CO2e/ha. If it is carbon, set COLUMNS="{column}=factor:tC/ha".</source>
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
  <source>{table}: each of the columns {columns} has the areas of one period. An empty cell counts as 0.</source>
  <translation>{table}: mỗi cột trong {columns} ghi diện tích của một kỳ. Ô trống được tính là 0.</translation>
</message>
<message>
  <source>empty cells, the first on line {line}, were given the class above them. If a class was forgotten there, write it in the file or under CORRECTIONS.</source>
  <translation>những chỗ bỏ trống, đầu tiên ở dòng {line}, được gán trạng thái ghi ở phía trên. Nếu đó là do quên ghi trạng thái, hãy bổ sung trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>the second visit is the earlier one, so every gain shows as a loss.</source>
  <translation>lần đo thứ hai lại là lần sớm hơn, nên mọi mức tăng đều hiện thành giảm.</translation>
</message>
<message>
  <source>it gives other intervals than the YEARS that were typed and used. To use it, leave YEARS empty.</source>
  <translation>cột cho khoảng thời gian khác với YEARS đã nhập và đã dùng. Để dùng cột này, hãy để trống YEARS.</translation>
</message>
<message>
  <source>years between the visits</source>
  <translation>số năm giữa hai lần đo</translation>
</message>
<message>
  <source>The years between the plot's visits are unknown.</source>
  <translation>Chưa biết số năm giữa hai lần đo của ô.</translation>
</message>
<message>
  <source>It was left out.</source>
  <translation>Không được đưa vào tính toán.</translation>
</message>
<message>
  <source>it gives the years between the visits. "{other}" gives a different number of years for {count:,} plots; to use that column, set COLUMNS="{column}=".</source>
  <translation>số năm giữa hai lần đo được lấy từ cột này. Cột "{other}" cho số năm khác ở {count:,} ô; muốn dùng cột đó, hãy đặt COLUMNS="{column}=".</translation>
</message>
<message>
  <source>dates such as "{date}" were read with the day first. If the month is first, the change per year differs by about {percent:.0f}%. In that case, add "(mm/dd/yyyy)" to the header, or give YEARS.</source>
  <translation>các ngày như "{date}" được đọc theo thứ tự ngày trước, tháng sau. Nếu tháng đứng trước, biến động hằng năm sẽ chênh khoảng {percent:.0f}%. Khi đó, hãy thêm "(mm/dd/yyyy)" vào tiêu đề, hoặc nhập YEARS.</translation>
</message>
<message>
  <source>"{column}" gives {stated:.1f} years between the visits, but the trees give {own:.1f}.</source>
  <translation>"{column}" cho {stated:.1f} năm giữa hai lần đo, nhưng bảng cây cho {own:.1f}.</translation>
</message>
<message>
  <source>The years of the trees were used.</source>
  <translation>Số năm của bảng cây đã được dùng.</translation>
</message>
<message>
  <source>This is no number of years.</source>
  <translation>Đây không phải là số năm.</translation>
</message>
<message>
  <source>It counts as not measured.</source>
  <translation>Được coi là không đo.</translation>
</message>
<message>
  <source>the intervals are months or days, and were turned into years.</source>
  <translation>khoảng thời gian giữa hai lần đo được ghi theo tháng hoặc ngày, và đã được đổi ra năm.</translation>
</message>
<message>
  <source>the intervals, such as {value:g}, were taken as years. If they are months, the change per year is 12 times as large. In that case, add "(months)" to the header, or give YEARS.</source>
  <translation>khoảng thời gian giữa hai lần đo, ví dụ {value:g}, được coi là số năm. Nếu đó là số tháng, biến động hằng năm sẽ lớn gấp 12 lần. Khi đó, hãy thêm "(months)" vào tiêu đề, hoặc nhập YEARS.</translation>
</message>
<message>
  <source>The years between the visits are unknown. Type them under YEARS, or give the trees a column of years or dates, or the plots a column under YEARS_FIELD.</source>
  <translation>Chưa biết số năm giữa hai lần đo. Hãy nhập vào YEARS, hoặc thêm cột năm hay ngày vào bảng cây, hoặc chọn một cột của bảng ô ở YEARS_FIELD.</translation>
</message>
<message>
  <source>The visits were taken to be {years:g} years apart, by the names "{first}" and "{second}". If not, give YEARS.</source>
  <translation>Hai lần đo được coi là cách nhau {years:g} năm, theo các tên "{first}" và "{second}". Nếu không đúng, hãy nhập YEARS.</translation>
</message>
<message>
  <source>{column} (later class)</source>
  <translation>{column} (trạng thái sau)</translation>
</message>
<message>
  <source>The plot has rows at only one of the two visits. If it had no trees at the other, add a row that says "no trees".</source>
  <translation>Ô chỉ có số liệu ở một trong hai lần đo. Nếu lần kia ô không có cây, hãy thêm một dòng ghi "không có cây".</translation>
</message>
<message>
  <source>No plot has rows at both visits. Check the plot ids, CENSUS_FROM and CENSUS_TO.</source>
  <translation>Không ô nào có số liệu ở cả hai lần đo. Hãy kiểm tra mã ô, CENSUS_FROM và CENSUS_TO.</translation>
</message>
<message>
  <source>it is empty at one of the visits. Give the diameters the same header in {table}.</source>
  <translation>cột trống ở một trong hai lần đo. Hãy đặt cùng một tiêu đề cho cột đường kính trong {table}.</translation>
</message>
<message>
  <source>The plot's area differs between its visits. Give each tree its own area under TREE_AREA.</source>
  <translation>Diện tích ô khác nhau giữa các lần đo. Hãy cho mỗi cây diện tích riêng ở TREE_AREA.</translation>
</message>
<message>
  <source>the smallest stems of the first census have a diameter of {limit:g} cm, and the second census lists {count:,} smaller ones. They count as recruits. If the first census measured no stems below {limit:g} cm, the change is too high: set MIN_DBH={limit:g}.</source>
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
  <source>The minimum diameter seems to have changed, so these stems were left out, and the change is that of the stems of {limit:g} cm or more. If both censuses had the same minimum, set ACCEPT=min_dbh.</source>
  <translation>Có vẻ đường kính tối thiểu đã thay đổi, nên các thân cây này bị loại, và biến động chỉ tính cho các thân cây từ {limit:g} cm trở lên. Nếu hai lần đo có cùng đường kính tối thiểu, hãy đặt ACCEPT=min_dbh.</translation>
</message>
<message>
  <source>standard error</source>
  <translation>sai số chuẩn</translation>
</message>
<message>
  <source>half-width at {level:g}%</source>
  <translation>nửa độ rộng ở {level:g}%</translation>
</message>
<message>
  <source>its confidence level is not given, and was taken as {level:g}%. If it is another, say so, as in COLUMNS="{column}={role}:ci95".</source>
  <translation>cột không ghi mức tin cậy, nên được coi là {level:g}%. Nếu là mức khác, hãy ghi rõ, ví dụ COLUMNS="{column}={role}:ci95".</translation>
</message>
<message>
  <source>standard deviation</source>
  <translation>độ lệch chuẩn</translation>
</message>
<message>
  <source>it was taken as a standard error. If it is the half-width of an interval, say so, as in COLUMNS="{column}=error:ci95".</source>
  <translation>cột được coi là sai số chuẩn. Nếu đó là nửa độ rộng của khoảng tin cậy, hãy ghi rõ, ví dụ COLUMNS="{column}=error:ci95".</translation>
</message>
<message>
  <source>No standard error is given.</source>
  <translation>Không ghi sai số chuẩn.</translation>
</message>
<message>
  <source>It counts as exact.</source>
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
  <source>{where}: this confidence limit is on the wrong side of its value. Correct it, or give the column its role under COLUMNS.</source>
  <translation>{where}: giới hạn tin cậy này nằm sai phía so với giá trị ước tính. Hãy sửa lại, hoặc ghi vai trò của cột ở COLUMNS.</translation>
</message>
<message>
  <source>it is a standard deviation, and was used as the standard error. If it is the standard deviation between plots, the interval is too wide: add a column "n" with the number of plots.</source>
  <translation>cột là độ lệch chuẩn, và đã được dùng làm sai số chuẩn. Nếu đó là độ lệch chuẩn giữa các ô tiêu chuẩn thì khoảng tin cậy quá rộng: hãy thêm cột "n" ghi số ô.</translation>
</message>
<message>
  <source>"{second}" was brought to the grid of "{first}" by the nearest cell.</source>
  <translation>"{second}" đã được đưa về lưới của "{first}" theo điểm ảnh gần nhất.</translation>
</message>
<message>
  <source>The two maps share no ground. Check their coordinate systems.</source>
  <translation>Hai bản đồ không có phần đất chung. Hãy kiểm tra hệ tọa độ của chúng.</translation>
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
  <source>The row has no polygon.</source>
  <translation>Dòng này không có đa giác.</translation>
</message>
<message>
  <source>{table}: it is not clear which of the columns {columns} to use.</source>
  <translation>{table}: không rõ cần dùng cột nào trong {columns}.</translation>
</message>
<message>
  <source>Take "{column}"</source>
  <translation>Lấy "{column}"</translation>
</message>
<message>
  <source>Give the change in one way: MAP_FROM and MAP_TO, RASTER_FROM and RASTER_TO, or ACTIVITY.</source>
  <translation>Hãy cho biến động theo một cách: MAP_FROM và MAP_TO, RASTER_FROM và RASTER_TO, hoặc ACTIVITY.</translation>
</message>
<message>
  <source>STOCKS is needed: the strata that Regional carbon wrote, or a table of classes and their carbon.</source>
  <translation>Cần có STOCKS: lớp trạng thái rừng do Các-bon theo vùng tạo ra, hoặc một bảng các trạng thái và trữ lượng các-bon.</translation>
</message>
<message>
  <source>Type under YEARS how many years lie between the two maps.</source>
  <translation>Hãy nhập vào YEARS số năm giữa hai bản đồ.</translation>
</message>
<message>
  <source>Give the regions in one way: REGIONS or BUNDLED_REGIONS.</source>
  <translation>Hãy cho các vùng theo một cách: REGIONS hoặc BUNDLED_REGIONS.</translation>
</message>
<message>
  <source>A table of activity data can't be cut by regions. Give it a column "region".</source>
  <translation>Không thể cắt bảng số liệu hoạt động theo vùng. Hãy thêm cột "region" vào bảng.</translation>
</message>
<message>
  <source>Stocks</source>
  <translation>Trữ lượng</translation>
</message>
<message>
  <source>{table} names none of the classes {classes}. It has {own}. Give it a column with those classes, and choose it under STOCK_CLASS.</source>
  <translation>{table} không có trạng thái nào trong số {classes}. Bảng có {own}. Hãy thêm một cột ghi các trạng thái đó, rồi chọn cột ấy ở STOCK_CLASS.</translation>
</message>
<message>
  <source>{table}: the columns {columns} could each be the {role}.</source>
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
  <source>the stocks differ by region ({regions}), but the activity data have none of these regions. Give the activity data a column "region", or choose REGIONS for the maps.</source>
  <translation>trữ lượng khác nhau theo vùng ({regions}), nhưng số liệu hoạt động không có vùng nào trong số đó. Hãy thêm cột "region" vào số liệu hoạt động, hoặc chọn REGIONS cho các bản đồ.</translation>
</message>
<message>
  <source>The class has a stock in this region alone. If it has another elsewhere, add a row for that region.</source>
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
  <source>{where}: the class needs a share such as 0.72, of another class that has a stock of its own.</source>
  <translation>{where}: trạng thái này cần một tỷ lệ như 0,72, so với một trạng thái khác có trữ lượng riêng.</translation>
</message>
<message>
  <source>{where}: "{name}" has another stock on line {line}. Give each class one row. For stocks by region, name the column of regions, as in COLUMNS="zone=region".</source>
  <translation>{where}: "{name}" có trữ lượng khác ở dòng {line}. Mỗi trạng thái chỉ ghi một dòng. Nếu trữ lượng khác nhau theo vùng, hãy chỉ rõ cột vùng, ví dụ COLUMNS="zone=region".</translation>
</message>
<message>
  <source>(no name)</source>
  <translation>(không tên)</translation>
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
  <source>The interval includes only the errors of the areas.</source>
  <translation>Khoảng tin cậy chỉ gồm sai số của diện tích.</translation>
</message>
<message>
  <source>The interval includes the errors of the stocks and of the areas.</source>
  <translation>Khoảng tin cậy gồm sai số của trữ lượng và của diện tích.</translation>
</message>
<message>
  <source>The interval includes only the errors of the stocks.</source>
  <translation>Khoảng tin cậy chỉ gồm sai số của trữ lượng.</translation>
</message>
<message>
  <source>With the sampling errors alone, the reduction is {low} to {high} t CO2e a year.</source>
  <translation>Nếu chỉ tính sai số lấy mẫu, lượng giảm phát thải là từ {low} đến {high} tấn CO2e mỗi năm.</translation>
</message>
<message>
  <source>With the sampling errors alone, the net emission is {low} to {high} t CO2e a year.</source>
  <translation>Nếu chỉ tính sai số lấy mẫu, phát thải ròng là từ {low} đến {high} tấn CO2e mỗi năm.</translation>
</message>
<message>
  <source>Emissions {emissions} and removals {removals}: a net emission of {net} t CO2e a year.</source>
  <translation>Phát thải {emissions} và hấp thụ {removals}: phát thải ròng {net} tấn CO2e mỗi năm.</translation>
</message>
<message>
  <source>Against a reference level of {reference}, the reduction is {reduction} t CO2e a year, ±{half}% at {confidence:g}%.</source>
  <translation>So với mức tham chiếu {reference}, lượng giảm phát thải là {reduction} tấn CO2e mỗi năm, ±{half}% ở độ tin cậy {confidence:g}%.</translation>
</message>
<message>
  <source>The deduction for uncertainty is {deduction}.</source>
  <translation>Mức khấu trừ do độ không chắc chắn là {deduction}.</translation>
</message>
<message>
  <source>{area:,.1f} ha have a class without a stock, and are in no total: {classes}. If a class is no data, that is right. If it is not forest, set CODES to {name}=non-forest; else add it to STOCKS.</source>
  <translation>{area:,.1f} ha có trạng thái thiếu trữ lượng và không được tính vào tổng: {classes}. Nếu đó là chỗ không có dữ liệu thì như vậy là đúng. Nếu không phải rừng, hãy đặt CODES là {name}=non-forest; nếu không, hãy thêm vào STOCKS.</translation>
</message>
<message>
  <source>The length of the period is not given, so the removals are those of the land that changed in one year. They grow with each further year: type the length under YEARS.</source>
  <translation>Độ dài của kỳ chưa được nhập, nên lượng hấp thụ chỉ tính cho diện tích biến động trong một năm. Lượng này tăng lên theo mỗi năm tiếp theo: hãy nhập độ dài của kỳ ở YEARS.</translation>
</message>
<message>
  <source>Areas from maps have no error here, and much of the change between two maps is their errors. For a payment, estimate the areas and their errors from a sample, and give them as ACTIVITY.</source>
  <translation>Ở đây diện tích lấy từ bản đồ không có sai số, trong khi phần lớn khác biệt giữa hai bản đồ là do lỗi của chúng. Để chi trả, hãy ước lượng diện tích và sai số từ một mẫu, rồi đưa vào ACTIVITY.</translation>
</message>
<message>
  <source>No hectare has changed its class. Are both maps, or both columns, the same?</source>
  <translation>Không có héc-ta nào đổi trạng thái. Có phải hai bản đồ, hoặc hai cột, là một không?</translation>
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
  <source>{area:,.1f} ha are on {map} alone, and in no total: {classes}. If the other map leaves out what is not forest, fill it in.</source>
  <translation>{area:,.1f} ha chỉ có trên {map} và không được tính vào tổng: {classes}. Nếu bản đồ kia bỏ trống chỗ không phải rừng, hãy bổ sung.</translation>
</message>
<message>
  <source>{count:,} slivers narrower than {width:g} m make {area:,.1f} ha of the change, and {tonnes:,.0f} t CO2e of the yearly emissions. They are counted, but may be one border drawn twice.</source>
  <translation>{count:,} mảnh vụn hẹp hơn {width:g} m chiếm {area:,.1f} ha biến động và {tonnes:,.0f} tấn CO2e phát thải hằng năm. Chúng vẫn được tính, nhưng có thể chỉ là một ranh giới được vẽ hai lần.</translation>
</message>
<message>
  <source>Neither the stocks nor the areas have errors, so there is no interval and no deduction.</source>
  <translation>Cả trữ lượng lẫn diện tích đều không có sai số, nên không có khoảng tin cậy và mức khấu trừ.</translation>
</message>
<message>
  <source>The stocks have no errors, so the interval is too narrow. Give them a column "c_se".</source>
  <translation>Trữ lượng không có sai số, nên khoảng tin cậy quá hẹp. Hãy thêm cột "c_se".</translation>
</message>
<message>
  <source>The areas have no errors, so the interval is too narrow. Give them a column "area_se".</source>
  <translation>Diện tích không có sai số, nên khoảng tin cậy quá hẹp. Hãy thêm cột "area_se".</translation>
</message>
<message>
  <source>A reduction and its deduction need activity data whose column "type" says "reference" and "monitoring".</source>
  <translation>Để tính giảm phát thải và khấu trừ, số liệu hoạt động cần cột "type" ghi "reference" và "monitoring".</translation>
</message>
<message>
  <source>The emissions are not below the reference level, so there is no reduction.</source>
  <translation>Phát thải không thấp hơn mức tham chiếu, nên không có giảm phát thải.</translation>
</message>
<message>
  <source>The rule of the deduction was taken second-hand. Check it against the standard: this is no verification.</source>
  <translation>Quy tắc khấu trừ được lấy từ nguồn thứ cấp. Hãy đối chiếu với tiêu chuẩn: đây không phải là thẩm định.</translation>
</message>
<message>
  <source>The maps seem to be in reverse order: "{first}" is given as the earlier map and "{second}" as the later. If so, every loss of forest counts as a gain, and every gain as a loss.</source>
  <translation>Hai bản đồ có vẻ bị ngược thứ tự: "{first}" được chọn là bản đồ kỳ trước và "{second}" là bản đồ kỳ sau. Nếu đúng vậy, mọi diện tích mất rừng bị tính là tăng rừng, và ngược lại.</translation>
</message>
<message>
  <source>Swap the earlier and the later map</source>
  <translation>Đổi chỗ bản đồ kỳ trước và bản đồ kỳ sau</translation>
</message>
<message>
  <source>Check their dates, and swap the maps if the first is the later one.</source>
  <translation>Hãy kiểm tra thời điểm của hai bản đồ, và đổi chỗ chúng nếu bản đồ thứ nhất là kỳ sau.</translation>
</message>
<message>
  <source>Whole classes of the first map have another class on the second: {area:,.1f} ha, or {share:.0f}% of the area ({examples}). If the two maps have different legends, the emissions and removals of this area are false.</source>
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
  <source>The second map seems to be shifted as a whole, about {metres:,.0f} m to the {direction} of the first. A missing or wrong datum causes this: VN-2000 taken for WGS 84 moves a map by about 220 m. In the places that were compared, the shift causes {share:.0f}% of the change.</source>
  <translation>Bản đồ thứ hai có vẻ bị lệch toàn bộ khoảng {metres:,.0f} m về phía {direction} so với bản đồ thứ nhất. Nguyên nhân là hệ quy chiếu bị thiếu hoặc sai: VN-2000 bị coi là WGS 84 làm bản đồ lệch khoảng 220 m. Ở những nơi đã so sánh, độ lệch gây ra {share:.0f}% biến động.</translation>
</message>
<message>
  <source>It also leaves {area:,.1f} ha on one map only, and in no total.</source>
  <translation>Độ lệch cũng làm {area:,.1f} ha chỉ có trên một bản đồ và không được tính vào tổng.</translation>
</message>
<message>
  <source>Set the right coordinate system on the shifted layer, in its Properties &gt; Source</source>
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
  <source>{table} is a matrix, and its rows were taken as the earlier classes. It does not say so, and they may be the later ones.</source>
  <translation>{table} là một ma trận, và các dòng được coi là trạng thái kỳ trước. Bảng không ghi rõ điều này, nên các dòng cũng có thể là trạng thái kỳ sau.</translation>
</message>
<message>
  <source>{table}: the periods {periods} are neither "reference" nor "monitoring". Write which they are, in the file or under CORRECTIONS.</source>
  <translation>{table}: các kỳ {periods} không phải "tham chiếu" cũng không phải "giám sát". Hãy ghi rõ loại kỳ, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>{table}: the periods {periods} overlap, so some years count twice. If one is the total of the others, leave its rows out under CORRECTIONS.</source>
  <translation>{table}: các kỳ {periods} chồng lên nhau, nên một số năm bị tính hai lần. Nếu một kỳ là tổng của các kỳ còn lại, hãy loại các dòng của kỳ đó ở CORRECTIONS.</translation>
</message>
<message>
  <source>{table} gives its period as {own:g} years, which was used. YEARS says {typed:g}. Leave YEARS empty, or correct the table.</source>
  <translation>{table} ghi độ dài của kỳ là {own:g} năm, và số này đã được dùng. YEARS lại ghi {typed:g}. Hãy để trống YEARS, hoặc sửa bảng.</translation>
</message>
<message>
  <source>{table} is about {start} to {end}, but its areas were divided by {typed:g} years, as YEARS says. If they are those of the whole period, correct YEARS.</source>
  <translation>{table} là số liệu từ {start} đến {end}, nhưng diện tích đã được chia cho {typed:g} năm theo YEARS. Nếu đó là diện tích của cả kỳ, hãy sửa YEARS.</translation>
</message>
<message>
  <source>the rows of the years {first} to {last} were added up to one period of {years:g} years.</source>
  <translation>các dòng từ năm {first} đến năm {last} đã được cộng thành một kỳ {years:g} năm.</translation>
</message>
<message>
  <source>the rows cover {span:g} years, from {first} to {last}, but the period was taken as {years:g} years, as given.</source>
  <translation>các dòng bao gồm {span:g} năm, từ {first} đến {last}, nhưng kỳ được tính là {years:g} năm, theo giá trị đã nhập.</translation>
</message>
<message>
  <source>{where}: each period needs one kind, and one number for its years, on all its rows.</source>
  <translation>{where}: mỗi kỳ chỉ được có một loại và một số năm trên mọi dòng của nó.</translation>
</message>
<message>
  <source>The length of the period is unknown. Type it under YEARS, or give the activity data the columns "year_start" and "year_end", or "years".</source>
  <translation>Chưa biết độ dài của kỳ. Hãy nhập ở YEARS, hoặc thêm vào số liệu hoạt động các cột "year_start" và "year_end", hoặc "years".</translation>
</message>
<message>
  <source>The length of the period {period} is unknown. Give it under YEARS, or give the activity data the columns "year_start" and "year_end", or "years".</source>
  <translation>Chưa biết độ dài của kỳ {period}. Hãy nhập ở YEARS, hoặc thêm vào số liệu hoạt động các cột "year_start" và "year_end", hoặc "years".</translation>
</message>
<message>
  <source>{start} to {end} counts as {years:g} years. If it is not, give the activity data a column "years".</source>
  <translation>Từ {start} đến {end} được tính là {years:g} năm. Nếu không đúng, hãy thêm cột "years" vào số liệu hoạt động.</translation>
</message>
<message>
  <source>It had {before:g} cm on line {line}, {years:.1f} years before.</source>
  <translation>Cây có {before:g} cm ở dòng {line}, {years:.1f} năm trước.</translation>
</message>
<message>
  <source>The stem is not listed at the second visit.</source>
  <translation>Thân cây không có trong lần đo thứ hai.</translation>
</message>
<message>
  <source>It counts as lost, with its earlier biomass.</source>
  <translation>Cây được tính là mất dấu, với sinh khối của lần đo trước.</translation>
</message>
<message>
  <source>The stem has no usable record at the first visit, and is too thick to have grown in since.</source>
  <translation>Thân cây không có số liệu dùng được ở lần đo đầu, và quá to để có thể mới vào cấp đo từ đó.</translation>
</message>
<message>
  <source>It counts as a recruit.</source>
  <translation>Cây được tính là mới vào cấp đo.</translation>
</message>
<message>
  <source>The stem was dead at the first visit, and lives at the second.</source>
  <translation>Thân cây đã chết ở lần đo đầu, nhưng lại sống ở lần đo thứ hai.</translation>
</message>
<message>
  <source>The stem grew faster than trees do.</source>
  <translation>Thân cây lớn nhanh hơn mức có thể.</translation>
</message>
<message>
  <source>The stem has shrunk.</source>
  <translation>Thân cây nhỏ đi.</translation>
</message>
<message>
  <source>The stem has shrunk a little, as a tape or dry bark can make it seem.</source>
  <translation>Thân cây nhỏ đi một chút, có thể do thước đo hoặc vỏ khô.</translation>
</message>
<message>
  <source>most stems are thinner at the second visit. Are the visits in the wrong order?</source>
  <translation>phần lớn thân cây nhỏ hơn ở lần đo thứ hai. Có phải thứ tự các lần đo bị ngược không?</translation>
</message>
<message>
  <source>{count:,} of {total:,} stems have exactly the same diameter at both censuses. If the diameters were copied and not measured again, the growth is too low. Check them against the field sheets.</source>
  <translation>{count:,} trong số {total:,} thân cây có đường kính giống hệt nhau ở hai lần đo. Nếu đường kính được chép lại mà không đo lại thì tăng trưởng bị tính thấp hơn thực tế. Hãy đối chiếu với phiếu điều tra thực địa.</translation>
</message>
<message>
  <source>The stem was "{name}" at the first visit.</source>
  <translation>Ở lần đo đầu, cây có tên "{name}".</translation>
</message>
<message>
  <source>Both visits take the name that it had when it was thicker.</source>
  <translation>Cả hai lần đo dùng tên của lần cây to hơn.</translation>
</message>
<message>
  <source>Its second diameter was replaced by its first diameter plus the mean increment of similar stems.</source>
  <translation>Đường kính lần đo thứ hai được thay bằng đường kính lần đo đầu cộng với lượng tăng trưởng bình quân của các thân cây tương tự.</translation>
</message>
<message>
  <source>The diameters were used as given, because no other stems show the growth. The change is wrong.</source>
  <translation>Các đường kính được dùng như đã ghi, vì không có thân cây nào khác để suy ra tăng trưởng. Biến động tính ra bị sai.</translation>
</message>
<message>
  <source>The point of measurement was moved from {before:g} m to {after:g} m, so the two diameters cannot be compared.</source>
  <translation>Vị trí đo đã chuyển từ {before:g} m sang {after:g} m, nên không thể so sánh hai đường kính.</translation>
</message>
<message>
  <source>The tables give the age of {count:,} plots for only one census. The other age is that age, plus or minus the years between the censuses. An age without a census was taken as the first.</source>
  <translation>Các bảng chỉ ghi tuổi của {count:,} ô ở một lần đo. Tuổi ở lần đo còn lại bằng tuổi đó cộng hoặc trừ số năm giữa hai lần đo. Tuổi không ghi rõ lần đo được coi là tuổi ở lần đo đầu.</translation>
</message>
<message>
  <source>{where}: this is not an area. Write the hectares or leave the row out, in the file or under CORRECTIONS.</source>
  <translation>{where}: đây không phải là diện tích. Hãy ghi số héc-ta hoặc loại dòng này, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>each value also applies to the empty cells below it.</source>
  <translation>mỗi giá trị được dùng cho cả các dòng bỏ trống bên dưới.</translation>
</message>
<message>
  <source>The tree numbers of the two visits don't name the same trees, or some are missing.</source>
  <translation>Số hiệu cây của hai lần đo không chỉ cùng các cây, hoặc bị thiếu một phần.</translation>
</message>
<message>
  <source>The plot has its net change alone.</source>
  <translation>Ô chỉ có biến động ròng.</translation>
</message>
<message>
  <source>No column of tree numbers names the same trees at both visits, so the net change has no parts. If there is one, choose it as TREE_ID.</source>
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
  <source>This is more carbon than living trees hold. If it is CO2e or biomass, give its unit under COLUMNS.</source>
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
  <source>it was taken as above-ground biomass, and turned into carbon with the default ratios for roots and carbon.</source>
  <translation>cột được coi là sinh khối trên mặt đất, và đổi ra các-bon theo tỷ lệ rễ và tỷ lệ các-bon mặc định.</translation>
</message>
<message>
  <source>it was taken as above-ground biomass, and roots were added with the default ratios.</source>
  <translation>cột được coi là sinh khối trên mặt đất, và phần rễ được cộng thêm theo các tỷ lệ mặc định.</translation>
</message>
<message>
  <source>it is biomass, and was turned into carbon with a carbon fraction of {fraction:g}.</source>
  <translation>cột là sinh khối, và đã được đổi sang các-bon với tỷ lệ các-bon {fraction:g}.</translation>
</message>
<message>
  <source>its rows are in different units ({units}), and each was converted.</source>
  <translation>các dòng của cột có đơn vị khác nhau ({units}), và từng dòng đã được quy đổi.</translation>
</message>
<message>
  <source>{where}: this is not a stock. Write the tonnes per hectare or leave the cell empty, in the file or under CORRECTIONS.</source>
  <translation>{where}: đây không phải là trữ lượng. Hãy ghi số tấn trên héc-ta hoặc để trống, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>its unit is {unit}, with no area. It was taken as t/ha.</source>
  <translation>đơn vị của cột là {unit}, không kèm diện tích. Cột được coi là tấn/ha.</translation>
</message>
<message>
  <source>it was taken as carbon. If it is CO2e or biomass, give its unit, as in COLUMNS="{column}=stock:tCO2e/ha".</source>
  <translation>cột được coi là các-bon. Nếu là CO2e hoặc sinh khối, hãy ghi đơn vị, ví dụ COLUMNS="{column}=stock:tCO2e/ha".</translation>
</message>
<message>
  <source>it is the carbon above the ground, so the roots are not counted.</source>
  <translation>cột là các-bon trên mặt đất, nên rễ không được tính.</translation>
</message>
<message>
  <source>it was taken as the error of the sum of the pools.</source>
  <translation>cột được coi là sai số của tổng các bể chứa.</translation>
</message>
<message>
  <source>it was not used, but is a further pool of carbon, which you may want to count.</source>
  <translation>cột không được dùng, nhưng là một bể chứa các-bon khác mà bạn có thể muốn tính.</translation>
</message>
<message>
  <source>PLOT_STRATUM was not used: strata count by their areas, which STRATA gives.</source>
  <translation>PLOT_STRATUM không được dùng: các trạng thái rừng được tính theo diện tích, do STRATA cung cấp.</translation>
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
  <source>{table}: each of the columns {columns} has the stocks of one region.</source>
  <translation>{table}: mỗi cột trong {columns} ghi trữ lượng của một vùng.</translation>
</message>
<message>
  <source>{low} to {high} t/ha of biomass a year</source>
  <translation>{low} đến {high} tấn sinh khối/ha mỗi năm</translation>
</message>
<message>
  <source>Net change of above-ground biomass: {net} t/ha a year; {confidence:g}% interval {low} to {high}. A gain is positive.</source>
  <translation>Biến động ròng của sinh khối trên mặt đất: {net} tấn/ha mỗi năm; khoảng tin cậy {confidence:g}% từ {low} đến {high}. Tăng mang dấu dương.</translation>
</message>
<message>
  <source>On {area} ha: {total} t CO2e a year, from {low} to {high}.</source>
  <translation>Trên {area} ha: {total} tấn CO2e mỗi năm, từ {low} đến {high}.</translation>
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
  <source>The interval holds 0: these plots can't tell a gain from a loss.</source>
  <translation>Khoảng tin cậy chứa số 0: các ô này chưa đủ để phân biệt tăng hay giảm.</translation>
</message>
<message>
  <source>No strata were given, so this is the plain mean of the plots, and there is no total.</source>
  <translation>Không có trạng thái rừng, nên đây là trung bình cộng của các ô và không có tổng.</translation>
</message>
<message>
  <source>{count:,} plots were measured once, and are left out: {plots}. If any was cleared, the change is too high.</source>
  <translation>{count:,} ô chỉ được đo một lần và bị loại: {plots}. Nếu có ô nào đã bị phá, biến động tính ra sẽ quá cao.</translation>
</message>
<message>
  <source>{count:,} plots had trees at the first visit, but lie on ground that STRATA does not call forest. Give the map of the first visit, or cleared forest is not counted.</source>
  <translation>{count:,} ô có cây ở lần đo đầu, nhưng nằm trên đất mà STRATA không coi là rừng. Hãy dùng bản đồ của lần đo đầu, nếu không rừng bị phá sẽ không được tính.</translation>
</message>
<message>
  <source>{forest}: heights were measured at only one census, so both censuses use the same height–diameter curve. In a plantation or other even-aged stand, the growth is then too low, by up to a third. Measure some heights at each census.</source>
  <translation>{forest}: chiều cao chỉ được đo ở một lần đo, nên cả hai lần đo dùng chung một đường cong chiều cao theo đường kính. Với rừng trồng hoặc lâm phần đều tuổi khác, tăng trưởng khi đó bị tính thấp hơn thực tế, có thể tới một phần ba. Hãy đo chiều cao một số cây ở mỗi lần đo.</translation>
</message>
<message>
  <source>Stems without a usable record at the second visit count as a loss of {lost:.2f} t/ha a year. If they still live, the change is too low by that amount.</source>
  <translation>Các thân cây không có số liệu dùng được ở lần đo thứ hai được tính là mất {lost:.2f} tấn/ha mỗi năm. Nếu chúng còn sống, biến động bị thấp đi chừng đó.</translation>
</message>
<message>
  <source>Thick stems without a live record at the first visit count as a gain of about {found:.2f} t/ha a year. If they stood there then, the change is too high by that amount.</source>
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
  <source>the matrix seems to hold shares or percentages of each class, and not areas. Give a matrix of hectares.</source>
  <translation>ma trận có vẻ ghi tỷ lệ hoặc phần trăm của từng trạng thái, không phải diện tích. Hãy dùng ma trận tính bằng héc-ta.</translation>
</message>
<message>
  <source>STOCKS has no stock for this class.</source>
  <translation>STOCKS không có trữ lượng cho trạng thái này.</translation>
</message>
<message>
  <source>The row is in no total.</source>
  <translation>Dòng này không được tính vào tổng.</translation>
</message>
<message>
  <source>on {count:,} rows, the first on line {line}, it differs from the factor that STOCKS gives, which was used. The factors in this column may be the right ones.</source>
  <translation>ở {count:,} dòng, đầu tiên là dòng {line}, cột này khác với hệ số tính từ STOCKS. Hệ số từ STOCKS đã được dùng, nhưng có thể hệ số trong cột này mới đúng.</translation>
</message>
<message>
  <source>{count:,} rows have this emission factor, in place of the difference between two stocks.</source>
  <translation>{count:,} dòng dùng hệ số phát thải này, thay cho hiệu của hai trữ lượng.</translation>
</message>
<message>
  <source>Equation file</source>
  <translation>Tệp phương trình</translation>
</message>
<message>
  <source>{table} lacks the columns {columns}. Start from a copy of the bundled file.</source>
  <translation>{table} thiếu các cột {columns}. Hãy bắt đầu từ bản sao của tệp có sẵn.</translation>
</message>
<message>
  <source>{table}: the columns {columns} are not part of the format. Mend their names, or move their text to "note".</source>
  <translation>{table}: các cột {columns} không thuộc định dạng. Hãy sửa tên cột, hoặc chuyển nội dung sang "note".</translation>
</message>
<message>
  <source>{table} must hold between 1 and {most} equations.</source>
  <translation>{table} phải có từ 1 đến {most} phương trình.</translation>
</message>
<message>
  <source>an earlier row has the same id. Give each its own.</source>
  <translation>một dòng phía trên có cùng id. Mỗi dòng cần một id riêng.</translation>
</message>
<message>
  <source>"{text}" is not a number from {least:g} to {most:g}.</source>
  <translation>"{text}" không phải là số từ {least:g} đến {most:g}.</translation>
</message>
<message>
  <source>this version of the plugin reads format {format}. Write that, or update the plugin.</source>
  <translation>phiên bản plugin này đọc định dạng {format}. Hãy ghi số đó, hoặc cập nhật plugin.</translation>
</message>
<message>
  <source>give the equation a name of at most 60 characters, without a semicolon.</source>
  <translation>hãy đặt tên phương trình dài tối đa 60 ký tự, không có dấu chấm phẩy.</translation>
</message>
<message>
  <source>begin with what it gives, one of {names}: AGB = 0.128 * D^2.409.</source>
  <translation>hãy bắt đầu bằng đại lượng cần tính, một trong {names}: AGB = 0.128 * D^2.409.</translation>
</message>
<message>
  <source>an equation for {quantity} can use only {names}.</source>
  <translation>phương trình tính {quantity} chỉ được dùng {names}.</translation>
</message>
<message>
  <source>"{part}" is not among the units ({units}). Convert inside the formula.</source>
  <translation>"{part}" không nằm trong các đơn vị ({units}). Hãy đổi đơn vị ngay trong công thức.</translation>
</message>
<message>
  <source>leave it empty, or write "mean tree" for an expansion factor.</source>
  <translation>hãy để trống, hoặc ghi "mean tree" nếu là hệ số chuyển đổi sinh khối.</translation>
</message>
<message>
  <source>give the least and the greatest result: 0.76; 1.76.</source>
  <translation>hãy ghi kết quả nhỏ nhất và lớn nhất: 0.76; 1.76.</translation>
</message>
<message>
  <source>leave it empty, or write bef_fallback, borrowed_coefficients or other_forest.</source>
  <translation>hãy để trống, hoặc ghi bef_fallback, borrowed_coefficients hay other_forest.</translation>
</message>
<message>
  <source>"{name}" is not a forest type. Use {types}, or nothing.</source>
  <translation>"{name}" không phải là kiểu rừng. Hãy dùng {types}, hoặc để trống.</translation>
</message>
<message>
  <source>"{text}" is not a condition. Write such as: ecoregion = CH; family = Fagaceae; D &gt;= 5; D &lt; 30.</source>
  <translation>"{text}" không phải là điều kiện. Hãy viết theo mẫu: ecoregion = CH; family = Fagaceae; D &gt;= 5; D &lt; 30.</translation>
</message>
<message>
  <source>the formula is longer than {most} characters. Shorten it.</source>
  <translation>công thức dài hơn {most} ký tự. Hãy rút ngắn.</translation>
</message>
<message>
  <source>the formula has a comma. Write decimals with a point: 0.128.</source>
  <translation>công thức có dấu phẩy. Hãy viết số thập phân bằng dấu chấm: 0.128.</translation>
</message>
<message>
  <source>"{name}" is not a variable. Use {known}.</source>
  <translation>"{name}" không phải là biến. Hãy dùng {known}.</translation>
</message>
<message>
  <source>"log" has two meanings in the papers. Write ln or log10.</source>
  <translation>"log" có hai nghĩa trong các tài liệu. Hãy viết ln hoặc log10.</translation>
</message>
<message>
  <source>the formula is nested too deeply. Use at most {most} levels.</source>
  <translation>công thức lồng quá sâu. Hãy dùng tối đa {most} cấp.</translation>
</message>
<message>
  <source>the formula can't be read. Use numbers, variables, + - * / ^, brackets, ln, log10 and exp: 0.128 * D^2.409.</source>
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
  <source>The equation file has the sets {names}. Name one of them under EQUATION_SET.</source>
  <translation>Tệp phương trình có các bộ {names}. Hãy ghi tên một bộ vào EQUATION_SET.</translation>
</message>
<message>
  <source>Equation file: no tree can reach the rows {rows}, since "{first}" comes before them and fits the same trees. Rows are not added up: write parts as one sum, and ranges or species under "when".</source>
  <translation>Tệp phương trình: không cây nào dùng đến các dòng {rows}, vì "{first}" đứng trước và áp dụng cho cùng những cây đó. Các dòng không được cộng lại: hãy viết các bộ phận thành một tổng, và ghi khoảng đường kính hoặc loài vào cột "when".</translation>
</message>
<message>
  <source>{where}: this is not an area. Write the hectares, or remove the row.</source>
  <translation>{where}: đây không phải là diện tích. Hãy ghi số héc-ta, hoặc xóa dòng.</translation>
</message>
<message>
  <source>every row of a stratum has the same area, which could be that of the row or of the whole stratum. Give one row for each stratum, or polygons with STRATUM_AREA left empty.</source>
  <translation>mọi dòng của một trạng thái rừng có cùng diện tích, không rõ là của dòng hay của cả trạng thái. Hãy cho mỗi trạng thái một dòng, hoặc dùng đa giác và để trống STRATUM_AREA.</translation>
</message>
<message>
  <source>the area is repeated on the rows of a stratum, and counts once.</source>
  <translation>diện tích được lặp lại trên các dòng của một trạng thái rừng, và chỉ được tính một lần.</translation>
</message>
<message>
  <source>the values are shares of the {area:,.1f} ha of TOTAL_AREA.</source>
  <translation>các giá trị là tỷ lệ trong {area:,.1f} ha của TOTAL_AREA.</translation>
</message>
<message>
  <source>the areas add up to {stated:,.1f} ha, but the polygons measure {drawn:,.1f} ha. The column was used.</source>
  <translation>các diện tích cộng lại là {stated:,.1f} ha, nhưng các đa giác đo được {drawn:,.1f} ha. Số liệu trong cột được dùng.</translation>
</message>
<message>
  <source>Give the hectares of the whole under TOTAL_AREA</source>
  <translation>Nhập tổng số héc-ta vào TOTAL_AREA</translation>
</message>
<message>
  <source>it holds shares, which add up to {total:g}, and not hectares.</source>
  <translation>cột ghi tỷ lệ, cộng lại bằng {total:g}, chứ không phải héc-ta.</translation>
</message>
<message>
  <source>the areas add up to 1. If they are shares, give the hectares of the whole under TOTAL_AREA.</source>
  <translation>các diện tích cộng lại bằng 1. Nếu đó là tỷ lệ, hãy nhập tổng số héc-ta vào TOTAL_AREA.</translation>
</message>
<message>
  <source>the areas add up to {total:,.0f} ha, which is too much for this ground.</source>
  <translation>các diện tích cộng lại bằng {total:,.0f} ha, quá lớn so với khu vực này.</translation>
</message>
<message>
  <source>They are m², and {total:,.1f} ha in all</source>
  <translation>Đơn vị là m², tổng cộng {total:,.1f} ha</translation>
</message>
<message>
  <source>{where}: this is no stock in t/ha. Mend the cell, or empty it to leave the plot out.</source>
  <translation>{where}: đây không phải là trữ lượng tính bằng tấn/ha. Hãy sửa giá trị, hoặc để trống để loại ô này.</translation>
</message>
<message>
  <source>the median is {median:,.0f} t/ha, which is more than any forest holds.</source>
  <translation>trung vị là {median:,.0f} tấn/ha, cao hơn mọi khu rừng.</translation>
</message>
<message>
  <source>Check the unit, and the areas of the plots</source>
  <translation>Hãy kiểm tra đơn vị và diện tích các ô</translation>
</message>
<message>
  <source>{agb:,.0f} t/ha is hard to believe. If it means no value, empty the cell.</source>
  <translation>{agb:,.0f} tấn/ha là khó tin. Nếu đó là ký hiệu thiếu số liệu, hãy để trống.</translation>
</message>
<message>
  <source>it was converted from {unit} to t/ha.</source>
  <translation>cột đã được đổi từ {unit} sang tấn/ha.</translation>
</message>
<message>
  <source>the header speaks of volume, not biomass. The results are wrong unless it is in t/ha.</source>
  <translation>tiêu đề nói đến trữ lượng gỗ, không phải sinh khối. Kết quả chỉ đúng nếu cột tính bằng tấn/ha.</translation>
</message>
<message>
  <source>it is carbon, not biomass, and may hold the roots already.</source>
  <translation>đây là các-bon, không phải sinh khối, và có thể đã gồm cả rễ.</translation>
</message>
<message>
  <source>by its header it is carbon, not biomass. It was taken as above-ground, and turned into biomass with a carbon fraction of {fraction:g}. If it is biomass, set ACCEPT=stock_unit.</source>
  <translation>theo tiêu đề, đây là các-bon, không phải sinh khối. Cột được coi là phần trên mặt đất và đổi ra sinh khối với tỷ lệ các-bon {fraction:g}. Nếu đó là sinh khối, hãy đặt ACCEPT=stock_unit.</translation>
</message>
<message>
  <source>The first raster reaches beyond the globe. Check its coordinate system, or give FOREST.</source>
  <translation>Raster đầu tiên vượt ra ngoài địa cầu. Hãy kiểm tra hệ tọa độ của nó, hoặc cho FOREST.</translation>
</message>
<message>
  <source>The plots have no locations. A map needs points, polygons or columns of coordinates.</source>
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
  <source>A raster has no data under most of the plot.</source>
  <translation>Có raster không có dữ liệu trên phần lớn diện tích ô.</translation>
</message>
<message>
  <source>Every plot lies where a raster has no data. Check that all the rasters cover the plots.</source>
  <translation>Mọi ô đều nằm ở nơi có raster không có dữ liệu. Hãy kiểm tra xem các raster có phủ lên các ô không.</translation>
</message>
<message>
  <source>The raster did not help the estimate: the plots and the strata alone give as precise a one.</source>
  <translation>Raster không giúp ích cho ước tính: chỉ dùng các ô và trạng thái rừng cũng chính xác như vậy.</translation>
</message>
<message>
  <source>The raster did not help: the plots alone give as precise an estimate, and the map says little.</source>
  <translation>Raster không giúp ích: chỉ dùng các ô cũng cho ước tính chính xác như vậy, và bản đồ ít có ý nghĩa.</translation>
</message>
<message>
  <source>With the raster, {count:,} plots are as precise as {equal:,.0f} plots without it.</source>
  <translation>Nhờ raster, {count:,} ô cho độ chính xác bằng {equal:,.0f} ô khi không có raster.</translation>
</message>
<message>
  <source>No FOREST was given, so every cell with data counts. If the plots lie in forest alone and the raster does not, the totals are wrong.</source>
  <translation>Không có FOREST nên mọi điểm ảnh có dữ liệu đều được tính. Nếu các ô chỉ nằm trong rừng mà raster phủ cả ngoài rừng thì các tổng sẽ sai.</translation>
</message>
<message>
  <source>{area:,.0f} ha of the forest have no data in a raster, and are in no total.</source>
  <translation>{area:,.0f} ha rừng không có dữ liệu raster và không được tính vào tổng.</translation>
</message>
<message>
  <source>All the plots have equal weights. If some strata were sampled more densely, give the strata as FOREST.</source>
  <translation>Mọi ô có trọng số như nhau. Nếu một số trạng thái rừng được lấy mẫu dày hơn, hãy đưa bản đồ trạng thái vào FOREST.</translation>
</message>
<message>
  <source>On {share}% of the area a raster is beyond its range under the plots, so the map is a guess there.</source>
  <translation>Trên {share}% diện tích, raster nằm ngoài phạm vi trị số tại các ô, nên bản đồ ở đó chỉ là ngoại suy.</translation>
</message>
<message>
  <source>{number} million</source>
  <translation>{number} triệu</translation>
</message>
<message>
  <source>This interval includes only the sampling error.</source>
  <translation>Khoảng tin cậy này chỉ gồm sai số lấy mẫu.</translation>
</message>
<message>
  <source>{low} to {high}</source>
  <translation>{low} đến {high}</translation>
</message>
<message>
  <source>This interval includes the sampling error and the model errors, such as the bias of the allometric equations in this area.</source>
  <translation>Khoảng tin cậy này gồm sai số lấy mẫu và các sai số mô hình, như sai lệch của các phương trình sinh khối tại khu vực này.</translation>
</message>
<message>
  <source>With the sampling error alone, which most carbon standards use, it is {limits}.</source>
  <translation>Nếu chỉ tính sai số lấy mẫu, như phần lớn các tiêu chuẩn các-bon áp dụng, khoảng tin cậy là {limits}.</translation>
</message>
<message>
  <source>The plots have no locations and no forest area, so they count as one site. If they cover more than {area:,.0f} ha, give their coordinates or STRATA, and the interval will be narrower.</source>
  <translation>Các ô không có vị trí và không có diện tích rừng, nên được coi là một địa điểm. Nếu các ô trải rộng trên hơn {area:,.0f} ha, hãy nhập tọa độ ô hoặc STRATA, khi đó khoảng tin cậy sẽ hẹp hơn.</translation>
</message>
<message>
  <source>The largest error is that an allometric equation tends to overestimate, or underestimate, all the trees in a small area. More plots do not reduce this error. To reduce it, weigh about ten local trees and run “Calibrate an equation with local trees”.</source>
  <translation>Sai số lớn nhất là do phương trình sinh khối thường ước tính quá cao, hoặc quá thấp, cho tất cả các cây trong một khu vực nhỏ. Thêm ô không làm giảm sai số này. Muốn giảm, hãy cân khoảng mười cây giải tích tại chỗ rồi chạy công cụ “Hiệu chỉnh phương trình bằng cây giải tích tại chỗ”.</translation>
</message>
<message>
  <source>{mean} t CO2e/ha; {confidence:g}% interval {low} to {high} (±{half}%).</source>
  <translation>{mean} tấn CO2e/ha; khoảng tin cậy {confidence:g}% từ {low} đến {high} (±{half}%).</translation>
</message>
<message>
  <source>{total} t CO2e on {area} ha; {confidence:g}% interval {low} to {high} (±{half}%).</source>
  <translation>{total} tấn CO2e trên {area} ha; khoảng tin cậy {confidence:g}% từ {low} đến {high} (±{half}%).</translation>
</message>
<message>
  <source>{used:,} of {count:,} plots were used.</source>
  <translation>Đã dùng {used:,} trong số {count:,} ô.</translation>
</message>
<message>
  <source>{area:,.1f} ha have no plots, and are in no total: {strata}.</source>
  <translation>{area:,.1f} ha không có ô, và không được tính vào tổng nào: {strata}.</translation>
</message>
<message>
  <source>No stratum has two sampling units, so there is no sampling error and no interval.</source>
  <translation>Không trạng thái rừng nào có hai đơn vị mẫu, nên không có sai số lấy mẫu và khoảng tin cậy.</translation>
</message>
<message>
  <source>These strata have one sampling unit, so their sampling error is borrowed: {strata}.</source>
  <translation>Các trạng thái rừng sau chỉ có một đơn vị mẫu, nên sai số lấy mẫu được mượn từ trạng thái khác: {strata}.</translation>
</message>
<message>
  <source>The plots carry no model errors, so the interval holds the sampling error alone.</source>
  <translation>Các ô không kèm sai số mô hình, nên khoảng tin cậy chỉ gồm sai số lấy mẫu.</translation>
</message>
<message>
  <source>{count:,} plots were computed without the error between sites, so the interval is too narrow. Run Plot carbon again.</source>
  <translation>{count:,} ô được tính khi chưa có sai số giữa các địa điểm, nên khoảng tin cậy quá hẹp. Hãy chạy lại Các-bon ô tiêu chuẩn.</translation>
</message>
<message>
  <source>{area:,.1f} ha are not forest, and are in no total: {classes}. To count a class, set CODES to {name}=forest.</source>
  <translation>{area:,.1f} ha không có rừng và không được tính vào tổng: {classes}. Muốn tính một trạng thái, hãy đặt CODES là {name}=forest.</translation>
</message>
<message>
  <source>Plots that were not measured, by stratum: {counts}. The estimate takes them to be like the others.</source>
  <translation>Số ô chưa đo, theo trạng thái rừng: {counts}. Ước tính coi chúng giống các ô còn lại.</translation>
</message>
<message>
  <source>Plots left out, for lying on ground that is not forest: {count:,}.</source>
  <translation>Số ô bị loại vì nằm trên đất không có rừng: {count:,}.</translation>
</message>
<message>
  <source>Plots left out, each listed among the problems: {count:,}.</source>
  <translation>Số ô bị loại, có ghi trong bảng các vấn đề: {count:,}.</translation>
</message>
<message>
  <source>Plots left out, for having no result or no stratum: {count:,}.</source>
  <translation>Số ô bị loại vì không có kết quả hoặc không thuộc trạng thái rừng nào: {count:,}.</translation>
</message>
<message>
  <source>Plots in which some trees could not be computed: {count:,}.</source>
  <translation>Số ô có cây không tính được: {count:,}.</translation>
</message>
<message>
  <source>Plots that lack some trees, and so are too low: {count:,}.</source>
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
  <source>An equation that was calibrated for one site is used on {area:,.0f} ha. Unless the weighed trees came from all parts of this area, the interval is too narrow.</source>
  <translation>Một phương trình hiệu chỉnh cho một địa điểm đang được dùng cho {area:,.0f} ha. Nếu các cây đã cân không được lấy từ khắp khu vực này thì khoảng tin cậy hẹp hơn thực tế.</translation>
</message>
<message>
  <source>No forest map was given, so every hectare of a region counts as being like its plots. If the plots lie in forest alone, the totals are too high.</source>
  <translation>Không có bản đồ rừng, nên mọi héc-ta của một vùng được coi là giống các ô trong vùng. Nếu các ô chỉ nằm trong rừng thì các tổng này quá cao.</translation>
</message>
<message>
  <source>Every region has the means of the whole area, and its interval does not cover how it differs from them. REGION_ESTIMATOR=auto lets its own plots count.</source>
  <translation>Mọi vùng đều lấy trị số trung bình của toàn khu vực, và khoảng tin cậy không tính đến khác biệt của vùng. Đặt REGION_ESTIMATOR=auto để dùng các ô của chính vùng đó.</translation>
</message>
<message>
  <source>It is unknown in which region each plot lies, so the regions have the means of the whole area, and wide intervals. Choose the plots' column under PLOT_REGION.</source>
  <translation>Không biết mỗi ô nằm ở vùng nào, nên các vùng lấy trị số trung bình của toàn khu vực và có khoảng tin cậy rộng. Hãy chọn cột của bảng ô tại PLOT_REGION.</translation>
</message>
<message>
  <source>strata</source>
  <translation>trạng thái rừng</translation>
</message>
<message>
  <source>regions</source>
  <translation>vùng</translation>
</message>
<message>
  <source>The cluster's plots lie more than 5 km apart. Do two clusters have one name?</source>
  <translation>Các ô của chùm cách nhau hơn 5 km. Có phải hai chùm trùng tên không?</translation>
</message>
<message>
  <source>They count as one cluster.</source>
  <translation>Chúng được tính là một chùm.</translation>
</message>
<message>
  <source>The plot is in no cluster.</source>
  <translation>Ô không thuộc chùm nào.</translation>
</message>
<message>
  <source>It is a sampling unit of its own.</source>
  <translation>Ô được coi là một đơn vị mẫu riêng.</translation>
</message>
<message>
  <source>it was not used, but groups plots that lie close together. If they are clusters, choose it as CLUSTER, or the interval is too narrow.</source>
  <translation>cột không được dùng, nhưng nó gom các ô nằm gần nhau. Nếu đó là chùm ô, hãy chọn cột này làm CLUSTER, nếu không khoảng tin cậy sẽ quá hẹp.</translation>
</message>
<message>
  <source>roots or carbon are not given, so the default ratios were used.</source>
  <translation>không có số liệu rễ hoặc các-bon, nên các tỷ lệ mặc định được dùng.</translation>
</message>
<message>
  <source>The plot has no result.</source>
  <translation>Ô không có kết quả.</translation>
</message>
<message>
  <source>It was left out; it does not count as 0.</source>
  <translation>Ô bị loại; không được tính là 0.</translation>
</message>
<message>
  <source>the plots differ in their carbon fraction. Were they edited, or made with other settings?</source>
  <translation>các ô có tỷ lệ các-bon khác nhau. Có phải chúng đã bị sửa, hoặc được tính với cài đặt khác?</translation>
</message>
<message>
  <source>{table} has no field agb_tha. Run Plot carbon first and give its output here, or choose the column of biomass under AGB_FIELD.</source>
  <translation>{table} không có trường agb_tha. Hãy chạy Các-bon ô tiêu chuẩn trước rồi đưa kết quả vào đây, hoặc chọn cột sinh khối ở AGB_FIELD.</translation>
</message>
<message>
  <source>Another plot has the same id and place. Remove one if it is a copy.</source>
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
  <source>The plot carries no model errors.</source>
  <translation>Ô không kèm sai số mô hình.</translation>
</message>
<message>
  <source>The interval is too narrow for that.</source>
  <translation>Vì vậy khoảng tin cậy hẹp hơn thực tế.</translation>
</message>
<message>
  <source>Give the regions in one way: REGIONS, BUNDLED_REGIONS or STRATUM_REGION.</source>
  <translation>Chỉ cho các vùng theo một cách: REGIONS, BUNDLED_REGIONS hoặc STRATUM_REGION.</translation>
</message>
<message>
  <source>An estimate needs areas. Give STRATA, or regions that serve as the strata.</source>
  <translation>Ước tính cần có diện tích. Hãy cho STRATA, hoặc các vùng dùng làm trạng thái rừng.</translation>
</message>
<message>
  <source>measured on the polygons</source>
  <translation>đo trên đa giác</translation>
</message>
<message>
  <source>No stratum is forest. If some are, say so under CODES: {name}=forest.</source>
  <translation>Không có trạng thái nào là rừng. Nếu có, hãy ghi vào CODES: {name}=forest.</translation>
</message>
<message>
  <source>No stratum lies in any region. Check the layers' CRS, or choose other regions.</source>
  <translation>Không có trạng thái rừng nào nằm trong vùng nào. Hãy kiểm tra CRS của các lớp, hoặc chọn vùng khác.</translation>
</message>
<message>
  <source>"{name}" is a class without forest, but its {count:,} plots hold {agb:,.0f} t/ha.</source>
  <translation>"{name}" là trạng thái không có rừng, nhưng {count:,} ô trong đó có {agb:,.0f} tấn/ha.</translation>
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
  <source>A table of areas can't be cut by regions. Give a forest map as STRATA, or a table with a row for each stratum in each region and that column as STRATUM_REGION.</source>
  <translation>Không thể cắt bảng diện tích theo vùng. Hãy đưa bản đồ rừng vào STRATA, hoặc một bảng có mỗi trạng thái rừng trong mỗi vùng một dòng và chọn cột vùng ở STRATUM_REGION.</translation>
</message>
<message>
  <source>To cross a table of areas with the eco-regions, give it a column "ecoregion" with their codes.</source>
  <translation>Để chia bảng diện tích theo vùng sinh thái, hãy thêm cột "ecoregion" ghi mã vùng.</translation>
</message>
<message>
  <source>no plot names a stratum. The plots have {plots}; the strata are {strata}.</source>
  <translation>không có ô nào ghi đúng tên trạng thái rừng. Các ô ghi {plots}; các trạng thái là {strata}.</translation>
</message>
<message>
  <source>The plot names none of the regions.</source>
  <translation>Tên vùng của ô không trùng với vùng nào.</translation>
</message>
<message>
  <source>It counts in its stratum alone.</source>
  <translation>Ô chỉ được tính vào trạng thái rừng của nó.</translation>
</message>
<message>
  <source>no plot names a region. The plots have {plots}; the regions are {regions}.</source>
  <translation>không ô nào ghi đúng tên vùng. Các ô ghi {plots}; các vùng là {regions}.</translation>
</message>
<message>
  <source>no plot has a result.</source>
  <translation>không có ô nào có kết quả.</translation>
</message>
<message>
  <source>No plot lies in any stratum. Check the layers' CRS, or name the plots' stratum under PLOT_STRATUM.</source>
  <translation>Không có ô nào nằm trong trạng thái rừng nào. Hãy kiểm tra CRS của các lớp, hoặc chọn cột trạng thái của ô ở PLOT_STRATUM.</translation>
</message>
<message>
  <source>The plot lies in no stratum, or names one that has no area.</source>
  <translation>Ô không nằm trong trạng thái rừng nào, hoặc ghi một trạng thái không có diện tích.</translation>
</message>
<message>
  <source>The plot lies on ground that is not forest.</source>
  <translation>Ô nằm trên đất không có rừng.</translation>
</message>
<message>
  <source>The tree lacks one of {names}.</source>
  <translation>Cây thiếu một trong {names}.</translation>
</message>
<message>
  <source>the same tree has several rows with different masses, such as those of its parts or sections.</source>
  <translation>cùng một cây có nhiều dòng với khối lượng khác nhau, ví dụ của từng bộ phận hoặc từng đoạn.</translation>
</message>
<message>
  <source>Give each tree one row, with its whole mass</source>
  <translation>Hãy ghi mỗi cây một dòng, với khối lượng cả cây</translation>
</message>
<message>
  <source>Trees</source>
  <translation>Cây</translation>
</message>
<message>
  <source>Groups by density class need wood densities, and GROUP left empty.</source>
  <translation>Chia nhóm theo cấp khối lượng thể tích cần có khối lượng thể tích gỗ, và GROUP để trống.</translation>
</message>
<message>
  <source>"{name}" and "{other}" count as one group.</source>
  <translation>"{name}" và "{other}" được tính là một nhóm.</translation>
</message>
<message>
  <source>Form {form}, random effect {random}, {count:,} trees: AIC {aic:,.1f}, adjusted R² {r2:.3f}, RMSPE {rmspe:.1f}%.</source>
  <translation>Dạng {form}, ảnh hưởng ngẫu nhiên {random}, {count:,} cây: AIC {aic:,.1f}, R² hiệu chỉnh {r2:.3f}, RMSPE {rmspe:.1f}%.</translation>
</message>
<message>
  <source>The general row comes from the fit with a random a alone, since that of a and b runs high.</source>
  <translation>Dòng chung lấy từ mô hình chỉ có a ngẫu nhiên, vì mô hình có cả a và b ngẫu nhiên cho trị số cao hơn thực tế.</translation>
</message>
<message>
  <source>The trees come from {count} sites, between which the equation errs by {spread:g}%.</source>
  <translation>Các cây lấy từ {count} địa điểm; giữa các địa điểm, phương trình sai lệch {spread:g}%.</translation>
</message>
<message>
  <source>The sites of the trees are unknown, so one is assumed for every {count} trees. Choose their column under GROUP.</source>
  <translation>Không biết địa điểm của các cây, nên giả định cứ {count} cây là một địa điểm. Hãy chọn cột địa điểm tại GROUP.</translation>
</message>
<message>
  <source>Trees left out for lacking a value: {count:,}.</source>
  <translation>Số cây bị loại vì thiếu giá trị: {count:,}.</translation>
</message>
<message>
  <source>With fewer than {count} trees, the coefficients and their errors are rough.</source>
  <translation>Với ít hơn {count} cây, các hệ số và sai số của chúng chỉ là gần đúng.</translation>
</message>
<message>
  <source>Not significant at 5%: {letters}. A simpler form is safer.</source>
  <translation>Không có ý nghĩa ở mức 5%: {letters}. Dạng đơn giản hơn sẽ an toàn hơn.</translation>
</message>
<message>
  <source>The equation explains less than half of the variance.</source>
  <translation>Phương trình giải thích chưa đến một nửa phương sai.</translation>
</message>
<message>
  <source>With fewer than {count} groups, the spread between them is poorly known.</source>
  <translation>Với ít hơn {count} nhóm, biến động giữa các nhóm chưa được xác định tốt.</translation>
</message>
<message>
  <source>Fits of the cross-validation that did not converge and were left out: {count}.</source>
  <translation>Số lần ước lượng trong thẩm định chéo không hội tụ và bị loại: {count}.</translation>
</message>
<message>
  <source>The fit of the form {form} does not converge. Look for wrong values, and for a column that was computed from the others; or choose a simpler form.</source>
  <translation>Ước lượng dạng {form} không hội tụ. Hãy tìm các giá trị sai, và cột nào được tính từ các cột khác; hoặc chọn dạng đơn giản hơn.</translation>
</message>
<message>
  <source>The form {form} gives some of these trees a mass below 0. Choose another.</source>
  <translation>Dạng {form} cho một số cây khối lượng nhỏ hơn 0. Hãy chọn dạng khác.</translation>
</message>
<message>
  <source>The tree lies more than four standard deviations from the equation. Check its values.</source>
  <translation>Cây lệch khỏi phương trình hơn bốn độ lệch chuẩn. Hãy kiểm tra số liệu của cây.</translation>
</message>
<message>
  <source>A random effect needs groups. Choose GROUP, or the density classes, or RANDOM none.</source>
  <translation>Ảnh hưởng ngẫu nhiên cần có nhóm. Hãy chọn GROUP, hoặc các cấp khối lượng thể tích, hoặc đặt RANDOM là none.</translation>
</message>
<message>
  <source>The form {form} needs a column with values under {parameter}.</source>
  <translation>Dạng {form} cần một cột có giá trị ở {parameter}.</translation>
</message>
<message>
  <source>The form {form} can have a random a, but no random b.</source>
  <translation>Dạng {form} có thể có a ngẫu nhiên, nhưng không thể có b ngẫu nhiên.</translation>
</message>
<message>
  <source>A fit needs at least {least} trees with all of {names}; there are {count}.</source>
  <translation>Cần ít nhất {least} cây có đủ {names} để lập phương trình; hiện có {count}.</translation>
</message>
<message>
  <source>{name} is the same for every tree, so nothing can be fitted to it.</source>
  <translation>{name} như nhau ở mọi cây, nên không thể dùng để lập phương trình.</translation>
</message>
<message>
  <source>A random effect needs two groups or more, with several trees in each; there are {groups} groups and {count} trees. Choose another GROUP, or RANDOM none.</source>
  <translation>Ảnh hưởng ngẫu nhiên cần từ hai nhóm trở lên, mỗi nhóm có vài cây; hiện có {groups} nhóm và {count} cây. Hãy chọn GROUP khác, hoặc đặt RANDOM là none.</translation>
</message>
<message>
  <source>it does not rise with the diameter. Check that the columns are right.</source>
  <translation>giá trị không tăng theo đường kính. Hãy kiểm tra đã chọn đúng cột chưa.</translation>
</message>
<message>
  <source>the values follow a formula almost exactly, so they were computed. Choose weighed values.</source>
  <translation>các giá trị khớp gần như tuyệt đối với một công thức, nên là số tính ra. Hãy chọn số liệu cân thực tế.</translation>
</message>
<message>
  <source>it is unclear which part of the tree this is. Choose it under QUANTITY.</source>
  <translation>không rõ đây là bộ phận nào của cây. Hãy chọn ở QUANTITY.</translation>
</message>
<message>
  <source>the values are not believable as {quantity} in {unit} for these diameters. Check QUANTITY, or give the unit, as in COLUMNS="{column}={role}:t".</source>
  <translation>với các đường kính này, các giá trị khó có thể là {quantity} tính bằng {unit}. Hãy kiểm tra QUANTITY, hoặc ghi đơn vị, ví dụ COLUMNS="{column}={role}:t".</translation>
</message>
<message>
  <source>the masses are not believable in {unit}, because they are about {times} times those of other trees with these diameters. What is their unit?</source>
  <translation>khối lượng không hợp lý nếu tính bằng {unit}, vì bằng khoảng {times} lần khối lượng của các cây khác cùng đường kính. Đơn vị của cột là gì?</translation>
</message>
<message>
  <source>It is {unit}</source>
  <translation>Đơn vị là {unit}</translation>
</message>
<message>
  <source>its unit says that it is carbon, but it was used as dry mass.</source>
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
  <source>it was not added to the above-ground mass. If it is a further part, the masses are {percent:.0f}% higher: set COLUMNS="{items}".</source>
  <translation>cột không được cộng vào khối lượng trên mặt đất. Nếu đó là một bộ phận khác của cây thì khối lượng cao hơn {percent:.0f}%: hãy đặt COLUMNS="{items}".</translation>
</message>
<message>
  <source>it and other columns add up to "{total}", so it seems to be only a part of the tree. For the whole, choose that column as RESPONSE.</source>
  <translation>cột này cộng với các cột khác thì bằng "{total}", nên có vẻ chỉ là một bộ phận của cây. Muốn dùng cả cây, hãy chọn cột tổng đó làm RESPONSE.</translation>
</message>
<message>
  <source>{table} does not lie on the globe. Set the layer's right CRS.</source>
  <translation>{table} không nằm trên địa cầu. Hãy đặt đúng CRS cho lớp.</translation>
</message>
<message>
  <source>The polygon's outline crosses itself.</source>
  <translation>Đường bao của đa giác tự cắt nhau.</translation>
</message>
<message>
  <source>A mended copy was used.</source>
  <translation>Một bản sao đã sửa được dùng.</translation>
</message>
<message>
  <source>{area:,.2f} ha of the polygon lie under another.</source>
  <translation>{area:,.2f} ha của đa giác chồng lên một đa giác khác.</translation>
</message>
<message>
  <source>That ground counts once, for the smaller polygon.</source>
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
  <source>it holds no wood density.</source>
  <translation>cột không có giá trị khối lượng thể tích nào.</translation>
</message>
<message>
  <source>This is neither an age in years nor a class I, II or III.</source>
  <translation>Đây không phải là tuổi tính bằng năm, cũng không phải cấp I, II hay III.</translation>
</message>
<message>
  <source>The age counts as unknown.</source>
  <translation>Tuổi được coi là chưa biết.</translation>
</message>
<message>
  <source>The year of planting is later than the survey.</source>
  <translation>Năm trồng muộn hơn năm điều tra.</translation>
</message>
<message>
  <source>the file gives no unit, but "{column}" is in square feet per acre, which goes with inches.</source>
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
  <source>This can't be the area of a plot.</source>
  <translation>Đây không thể là diện tích của một ô.</translation>
</message>
<message>
  <source>Its trees were left out.</source>
  <translation>Các cây trong ô không được tính.</translation>
</message>
<message>
  <source>{table} has no plot ids, and there is one plot: "{plot}".</source>
  <translation>{table} không có số hiệu ô, và chỉ có một ô: "{plot}".</translation>
</message>
<message>
  <source>{table}: no column was recognised as the plot id. Choose it under TREE_PLOT_ID. The columns are {columns}.</source>
  <translation>{table}: không nhận ra cột nào là số hiệu ô. Hãy chọn cột ở TREE_PLOT_ID. Các cột là {columns}.</translation>
</message>
<message>
  <source>"{column}" is the plot</source>
  <translation>"{column}" là số hiệu ô</translation>
</message>
<message>
  <source>some plots have rows of different years. They were added up; if they are visits, use CENSUS.</source>
  <translation>một số ô có các dòng thuộc những năm khác nhau. Chúng đã được cộng chung; nếu đó là các lần đo, hãy dùng CENSUS.</translation>
</message>
<message>
  <source>{sheets} hold different size classes of the same plots.</source>
  <translation>{sheets} ghi các cỡ cây khác nhau của cùng các ô.</translation>
</message>
<message>
  <source>one area serves all the size classes. If the small trees had a subplot, give NESTED.</source>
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
  <source>Each sheet has plots of its own</source>
  <translation>Mỗi trang tính có các ô riêng</translation>
</message>
<message>
  <source>no row has the {parameter} "{value}". Choose one of {values}, or latest.</source>
  <translation>không dòng nào có {parameter} "{value}". Hãy chọn một trong {values}, hoặc latest.</translation>
</message>
<message>
  <source>in {count:,} plots, such as on line {line}, the trees of {first} and of {second} are different trees. They were taken as one census that continued into the next year.</source>
  <translation>ở {count:,} ô, ví dụ tại dòng {line}, các cây của {first} và của {second} là những cây khác nhau. Chúng được coi là thuộc một lần đo kéo dài sang năm mới.</translation>
</message>
<message>
  <source>rows of other visits, which were left out: {count:,}.</source>
  <translation>số dòng của các lần đo khác đã bị loại: {count:,}.</translation>
</message>
<message>
  <source>rows that name no visit were left out: {count:,}, the first on line {line}.</source>
  <translation>số dòng không ghi lần đo đã bị loại: {count:,}, đầu tiên là dòng {line}.</translation>
</message>
<message>
  <source>"{name}" has rows of several visits or years ({values}), which would be added up. Which is wanted?</source>
  <translation>"{name}" có các dòng của nhiều lần đo hoặc nhiều năm ({values}), và chúng sẽ bị cộng chung. Cần lấy lần nào?</translation>
</message>
<message>
  <source>The latest of each</source>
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
  <source>To compare two visits, use the tool Stock change</source>
  <translation>Để so sánh hai lần đo, hãy dùng công cụ Biến động trữ lượng</translation>
</message>
<message>
  <source>CENSUS or CENSUS_VALUE is given, but no column of visits was found. Name it under CENSUS.</source>
  <translation>Đã nhập CENSUS hoặc CENSUS_VALUE, nhưng không tìm thấy cột lần đo. Hãy ghi tên cột vào CENSUS.</translation>
</message>
<message>
  <source>{table}: no column tells two visits of a plot apart. Choose it under CENSUS, or give the second visit as TREES_LATER. If each row holds both visits, choose their diameters under DBH and DBH_LATER.</source>
  <translation>{table}: không cột nào phân biệt hai lần đo của một ô. Hãy chọn cột đó ở CENSUS, hoặc đưa lần đo thứ hai vào TREES_LATER. Nếu mỗi dòng chứa cả hai lần đo, hãy chọn hai cột đường kính ở DBH và DBH_LATER.</translation>
</message>
<message>
  <source>the last two</source>
  <translation>hai lần cuối</translation>
</message>
<message>
  <source>The row names no visit.</source>
  <translation>Dòng không ghi lần đo.</translation>
</message>
<message>
  <source>From {first} to {second}</source>
  <translation>Từ {first} đến {second}</translation>
</message>
<message>
  <source>the order of the visits {values} is unknown.</source>
  <translation>chưa biết thứ tự của các lần đo {values}.</translation>
</message>
<message>
  <source>CENSUS_FROM and CENSUS_TO are the same visit. Choose two.</source>
  <translation>CENSUS_FROM và CENSUS_TO là cùng một lần đo. Hãy chọn hai lần khác nhau.</translation>
</message>
<message>
  <source>With DBH_LATER, choose the first visit's diameters under DBH, and give no TREES_LATER.</source>
  <translation>Khi dùng DBH_LATER, hãy chọn cột đường kính của lần đo đầu ở DBH, và để trống TREES_LATER.</translation>
</message>
<message>
  <source>DBH and DBH_LATER are the same column. Choose two.</source>
  <translation>DBH và DBH_LATER là cùng một cột. Hãy chọn hai cột khác nhau.</translation>
</message>
<message>
  <source>The headers of DBH and DBH_LATER give different units. Bring both columns to one.</source>
  <translation>Tiêu đề của DBH và DBH_LATER ghi đơn vị khác nhau. Hãy đưa cả hai cột về một đơn vị.</translation>
</message>
<message>
  <source>{table}: each row holds the visits of {columns}.</source>
  <translation>{table}: mỗi dòng chứa các lần đo của {columns}.</translation>
</message>
<message>
  <source>{table}: {columns} name no visit, and were taken to be of each plot's last. If not, put the visit into the header.</source>
  <translation>{table}: {columns} không ghi lần đo, nên được coi là của lần đo cuối của mỗi ô. Nếu không đúng, hãy ghi lần đo vào tiêu đề cột.</translation>
</message>
<message>
  <source>"{name}" is listed more than once. Rows that repeat another count once (lines {lines}). To count them all, set ACCEPT=repeated_rows.</source>
  <translation>"{name}" được ghi nhiều lần. Các dòng lặp lại chỉ được tính một lần (dòng {lines}). Muốn tính tất cả, hãy đặt ACCEPT=repeated_rows.</translation>
</message>
<message>
  <source>the areas of "{name}" are the sums of the other rows, so that area may be counted twice.</source>
  <translation>diện tích của "{name}" bằng tổng của các dòng khác, nên diện tích đó có thể bị tính hai lần.</translation>
</message>
<message>
  <source>They are totals, to be left out</source>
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
  <source>Write the unit into that sheet's header, or give it under COLUMNS</source>
  <translation>Hãy ghi đơn vị vào tiêu đề cột của trang tính đó, hoặc ở COLUMNS</translation>
</message>
<message>
  <source>It was used as given. This reading would give an ordinary forest. {answer}.</source>
  <translation>Số liệu được dùng như đã nhập. Cách hiểu sau đây sẽ cho kết quả của một khu rừng bình thường. {answer}.</translation>
</message>
<message>
  <source>No unit explains that. Check the areas and the columns.</source>
  <translation>Không đơn vị nào giải thích được điều đó. Hãy kiểm tra diện tích và các cột.</translation>
</message>
<message>
  <source>Diameter and height are in each other's column</source>
  <translation>Đường kính và chiều cao bị ghi nhầm cột cho nhau</translation>
</message>
<message>
  <source>The heights are {unit}</source>
  <translation>Chiều cao ghi theo {unit}</translation>
</message>
<message>
  <source>They are inches and feet</source>
  <translation>Số liệu ghi theo inch và foot</translation>
</message>
<message>
  <source>the inventory as a whole is unlike a forest.</source>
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
  <source>it was not used, but rises with the diameter as a height does.</source>
  <translation>cột không được dùng, nhưng tăng theo đường kính giống như chiều cao.</translation>
</message>
<message>
  <source>it was not used, but looks like wood densities.</source>
  <translation>cột không được dùng, nhưng trông giống khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>it was not used, but holds scientific names.</source>
  <translation>cột không được dùng, nhưng có tên khoa học.</translation>
</message>
<message>
  <source>it was not used, but looks like the counts of a tally.</source>
  <translation>cột không được dùng, nhưng trông giống số cây theo cấp kính.</translation>
</message>
<message>
  <source>it was not used, but may be the number of stems of each row.</source>
  <translation>cột không được dùng, nhưng có thể là số thân cây của mỗi dòng.</translation>
</message>
<message>
  <source>it was not used, but {codes} in it may mean that the tree is dead.</source>
  <translation>cột không được dùng, nhưng {codes} trong cột có thể có nghĩa là cây đã chết.</translation>
</message>
<message>
  <source>The two coordinates are in each other's column.</source>
  <translation>Hai tọa độ bị ghi nhầm cột cho nhau.</translation>
</message>
<message>
  <source>They were swapped back.</source>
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
  <source>Do without the coordinates</source>
  <translation>Không dùng tọa độ</translation>
</message>
<message>
  <source>it holds metres within the plot, and is no location.</source>
  <translation>cột ghi số mét trong phạm vi ô, không phải tọa độ địa lý.</translation>
</message>
<message>
  <source>This is no coordinate. Write 105.6664 or 105°39'59".</source>
  <translation>Đây không phải là tọa độ. Hãy viết 105.6664 hoặc 105°39'59".</translation>
</message>
<message>
  <source>The row has no location.</source>
  <translation>Dòng này không có vị trí.</translation>
</message>
<message>
  <source>{table}: the note {note} describes nested plots, but every tree would get the same area.</source>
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
  <source>{table}: a note says that the forest is {kind}, but no column says so, and other equations were used.</source>
  <translation>{table}: có ghi chú cho biết kiểu rừng là {kind}, nhưng không cột nào ghi như vậy, nên các phương trình khác đã được dùng.</translation>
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
  <source>"{name}" was read as farmland, as in the national inventory. In another list it is freshwater swamp forest: for that, set CODES to {name}=forest.</source>
  <translation>"{name}" được hiểu là đất nông nghiệp, như trong điều tra rừng toàn quốc. Trong một danh mục khác, đó là rừng ngập ngọt: nếu vậy, hãy đặt CODES là {name}=forest.</translation>
</message>
<message>
  <source>"{name}" was read as freshwater swamp forest, since farmland is DNN here. If it is farmland, set CODES to {name}=non-forest.</source>
  <translation>"{name}" được hiểu là rừng ngập ngọt, vì ở đây đất nông nghiệp là DNN. Nếu đó là đất nông nghiệp, hãy đặt CODES là {name}=non-forest.</translation>
</message>
<message>
  <source>{values} was read as {kind}.</source>
  <translation>{values} được hiểu là {kind}.</translation>
</message>
<message>
  <source>This forest type is unknown. Say under CODES which of {types} it is.</source>
  <translation>Không nhận ra kiểu rừng này. Hãy ghi vào CODES đó là kiểu nào trong {types}.</translation>
</message>
<message>
  <source>Its trees get only equations that serve any forest.</source>
  <translation>Cây trong ô chỉ dùng được các phương trình áp dụng cho mọi kiểu rừng.</translation>
</message>
<message>
  <source>The default forest type was used.</source>
  <translation>Đã dùng kiểu rừng mặc định.</translation>
</message>
<message>
  <source>no value was understood, so it was not used as {parameter}.</source>
  <translation>không nhận ra giá trị nào, nên cột không được dùng làm {parameter}.</translation>
</message>
<message>
  <source>it was not used, but seems to hold forest types, such as {values}.</source>
  <translation>cột không được dùng, nhưng có vẻ ghi các kiểu rừng, như {values}.</translation>
</message>
<message>
  <source>{table}: in {count:,} of the {total:,} plots with trees, such as {plots}, most trees are mangroves. No forest type is given for them, so they would get the equations of another forest, the evergreen one.</source>
  <translation>{table}: ở {count:,} trong số {total:,} ô có cây, như {plots}, phần lớn là cây ngập mặn. Các ô này không ghi kiểu rừng, nên sẽ bị áp dụng phương trình của một kiểu rừng khác là rừng thường xanh.</translation>
</message>
<message>
  <source>They are mangrove forest</source>
  <translation>Đó là rừng ngập mặn</translation>
</message>
<message>
  <source>No bundled equation was fitted for {kind}. Give an EQUATION_FILE, or another type under CODES.</source>
  <translation>Không có phương trình kèm theo nào được lập cho {kind}. Hãy dùng EQUATION_FILE, hoặc gán kiểu rừng khác trong CODES.</translation>
</message>
<message>
  <source>"{name}" is not one area for each plot. Choose it under TREE_AREA.</source>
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
  <source>No area is known for the tree or its plot.</source>
  <translation>Không rõ diện tích của cây hay của ô chứa cây.</translation>
</message>
<message>
  <source>The tree is smaller than the first class of NESTED, and its plot has no area of its own.</source>
  <translation>Cây nhỏ hơn cấp kính đầu tiên của NESTED, và ô của cây không có diện tích riêng.</translation>
</message>
<message>
  <source>The tree was left out, and its plot is flagged.</source>
  <translation>Cây này không được tính, và ô của nó được gắn cờ.</translation>
</message>
<message>
  <source>The area of the plots is unknown. Give PLOT_AREA in hectares or PLOT_RADIUS in metres, a column of areas on the plots or on the trees, or plots as polygons.</source>
  <translation>Chưa biết diện tích ô. Hãy nhập PLOT_AREA theo héc-ta hoặc PLOT_RADIUS theo mét, một cột diện tích trong bảng ô hoặc bảng cây, hoặc dùng ô dạng đa giác.</translation>
</message>
<message>
  <source>"{column}" is the area, in {unit}</source>
  <translation>"{column}" là diện tích, tính bằng {unit}</translation>
</message>
<message>
  <source>it gives other areas than the {area:g} ha that were typed and used. To use it, leave PLOT_AREA empty.</source>
  <translation>cột này ghi diện tích khác với {area:g} ha đã nhập và được dùng. Muốn dùng cột, hãy để trống PLOT_AREA.</translation>
</message>
<message>
  <source>{table}: a note above the table gives the plot's area as {noted:g} ha, but the {area:g} ha that were typed were used. To use the note, leave PLOT_AREA empty.</source>
  <translation>{table}: ghi chú phía trên bảng cho biết diện tích ô là {noted:g} ha, nhưng giá trị đã nhập là {area:g} ha được dùng. Muốn dùng ghi chú, hãy để trống PLOT_AREA.</translation>
</message>
<message>
  <source>plot area</source>
  <translation>diện tích ô</translation>
</message>
<message>
  <source>{area} ha, by a note above the table</source>
  <translation>{area} ha, theo ghi chú phía trên bảng</translation>
</message>
<message>
  <source>{table}: the polygon of plot "{plot}" covers {area:,.0f} ha, which is no plot. Check the CRS, or give PLOT_AREA.</source>
  <translation>{table}: đa giác của ô "{plot}" rộng {area:,.0f} ha, không thể là ô tiêu chuẩn. Hãy kiểm tra CRS, hoặc cho PLOT_AREA.</translation>
</message>
<message>
  <source>The plots have {area:g} ha</source>
  <translation>Mỗi ô rộng {area:g} ha</translation>
</message>
<message>
  <source>"{column}" is in m²</source>
  <translation>"{column}" tính bằng m²</translation>
</message>
<message>
  <source>This is no eco-region. Write one of {codes}, or its name.</source>
  <translation>Đây không phải là vùng sinh thái. Hãy ghi một trong {codes}, hoặc tên vùng.</translation>
</message>
<message>
  <source>The plot's location was used.</source>
  <translation>Vị trí của ô được dùng.</translation>
</message>
<message>
  <source>Do without eco-regions</source>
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
  <source>The equations need none.</source>
  <translation>Các phương trình không cần vùng sinh thái.</translation>
</message>
<message>
  <source>The plot lies in no eco-region.</source>
  <translation>Ô không nằm trong vùng sinh thái nào.</translation>
</message>
<message>
  <source>The plot has no location and no eco-region.</source>
  <translation>Ô không có vị trí và không có vùng sinh thái.</translation>
</message>
<message>
  <source>The equations know no region called {names}. Check ECOREGION_FIELD.</source>
  <translation>Các phương trình không có vùng nào tên là {names}. Hãy kiểm tra ECOREGION_FIELD.</translation>
</message>
<message>
  <source>Plot "{plot}" is at longitude {x:.6g}, latitude {y:.6g}. Check the CRS, and that X and Y are not swapped.</source>
  <translation>Ô "{plot}" nằm ở kinh độ {x:.6g}, vĩ độ {y:.6g}. Hãy kiểm tra CRS, và xem X, Y có bị đảo không.</translation>
</message>
<message>
  <source>The plots have no location. Give them coordinates, or a column with their eco-region.</source>
  <translation>Các ô không có vị trí. Hãy thêm tọa độ, hoặc một cột ghi vùng sinh thái.</translation>
</message>
<message>
  <source>No plot lies in an eco-region, and the equations need one.</source>
  <translation>Không ô nào nằm trong vùng sinh thái, mà các phương trình lại cần.</translation>
</message>
<message>
  <source>plot numbers restart under it, so it is part of the plot id.</source>
  <translation>số hiệu ô được đánh lại theo cột này, nên cột là một phần của số hiệu ô.</translation>
</message>
<message>
  <source>the rows are sorted by it. Plot numbers may restart under each of its values.</source>
  <translation>các dòng được sắp xếp theo cột này. Số hiệu ô có thể được đánh lại từ đầu với mỗi giá trị của cột.</translation>
</message>
<message>
  <source>tree numbers restart under it. If each of its values is another plot, give it as PLOT_KEY.</source>
  <translation>số hiệu cây được đánh lại theo cột này. Nếu mỗi giá trị là một ô khác, hãy ghi cột vào PLOT_KEY.</translation>
</message>
<message>
  <source>{table}: plot "{plot}" stands under several values of {columns}, such as {values}. As given there are {merged:,} plots; if plot numbers restart there, {apart:,}.</source>
  <translation>{table}: ô "{plot}" xuất hiện dưới nhiều giá trị của {columns}, ví dụ {values}. Để nguyên thì có {merged:,} ô; nếu số hiệu ô được đánh lại theo đó thì có {apart:,} ô.</translation>
</message>
<message>
  <source>They are visits: take the latest of each plot</source>
  <translation>Đó là các lần đo: lấy lần gần nhất của mỗi ô</translation>
</message>
<message>
  <source>This says that the plot was not measured, but it has trees.</source>
  <translation>Giá trị này ghi ô chưa được đo, nhưng ô có số liệu cây.</translation>
</message>
<message>
  <source>Its trees were used.</source>
  <translation>Số liệu cây của ô vẫn được dùng.</translation>
</message>
<message>
  <source>no plot that has {values} here has trees. Were those plots measured?</source>
  <translation>không ô nào ghi {values} ở cột này có cây. Các ô đó đã được đo chưa?</translation>
</message>
<message>
  <source>No: leave them out</source>
  <translation>Chưa đo: loại các ô đó</translation>
</message>
<message>
  <source>Yes: they are 0</source>
  <translation>Đã đo: trữ lượng bằng 0</translation>
</message>
<message>
  <source>the {count:,} plots from {first} to {last} are forest, but have no trees. As 0 they lower the mean by {share:.0f}%.</source>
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
  <source>{count:,} plots have no trees, and count as 0: {plots}. If their trees are in another file, add it under MORE_TREES; if they were not measured, use PLOT_STATUS.</source>
  <translation>{count:,} ô không có cây và được tính là 0: {plots}. Nếu cây của chúng nằm ở tệp khác, hãy thêm tệp vào MORE_TREES; nếu chúng chưa được đo, hãy dùng PLOT_STATUS.</translation>
</message>
<message>
  <source>{where}: the plot has no id. Give it one or leave the row out, in the file or under CORRECTIONS.</source>
  <translation>{where}: ô không có số hiệu. Hãy đặt số hiệu hoặc loại dòng này, trong tệp hoặc ở CORRECTIONS.</translation>
</message>
<message>
  <source>duplicate plot ids, such as {ids} (lines {lines}). Give each plot its own id, choose another PLOT_ID, or name under PLOT_KEY the column that tells them apart.</source>
  <translation>số hiệu ô bị trùng, ví dụ {ids} (dòng {lines}). Hãy đặt cho mỗi ô một số hiệu riêng, chọn PLOT_ID khác, hoặc ghi vào PLOT_KEY cột phân biệt chúng.</translation>
</message>
<message>
  <source>it is empty. Choose the column with the plot ids under TREE_PLOT_ID.</source>
  <translation>cột trống. Hãy chọn cột có số hiệu ô ở TREE_PLOT_ID.</translation>
</message>
<message>
  <source>The tree lies more than 1 km from the middle of its plot. Check its plot id and coordinates.</source>
  <translation>Cây cách tâm ô hơn 1 km. Hãy kiểm tra số hiệu ô và tọa độ của cây.</translation>
</message>
<message>
  <source>It counts for the plot that it names.</source>
  <translation>Cây được tính cho ô mà nó ghi.</translation>
</message>
<message>
  <source>it differs between the trees of one plot. Give each plot one value, or IGNORE the column.</source>
  <translation>giá trị khác nhau giữa các cây của cùng một ô. Hãy ghi mỗi ô một giá trị, hoặc bỏ qua cột bằng IGNORE.</translation>
</message>
<message>
  <source>the median is {median:g}, which is not believable as {what}. Check the unit, or choose another column under {parameter}.</source>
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
  <source>The trees on {area:g} ha were sampled once on the whole plot, and the others in each subplot.</source>
  <translation>Các cây có diện tích đo đếm {area:g} ha được đo một lần trên toàn ô, còn các cây khác được đo trong từng ô phụ.</translation>
</message>
<message>
  <source>{table}: the area of {area:g} ha was taken as that of one subplot, so the sampled area of the large trees is {total:g} ha in each plot. They may have been sampled only once, on the whole plot.</source>
  <translation>{table}: diện tích {area:g} ha được coi là của một ô phụ, nên diện tích đo đếm của các cây lớn là {total:g} ha ở mỗi ô. Có thể các cây này chỉ được đo đếm một lần, trên toàn ô.</translation>
</message>
<message>
  <source>it was not used. If the area is that of one subplot, give SUBPLOTS too.</source>
  <translation>cột không được dùng. Nếu diện tích là của một ô phụ, hãy nhập thêm SUBPLOTS.</translation>
</message>
<message>
  <source>{where}: this is not a number of subplots. Write a whole number from 1.</source>
  <translation>{where}: đây không phải số ô phụ. Hãy ghi một số nguyên từ 1 trở lên.</translation>
</message>
<message>
  <source>Each plot has {most} subplots of that area</source>
  <translation>Mỗi ô có {most} ô phụ với diện tích đó</translation>
</message>
<message>
  <source>a plot has up to {most} subplots, and an area is given with the trees. Say under SUBPLOTS how many subplots of that area each plot has; 1 if the area is already that of them all.</source>
  <translation>một ô có đến {most} ô phụ, và diện tích được ghi cùng các cây. Hãy ghi ở SUBPLOTS mỗi ô có bao nhiêu ô phụ với diện tích đó; ghi 1 nếu đó đã là tổng diện tích.</translation>
</message>
<message>
  <source>a plot has up to {most} subplots. If the area is that of them all, a typical plot has a basal area of {area:,.1f} m²/ha, which is hard to believe.</source>
  <translation>mỗi ô có tối đa {most} ô phụ. Nếu đây là diện tích của tất cả các ô phụ cộng lại thì ô điển hình có tổng tiết diện ngang {area:,.1f} m²/ha, một con số khó tin.</translation>
</message>
<message>
  <source>a plot has up to {most} subplots, and its area was taken as that of them all. If it is that of one, say under SUBPLOTS how many each plot has.</source>
  <translation>mỗi ô có tới {most} ô phụ, và diện tích được hiểu là của tất cả các ô phụ. Nếu đó là diện tích của một ô phụ, hãy ghi số ô phụ của mỗi ô vào SUBPLOTS.</translation>
</message>
<message>
  <source>a plot has {most} subplots, but SUBPLOTS is {number}.</source>
  <translation>có ô gồm {most} ô phụ, nhưng SUBPLOTS là {number}.</translation>
</message>
<message>
  <source>{number} to a plot</source>
  <translation>{number} trong mỗi ô</translation>
</message>
<message>
  <source>The trees name {seen} of the plot's {number} subplots. If the others were not measured, give each plot's own number in a column "subplots".</source>
  <translation>Số liệu cây chỉ nhắc đến {seen} trong {number} ô phụ của ô. Nếu các ô phụ còn lại chưa được đo, hãy ghi số ô phụ của từng ô vào cột "subplots".</translation>
</message>
<message>
  <source>The others count as having no trees.</source>
  <translation>Các ô phụ còn lại được coi là không có cây.</translation>
</message>
<message>
  <source>Each row counts as one stem; if that is wrong, choose it as COUNT.</source>
  <translation>Mỗi dòng được tính là một cây; nếu không đúng, hãy chọn cột này làm COUNT.</translation>
</message>
<message>
  <source>some counts are not whole numbers. If they are trees per hectare, choose it as PER_HA.</source>
  <translation>có số cây không phải số nguyên. Nếu đó là số cây trên héc-ta, hãy chọn cột này làm PER_HA.</translation>
</message>
<message>
  <source>This is not a number of stems.</source>
  <translation>Đây không phải là số cây.</translation>
</message>
<message>
  <source>The row was left out, and its plot is flagged.</source>
  <translation>Dòng này không được tính, và ô của nó được gắn cờ.</translation>
</message>
<message>
  <source>it seems to give the number of trees in the plot.</source>
  <translation>cột có vẻ ghi tổng số cây của ô.</translation>
</message>
<message>
  <source>its values are not whole numbers, so it is no count.</source>
  <translation>các giá trị không phải số nguyên nên đây không phải số cây.</translation>
</message>
<message>
  <source>it seems to number the trees.</source>
  <translation>cột có vẻ là số thứ tự cây.</translation>
</message>
<message>
  <source>This is not a number of trees per hectare.</source>
  <translation>Đây không phải số cây trên héc-ta.</translation>
</message>
<message>
  <source>as the areas give them</source>
  <translation>khớp với diện tích</translation>
</message>
<message>
  <source>each row counts as this many trees per hectare, whatever the area. IGNORE turns this off.</source>
  <translation>mỗi dòng được tính bằng số cây trên héc-ta này, bất kể diện tích. Dùng IGNORE để bỏ qua cột.</translation>
</message>
<message>
  <source>it was not used, but may be the number of trees per hectare that each row stands for.</source>
  <translation>cột không được dùng, nhưng có thể là số cây trên héc-ta mà mỗi dòng đại diện.</translation>
</message>
<message>
  <source>"{column}" is the number of trees per hectare that a row stands for</source>
  <translation>"{column}" là số cây trên héc-ta mà mỗi dòng đại diện</translation>
</message>
<message>
  <source>"{column}" is the number of trees per acre that a row stands for</source>
  <translation>"{column}" là số cây trên mẫu Anh (acre) mà mỗi dòng đại diện</translation>
</message>
<message>
  <source>The first reading was used.</source>
  <translation>Đã dùng số đo thứ nhất.</translation>
</message>
<message>
  <source>cells such as 20+15 are the stems of one tree.</source>
  <translation>các giá trị như 20+15 là các thân của cùng một cây.</translation>
</message>
<message>
  <source>the class "{name}" has no upper limit, and was taken as {value:g}.</source>
  <translation>cấp kính "{name}" không có giới hạn trên và được lấy là {value:g}.</translation>
</message>
<message>
  <source>it was not used, but may be a second reading of the same stems.</source>
  <translation>cột không được dùng, nhưng có thể là số đo thứ hai của cùng các thân cây.</translation>
</message>
<message>
  <source>They are further stems of the tree</source>
  <translation>Đó là các thân phụ của cây</translation>
</message>
<message>
  <source>"{column}" is a second reading of the same stem</source>
  <translation>"{column}" là số đo thứ hai của cùng một thân</translation>
</message>
<message>
  <source>{columns} beside it hold diameters too, on {count:,} rows, and would be left out.</source>
  <translation>{columns} bên cạnh cũng ghi đường kính, trên {count:,} dòng, và sẽ bị bỏ sót.</translation>
</message>
<message>
  <source>Take "{column}" there</source>
  <translation>Lấy "{column}" cho các cây đó</translation>
</message>
<message>
  <source>it is empty for {count:,} trees, the first on line {line}, that have a diameter in another column.</source>
  <translation>cột bỏ trống ở {count:,} cây có đường kính ghi tại cột khác; cây đầu tiên ở dòng {line}.</translation>
</message>
<message>
  <source>Name table</source>
  <translation>Bảng tên cây</translation>
</message>
<message>
  <source>{where}: "{name}" has two scientific names. Keep one.</source>
  <translation>{where}: "{name}" có hai tên khoa học. Hãy giữ một tên.</translation>
</message>
<message>
  <source>This is a placeholder, not a name (rows: {count}).</source>
  <translation>Đây là ký hiệu tạm, không phải tên cây (số dòng: {count}).</translation>
</message>
<message>
  <source>The species counts as unknown.</source>
  <translation>Loài được coi là chưa biết.</translation>
</message>
<message>
  <source>The name is unknown. Is "{name}" meant? (rows: {count})</source>
  <translation>Không nhận ra tên này. Có phải là "{name}"? (số dòng: {count})</translation>
</message>
<message>
  <source>The name was not changed.</source>
  <translation>Tên không bị thay đổi.</translation>
</message>
<message>
  <source>no value says "live" or "dead", so every stem counts as alive. CODES gives them a meaning.</source>
  <translation>không giá trị nào ghi "sống" hay "chết", nên mọi cây được coi là còn sống. Dùng CODES để gán nghĩa cho chúng.</translation>
</message>
<message>
  <source>This says neither "live" nor "dead". CODES gives it a meaning.</source>
  <translation>Giá trị này không phải "sống" hay "chết". Dùng CODES để gán nghĩa.</translation>
</message>
<message>
  <source>The stem counts as alive.</source>
  <translation>Cây được coi là còn sống.</translation>
</message>
<message>
  <source>no row with {values} has a diameter, so those stems count as dead.</source>
  <translation>không dòng nào ghi {values} có đường kính, nên các cây đó được coi là đã chết.</translation>
</message>
<message>
  <source>the codes {values} say neither "live" nor "dead". They hold {share:.0f}% of the basal area.</source>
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
  <source>stems with a decay class count as dead. IGNORE turns this off.</source>
  <translation>cây có cấp phân hủy được coi là đã chết. Dùng IGNORE để bỏ qua cột.</translation>
</message>
<message>
  <source>This says that the tree is dead, but its status says that it lives.</source>
  <translation>Ô này ghi cây đã chết, nhưng cột tình trạng ghi cây còn sống.</translation>
</message>
<message>
  <source>stems that count as dead for a note such as {note}: {count:,}. IGNORE turns this off.</source>
  <translation>số cây được coi là đã chết vì có ghi chú như {note}: {count:,}. Dùng IGNORE để bỏ qua cột.</translation>
</message>
<message>
  <source>This may say that the tree is dead. If so, write "dead", or choose the column as STATUS with CODES.</source>
  <translation>Ghi chú này có thể có nghĩa là cây đã chết. Nếu vậy, hãy ghi "chết", hoặc chọn cột làm STATUS và dùng CODES.</translation>
</message>
<message>
  <source>The cell is empty, while the plot's other trees are marked as inside it.</source>
  <translation>Giá trị bỏ trống, trong khi các cây khác của ô được đánh dấu là nằm trong ô.</translation>
</message>
<message>
  <source>This is the sum of the plot's other rows.</source>
  <translation>Đây là tổng của các dòng khác trong ô.</translation>
</message>
<message>
  <source>It is no stem, and was left out.</source>
  <translation>Dòng không phải là cây nên bị loại.</translation>
</message>
<message>
  <source>The row repeats another, as many of this plot do. To count them all, set ACCEPT=repeated_rows.</source>
  <translation>Dòng này lặp lại một dòng khác, như nhiều dòng của ô. Muốn tính tất cả, hãy đặt ACCEPT=repeated_rows.</translation>
</message>
<message>
  <source>The stem counts once.</source>
  <translation>Cây chỉ được tính một lần.</translation>
</message>
<message>
  <source>no tree matches any plot. The trees have {trees}; the plots have {plots}. Check PLOT_ID and TREE_PLOT_ID.</source>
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
  <source>Two plots have an id like this. Write it exactly.</source>
  <translation>Hai ô có số hiệu gần giống thế này. Hãy ghi thật chính xác.</translation>
</message>
<message>
  <source>No cell with data has its centre in FOREST. Check the coordinate systems, or take a finer raster.</source>
  <translation>Không điểm ảnh có dữ liệu nào có tâm nằm trong FOREST. Hãy kiểm tra các hệ tọa độ, hoặc dùng raster mịn hơn.</translation>
</message>
<message>
  <source>A raster has values below 0, so FORM must be linear.</source>
  <translation>Có raster mang trị số âm, nên FORM phải là linear.</translation>
</message>
<message>
  <source>A map from these rasters needs at least {least} plots or clusters on their data; there are {count}. Use Regional carbon instead.</source>
  <translation>Bản đồ từ các raster này cần ít nhất {least} ô hoặc chùm ô nằm trên dữ liệu; hiện có {count}. Hãy dùng Các-bon theo vùng.</translation>
</message>
<message>
  <source>Every plot has the same biomass, so nothing can be fitted to it.</source>
  <translation>Mọi ô có cùng sinh khối, nên không lập được mô hình.</translation>
</message>
<message>
  <source>"{name}" has the same value under every plot, so it can predict nothing.</source>
  <translation>"{name}" có cùng trị số ở mọi ô, nên không dự đoán được gì.</translation>
</message>
<message>
  <source>Choose at least two sets under SETS, or one set and an equation file.</source>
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
  <source>{job} has no option "{name}".</source>
  <translation>{job} không có tùy chọn "{name}".</translation>
</message>
<message>
  <source>Is "{name}" meant?</source>
  <translation>Có phải ý bạn là "{name}"?</translation>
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
  <source>The row lacks one of {names}.</source>
  <translation>Dòng này thiếu một trong {names}.</translation>
</message>
<message>
  <source>A fit needs at least {least} rows that differ, each with a factor or with biomass and volume, and with diameter, height or age; there are {count}.</source>
  <translation>Cần ít nhất {least} dòng khác nhau, mỗi dòng có hệ số hoặc có sinh khối và thể tích, cùng đường kính, chiều cao hoặc tuổi; hiện có {count}.</translation>
</message>
<message>
  <source>No form could be fitted. Look for wrong values.</source>
  <translation>Không ước lượng được dạng nào. Hãy tìm các giá trị sai.</translation>
</message>
<message>
  <source>Form {form}, {count:,} rows: adjusted R² {r2:.3f}.</source>
  <translation>Dạng {form}, {count:,} dòng: R² hiệu chỉnh {r2:.3f}.</translation>
</message>
<message>
  <source>The factor hardly changes with size or age. Its mean, {mean} t/m³, serves as well.</source>
  <translation>Hệ số hầu như không đổi theo kích thước hay tuổi. Dùng giá trị trung bình, {mean} tấn/m³, cũng tốt như vậy.</translation>
</message>
<message>
  <source>No curve was fitted. One needs {count} measured heights that rise with the diameter, and a tree without a height.</source>
  <translation>Không lập được đường cong nào. Cần {count} chiều cao đo được tăng theo đường kính, và một cây chưa có chiều cao.</translation>
</message>
<message>
  <source>No transition has a stock for both its classes. Add the classes to STOCKS, or give those that are not forest under CODES.</source>
  <translation>Không loại chuyển đổi nào có trữ lượng cho cả hai trạng thái. Hãy thêm các trạng thái vào STOCKS, hoặc ghi các trạng thái không phải rừng ở CODES.</translation>
</message>
<message>
  <source>net emission {net:,.0f} t CO2e a year</source>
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
  <source>{co2e:,.0f} t CO2e on {area:,.1f} ha; {rest:,.1f} ha have no result. The {confidence:g}% interval is {low:,.0f} to {high:,.0f}. It includes the errors of the expansion factor, the roots and the carbon fraction, and an error of {error:g}% in the volumes (VOLUME_ERROR). It has no sampling error, because every stand is counted.</source>
  <translation>{co2e:,.0f} tấn CO2e trên {area:,.1f} ha; {rest:,.1f} ha không có kết quả. Khoảng tin cậy {confidence:g}% là {low:,.0f} đến {high:,.0f}. Khoảng này gồm sai số của hệ số chuyển đổi, của rễ và của tỷ lệ các-bon, cùng sai số {error:g}% của trữ lượng gỗ (VOLUME_ERROR). Không có sai số lấy mẫu, vì mọi lô đều được tính.</translation>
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
  <source>Root biomass</source>
  <translation>Sinh khối rễ</translation>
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
  <source>Problems of the plots</source>
  <translation>Các vấn đề của ô tiêu chuẩn</translation>
</message>
<message>
  <source>PLOT_PROBLEMS must be the table of problems that Plot carbon wrote.</source>
  <translation>PLOT_PROBLEMS phải là bảng các vấn đề do công cụ Các-bon ô tiêu chuẩn tạo ra.</translation>
</message>
<message>
  <source>A synthetic inventory of {plots:,} plots and {trees:,} trees.</source>
  <translation>Bộ số liệu điều tra giả lập gồm {plots:,} ô và {trees:,} cây.</translation>
</message>
<message>
  <source>All trees</source>
  <translation>Tất cả các cây</translation>
</message>
<message>
  <source>{set} has no equation for {count:,} of the trees, and is judged on the rest.</source>
  <translation>{set} không có phương trình cho {count:,} cây, và được đánh giá trên số cây còn lại.</translation>
</message>
<message>
  <source>None of the equations gives {quantity} for these trees. Choose other SETS.</source>
  <translation>Không phương trình nào tính được {quantity} cho các cây này. Hãy chọn SETS khác.</translation>
</message>
<message>
  <source>{quantity} of {count:,} weighed trees</source>
  <translation>{quantity} của {count:,} cây đã cân</translation>
</message>
<message>
  <source>Both visits, under each other or side by side; or the first visit alone.</source>
  <translation>Cả hai lần đo, xếp trên dưới hoặc cạnh nhau; hoặc chỉ lần đo đầu.</translation>
</message>
<message>
  <source>Strata: unit of area</source>
  <translation>Trạng thái rừng: đơn vị diện tích</translation>
</message>
<message>
  <source>The forest map of the first visit, or a table of strata and their areas. Left empty, there is no total.</source>
  <translation>Bản đồ rừng của lần đo đầu, hoặc bảng các trạng thái rừng và diện tích. Để trống thì không có tổng.</translation>
</message>
<message>
  <source>Trees at the second visit</source>
  <translation>Cây ở lần đo thứ hai</translation>
</message>
<message>
  <source>Only where it has a table of its own.</source>
  <translation>Chỉ khi lần đo này có bảng riêng.</translation>
</message>
<message>
  <source>Years between the visits</source>
  <translation>Số năm giữa hai lần đo</translation>
</message>
<message>
  <source>Leave it empty if the trees or the plots have dates, years or a column of intervals.</source>
  <translation>Để trống nếu bảng cây hoặc bảng ô có ngày, năm hoặc cột khoảng thời gian.</translation>
</message>
<message>
  <source>A value of the column of visits, or a year for a column of dates. Left empty: each plot's last two.</source>
  <translation>Một giá trị của cột lần đo, hoặc một năm nếu là cột ngày. Để trống: hai lần đo cuối của mỗi ô.</translation>
</message>
<message>
  <source>Where a row holds both visits, and the headers don't give their years. DBH is then the first.</source>
  <translation>Khi một dòng chứa cả hai lần đo mà tiêu đề cột không ghi năm. Khi đó DBH là lần đo đầu.</translation>
</message>
<message>
  <source>First visit</source>
  <translation>Lần đo đầu</translation>
</message>
<message>
  <source>Second visit</source>
  <translation>Lần đo thứ hai</translation>
</message>
<message>
  <source>Trees: diameter at the second visit</source>
  <translation>Cây: đường kính ở lần đo thứ hai</translation>
</message>
<message>
  <source>Plots: years between the visits</source>
  <translation>Ô: số năm giữa hai lần đo</translation>
</message>
<message>
  <source>Such as 5.2.</source>
  <translation>Ví dụ 5,2.</translation>
</message>
<message>
  <source>Stocks of the classes</source>
  <translation>Trữ lượng của các trạng thái</translation>
</message>
<message>
  <source>The strata that Regional carbon wrote, or a table with the columns class, c_tha (t C/ha) and c_se. Leave it empty only if each row of the activity data has its own emission factor.</source>
  <translation>Lớp trạng thái rừng do Các-bon theo vùng tạo ra, hoặc một bảng có các cột class, c_tha (tấn C/ha) và c_se. Chỉ để trống khi mỗi dòng của số liệu hoạt động đều có hệ số phát thải riêng.</translation>
</message>
<message>
  <source>Earlier map</source>
  <translation>Bản đồ kỳ trước</translation>
</message>
<message>
  <source>Polygons with a class.</source>
  <translation>Các đa giác có trạng thái.</translation>
</message>
<message>
  <source>Later map</source>
  <translation>Bản đồ kỳ sau</translation>
</message>
<message>
  <source>It may be the same layer, with another column.</source>
  <translation>Có thể là cùng một lớp, với cột khác.</translation>
</message>
<message>
  <source>Or: earlier raster</source>
  <translation>Hoặc: raster kỳ trước</translation>
</message>
<message>
  <source>Its values are classes. It gives the result its grid.</source>
  <translation>Giá trị là các trạng thái. Kết quả dùng lưới của raster này.</translation>
</message>
<message>
  <source>And: later raster</source>
  <translation>Và: raster kỳ sau</translation>
</message>
<message>
  <source>Another grid is aligned by the nearest cell.</source>
  <translation>Lưới khác được căn theo điểm ảnh gần nhất.</translation>
</message>
<message>
  <source>Years between the maps</source>
  <translation>Số năm giữa hai bản đồ</translation>
</message>
<message>
  <source>From 2015 to 2020 is 5.</source>
  <translation>Từ 2015 đến 2020 là 5.</translation>
</message>
<message>
  <source>Or: table of activity data</source>
  <translation>Hoặc: bảng số liệu hoạt động</translation>
</message>
<message>
  <source>The columns period, type (reference or monitoring), year_start, year_end, from, to, area_ha and area_se; or a matrix of the areas from each class to each other.</source>
  <translation>Các cột period, type (reference hoặc monitoring), year_start, year_end, from, to, area_ha và area_se; hoặc một ma trận diện tích chuyển đổi giữa các trạng thái.</translation>
</message>
<message>
  <source>Deduction for uncertainty</source>
  <translation>Khấu trừ do độ không chắc chắn</translation>
</message>
<message>
  <source>By FCPF, ART TREES or the CDM. It needs a reference period.</source>
  <translation>Theo FCPF, ART TREES hoặc CDM. Cần có kỳ tham chiếu.</translation>
</message>
<message>
  <source>Years of regrowth</source>
  <translation>Số năm phục hồi</translation>
</message>
<message>
  <source>A gain of carbon is spread over these years; 20 after IPCC (2006). 0 counts it within its period.</source>
  <translation>Lượng các-bon tăng được chia đều cho số năm này; 20 theo IPCC (2006). 0 là tính hết trong kỳ.</translation>
</message>
<message>
  <source>Earlier class</source>
  <translation>Trạng thái trước</translation>
</message>
<message>
  <source>Such as the forest status.</source>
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
  <source>Its values are those of the maps.</source>
  <translation>Giá trị của cột giống như trên bản đồ.</translation>
</message>
<message>
  <source>Stocks: carbon</source>
  <translation>Trữ lượng: các-bon</translation>
</message>
<message>
  <source>In t C/ha, unless the header says CO2e or biomass.</source>
  <translation>Tính bằng tấn C/ha, trừ khi tiêu đề ghi CO2e hoặc sinh khối.</translation>
</message>
<message>
  <source>Stocks: error</source>
  <translation>Trữ lượng: sai số</translation>
</message>
<message>
  <source>A standard error, unless the header says % or CI 95.</source>
  <translation>Sai số chuẩn, trừ khi tiêu đề ghi % hoặc CI 95.</translation>
</message>
<message>
  <source>Or bundled regions</source>
  <translation>Hoặc các vùng có sẵn</translation>
</message>
<message>
  <source>34 provinces are those since July 2025.</source>
  <translation>34 tỉnh thành là các đơn vị từ tháng 7 năm 2025.</translation>
</message>
<message>
  <source>Width of a sliver (m)</source>
  <translation>Bề rộng của mảnh vụn (m)</translation>
</message>
<message>
  <source>Changed pieces that are narrower are reported, and still counted.</source>
  <translation>Các mảnh biến động hẹp hơn được báo lại, và vẫn được tính.</translation>
</message>
<message>
  <source>Equations</source>
  <translation>Phương trình</translation>
</message>
<message>
  <source>The set to start from.</source>
  <translation>Bộ dùng làm bản gốc.</translation>
</message>
<message>
  <source>A row for each tree that was felled at your site, with its diameter and its oven-dry above-ground mass. Add its height, and its wood density or species, if you have them.</source>
  <translation>Mỗi cây chặt hạ tại địa điểm của bạn ghi một dòng, gồm đường kính và khối lượng khô kiệt trên mặt đất. Nếu có, hãy ghi thêm chiều cao, cùng khối lượng thể tích gỗ hoặc loài.</translation>
</message>
<message>
  <source>Inventory that the equation will be used on</source>
  <translation>Số liệu điều tra sẽ áp dụng phương trình</translation>
</message>
<message>
  <source>The tree list of your plots, or the trees that Plot carbon wrote. It tells which sizes of tree hold the biomass. For nested plots, give the trees that Plot carbon wrote.</source>
  <translation>Bảng cây của các ô tiêu chuẩn, hoặc bảng cây do công cụ Các-bon ô tiêu chuẩn xuất ra. Bảng này cho biết sinh khối tập trung ở cỡ cây nào. Với ô lồng nhau, hãy dùng bảng cây do công cụ Các-bon ô tiêu chuẩn xuất ra.</translation>
</message>
<message>
  <source>The equation set to calibrate. With auto, it is the recommended set of the forest type.</source>
  <translation>Bộ phương trình cần hiệu chỉnh. auto dùng bộ được khuyến nghị cho kiểu rừng đó.</translation>
</message>
<message>
  <source>Forest type</source>
  <translation>Kiểu rừng</translation>
</message>
<message>
  <source>With auto, the forest type is taken from the species. If they do not tell, it is evergreen forest.</source>
  <translation>auto xác định kiểu rừng theo loài cây. Nếu không xác định được thì coi là rừng thường xanh.</translation>
</message>
<message>
  <source>Eco-region</source>
  <translation>Vùng sinh thái</translation>
</message>
<message>
  <source>Write NW, NE, RRD, NCC, SCC, CH, SE or MRD, as in the field “ecoregion” of Plot carbon, or the name of the eco-region. If it is empty, a column of the trees is used, or else the national coefficients.</source>
  <translation>Ghi NW, NE, RRD, NCC, SCC, CH, SE hoặc MRD, như ở trường “ecoregion” của công cụ Các-bon ô tiêu chuẩn, hoặc ghi tên vùng sinh thái. Nếu để trống, công cụ dùng cột vùng sinh thái của bảng cây; không có cột đó thì dùng hệ số toàn quốc.</translation>
</message>
<message>
  <source>Trees: species</source>
  <translation>Cây: loài</translation>
</message>
<message>
  <source>It gives a wood density to trees without one.</source>
  <translation>Dùng để tra khối lượng thể tích gỗ cho những cây chưa có.</translation>
</message>
<message>
  <source>best ranks all that the columns allow. Those named log are fitted on logarithms.</source>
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
  <source>The coefficients that differ between groups. auto is a if there are groups.</source>
  <translation>Các hệ số khác nhau giữa các nhóm. auto là a nếu có nhóm.</translation>
</message>
<message>
  <source>Random splits</source>
  <translation>Số lần chia ngẫu nhiên</translation>
</message>
<message>
  <source>For the cross-validation; 0 skips it.</source>
  <translation>Dùng cho thẩm định chéo; 0 là bỏ qua.</translation>
</message>
<message>
  <source>Trees tested in each split (%)</source>
  <translation>Số cây dùng để thẩm định mỗi lần (%)</translation>
</message>
<message>
  <source>The rest are fitted.</source>
  <translation>Số cây còn lại dùng để lập phương trình.</translation>
</message>
<message>
  <source>Name of the equation</source>
  <translation>Tên phương trình</translation>
</message>
<message>
  <source>It appears in the results that use it.</source>
  <translation>Tên này xuất hiện trong các kết quả dùng phương trình.</translation>
</message>
<message>
  <source>Each tree takes the equation that Plot carbon would give it, without filled values.</source>
  <translation>Mỗi cây dùng phương trình mà công cụ Các-bon ô tiêu chuẩn sẽ chọn, không bổ sung giá trị thiếu.</translation>
</message>
<message>
  <source>It decides the equations of the set auto.</source>
  <translation>Quyết định các phương trình của bộ auto.</translation>
</message>
<message>
  <source>Trees: eco-region</source>
  <translation>Cây: vùng sinh thái</translation>
</message>
<message>
  <source>Without it, the national coefficients are tested.</source>
  <translation>Nếu không có, hệ số toàn quốc được kiểm nghiệm.</translation>
</message>
<message>
  <source>For equations by species or genus.</source>
  <translation>Dùng cho phương trình theo loài hoặc chi.</translation>
</message>
<message>
  <source>Trees: family</source>
  <translation>Cây: họ</translation>
</message>
<message>
  <source>Without it, the family comes from the genus.</source>
  <translation>Nếu không có, họ được suy từ chi.</translation>
</message>
<message>
  <source>Width of a class (cm)</source>
  <translation>Cự ly cấp kính (cm)</translation>
</message>
<message>
  <source>A limit belongs to the class above it.</source>
  <translation>Giá trị ở ranh giới thuộc về cấp trên.</translation>
</message>
<message>
  <source>A row for each stand or sample tree whose biomass and volume were measured.</source>
  <translation>Mỗi lô rừng hoặc cây mẫu đã đo sinh khối và thể tích một dòng.</translation>
</message>
<message>
  <source>Expansion factor (t/m³)</source>
  <translation>Hệ số chuyển đổi (tấn/m³)</translation>
</message>
<message>
  <source>Dry biomass over stem volume.</source>
  <translation>Sinh khối khô chia cho thể tích thân.</translation>
</message>
<message>
  <source>With the volume, in place of the factor.</source>
  <translation>Dùng cùng với trữ lượng gỗ, thay cho hệ số.</translation>
</message>
<message>
  <source>Plots with carbon</source>
  <translation>Ô có trữ lượng các-bon</translation>
</message>
<message>
  <source>The output of Plot carbon.</source>
  <translation>Kết quả của công cụ Các-bon ô tiêu chuẩn.</translation>
</message>
<message>
  <source>A forest map, or a table of strata and their areas.</source>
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
  <source>Plots of one cluster are one sampling unit.</source>
  <translation>Các ô trong một chùm là một đơn vị mẫu.</translation>
</message>
<message>
  <source>Any polygons to report by.</source>
  <translation>Đa giác bất kỳ dùng làm đơn vị báo cáo.</translation>
</message>
<message>
  <source>Regions: name</source>
  <translation>Vùng: tên</translation>
</message>
<message>
  <source>Polygons of one name are one region.</source>
  <translation>Các đa giác cùng tên là một vùng.</translation>
</message>
<message>
  <source>auto takes the eco-regions, unless other regions are given. 34 provinces are those since July 2025.</source>
  <translation>auto dùng các vùng sinh thái, trừ khi đã cho vùng khác. 34 tỉnh là các tỉnh từ tháng 7 năm 2025.</translation>
</message>
<message>
  <source>Strata: area (ha)</source>
  <translation>Trạng thái rừng: diện tích (ha)</translation>
</message>
<message>
  <source>Left empty, polygons are measured on the ellipsoid.</source>
  <translation>Nếu để trống, đa giác được đo trên mặt ê-líp-xô-ít.</translation>
</message>
<message>
  <source>Area of the whole (ha)</source>
  <translation>Tổng diện tích (ha)</translation>
</message>
<message>
  <source>Only where the strata are given as shares.</source>
  <translation>Chỉ dùng khi các trạng thái rừng được cho dưới dạng tỷ lệ.</translation>
</message>
<message>
  <source>Strata: region</source>
  <translation>Trạng thái rừng: vùng</translation>
</message>
<message>
  <source>A column that gives the regions, in place of polygons.</source>
  <translation>Cột cho biết vùng, thay cho đa giác.</translation>
</message>
<message>
  <source>Plots: stratum</source>
  <translation>Ô: trạng thái rừng</translation>
</message>
<message>
  <source>Left empty, a plot takes the stratum in which it lies.</source>
  <translation>Nếu để trống, ô thuộc trạng thái rừng chứa nó.</translation>
</message>
<message>
  <source>Plots: region</source>
  <translation>Ô tiêu chuẩn: vùng</translation>
</message>
<message>
  <source>For regions that come from a table. Left empty, a plot takes the region in which it lies.</source>
  <translation>Dùng khi các vùng lấy từ một bảng. Để trống thì ô thuộc vùng chứa nó.</translation>
</message>
<message>
  <source>Estimator for regions</source>
  <translation>Cách ước lượng cho các vùng</translation>
</message>
<message>
  <source>auto lets a region's own plots correct its figure. strata gives every region the means of the whole area, and an interval that is too narrow where regions differ.</source>
  <translation>auto dùng các ô nằm trong vùng để hiệu chỉnh số liệu của vùng. strata gán cho mọi vùng trị số trung bình của toàn khu vực, nên khoảng tin cậy quá hẹp khi các vùng khác nhau.</translation>
</message>
<message>
  <source>Plots: biomass (t/ha)</source>
  <translation>Ô: sinh khối (tấn/ha)</translation>
</message>
<message>
  <source>Only for plots that Plot carbon did not compute.</source>
  <translation>Chỉ dùng cho các ô không do công cụ Các-bon ô tiêu chuẩn tính.</translation>
</message>
<message>
  <source>Cross the strata with the eco-regions</source>
  <translation>Chia trạng thái rừng theo vùng sinh thái</translation>
</message>
<message>
  <source>Each stratum then needs plots in each eco-region.</source>
  <translation>Khi đó mỗi trạng thái rừng cần có ô trong từng vùng sinh thái.</translation>
</message>
<message>
  <source>Confidence (%)</source>
  <translation>Độ tin cậy (%)</translation>
</message>
<message>
  <source>Of the intervals.</source>
  <translation>Của các khoảng tin cậy.</translation>
</message>
<message>
  <source>Target precision (%)</source>
  <translation>Sai số mục tiêu (%)</translation>
</message>
<message>
  <source>The report counts the plots that this half-width would need.</source>
  <translation>Báo cáo tính số ô cần có để đạt nửa khoảng tin cậy này.</translation>
</message>
<message>
  <source>Kind of interval</source>
  <translation>Cách tính khoảng tin cậy</translation>
</message>
<message>
  <source>Some standards ask for Monte Carlo. The two differ little.</source>
  <translation>Một số tiêu chuẩn yêu cầu Monte Carlo. Hai cách cho kết quả gần nhau.</translation>
</message>
<message>
  <source>Monte Carlo draws</source>
  <translation>Số lần mô phỏng Monte Carlo</translation>
</message>
<message>
  <source>More draws give steadier limits.</source>
  <translation>Càng nhiều lần, các giới hạn càng ổn định.</translation>
</message>
<message>
  <source>The table that Plot carbon wrote, to be listed in the report.</source>
  <translation>Bảng do công cụ Các-bon ô tiêu chuẩn tạo ra, để liệt kê trong báo cáo.</translation>
</message>
<message>
  <source>Questions and answers</source>
  <translation>Câu hỏi và trả lời</translation>
</message>
<message>
  <source>Text for the report. The dock fills it in.</source>
  <translation>Nội dung đưa vào báo cáo. Bảng điều khiển tự điền mục này.</translation>
</message>
<message>
  <source>Rasters</source>
  <translation>Các raster</translation>
</message>
<message>
  <source>One to five, such as canopy height and cover. The first gives the map its grid.</source>
  <translation>Từ một đến năm raster, như chiều cao tán và độ tàn che. Bản đồ dùng lưới của raster đầu tiên.</translation>
</message>
<message>
  <source>The ground to map. A column of strata weights the plots. Left empty: every cell with data.</source>
  <translation>Phạm vi lập bản đồ. Cột trạng thái rừng dùng để gia quyền các ô. Để trống: mọi điểm ảnh có dữ liệu.</translation>
</message>
<message>
  <source>What the map shows: above-ground biomass, roots, carbon or CO2e.</source>
  <translation>Nội dung bản đồ: sinh khối trên mặt đất, rễ, các-bon hoặc CO2e.</translation>
</message>
<message>
  <source>Plot area (ha)</source>
  <translation>Diện tích ô (ha)</translation>
</message>
<message>
  <source>For points that carry none. The raster is averaged over a circle of this area.</source>
  <translation>Cho các điểm không ghi diện tích. Raster được lấy trung bình trong hình tròn có diện tích này.</translation>
</message>
<message>
  <source>best takes the form that best predicts plots left out of the fit.</source>
  <translation>best chọn dạng dự đoán tốt nhất cho các ô để ngoài khi lập mô hình.</translation>
</message>
<message>
  <source>Number of clusters</source>
  <translation>Số chùm ô</translation>
</message>
<message>
  <source>Each has three plots.</source>
  <translation>Mỗi chùm có ba ô.</translation>
</message>
<message>
  <source>Add volume, bole, branches and leaves</source>
  <translation>Thêm thể tích, thân, cành và lá</translation>
</message>
<message>
  <source>The parts have equations of their own, and don't add up to the biomass.</source>
  <translation>Các bộ phận có phương trình riêng, nên cộng lại không bằng sinh khối.</translation>
</message>
<message>
  <source>First class starts at (cm)</source>
  <translation>Cấp kính đầu tiên bắt đầu từ (cm)</translation>
</message>
<message>
  <source>Thinner trees get a class of their own.</source>
  <translation>Cây nhỏ hơn được xếp vào một cấp riêng.</translation>
</message>
<message>
  <source>The others are compared with the first.</source>
  <translation>Các bộ khác được so với bộ đầu tiên.</translation>
</message>
<message>
  <source>Polygons, points or a table, with a row for each stand.</source>
  <translation>Đa giác, điểm hoặc bảng, mỗi lô một dòng.</translation>
</message>
<message>
  <source>Stems per hectare</source>
  <translation>Số cây trên héc-ta</translation>
</message>
<message>
  <source>For stands without a volume.</source>
  <translation>Dùng cho lô không có trữ lượng gỗ.</translation>
</message>
<message>
  <source>Expansion factor</source>
  <translation>Hệ số chuyển đổi</translation>
</message>
<message>
  <source>1 to 12 are the acacia models of Ngoan et al. (2023). The named ones are for natural forest.</source>
  <translation>1 đến 12 là các mô hình keo lai của Ngoan và cs. (2023). Các mô hình có tên dùng cho rừng tự nhiên.</translation>
</message>
<message>
  <source>Own factor (t/m³)</source>
  <translation>Hệ số riêng (tấn/m³)</translation>
</message>
<message>
  <source>Biomass for each cubic metre, for the model "own".</source>
  <translation>Sinh khối ứng với mỗi mét khối, dùng cho mô hình "own".</translation>
</message>
<message>
  <source>Its BEF formulas take the model's place.</source>
  <translation>Các công thức BEF trong tệp thay cho mô hình.</translation>
</message>
<message>
  <source>Mean wood density (g/cm³)</source>
  <translation>Khối lượng thể tích gỗ bình quân (g/cm³)</translation>
</message>
<message>
  <source>For factors that need one, where the stand has none.</source>
  <translation>Dùng cho hệ số cần giá trị này, khi lô không có.</translation>
</message>
<message>
  <source>Wood density</source>
  <translation>Khối lượng thể tích</translation>
</message>
<message>
  <source>Oven-dry mass over fresh volume.</source>
  <translation>Khối lượng khô kiệt chia cho thể tích tươi.</translation>
</message>
<message>
  <source>A code or a name. It comes before the location.</source>
  <translation>Mã hoặc tên. Được ưu tiên hơn vị trí.</translation>
</message>
<message>
  <source>Area (ha)</source>
  <translation>Diện tích (ha)</translation>
</message>
<message>
  <source>Polygons are measured, unless a column is chosen here.</source>
  <translation>Diện tích được đo trên đa giác, trừ khi chọn một cột ở đây.</translation>
</message>
<message>
  <source>Unit of volume</source>
  <translation>Đơn vị trữ lượng</translation>
</message>
<message>
  <source>m3 is the volume of the whole stand. auto is per hectare, and asks where it seems not to be.</source>
  <translation>m3 là trữ lượng của cả lô. auto là trên mỗi héc-ta, và sẽ hỏi lại nếu có vẻ không phải vậy.</translation>
</message>
<message>
  <source>Error of the volumes (%)</source>
  <translation>Sai số của trữ lượng (%)</translation>
</message>
<message>
  <source>The standard error that all the stands' volumes share. The default is assumed: give your own.</source>
  <translation>Sai số chuẩn chung cho trữ lượng của mọi lô. Trị số mặc định chỉ là giả định: hãy nhập trị số của bạn.</translation>
</message>
<message>
  <source>Error between sites (%)</source>
  <translation>Sai số giữa các địa điểm (%)</translation>
</message>
<message>
  <source>How far the factor of one stand may lie from the published one. Left empty: 15%.</source>
  <translation>Mức chênh có thể có giữa hệ số của một lô và hệ số đã công bố. Để trống: 15%.</translation>
</message>
<message>
  <source>Felled trees</source>
  <translation>Cây chặt hạ</translation>
</message>
<message>
  <source>A row for each tree that was measured and weighed.</source>
  <translation>Mỗi cây đã đo và cân một dòng.</translation>
</message>
<message>
  <source>Weighed mass or volume</source>
  <translation>Khối lượng cân hoặc thể tích</translation>
</message>
<message>
  <source>Dry mass in kg, or volume in m³.</source>
  <translation>Khối lượng khô tính bằng kg, hoặc thể tích tính bằng m³.</translation>
</message>
<message>
  <source>Group</source>
  <translation>Nhóm</translation>
</message>
<message>
  <source>Such as the site, the eco-region or the family.</source>
  <translation>Ví dụ: địa điểm, vùng sinh thái hoặc họ thực vật.</translation>
</message>
<message>
  <source>What was weighed</source>
  <translation>Bộ phận được cân</translation>
</message>
<message>
  <source>auto goes by the header, else it is AGB. BGB is the roots, V the stem volume.</source>
  <translation>auto dựa vào tiêu đề cột, nếu không rõ thì là AGB. BGB là rễ, V là thể tích thân.</translation>
</message>
<message>
  <source>Trees: diameter or girth</source>
  <translation>Cây: đường kính hoặc chu vi</translation>
</message>
<message>
  <source>At 1.3 m above the ground.</source>
  <translation>Đo ở độ cao 1,3 m so với mặt đất.</translation>
</message>
<message>
  <source>Trees: total height</source>
  <translation>Cây: chiều cao vút ngọn</translation>
</message>
<message>
  <source>Empty or 0 is not measured.</source>
  <translation>Để trống hoặc 0 nghĩa là không đo.</translation>
</message>
<message>
  <source>Trees: wood density</source>
  <translation>Cây: khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Group by class of wood density</source>
  <translation>Chia nhóm theo cấp khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Up to 0.40, up to 0.60, and above.</source>
  <translation>Đến 0,40, đến 0,60, và trên 0,60.</translation>
</message>
<message>
  <source>Points, polygons or a table with coordinates. Leave it empty if the rows of the trees hold the coordinates.</source>
  <translation>Điểm, đa giác hoặc bảng có tọa độ. Để trống nếu tọa độ nằm trên các dòng của bảng cây.</translation>
</message>
<message>
  <source>A row for each tree: a layer, or a CSV, TXT, XLSX, XLS or ODS file as it is.</source>
  <translation>Mỗi cây một dòng: một lớp, hoặc tệp CSV, TXT, XLSX, XLS, ODS để nguyên.</translation>
</message>
<message>
  <source>Area of each plot (ha)</source>
  <translation>Diện tích mỗi ô (ha)</translation>
</message>
<message>
  <source>500 m² is 0.05 ha. Leave it empty if a column or the polygons give the areas.</source>
  <translation>500 m² là 0,05 ha. Để trống nếu diện tích đã có trong một cột hoặc lấy từ đa giác.</translation>
</message>
<message>
  <source>For plots that have no forest type in a column.</source>
  <translation>Dùng cho các ô không ghi kiểu rừng trong cột.</translation>
</message>
<message>
  <source>auto takes the recommended set of each forest type. The manual has a guide to choosing.</source>
  <translation>auto dùng bộ được khuyến nghị cho từng kiểu rừng. Tài liệu hướng dẫn có phần giúp lựa chọn.</translation>
</message>
<message>
  <source>Fill missing heights from curves</source>
  <translation>Ước tính chiều cao còn thiếu từ đường cong</translation>
</message>
<message>
  <source>A curve is fitted to the plot's own heights if there are 15, else to those of its eco-region or forest type.</source>
  <translation>Đường cong được lập từ chiều cao đo trong ô nếu có đủ 15 cây, nếu không thì từ vùng sinh thái hoặc kiểu rừng của ô.</translation>
</message>
<message>
  <source>Fill wood density from names</source>
  <translation>Tra khối lượng thể tích gỗ theo tên cây</translation>
</message>
<message>
  <source>From the species, genus or family; else the mean of the plot.</source>
  <translation>Theo loài, chi hoặc họ; nếu không có thì lấy trung bình của ô.</translation>
</message>
<message>
  <source>More trees</source>
  <translation>Thêm số liệu cây</translation>
</message>
<message>
  <source>Further files or layers, such as other crews'. Each is read by its own headers.</source>
  <translation>Các tệp hoặc lớp khác, ví dụ của các tổ khác. Mỗi tệp được đọc theo tiêu đề cột của chính nó.</translation>
</message>
<message>
  <source>Meanings of columns</source>
  <translation>Ý nghĩa của các cột</translation>
</message>
<message>
  <source>Say here what a column is, where the plugin is wrong or unsure. Write the header, an equals sign, the role and, after a colon, the unit, such as CAP=dbh:girth_cm; Parcela=plot; old_d=. A column with an empty role is not used. The manual lists the roles.</source>
  <translation>Hãy ghi ý nghĩa của cột ở đây khi plugin nhận sai hoặc không chắc chắn. Ghi tiêu đề cột, dấu bằng, vai trò, rồi dấu hai chấm và đơn vị, ví dụ CAP=dbh:girth_cm; Parcela=plot; old_d=. Cột có vai trò để trống sẽ không được dùng. Tài liệu hướng dẫn có danh sách các vai trò.</translation>
</message>
<message>
  <source>Corrections</source>
  <translation>Bảng sửa số liệu</translation>
</message>
<message>
  <source>A table with the columns table, line, column, was, now and reason. Each row changes one cell for this run, or leaves a row out if its column is empty. Your own files are not changed.</source>
  <translation>Một bảng có các cột table, line, column, was, now và reason. Mỗi dòng sửa một ô dữ liệu cho lần chạy này, hoặc loại một dòng nếu để trống column. Các tệp của bạn không bị thay đổi.</translation>
</message>
<message>
  <source>Questions answered with “as given”</source>
  <translation>Các câu hỏi được trả lời là “đúng như đã nhập”</translation>
</message>
<message>
  <source>The short names that the questions give, parted by semicolons, such as one_plot.</source>
  <translation>Tên ngắn ghi trong câu hỏi, cách nhau bằng dấu chấm phẩy, ví dụ one_plot.</translation>
</message>
<message>
  <source>Columns to ignore</source>
  <translation>Các cột cần bỏ qua</translation>
</message>
<message>
  <source>Headers, parted by semicolons, that must not be found and used although they look right.</source>
  <translation>Các tiêu đề, cách nhau bằng dấu chấm phẩy, không được tự nhận và sử dụng dù trông có vẻ đúng.</translation>
</message>
<message>
  <source>Such as LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. They come before the built-in words, and * is every other status.</source>
  <translation>Ví dụ LI=live; *=dead; RTG=acacia; dt1=non-forest; 3=not-visited. Chúng được ưu tiên hơn các từ có sẵn, và * là mọi tình trạng còn lại.</translation>
</message>
<message>
  <source>Meanings of your codes</source>
  <translation>Ý nghĩa các mã của bạn</translation>
</message>
<message>
  <source>Column of visits</source>
  <translation>Cột lần đo</translation>
</message>
<message>
  <source>A year, a date or a number.</source>
  <translation>Năm, ngày hoặc số thứ tự.</translation>
</message>
<message>
  <source>A value of that column, a year for a column of dates, or latest.</source>
  <translation>Một giá trị của cột đó, một năm nếu cột ghi ngày, hoặc latest (lần gần nhất).</translation>
</message>
<message>
  <source>Visit to take</source>
  <translation>Lần đo cần lấy</translation>
</message>
<message>
  <source>Headers, parted by semicolons, under which plot numbers restart, such as site or cluster; strip.</source>
  <translation>Các cột, cách nhau bằng dấu chấm phẩy, mà theo đó số hiệu ô được đánh lại từ đầu, ví dụ khu vực hoặc chùm; dải.</translation>
</message>
<message>
  <source>Further columns of the plot id</source>
  <translation>Các cột bổ sung cho số hiệu ô</translation>
</message>
<message>
  <source>Your own table of names and densities, or the Global Wood Density Database as published. Left empty, the table in the provider's settings is used.</source>
  <translation>Bảng tên cây và khối lượng thể tích của bạn, hoặc Global Wood Density Database đúng như bản công bố. Nếu để trống, dùng bảng trong cài đặt của bộ công cụ.</translation>
</message>
<message>
  <source>Left empty, the column is found by its header.</source>
  <translation>Nếu để trống, cột được tìm theo tiêu đề.</translation>
</message>
<message>
  <source>Plots: id</source>
  <translation>Ô: số hiệu</translation>
</message>
<message>
  <source>Each plot needs its own.</source>
  <translation>Mỗi ô cần một số hiệu riêng.</translation>
</message>
<message>
  <source>Plots: area</source>
  <translation>Ô: diện tích</translation>
</message>
<message>
  <source>In hectares, unless the header or AREA_UNIT says square metres.</source>
  <translation>Tính bằng héc-ta, trừ khi tiêu đề hoặc AREA_UNIT ghi là mét vuông.</translation>
</message>
<message>
  <source>Plots: forest type</source>
  <translation>Ô: kiểu rừng</translation>
</message>
<message>
  <source>In English or Vietnamese, or an official status code such as TXG.</source>
  <translation>Bằng tiếng Anh, tiếng Việt, hoặc mã trạng thái rừng như TXG.</translation>
</message>
<message>
  <source>Plots: eco-region</source>
  <translation>Ô: vùng sinh thái</translation>
</message>
<message>
  <source>A code or a name. It comes before the plot's location.</source>
  <translation>Mã hoặc tên. Được ưu tiên hơn vị trí của ô.</translation>
</message>
<message>
  <source>Plots: measured or not</source>
  <translation>Ô: đã đo hay chưa</translation>
</message>
<message>
  <source>A plot that was not measured has no result, and is in no estimate.</source>
  <translation>Ô chưa đo thì không có kết quả và không được dùng để ước tính.</translation>
</message>
<message>
  <source>Plots: longitude or X</source>
  <translation>Ô: kinh độ hoặc X</translation>
</message>
<message>
  <source>Degrees, also with minutes and seconds, or metres with CRS.</source>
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
  <source>01, 1 and 1.0 are the same plot.</source>
  <translation>01, 1 và 1.0 là cùng một ô.</translation>
</message>
<message>
  <source>Scientific names, or local ones with NAME_TABLE.</source>
  <translation>Tên khoa học, hoặc tên địa phương kèm NAME_TABLE.</translation>
</message>
<message>
  <source>Trees: number of stems</source>
  <translation>Cây: số cây</translation>
</message>
<message>
  <source>For a tally, where a row stands for several stems.</source>
  <translation>Dùng cho bảng kiểm đếm, khi một dòng đại diện cho nhiều cây.</translation>
</message>
<message>
  <source>Trees: area searched</source>
  <translation>Cây: diện tích đo đếm</translation>
</message>
<message>
  <source>For nested plots, where each row has the area of its subplot.</source>
  <translation>Dùng cho ô lồng nhau, khi mỗi dòng ghi diện tích ô phụ của nó.</translation>
</message>
<message>
  <source>Trees: live or dead</source>
  <translation>Cây: sống hay chết</translation>
</message>
<message>
  <source>Dead stems are left out and counted.</source>
  <translation>Cây chết không được tính, nhưng được đếm.</translation>
</message>
<message>
  <source>Trees: age</source>
  <translation>Cây: tuổi</translation>
</message>
<message>
  <source>In years, or a bamboo age class I, II or III.</source>
  <translation>Tính bằng năm, hoặc cấp tuổi tre nứa I, II, III.</translation>
</message>
<message>
  <source>Trees: subplot</source>
  <translation>Cây: ô phụ</translation>
</message>
<message>
  <source>It serves to check SUBPLOTS.</source>
  <translation>Dùng để kiểm tra SUBPLOTS.</translation>
</message>
<message>
  <source>Trees: number</source>
  <translation>Cây: số hiệu</translation>
</message>
<message>
  <source>It serves to find visits and repeated rows.</source>
  <translation>Dùng để nhận ra các lần đo và các dòng nhập trùng.</translation>
</message>
<message>
  <source>Trees: trees per hectare</source>
  <translation>Cây: số cây trên héc-ta</translation>
</message>
<message>
  <source>What each row stands for. It needs no area.</source>
  <translation>Số cây mà mỗi dòng đại diện. Khi đó không cần diện tích.</translation>
</message>
<message>
  <source>Trees: second diameter reading</source>
  <translation>Cây: số đo đường kính thứ hai</translation>
</message>
<message>
  <source>Across the first. The two are averaged.</source>
  <translation>Đo vuông góc với lần thứ nhất. Hai số đo được lấy trung bình.</translation>
</message>
<message>
  <source>Trees: diameter where that is empty</source>
  <translation>Cây: đường kính thay thế khi bỏ trống</translation>
</message>
<message>
  <source>Such as the diameter above the buttress.</source>
  <translation>Ví dụ đường kính phía trên bạnh vè.</translation>
</message>
<message>
  <source>Trees: columns of further stems</source>
  <translation>Cây: các cột thân phụ</translation>
</message>
<message>
  <source>Headers, parted by semicolons, such as dbh2; dbh3. Each value is one more stem.</source>
  <translation>Các cột, cách nhau bằng dấu chấm phẩy, ví dụ dbh2; dbh3. Mỗi giá trị là một thân nữa.</translation>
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
  <source>auto takes the unit in the header; without one, the second choice of this list.</source>
  <translation>auto lấy đơn vị ghi trong tiêu đề; nếu không có thì lấy lựa chọn thứ hai của danh sách này.</translation>
</message>
<message>
  <source>Coordinate system of X and Y</source>
  <translation>Hệ tọa độ của X và Y</translation>
</message>
<message>
  <source>For coordinates in metres, such as VN-2000, in columns or in a layer that has no CRS.</source>
  <translation>Dùng cho tọa độ tính bằng mét, như VN-2000, ghi trong cột hoặc trong lớp chưa có CRS.</translation>
</message>
<message>
  <source>Radius of each plot (m)</source>
  <translation>Bán kính mỗi ô (m)</translation>
</message>
<message>
  <source>For round plots, in place of the area.</source>
  <translation>Cho ô hình tròn, thay cho diện tích.</translation>
</message>
<message>
  <source>Nested plots</source>
  <translation>Ô lồng nhau</translation>
</message>
<message>
  <source>From diameter (cm)</source>
  <translation>Từ đường kính (cm)</translation>
</message>
<message>
  <source>Give a row for each diameter class, with its minimum diameter in cm and its sampled area in hectares. On one line, write it like 6,0.01,22,0.05.</source>
  <translation>Mỗi cấp kính ghi một dòng, gồm đường kính tối thiểu (cm) và diện tích đo đếm (héc-ta). Nếu viết trên một dòng, hãy ghi theo dạng 6,0.01,22,0.05.</translation>
</message>
<message>
  <source>Subplots in each plot</source>
  <translation>Số ô phụ trong mỗi ô</translation>
</message>
<message>
  <source>Every area given is then that of one subplot. Count the subplots without trees too.</source>
  <translation>Khi đó mọi diện tích đã cho là của một ô phụ. Hãy tính cả các ô phụ không có cây.</translation>
</message>
<message>
  <source>Smallest diameter measured (cm)</source>
  <translation>Đường kính nhỏ nhất được đo (cm)</translation>
</message>
<message>
  <source>Thinner trees are reported, and still counted.</source>
  <translation>Cây nhỏ hơn sẽ được báo, và vẫn được tính.</translation>
</message>
<message>
  <source>Table of local names</source>
  <translation>Bảng tên địa phương</translation>
</message>
<message>
  <source>Two columns: local name and scientific name.</source>
  <translation>Hai cột: tên địa phương và tên khoa học.</translation>
</message>
<message>
  <source>Eco-regions</source>
  <translation>Các vùng sinh thái</translation>
</message>
<message>
  <source>Your own polygons, in place of the bundled map.</source>
  <translation>Đa giác của bạn, thay cho bản đồ có sẵn.</translation>
</message>
<message>
  <source>Eco-regions: name</source>
  <translation>Vùng sinh thái: tên</translation>
</message>
<message>
  <source>A code or a name.</source>
  <translation>Mã hoặc tên.</translation>
</message>
<message>
  <source>A CSV file or workbook in the format of the bundled equations.</source>
  <translation>Tệp CSV hoặc bảng tính theo định dạng của các phương trình có sẵn.</translation>
</message>
<message>
  <source>Set in that file</source>
  <translation>Bộ phương trình trong tệp đó</translation>
</message>
<message>
  <source>Needed only if the file has several sets.</source>
  <translation>Chỉ cần khi tệp có nhiều bộ.</translation>
</message>
<message>
  <source>Stem volume over that of a cylinder of the tree's diameter and height. Acacia's biomass is proportional to it.</source>
  <translation>Thể tích thân chia cho thể tích hình trụ có cùng đường kính và chiều cao. Sinh khối keo tỷ lệ thuận với số này.</translation>
</message>
<message>
  <source>Adjust a pooled height curve to each plot</source>
  <translation>Hiệu chỉnh đường cong chiều cao chung theo từng ô</translation>
</message>
<message>
  <source>A plot with too few heights for a curve of its own still moves the pooled one up or down.</source>
  <translation>Ô có quá ít cây đo cao để lập đường cong riêng vẫn nâng hoặc hạ đường cong chung.</translation>
</message>
<message>
  <source>Use the list of common Vietnamese tree names</source>
  <translation>Dùng danh lục tên cây thông dụng tiếng Việt</translation>
</message>
<message>
  <source>For names that your table of names lacks. The list is model-made, and its rows are flagged.</source>
  <translation>Cho những tên không có trong bảng tên của bạn. Danh lục do mô hình AI lập, và các dòng dùng nó được gắn cờ.</translation>
</message>
<message>
  <source>Published height curve</source>
  <translation>Đường cong chiều cao đã công bố</translation>
</message>
<message>
  <source>For trees that no fitted curve reaches. Each is from one site of the North Central Coast.</source>
  <translation>Dùng cho cây không có đường cong tự lập nào áp dụng được. Mỗi đường lấy từ một địa điểm ở Bắc Trung Bộ.</translation>
</message>
<message>
  <source>Stem volume of evergreen trees</source>
  <translation>Thể tích thân cây rừng thường xanh</translation>
</message>
<message>
  <source>The form factor, or the equation of one site of the North Central Coast.</source>
  <translation>Hình số, hoặc phương trình của một địa điểm ở Bắc Trung Bộ.</translation>
</message>
<message>
  <source>Carbon fraction</source>
  <translation>Tỷ lệ các-bon</translation>
</message>
<message>
  <source>Of dry biomass; 0.47 after IPCC (2006).</source>
  <translation>Trong sinh khối khô; 0,47 theo IPCC (2006).</translation>
</message>
<message>
  <source>Root-to-shoot ratio</source>
  <translation>Tỷ lệ rễ trên sinh khối trên mặt đất</translation>
</message>
<message>
  <source>Left empty: 0.205 up to 125 t/ha and 0.235 above (Mokany et al. 2006), and the root equation for mangroves. 0 leaves roots out.</source>
  <translation>Nếu để trống: 0,205 khi đến 125 tấn/ha và 0,235 khi cao hơn (Mokany và cs. 2006); rừng ngập mặn dùng phương trình rễ. 0 là không tính rễ.</translation>
</message>
<message>
  <source>Least error of an equation (%)</source>
  <translation>Sai số tối thiểu của phương trình (%)</translation>
</message>
<message>
  <source>What all the trees of one equation share: 3 to 27%, by the number of sites behind it. Raise it here.</source>
  <translation>Sai số chung của mọi cây dùng một phương trình: 3 đến 27%, tùy số địa điểm chặt hạ. Có thể nâng lên tại đây.</translation>
</message>
<message>
  <source>The trees of one site err together. Left empty: 17 to 27%, by the equation. 0 leaves it out.</source>
  <translation>Các cây cùng một địa điểm sai lệch cùng chiều. Để trống: 17 đến 27%, tùy phương trình. Nhập 0 để bỏ qua.</translation>
</message>
<message>
  <source>Error of a diameter (%)</source>
  <translation>Sai số đo đường kính (%)</translation>
</message>
<message>
  <source>The standard deviation of one measurement.</source>
  <translation>Độ lệch chuẩn của một lần đo.</translation>
</message>
<message>
  <source>Sets of equations</source>
  <translation>Các bộ phương trình</translation>
</message>
<message>
  <source>Age</source>
  <translation>Tuổi</translation>
</message>
<message>
  <source>In years.</source>
  <translation>Tính bằng năm.</translation>
</message>
<message>
  <source>Mean diameter</source>
  <translation>Đường kính bình quân</translation>
</message>
<message>
  <source>Best the quadratic mean, at 1.3 m.</source>
  <translation>Tốt nhất là đường kính bình quân theo tiết diện, ở độ cao 1,3 m.</translation>
</message>
<message>
  <source>Mean height</source>
  <translation>Chiều cao bình quân</translation>
</message>
<message>
  <source>Total height.</source>
  <translation>Chiều cao vút ngọn.</translation>
</message>
<message>
  <source>Volume (m³/ha)</source>
  <translation>Trữ lượng gỗ (m³/ha)</translation>
</message>
<message>
  <source>Of the stems, over bark, per hectare and not for the whole stand.</source>
  <translation>Của thân cây, cả vỏ, tính trên một héc-ta chứ không phải cả lô.</translation>
</message>
<message>
  <source>Seed</source>
  <translation>Số khởi tạo ngẫu nhiên</translation>
</message>
<message>
  <source>The same seed gives the same result.</source>
  <translation>Cùng số khởi tạo thì cho cùng kết quả.</translation>
</message>
<message>
  <source>Of all that this run writes. auto follows QGIS.</source>
  <translation>Của mọi nội dung mà lần chạy này ghi ra. auto theo ngôn ngữ của QGIS.</translation>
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
  <source>Give it to a calculation as EQUATION_FILE.</source>
  <translation>Đưa tệp này vào phép tính qua EQUATION_FILE.</translation>
</message>
<message>
  <source>A row for each column of each input, with its role, its unit and what that decision rests on.</source>
  <translation>Mỗi cột của từng đầu vào có một dòng, ghi vai trò, đơn vị và căn cứ xác định.</translation>
</message>
<message>
  <source>How the columns were read</source>
  <translation>Cách đọc các cột</translation>
</message>
<message>
  <source>The stem is far thicker than is usual here. Check the decimal mark.</source>
  <translation>Cây to hơn hẳn mức thường gặp ở đây. Hãy kiểm tra dấu thập phân.</translation>
</message>
<message>
  <source>The stem is thinner than the {threshold:g} cm from which trees are measured.</source>
  <translation>Cây nhỏ hơn ngưỡng đo đếm {threshold:g} cm.</translation>
</message>
<message>
  <source>The height does not suit the diameter. Check both; the top may also be broken.</source>
  <translation>Chiều cao không tương xứng với đường kính. Hãy kiểm tra cả hai; cũng có thể cây bị gãy ngọn.</translation>
</message>
<message>
  <source>The height is far from those of other trees this thick.</source>
  <translation>Chiều cao khác xa các cây khác cùng đường kính.</translation>
</message>
<message>
  <source>Another row has the same plot, tree number and diameter. Remove one if it is the same stem.</source>
  <translation>Một dòng khác có cùng ô, số hiệu cây và đường kính. Hãy xóa một dòng nếu đó là cùng một thân.</translation>
</message>
<message>
  <source>Check the area and the units.</source>
  <translation>Hãy kiểm tra diện tích và đơn vị.</translation>
</message>
<message>
  <source>One tree row has most of the biomass, so check that row.</source>
  <translation>Phần lớn lượng này nằm ở một dòng, vì vậy hãy kiểm tra dòng đó.</translation>
</message>
<message>
  <source>{agb:,.1f} t/ha and a basal area of {area:,.1f} m²/ha are hard to believe.</source>
  <translation>{agb:,.1f} tấn/ha và tiết diện ngang {area:,.1f} m²/ha là khó tin.</translation>
</message>
<message>
  <source>Its trees are much thicker for their heights than those of the other plots. Check whether the crew wrote girths in place of diameters.</source>
  <translation>So với cây cùng chiều cao ở các ô khác, cây trong ô này to hơn nhiều. Hãy kiểm tra xem tổ điều tra có ghi chu vi thay cho đường kính không.</translation>
</message>
<message>
  <source>Another plot has the same coordinates.</source>
  <translation>Một ô khác có cùng tọa độ.</translation>
</message>
<message>
  <source>{table}: not one of the {count:,} live trees could be computed.</source>
  <translation>{table}: không tính được cây nào trong số {count:,} cây sống.</translation>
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
  <source>Volumes of whole stands need the stands' areas. Give polygons, or STAND_AREA.</source>
  <translation>Trữ lượng của cả lô cần có diện tích lô. Hãy dùng đa giác, hoặc STAND_AREA.</translation>
</message>
<message>
  <source>it was read as m³/ha. If it is the whole stand's, give the areas and VOLUME_UNIT=m3.</source>
  <translation>cột được đọc là m³/ha. Nếu đó là trữ lượng cả lô, hãy cho diện tích và đặt VOLUME_UNIT=m3.</translation>
</message>
<message>
  <source>it seems to be the volume of the whole stand. As such the median is {whole:,.1f} m³/ha; as given, {given:,.1f}.</source>
  <translation>đây có vẻ là trữ lượng của cả lô. Hiểu như vậy thì trung vị là {whole:,.1f} m³/ha; để nguyên thì là {given:,.1f}.</translation>
</message>
<message>
  <source>It is the whole stand's</source>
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
  <source>{table}: no volume is known. Choose a column in m³/ha under VOLUME, or the stems per hectare under STEMS, with DBH and HEIGHT.</source>
  <translation>{table}: không có trữ lượng gỗ. Hãy chọn một cột tính bằng m³/ha ở VOLUME, hoặc số cây trên héc-ta ở STEMS, cùng DBH và HEIGHT.</translation>
</message>
<message>
  <source>The stand has neither a volume nor stems, diameter and height.</source>
  <translation>Lô không có trữ lượng gỗ, cũng không có đủ số cây, đường kính và chiều cao.</translation>
</message>
<message>
  <source>It has no result.</source>
  <translation>Lô không có kết quả.</translation>
</message>
<message>
  <source>The volume is far from what the stems, diameter and height give. Is it per hectare?</source>
  <translation>Trữ lượng gỗ khác xa mức tính từ số cây, đường kính và chiều cao. Có đúng là trên một héc-ta không?</translation>
</message>
<message>
  <source>{count:,} stands, with {share:.0f}% of the volume, are of species such as {names}. The MODEL was fitted for acacia, and does not suit them.</source>
  <translation>{count:,} lô, chiếm {share:.0f}% trữ lượng gỗ, thuộc các loài như {names}. MODEL được xây dựng cho keo, nên không phù hợp với các loài này.</translation>
</message>
<message>
  <source>Choose the MODEL "own", and give the FACTOR of each species in a run of its own</source>
  <translation>Chọn MODEL "own", rồi chạy riêng từng loài với FACTOR của loài đó</translation>
</message>
<message>
  <source>Give an EQUATION_FILE with a factor for these species</source>
  <translation>Cung cấp EQUATION_FILE có hệ số cho các loài này</translation>
</message>
<message>
  <source>The expansion factor needs {names}. Give them, or choose another MODEL.</source>
  <translation>Hệ số chuyển đổi cần {names}. Hãy cho các số liệu đó, hoặc chọn MODEL khác.</translation>
</message>
<message>
  <source>the median is {median:,.0f}, which is too much for a stand in ha.</source>
  <translation>trung vị là {median:,.0f}, quá lớn đối với một lô nếu tính bằng ha.</translation>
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
  <source>the species' mean</source>
  <translation>trung bình của loài</translation>
</message>
<message>
  <source>the genus's mean</source>
  <translation>trung bình của chi</translation>
</message>
<message>
  <source>the family's mean</source>
  <translation>trung bình của họ</translation>
</message>
<message>
  <source>the plot's mean</source>
  <translation>trung bình của ô</translation>
</message>
<message>
  <source>the mangroves' mean</source>
  <translation>trung bình của cây ngập mặn</translation>
</message>
<message>
  <source>{computed:,} of {rows:,} tree rows were computed; {done:,} of {plots:,} plots have a result.</source>
  <translation>Đã tính {computed:,} trong số {rows:,} dòng cây; {done:,} trong số {plots:,} ô có kết quả.</translation>
</message>
<message>
  <source>Equations of {set} (rows): {tally}</source>
  <translation>Phương trình của {set} (số dòng): {tally}</translation>
</message>
<message>
  <source>Heights (rows): {tally}</source>
  <translation>Chiều cao (số dòng): {tally}</translation>
</message>
<message>
  <source>Wood densities (rows): {tally}</source>
  <translation>Khối lượng thể tích gỗ (số dòng): {tally}</translation>
</message>
<message>
  <source>Bole, branches and leaves have equations of their own and don't add up to the biomass.</source>
  <translation>Thân, cành và lá có phương trình riêng, nên cộng lại không bằng sinh khối.</translation>
</message>
<message>
  <source>No tree took a calibrated equation of the equation file. Check that the plots have the forest type of the calibration.</source>
  <translation>Không cây nào dùng phương trình đã hiệu chỉnh trong tệp phương trình. Hãy kiểm tra xem các ô có thuộc đúng kiểu rừng đã chọn khi hiệu chỉnh không.</translation>
</message>
<message>
  <source>Trees with {share:.0f}% of the biomass took an equation that was calibrated for one site. All their plots must lie at that site.</source>
  <translation>Các cây chiếm {share:.0f}% sinh khối dùng phương trình đã hiệu chỉnh cho một địa điểm. Mọi ô có các cây này phải nằm tại địa điểm đó.</translation>
</message>
<message>
  <source>{ids}: the file gives no rmspe or no n, so the errors use 42% and 30 trees.</source>
  <translation>{ids}: tệp không ghi rmspe hoặc n, nên sai số được tính với 42% và 30 cây.</translation>
</message>
<message>
  <source>Huy (2014) advises against the family equations: the national one does about as well.</source>
  <translation>Huy (2014) không khuyến nghị các phương trình theo họ: phương trình toàn quốc cho kết quả tương đương.</translation>
</message>
<message>
  <source>Trees with {share:.0f}% of the biomass have the flag {flag}. {meaning}</source>
  <translation>Các cây chiếm {share:.0f}% sinh khối có cờ {flag}. {meaning}</translation>
</message>
<message>
  <source>Most of the plot is {species}, but its equations are for another forest. Check its forest type.</source>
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
  <source>The equations of {set} need {what}, and the tree has none.</source>
  <translation>Các phương trình của {set} cần {what}, mà cây không có.</translation>
</message>
<message>
  <source>{set} has no equation for this forest type, eco-region, taxon or size.</source>
  <translation>{set} không có phương trình cho kiểu rừng, vùng sinh thái, loài hoặc kích thước này.</translation>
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
  <source>"{name}" has more than {most} values, so it is no map of classes. Reclassify it first.</source>
  <translation>"{name}" có hơn {most} giá trị, nên không phải là bản đồ trạng thái. Hãy phân loại lại trước.</translation>
</message>
<message>
  <source>{value} in {count:,} cell(s)</source>
  <translation>{value} ở {count:,} điểm ảnh</translation>
</message>
<message>
  <source>"{name}" holds codes that it does not declare, such as for water or missing data: {codes}. These cells count as no data. Check that no forest lies there.</source>
  <translation>"{name}" có các mã không được khai báo, như mã mặt nước hoặc mã thiếu dữ liệu: {codes}. Các điểm ảnh này được coi là không có dữ liệu. Hãy kiểm tra rằng ở đó không có rừng.</translation>
</message>
<message>
  <source>Maps need GDAL's Python package, osgeo, which QGIS has. Install it, or run this in QGIS.</source>
  <translation>Lập bản đồ cần gói Python của GDAL là osgeo, có sẵn trong QGIS. Hãy cài gói đó, hoặc chạy trong QGIS.</translation>
</message>
<message>
  <source>In "{name}", resampling has blurred the code {code:.10g}, such as for water, into the cells around it. The {count:,} cells with values beyond {limit:g} count as no data, and so does a border of {width} cell(s) around the code. To keep that border, resample the original raster by the nearest neighbour.</source>
  <translation>Trong "{name}", việc lấy mẫu lại đã làm nhòe mã {code:.10g}, chẳng hạn mã mặt nước, sang các điểm ảnh xung quanh. {count:,} điểm ảnh có giá trị vượt {limit:g} được coi là không có dữ liệu, cùng với một dải rộng {width} điểm ảnh quanh mã đó. Để giữ dải này, hãy lấy mẫu lại raster gốc theo điểm ảnh gần nhất.</translation>
</message>
<message>
  <source>"{name}" has {count:,} cells with values from {low:,.0f} to {high:,.0f}, which change its mean by {effect:,.0f}%. They seem to be a code, such as 101 for water, that resampling has blurred. Some blurred cells look like real measurements, so they can't all be found.</source>
  <translation>"{name}" có {count:,} điểm ảnh với giá trị từ {low:,.0f} đến {high:,.0f}, làm trung bình của raster thay đổi {effect:,.0f}%. Chúng có vẻ là một mã, như 101 cho mặt nước, đã bị nhòe khi lấy mẫu lại. Một số điểm ảnh bị nhòe trông giống số đo thật, nên không thể tìm ra hết.</translation>
</message>
<message>
  <source>Resample the original raster by the nearest neighbour</source>
  <translation>Lấy mẫu lại raster gốc theo điểm ảnh gần nhất</translation>
</message>
<message>
  <source>In "{name}", {share:.0f}% of the cells have the value {value:g}, and no other value is below 0. It was used as a measurement. If it means no data, set it as no data in the layer's Properties &gt; Transparency.</source>
  <translation>Trong "{name}", {share:.0f}% số điểm ảnh có giá trị {value:g}, và không có giá trị nào khác nhỏ hơn 0. Giá trị này đã được dùng như một số đo. Nếu nó có nghĩa là không có dữ liệu, hãy khai báo như vậy trong Properties &gt; Transparency của lớp.</translation>
</message>
<message>
  <source>"{name}" holds only the values {values}, so it seems to be a map of classes. Give a raster of heights or cover. For classes, use Regional carbon with their polygons.</source>
  <translation>"{name}" chỉ có các trị số {values}, nên có vẻ là bản đồ phân loại. Hãy dùng raster chiều cao hoặc độ tàn che. Với bản đồ phân loại, hãy dùng Các-bon theo vùng với các đa giác của nó.</translation>
</message>
<message>
  <source>Choose one to {most} rasters under RASTERS.</source>
  <translation>Hãy chọn từ một đến {most} raster ở RASTERS.</translation>
</message>
<message>
  <source>"{name}" has no coordinate system. Give it its own with Raster &gt; Projections &gt; Assign Projection.</source>
  <translation>"{name}" không có hệ tọa độ. Hãy gán hệ tọa độ đúng bằng Raster &gt; Projections &gt; Assign Projection.</translation>
</message>
<message>
  <source>"{name}" has {count} bands. The first was used.</source>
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
  <source>In "{name}", these values count as no data, as set on its layer: {values}.</source>
  <translation>Trong "{name}", các giá trị sau được coi là không có dữ liệu, theo thiết lập của lớp: {values}.</translation>
</message>
<message>
  <source>The no-data value of the file "{name}", {value:.10g}, is switched off on its layer and was not applied.</source>
  <translation>Giá trị không có dữ liệu của tệp "{name}", {value:.10g}, đã bị tắt trên lớp nên không được áp dụng.</translation>
</message>
<message>
  <source>The first of several rasters must have north at its top. Put another first.</source>
  <translation>Khi có nhiều raster, raster đầu tiên phải có hướng bắc ở phía trên. Hãy đặt raster khác lên đầu.</translation>
</message>
<message>
  <source>"{name}" is damaged ({cause}). Get the file again.</source>
  <translation>"{name}" bị hỏng ({cause}). Hãy lấy lại tệp.</translation>
</message>
<message>
  <source>{name}: "{value}" can't be opened. Check the path, and that it is a raster file.</source>
  <translation>{name}: không mở được "{value}". Hãy kiểm tra đường dẫn, và xem đó có phải tệp raster không.</translation>
</message>
<message>
  <source>{table}, column "{column}": {sentence}</source>
  <translation>{table}, cột "{column}": {sentence}</translation>
</message>
<message>
  <source>COLUMNS gives the role "{role}" to {columns} of {table}, but only one column can have it. Keep one.</source>
  <translation>COLUMNS gán vai trò "{role}" cho {columns} của {table}, nhưng chỉ một cột được có vai trò này. Hãy giữ lại một cột.</translation>
</message>
<message>
  <source>{table} has no column "{name}", which {parameter} names. Its columns are {columns}.</source>
  <translation>{table} không có cột "{name}" mà {parameter} chỉ định. Các cột hiện có là {columns}.</translation>
</message>
<message>
  <source>{table}: no column was recognised as the {what}. Choose it under {parameter}. The columns are {columns}.</source>
  <translation>{table}: không nhận ra cột nào là {what}. Hãy chọn cột ở {parameter}. Các cột hiện có là {columns}.</translation>
</message>
<message>
  <source>it is empty. Which column holds the {what}?</source>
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
  <source>{table} needs the columns {needed}. It lacks {lacking}.</source>
  <translation>{table} cần có các cột {needed}. Bảng còn thiếu {lacking}.</translation>
</message>
<message>
  <source>{table} has more than {most:,} rows. Correct the file itself.</source>
  <translation>{table} có hơn {most:,} dòng. Hãy sửa trực tiếp trong tệp số liệu.</translation>
</message>
<message>
  <source>{where}: a correction needs a table, and the number of a line, as the table of problems gives them.</source>
  <translation>{where}: mỗi mục sửa cần có tên bảng và số thứ tự dòng, đúng như ghi trong bảng các vấn đề.</translation>
</message>
<message>
  <source>{where}: the cell is empty. Write the header of the column to correct. To leave the whole row out, leave "now" empty too.</source>
  <translation>{where}: ô dữ liệu trống. Hãy ghi tiêu đề của cột cần sửa. Muốn loại cả dòng, hãy để trống cả "now".</translation>
</message>
<message>
  <source>{where}: another correction gives this cell another value. Keep one.</source>
  <translation>{where}: một mục sửa khác gán giá trị khác cho ô dữ liệu này. Hãy giữ lại một mục.</translation>
</message>
<message>
  <source>{where}: several sheets or files have a line {line}. Under "table", write one of {places}.</source>
  <translation>{where}: nhiều trang tính hoặc tệp cùng có dòng {line}. Ở cột "table", hãy ghi một trong các tên {places}.</translation>
</message>
<message>
  <source>{where}: {table} has no row of data on line {line}. If the file has changed, correct the line or remove the correction.</source>
  <translation>{where}: {table} không có số liệu ở dòng {line}. Nếu tệp đã thay đổi, hãy sửa số thứ tự dòng hoặc xóa mục sửa này.</translation>
</message>
<message>
  <source>{where}: {table} has no column "{name}". Its columns are {columns}.</source>
  <translation>{where}: {table} không có cột "{name}". Các cột hiện có là {columns}.</translation>
</message>
<message>
  <source>{where}: the correction is for a cell that was "{was}", but {place} now holds {cells}. The file has changed, so check the correction, and update or remove it.</source>
  <translation>{where}: mục sửa này dành cho ô dữ liệu có giá trị "{was}", nhưng {place} hiện ghi {cells}. Tệp đã thay đổi, vì vậy hãy kiểm tra mục sửa, rồi cập nhật hoặc xóa đi.</translation>
</message>
<message>
  <source>The row was left out, as CORRECTIONS says.</source>
  <translation>Dòng này đã bị loại theo CORRECTIONS.</translation>
</message>
<message>
  <source>It was changed to "{now}", as CORRECTIONS says.</source>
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
  <source>{where}: the row has {found} cells, but the header has {width}. If a value holds the separator, as a decimal comma may, put it in quotation marks or save the file with semicolons. You can also leave the row out under CORRECTIONS.</source>
  <translation>{where}: dòng có {found} giá trị, nhưng tiêu đề có {width} cột. Nếu một giá trị chứa dấu phân cách, như dấu phẩy thập phân, hãy đặt nó trong ngoặc kép hoặc lưu tệp với dấu chấm phẩy. Bạn cũng có thể loại dòng này ở CORRECTIONS.</translation>
</message>
<message>
  <source>{table}, column "{column}": each value also applies to the empty cells below it.</source>
  <translation>{table}, cột "{column}": mỗi giá trị được dùng cho cả các dòng bỏ trống bên dưới.</translation>
</message>
<message>
  <source>{table} is typed in the old font {font}, and was read as such.</source>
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
  <source>{name} has {found:,} {what}; the limit is {most:,}. Remove what is not needed, or split the file.</source>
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
  <source>{table} is empty: it has not even a row of headers.</source>
  <translation>{table} trống: không có cả dòng tiêu đề.</translation>
</message>
<message>
  <source>{table}: only the sheet "{sheet}" was read. Give the file itself to read {others} too.</source>
  <translation>{table}: chỉ trang tính "{sheet}" được đọc. Hãy chọn chính tệp để đọc cả {others}.</translation>
</message>
<message>
  <source>{table}: it is not clear which of the sheets {sheets} to use.</source>
  <translation>{table}: không rõ cần dùng trang tính nào trong {sheets}.</translation>
</message>
<message>
  <source>Take the sheet "{sheet}"</source>
  <translation>Dùng trang tính "{sheet}"</translation>
</message>
<message>
  <source>{table}: the sheet "{sheet}" looks like a tree list, but was not read, because no column was recognised as the diameter. If it is one of {columns}, set COLUMNS="{first}=dbh".</source>
  <translation>{table}: trang tính "{sheet}" trông giống danh sách cây, nhưng không được đọc vì không nhận ra cột nào là đường kính. Nếu đường kính là một trong các cột {columns}, hãy đặt COLUMNS="{first}=dbh".</translation>
</message>
<message>
  <source>The row is hidden in the spreadsheet. If it should not count, delete it or leave it out under CORRECTIONS.</source>
  <translation>Dòng này bị ẩn trong bảng tính. Nếu không muốn tính, hãy xóa dòng hoặc loại dòng ở CORRECTIONS.</translation>
</message>
<message>
  <source>It was read like the other rows.</source>
  <translation>Dòng này được đọc như các dòng khác.</translation>
</message>
<message>
  <source>{table} must be a table, or the path of one.</source>
  <translation>{table} phải là một bảng, hoặc đường dẫn đến bảng.</translation>
</message>
<message>
  <source>{table}: the file "{path}" can't be opened ({cause}). Check the path, and close it in other programs.</source>
  <translation>{table}: không mở được tệp "{path}" ({cause}). Hãy kiểm tra đường dẫn, và đóng tệp trong các chương trình khác.</translation>
</message>
<message>
  <source>{file}: the sheets {sheets} are hidden, and were not read.</source>
  <translation>{file}: các trang tính {sheets} bị ẩn nên không được đọc.</translation>
</message>
<message>
  <source>{table} has two columns called {name}. Rename one.</source>
  <translation>{table} có hai cột cùng tên {name}. Hãy đổi tên một cột.</translation>
</message>
<message>
  <source>sheet</source>
  <translation>trang tính</translation>
</message>
<message>
  <source>{table}: the sheets {sheets} have diameters but no plot ids, so each was taken as one plot. If they only repeat trees of "{other}", choose that sheet alone.</source>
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
  <source>{name} is not text in a known encoding. Save it as "CSV UTF-8" or as a workbook.</source>
  <translation>{name} không phải là văn bản theo bảng mã đã biết. Hãy lưu dưới dạng "CSV UTF-8" hoặc bảng tính.</translation>
</message>
<message>
  <source>{where}: a cell is too long, or opens a quotation mark (") and never closes it. Mend that cell.</source>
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
  <source>This is not an area.</source>
  <translation>Đây không phải là diện tích.</translation>
</message>
<message>
  <source>This is not a radius.</source>
  <translation>Đây không phải bán kính.</translation>
</message>
<message>
  <source>This is not the length of a plot's side.</source>
  <translation>Đây không phải là chiều dài cạnh ô.</translation>
</message>
<message>
  <source>This is not a height at which a stem is measured.</source>
  <translation>Đây không phải là độ cao của vị trí đo trên thân cây.</translation>
</message>
<message>
  <source>the header's unit ({units}) is unclear.</source>
  <translation>đơn vị trong tiêu đề ({units}) không rõ.</translation>
</message>
<message>
  <source>read in {unit}, as {parameter} says, against its header.</source>
  <translation>được đọc theo {unit}, như {parameter} chỉ định, khác với tiêu đề.</translation>
</message>
<message>
  <source>the header says girth, but {parameter} says that these are diameters.</source>
  <translation>tiêu đề ghi là chu vi, nhưng {parameter} cho biết đây là đường kính.</translation>
</message>
<message>
  <source>the values are numbers of pixels. Say how large one pixel is.</source>
  <translation>các giá trị là số điểm ảnh. Hãy cho biết kích thước của một điểm ảnh.</translation>
</message>
<message>
  <source>It is something else, to be left aside</source>
  <translation>Đó là số liệu khác, hãy bỏ qua cột</translation>
</message>
<message>
  <source>the file gives it several units ({units}). Which is right?</source>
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
  <source>its unit is {unit}, which measures {quantity}, so it cannot be the {role}. Choose another column, or give the right unit if the file is wrong.</source>
  <translation>đơn vị của cột là {unit}, dùng để đo {quantity}, nên cột không thể là {role}. Hãy chọn cột khác, hoặc ghi đơn vị đúng nếu tệp ghi sai.</translation>
</message>
<message>
  <source>a rate for each year</source>
  <translation>mức thay đổi hằng năm</translation>
</message>
<message>
  <source>a mass</source>
  <translation>khối lượng</translation>
</message>
<message>
  <source>a note gives its unit as "{word}", which is not known, so it was read in {unit}. If that is wrong, give the unit under COLUMNS.</source>
  <translation>một ghi chú cho biết đơn vị của cột là "{word}", nhưng không nhận ra đơn vị này, nên cột được đọc theo {unit}. Nếu sai, hãy ghi đơn vị ở COLUMNS.</translation>
</message>
<message>
  <source>the median is {median:g}, which is not believable in {unit}.</source>
  <translation>trung vị là {median:g}, khó tin nếu tính bằng {unit}.</translation>
</message>
<message>
  <source>cells such as 20x25 are the sides in metres.</source>
  <translation>các giá trị như 20x25 là chiều dài hai cạnh, tính bằng mét.</translation>
</message>
<message>
  <source>the layer "{layer}" was read, and not {others}. For another, add |layername= and its name to the path.</source>
  <translation>đã đọc lớp "{layer}", không đọc {others}. Muốn đọc lớp khác, hãy thêm |layername= và tên lớp vào đường dẫn.</translation>
</message>
<message>
  <source>{name}: the workbook can't be read ({cause}). Open it, remove any password and save it again as .xlsx.</source>
  <translation>{name}: không đọc được bảng tính ({cause}). Hãy mở tệp, bỏ mật khẩu nếu có, rồi lưu lại dưới dạng .xlsx.</translation>
</message>
<message>
  <source>{name}: an .xls file with a formula or a hidden sheet needs the Python package xlrd. Install that, or save the file as .xlsx.</source>
  <translation>{name}: tệp .xls có công thức hoặc trang tính ẩn cần gói Python xlrd. Hãy cài gói đó, hoặc lưu tệp thành .xlsx.</translation>
</message>
<message>
  <source>Longitude and latitude seem to be swapped.</source>
  <translation>Có vẻ kinh độ và vĩ độ bị đảo cho nhau.</translation>
</message>
<message>
  <source>These zones would put the plots on land: {zones}.</source>
  <translation>Với các múi chiếu sau, các ô sẽ nằm trên đất liền: {zones}.</translation>
</message>
<message>
  <source>X holds the northing.</source>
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
  <source>The bundled outline of Viet Nam leaves out distant islands. An official map needs your own base map.</source>
  <translation>Đường bao Việt Nam có sẵn không thể hiện các đảo và quần đảo xa bờ. Bản đồ chính thức phải dùng bản đồ nền của bạn.</translation>
</message>
<message>
  <source>Calibration of an allometric equation</source>
  <translation>Hiệu chỉnh phương trình sinh khối</translation>
</message>
<message>
  <source>The local trees and the equation</source>
  <translation>Cây giải tích tại chỗ so với phương trình</translation>
</message>
<message>
  <source>Each dot is a weighed tree. A tree above the line is heavier than the equation predicts. Both axes are logarithmic.</source>
  <translation>Mỗi chấm là một cây đã cân. Cây nằm phía trên đường thẳng nặng hơn trị số dự đoán của phương trình. Cả hai trục theo thang lô-ga-rít.</translation>
</message>
<message>
  <source>What more trees would gain</source>
  <translation>Cân thêm cây sẽ được gì</translation>
</message>
<message>
  <source>Choose the trees at random from all parts of the site. Trees that are chosen for their good form bias the factor.</source>
  <translation>Hãy chọn cây ngẫu nhiên trên khắp địa điểm. Chọn cây vì có hình dáng đẹp sẽ làm hệ số hiệu chỉnh bị sai lệch.</translation>
</message>
<message>
  <source>The calibrated equations</source>
  <translation>Các phương trình đã hiệu chỉnh</translation>
</message>
<message>
  <source>The weighed trees</source>
  <translation>Các cây đã cân</translation>
</message>
<message>
  <source>Methods</source>
  <translation>Phương pháp</translation>
</message>
<message>
  <source>Factor</source>
  <translation>Hệ số hiệu chỉnh</translation>
</message>
<message>
  <source>{confidence:g}% interval</source>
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
  <source>Weighed trees</source>
  <translation>Cây đã cân</translation>
</message>
<message>
  <source>Before</source>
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
  <source>Together the trees weigh {weighed} kg, and the original equation predicts {predicted} kg, so their plain ratio is {ratio}.</source>
  <translation>Các cây nặng tổng cộng {weighed} kg, còn phương trình gốc dự đoán {predicted} kg, nên tỷ số giữa hai tổng là {ratio}.</translation>
</message>
<message>
  <source>That ratio depends mostly on the few largest trees. The factor uses all the trees, and stays closer to 1 when there are few of them.</source>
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
  <source>A tree takes the equation that its measurements allow, so each equation has its own factor.</source>
  <translation>Mỗi cây dùng phương trình phù hợp với các số đo hiện có, nên mỗi phương trình có hệ số hiệu chỉnh riêng.</translation>
</message>
<message>
  <source>The factor is the random effect of this site, predicted from ln(weighed mass / predicted mass) by best linear unbiased prediction, and corrected for the bias of the logarithm.</source>
  <translation>Hệ số hiệu chỉnh là ảnh hưởng ngẫu nhiên của địa điểm này, được dự đoán từ ln(khối lượng cân / khối lượng dự đoán) bằng phương pháp dự đoán tuyến tính không chệch tốt nhất (BLUP), và đã hiệu chỉnh sai lệch do lấy lô-ga-rít.</translation>
</message>
<message>
  <source>The model has three standard deviations: {level} for the level of the equation at a new site, {exponent} for the exponent of the diameter, and {residual} for a single tree.</source>
  <translation>Mô hình có ba độ lệch chuẩn: {level} cho mức chung của phương trình tại một địa điểm mới, {exponent} cho số mũ của đường kính, và {residual} cho từng cây riêng lẻ.</translation>
</message>
<message>
  <source>Where the equation does not state them, they come from the 58 sites of Chave et al. (2014).</source>
  <translation>Nếu phương trình không nêu các trị số này, chúng được lấy từ 58 địa điểm của Chave và cs. (2014).</translation>
</message>
<message>
  <source>The factor is estimated at a diameter of {dbh} cm, which is the biomass-weighted geometric mean.</source>
  <translation>Hệ số hiệu chỉnh được ước lượng tại đường kính {dbh} cm, là trung bình nhân của đường kính với trọng số là sinh khối.</translation>
</message>
<message>
  <source>Change of forest carbon</source>
  <translation>Biến động các-bon rừng</translation>
</message>
<message>
  <source>Living trees in remeasured plots. A gain is positive.</source>
  <translation>Cây sống trong các ô đo lại. Tăng mang dấu dương.</translation>
</message>
<message>
  <source>From the first stock to the second</source>
  <translation>Từ trữ lượng đầu đến trữ lượng sau</translation>
</message>
<message>
  <source>The mean plot, over the whole time between its visits. The axis does not start at 0.</source>
  <translation>Ô trung bình, trong toàn bộ thời gian giữa hai lần đo. Trục không bắt đầu từ 0.</translation>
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
  <source>Net change</source>
  <translation>Biến động ròng</translation>
</message>
<message>
  <source>t CO2e/yr</source>
  <translation>tấn CO2e/năm</translation>
</message>
<message>
  <source>t CO2e/ha/yr</source>
  <translation>tấn CO2e/ha/năm</translation>
</message>
<message>
  <source>t/ha/yr</source>
  <translation>tấn/ha/năm</translation>
</message>
<message>
  <source>{years:.1f} years apart</source>
  <translation>cách nhau {years:.1f} năm</translation>
</message>
<message>
  <source>Growth</source>
  <translation>Tăng trưởng</translation>
</message>
<message>
  <source>Recruits</source>
  <translation>Cây mới</translation>
</message>
<message>
  <source>Died</source>
  <translation>Chết</translation>
</message>
<message>
  <source>Cut</source>
  <translation>Bị chặt</translation>
</message>
<message>
  <source>Lost</source>
  <translation>Mất dấu</translation>
</message>
<message>
  <source>Not split</source>
  <translation>Không tách</translation>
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
  <source>Net change of CO2e: green is a gain, brown a loss, and grey has no result. Dots are plots.</source>
  <translation>Biến động ròng của CO2e: xanh là tăng, nâu là giảm, xám là không có kết quả. Các chấm là ô tiêu chuẩn.</translation>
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
  <source>Rests on</source>
  <translation>Căn cứ</translation>
</message>
<message>
  <source>Net change with its {confidence:g}% interval.</source>
  <translation>Biến động ròng và khoảng tin cậy {confidence:g}%.</translation>
</message>
<message>
  <source>Flag</source>
  <translation>Cờ</translation>
</message>
<message>
  <source>Meaning</source>
  <translation>Ý nghĩa</translation>
</message>
<message>
  <source>Net change = growth of the survivors + recruits − died − cut − lost, and each plot is divided by its own years. Recruits count whole; stems that died, were cut or have no later record count with their earlier biomass. A stem keeps one equation and one wood density at both censuses, and a plot keeps one root-to-shoot ratio. Estimated heights include the height growth of the stand, where the measured heights clearly show it. The sampling error is that of the paired differences. The model errors include the level of each equation, and the exponent of its diameter, which matters where small stems grow and large stems die.</source>
  <translation>Biến động ròng = tăng trưởng của cây còn sống + cây mới − chết − bị chặt − mất dấu, và mỗi ô được chia cho số năm của chính nó. Cây mới được tính toàn bộ; cây chết, bị chặt hoặc không có số liệu sau được tính theo sinh khối lần trước. Một thân cây dùng cùng một phương trình và một khối lượng thể tích gỗ ở cả hai lần đo, và một ô dùng cùng một tỷ lệ rễ trên sinh khối trên mặt đất. Chiều cao ước tính có tính đến tăng trưởng chiều cao của lâm phần, nếu các chiều cao đo được thể hiện rõ điều đó. Sai số lấy mẫu tính từ hiệu số theo cặp. Sai số mô hình gồm sai số về mức chung của từng phương trình và về số mũ của đường kính; sai số của số mũ đáng kể ở nơi cây nhỏ lớn lên còn cây lớn chết đi.</translation>
</message>
<message>
  <source>Summary</source>
  <translation>Tóm tắt</translation>
</message>
<message>
  <source>Parts</source>
  <translation>Thành phần</translation>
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
  <source>Above-ground biomass by {set} (t/ha)</source>
  <translation>Sinh khối trên mặt đất theo {set} (tấn/ha)</translation>
</message>
<message>
  <source>Each set against {set}, on the same trees</source>
  <translation>Từng bộ so với {set}, trên cùng các cây</translation>
</message>
<message>
  <source>The differences come from the equations alone, and more plots don't shrink them.</source>
  <translation>Chênh lệch chỉ do phương trình, và thêm ô không làm nó giảm đi.</translation>
</message>
<message>
  <source>A set that has no equation for some of a plot's trees is not compared on that plot.</source>
  <translation>Bộ nào không có phương trình cho một số cây của ô thì không được so sánh trên ô đó.</translation>
</message>
<message>
  <source>Difference in above-ground biomass from {set} (%)</source>
  <translation>Chênh lệch sinh khối trên mặt đất so với {set} (%)</translation>
</message>
<message>
  <source>A dot for each plot; the diamond is the difference of the means.</source>
  <translation>Mỗi ô một dấu chấm; hình thoi là chênh lệch của các trung bình.</translation>
</message>
<message>
  <source>Set</source>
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
  <source>As Plot carbon fits them to fill missing heights</source>
  <translation>Theo cách công cụ Các-bon ô tiêu chuẩn lập để ước tính chiều cao còn thiếu</translation>
</message>
<message>
  <source>Five forms are fitted to each group, and the rising one with the least AIC is chosen. The output table has them all.</source>
  <translation>Năm dạng hàm được thử cho mỗi nhóm, và dạng đồng biến có AIC thấp nhất được chọn. Bảng kết quả có đủ cả năm dạng.</translation>
</message>
<message>
  <source>The curves with the widest scatter</source>
  <translation>Các đường cong phân tán nhất</translation>
</message>
<message>
  <source>Diameter (cm)</source>
  <translation>Đường kính (cm)</translation>
</message>
<message>
  <source>Height (m)</source>
  <translation>Chiều cao (m)</translation>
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
  <source>In a good fit the weighted residuals form an even band about 0, with nineteen of twenty between -2 and 2.</source>
  <translation>Khi mô hình phù hợp, phần dư có trọng số tạo thành một dải đều quanh 0, với mười chín trên hai mươi điểm nằm giữa -2 và 2.</translation>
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
  <source>of one tree</source>
  <translation>của một cây</translation>
</message>
<message>
  <source>All are fitted to the same trees, and the AIC is on one scale. The first is the simplest within 2 of the least AIC, among those whose coefficients are all significant.</source>
  <translation>Mọi dạng được ước lượng trên cùng các cây, và AIC cùng một thang. Dạng đầu tiên là dạng đơn giản nhất có AIC cách mức thấp nhất không quá 2, trong số các dạng mà mọi hệ số đều có ý nghĩa thống kê.</translation>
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
  <source>It was fitted on logarithms, where σ is the residual's standard deviation. The coefficient a includes the bias correction exp(s²/2) = {factor:.4f} (Baskerville 1972).</source>
  <translation>Phương trình được ước lượng trên lô-ga-rít, với σ là độ lệch chuẩn của phần dư. Hệ số a đã gồm hiệu chỉnh sai lệch exp(s²/2) = {factor:.4f} (Baskerville 1972).</translation>
</message>
<message>
  <source>By maximum likelihood. A tree's residual has the standard deviation σ·X^k, with X = {term}.</source>
  <translation>Theo phương pháp hợp lý cực đại. Phần dư của một cây có độ lệch chuẩn σ·X^k, với X = {term}.</translation>
</message>
<message>
  <source>By group</source>
  <translation>Theo nhóm</translation>
</message>
<message>
  <source>The fitted trees</source>
  <translation>Các cây dùng để lập phương trình</translation>
</message>
<message>
  <source>{count} random splits, {share:g}% tested</source>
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
  <source>Percent bias (+ is too low)</source>
  <translation>Sai lệch phần trăm (+ là quá thấp)</translation>
</message>
<message>
  <source>The last row is what to expect at a new site. The total of a group that was left out was off by {low:+.0f}% to {high:+.0f}% in nine cases of ten.</source>
  <translation>Dòng cuối là mức có thể gặp ở một địa điểm mới. Trong chín trên mười trường hợp, tổng của nhóm bị bỏ ra lệch từ {low:+.0f}% đến {high:+.0f}%.</translation>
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
  <source>left out for a fault: {count:,}</source>
  <translation>bị loại vì có lỗi: {count:,}</translation>
</message>
<message>
  <source>without a result: {count:,}</source>
  <translation>không có kết quả: {count:,}</translation>
</message>
<message>
  <source>Answer these first</source>
  <translation>Hãy trả lời trước</translation>
</message>
<message>
  <source>Plot carbon stops at these questions. Set the parameters of the right answer under the advanced parameters. The rest of this page rests on provisional answers.</source>
  <translation>Công cụ Các-bon ô tiêu chuẩn sẽ dừng ở các câu hỏi này. Hãy đặt tham số của câu trả lời đúng trong phần tham số nâng cao. Phần còn lại của trang dựa trên các câu trả lời tạm thời.</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Cảnh báo</translation>
</message>
<message>
  <source>No problem was found. A wrong value that is believable can't be found this way.</source>
  <translation>Không phát hiện vấn đề nào. Cách này không tìm được giá trị sai nhưng trông hợp lý.</translation>
</message>
<message>
  <source>What was computed</source>
  <translation>Nội dung đã tính</translation>
</message>
<message>
  <source>Mend these first</source>
  <translation>Cần sửa trước</translation>
</message>
<message>
  <source>They are in the order of the biomass that each touches in its plot. A tree without a result counts as an average one.</source>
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
  <source>For example</source>
  <translation>Ví dụ</translation>
</message>
<message>
  <source>Height and diameter</source>
  <translation>Chiều cao và đường kính</translation>
</message>
<message>
  <source>Measured</source>
  <translation>Đo được</translation>
</message>
<message>
  <source>Unlikely</source>
  <translation>Đáng ngờ</translation>
</message>
<message>
  <source>The measured trees, on logarithmic scales. The number beside a cross is its line.</source>
  <translation>Các cây đã đo, trên thang lô-ga-rít. Số bên cạnh dấu nhân là dòng của cây.</translation>
</message>
<message>
  <source>An emission is positive, and a removal negative.</source>
  <translation>Phát thải mang dấu dương, hấp thụ mang dấu âm.</translation>
</message>
<message>
  <source>Periods</source>
  <translation>Các kỳ</translation>
</message>
<message>
  <source>Period</source>
  <translation>Kỳ</translation>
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
  <source>no interval</source>
  <translation>không có khoảng tin cậy</translation>
</message>
<message>
  <source>{area:,.0f} ha changed their class</source>
  <translation>{area:,.0f} ha đã đổi trạng thái</translation>
</message>
<message>
  <source>gains spread over {years:g} years</source>
  <translation>mức tăng chia cho {years:g} năm</translation>
</message>
<message>
  <source>Removals (t CO2e/yr)</source>
  <translation>Hấp thụ (tấn CO2e/năm)</translation>
</message>
<message>
  <source>Brown is an emission, and green a removal.</source>
  <translation>Nâu là phát thải, xanh là hấp thụ.</translation>
</message>
<message>
  <source>The {count} largest are shown.</source>
  <translation>Chỉ hiển thị {count} đơn vị lớn nhất.</translation>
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
  <source>Reduction</source>
  <translation>Giảm phát thải</translation>
</message>
<message>
  <source>Deduction by {source}</source>
  <translation>Khấu trừ theo {source}</translation>
</message>
<message>
  <source>Reduction that is left</source>
  <translation>Giảm phát thải còn lại</translation>
</message>
<message>
  <source>The draws of the reduction. The blue ones make its {confidence:g}% interval, of ±{half:.1f}%.</source>
  <translation>Các lần mô phỏng lượng giảm phát thải. Phần màu xanh là khoảng tin cậy {confidence:g}%, bằng ±{half:.1f}%.</translation>
</message>
<message>
  <source>(others)</source>
  <translation>(khác)</translation>
</message>
<message>
  <source>Transitions: {period}</source>
  <translation>Chuyển đổi: {period}</translation>
</message>
<message>
  <source>Total</source>
  <translation>Tổng</translation>
</message>
<message>
  <source>Hectares, from ↓ to →</source>
  <translation>Héc-ta, từ ↓ sang →</translation>
</message>
<message>
  <source>The transitions that weigh most.</source>
  <translation>Các loại chuyển đổi có ảnh hưởng lớn nhất.</translation>
</message>
<message>
  <source>Not forest</source>
  <translation>Không có rừng</translation>
</message>
<message>
  <source>no stock</source>
  <translation>không có trữ lượng</translation>
</message>
<message>
  <source>a share of {name}</source>
  <translation>theo tỷ lệ của {name}</translation>
</message>
<message>
  <source>Class</source>
  <translation>Trạng thái</translation>
</message>
<message>
  <source>An emission is area × (stock before − stock after) × 44/12, divided by the years of its period. Ground that keeps its class counts as unchanged.</source>
  <translation>Phát thải bằng diện tích × (trữ lượng trước − trữ lượng sau) × 44/12, chia cho số năm của kỳ. Đất giữ nguyên trạng thái được coi là không đổi.</translation>
</message>
<message>
  <source>A gain is divided by {years:g} years if its period is shorter, since young forest does not reach the stock of its class at once. What regrows on ground that changed in an earlier period is not counted.</source>
  <translation>Mức tăng được chia cho {years:g} năm nếu kỳ ngắn hơn, vì rừng non không đạt ngay trữ lượng của trạng thái đó. Phần phục hồi trên đất đã chuyển đổi ở kỳ trước không được tính.</translation>
</message>
<message>
  <source>Areas are measured on the WGS 84 ellipsoid.</source>
  <translation>Diện tích được đo trên ê-líp-xô-ít WGS 84.</translation>
</message>
<message>
  <source>Several periods of one kind are averaged by their years.</source>
  <translation>Nhiều kỳ cùng loại được lấy trung bình theo số năm.</translation>
</message>
<message>
  <source>The {confidence:g}% intervals are percentiles of {draws:,} Monte Carlo draws (seed {seed}). Areas and stocks are drawn from normal distributions that are not cut off at 0. The areas are independent, and the stock of a class is drawn once for all its transitions and periods.</source>
  <translation>Các khoảng tin cậy {confidence:g}% là phân vị của {draws:,} lần mô phỏng Monte Carlo (số khởi tạo {seed}). Diện tích và trữ lượng được lấy từ phân bố chuẩn không cắt ở 0. Các diện tích độc lập với nhau, còn trữ lượng của một trạng thái được lấy một lần cho mọi chuyển đổi và mọi kỳ.</translation>
</message>
<message>
  <source>Strata of one survey share their model errors.</source>
  <translation>Các trạng thái rừng của cùng một đợt điều tra có chung sai số mô hình.</translation>
</message>
<message>
  <source>A class that is a share of another moves with it.</source>
  <translation>Trạng thái tính theo tỷ lệ của trạng thái khác thì biến động cùng với nó.</translation>
</message>
<message>
  <source>The deduction goes by the half-width of the 90% interval.</source>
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
  <source>Matrix</source>
  <translation>Ma trận</translation>
</message>
<message>
  <source>Transitions</source>
  <translation>Chuyển đổi</translation>
</message>
<message>
  <source>Without a stock</source>
  <translation>Thiếu trữ lượng</translation>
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
  <source>Chosen</source>
  <translation>Được chọn</translation>
</message>
<message>
  <source>The form is the one that best predicts plots left out of the fit; a curve must beat the line by 2%.</source>
  <translation>Dạng được chọn là dạng dự đoán tốt nhất cho các ô để ngoài khi lập mô hình; đường cong phải tốt hơn đường thẳng 2%.</translation>
</message>
<message>
  <source>The model's predictions are held between 0 and {most:g} times the highest plot. Then the cells of each stratum are scaled, so that their mean equals the estimate of that stratum.</source>
  <translation>Trị số dự đoán của mô hình được giới hạn từ 0 đến {most:g} lần trị số của ô cao nhất. Sau đó các điểm ảnh của từng trạng thái rừng được bình sai, để trung bình của chúng bằng ước tính của trạng thái đó.</translation>
</message>
<message>
  <source>The factors are: {factors}.</source>
  <translation>Các hệ số bình sai là: {factors}.</translation>
</message>
<message>
  <source>On {share:,.1f}% of the area a raster is beyond its range under the plots.</source>
  <translation>Trên {share:,.1f}% diện tích, có raster nằm ngoài phạm vi trị số của raster đó tại các ô.</translation>
</message>
<message>
  <source>The error map shows the uncertainty of a single plot-sized area. The uncertainty of a region's mean is much smaller. Take the totals of regions from the tables, not from the map.</source>
  <translation>Bản đồ sai số thể hiện độ không chắc chắn của một diện tích rộng bằng một ô. Độ không chắc chắn của trị số trung bình một vùng nhỏ hơn nhiều. Hãy lấy tổng của các vùng từ bảng, không lấy từ bản đồ.</translation>
</message>
<message>
  <source>The map, on the raster's own grid. Dots are plots.</source>
  <translation>Bản đồ, trên lưới của raster. Dấu chấm là ô tiêu chuẩn.</translation>
</message>
<message>
  <source>From the raster to the map</source>
  <translation>Từ raster đến bản đồ</translation>
</message>
<message>
  <source>Each plot against the raster, and against its prediction by a fit without it.</source>
  <translation>Từng ô so với raster, và so với trị số dự đoán của mô hình không dùng ô đó.</translation>
</message>
<message>
  <source>Forms</source>
  <translation>Các dạng mô hình</translation>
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
  <source>Biomass (t/ha)</source>
  <translation>Sinh khối (tấn/ha)</translation>
</message>
<message>
  <source>Roots (t/ha)</source>
  <translation>Rễ (tấn/ha)</translation>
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
  <source>{region}: number {rank:,} of {count:,} plots by biomass.</source>
  <translation>{region}: đứng thứ {rank:,} trong {count:,} ô về sinh khối.</translation>
</message>
<message>
  <source>This is the mean of these plots alone. For an area, make the regional report.</source>
  <translation>Đây chỉ là trung bình của các ô này. Để ước tính cho một khu vực, hãy lập báo cáo theo vùng.</translation>
</message>
<message>
  <source>Plots without a result: {count:,}.</source>
  <translation>Số ô không có kết quả: {count:,}.</translation>
</message>
<message>
  <source>The tree table does not add up to these plots. Is it from another run, or filtered?</source>
  <translation>Bảng cây cộng lại không khớp với các ô này. Có phải bảng thuộc lần chạy khác, hoặc đang bị lọc?</translation>
</message>
<message>
  <source>The charts of trees show the first {count:,} plots.</source>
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
  <source>Filled</source>
  <translation>Ước tính</translation>
</message>
<message>
  <source>Forest Carbon {version}. A layer that is no file, or that had a selection, a filter or unsaved edits, has no checksum. Settings that are not listed were empty.</source>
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
  <source>Columns</source>
  <translation>Các cột</translation>
</message>
<message>
  <source>Corrections of the field data</source>
  <translation>Các mục sửa số liệu thực địa</translation>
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
  <source>Share of the variance of CO2e (%)</source>
  <translation>Tỷ trọng trong phương sai của CO2e (%)</translation>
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
  <source>(more, which the format of the plots has cut off)</source>
  <translation>(còn nữa, nhưng định dạng của lớp ô đã cắt mất)</translation>
</message>
<message>
  <source>Step</source>
  <translation>Bước</translation>
</message>
<message>
  <source>Sites of felled trees</source>
  <translation>Số địa điểm chặt hạ</translation>
</message>
<message>
  <source>the map and its own plots</source>
  <translation>bản đồ và các ô trong vùng</translation>
</message>
<message>
  <source>the map and its few plots</source>
  <translation>bản đồ và ít ô</translation>
</message>
<message>
  <source>the map</source>
  <translation>bản đồ</translation>
</message>
<message>
  <source>its own plots</source>
  <translation>các ô trong vùng</translation>
</message>
<message>
  <source>its few plots and the strata</source>
  <translation>ít ô và trạng thái</translation>
</message>
<message>
  <source>A region's figure starts from the areas of its strata, times the means of those strata.</source>
  <translation>Số liệu của một vùng trước hết bằng diện tích từng trạng thái rừng trong vùng nhân với trị số trung bình của trạng thái đó.</translation>
</message>
<message>
  <source>A region's figure starts from the map's means in it, corrected by all the plots.</source>
  <translation>Số liệu của một vùng trước hết lấy từ trị số trung bình của bản đồ trong vùng, hiệu chỉnh theo tất cả các ô.</translation>
</message>
<message>
  <source>A region with {count} sampling units or more is corrected by how far its own plots lie from those means.</source>
  <translation>Vùng có từ {count} đơn vị mẫu trở lên được hiệu chỉnh theo mức chênh giữa các ô trong vùng và các trị số trung bình đó.</translation>
</message>
<message>
  <source>A region with few plots is corrected part of the way, and its interval allows for how much the regions differ.</source>
  <translation>Vùng có ít ô được hiệu chỉnh một phần, và khoảng tin cậy có tính đến mức khác biệt giữa các vùng.</translation>
</message>
<message>
  <source>The regions are scaled to add up to the whole.</source>
  <translation>Các vùng được bình sai để cộng lại bằng tổng chung.</translation>
</message>
<message>
  <source>A region without plots is not corrected, and its interval spans the spread between regions.</source>
  <translation>Vùng không có ô thì không được hiệu chỉnh, và khoảng tin cậy bao trùm mức khác biệt giữa các vùng.</translation>
</message>
<message>
  <source>The plots' biomass was given; how it was computed is not recorded.</source>
  <translation>Sinh khối của các ô được cho sẵn; cách tính không được ghi lại.</translation>
</message>
<message>
  <source>Estimator</source>
  <translation>Phương pháp ước lượng</translation>
</message>
<message>
  <source>Forest Carbon {version} gave each live tree the first equation of the set “{set}” that its measurements allowed.</source>
  <translation>Forest Carbon {version} áp dụng cho mỗi cây sống phương trình đầu tiên của bộ “{set}” mà các số đo của cây cho phép.</translation>
</message>
<message>
  <source>The visit that was taken is: {value}.</source>
  <translation>Lần đo được lấy: {value}.</translation>
</message>
<message>
  <source>Asked about the data, the user answered:</source>
  <translation>Khi được hỏi về số liệu, người dùng đã trả lời:</translation>
</message>
<message>
  <source>Missing heights come from curves fitted in the plot, else in its eco-region or forest type.</source>
  <translation>Chiều cao còn thiếu được ước tính từ đường cong lập trong ô, nếu không thì trong vùng sinh thái hoặc kiểu rừng của ô.</translation>
</message>
<message>
  <source>Vietnamese tree names were matched to taxa by a model-made list.</source>
  <translation>Tên cây tiếng Việt được đối chiếu với tên khoa học theo một danh lục do mô hình AI lập.</translation>
</message>
<message>
  <source>Where too few were measured, the published curve {curve} was used.</source>
  <translation>Nơi có quá ít cây được đo, đường cong đã công bố {curve} được dùng.</translation>
</message>
<message>
  <source>Missing wood densities are the mean of the species, genus or family, else of the plot, from Huy (2014), Huy et al. (2016), Dung et al. (2012) and Zanne et al. (2009).</source>
  <translation>Khối lượng thể tích gỗ còn thiếu được lấy theo trung bình của loài, chi hoặc họ, nếu không có thì theo trung bình của ô, từ Huy (2014), Huy và cs. (2016), Dũng và cs. (2012) và Zanne và cs. (2009).</translation>
</message>
<message>
  <source>A table of densities given by the user came before those.</source>
  <translation>Bảng khối lượng thể tích do người dùng cung cấp được ưu tiên hơn các nguồn đó.</translation>
</message>
<message>
  <source>Stem volume takes a form factor of {factor:g}.</source>
  <translation>Thể tích thân dùng hình số {factor:g}.</translation>
</message>
<message>
  <source>Roots are {ratio:g} times the above-ground biomass.</source>
  <translation>Sinh khối rễ bằng {ratio:g} lần sinh khối trên mặt đất.</translation>
</message>
<message>
  <source>Roots are 0.205 times the above-ground biomass up to 125 t/ha and 0.235 times above (Mokany et al. 2006), unless a root equation is listed below.</source>
  <translation>Sinh khối rễ bằng 0,205 lần sinh khối trên mặt đất khi đến 125 tấn/ha và 0,235 lần khi cao hơn (Mokany và cs. 2006), trừ khi bên dưới có phương trình rễ.</translation>
</message>
<message>
  <source>The carbon fraction is {fraction}, and CO2e is carbon × 44/12. Dead wood, litter and soil are not counted.</source>
  <translation>Tỷ lệ các-bon là {fraction}, và CO2e bằng các-bon × 44/12. Gỗ chết, thảm mục và đất không được tính.</translation>
</message>
<message>
  <source>Plots: {plots:,}; strata with plots: {strata:,}. A stratum's mean is the mean of its plots, and strata combine by their areas, which are taken as exact.</source>
  <translation>Số ô: {plots:,}; số trạng thái rừng có ô: {strata:,}. Trung bình của một trạng thái là trung bình các ô trong trạng thái; các trạng thái được gộp theo diện tích, và diện tích được coi là chính xác.</translation>
</message>
<message>
  <source>The variance is the ratio estimator's, with clusters as the sampling units.</source>
  <translation>Phương sai là của ước lượng tỷ số, với chùm ô là đơn vị mẫu.</translation>
</message>
<message>
  <source>Each plot is a sampling unit.</source>
  <translation>Mỗi ô là một đơn vị mẫu.</translation>
</message>
<message>
  <source>The plots are taken to be a random or systematic sample of their stratum, without a finite-population correction.</source>
  <translation>Các ô được coi là mẫu ngẫu nhiên hoặc mẫu hệ thống của trạng thái rừng, không hiệu chỉnh tổng thể hữu hạn.</translation>
</message>
<message>
  <source>In each stratum, the estimate is the model's mean over all cells plus the plots' mean residual: the generalised regression estimator. Its variance comes from the residuals of plots left out of the fit. Roots and carbon keep the ratio to the biomass that the plots give them.</source>
  <translation>Trong mỗi trạng thái rừng, ước tính bằng trung bình của mô hình trên mọi điểm ảnh cộng với phần dư trung bình của các ô: ước lượng hồi quy tổng quát. Phương sai lấy từ phần dư của các ô để ngoài khi lập mô hình. Rễ và các-bon giữ tỷ lệ với sinh khối như ở các ô.</translation>
</message>
<message>
  <source>The strata are crossed with the eco-regions.</source>
  <translation>Các trạng thái rừng được chia theo vùng sinh thái.</translation>
</message>
<message>
  <source>The regions' outlines are from Natural Earth. They are coarse, and no statement on any border.</source>
  <translation>Ranh giới các vùng lấy từ Natural Earth. Chúng chỉ là gần đúng, và không thể hiện quan điểm về bất kỳ biên giới nào.</translation>
</message>
<message>
  <source>The {confidence:g}% intervals are percentiles of {draws:,} Monte Carlo draws (seed {seed}): sampling error from Student's t, and each kind of model error as a lognormal factor.</source>
  <translation>Khoảng tin cậy {confidence:g}% là các phân vị của {draws:,} lần mô phỏng Monte Carlo (số khởi tạo {seed}): sai số lấy mẫu theo phân bố t của Student, và mỗi loại sai số mô hình là một hệ số có phân bố log chuẩn.</translation>
</message>
<message>
  <source>The {confidence:g}% intervals use Student's t, with sampling units minus strata as the degrees of freedom.</source>
  <translation>Khoảng tin cậy {confidence:g}% dùng phân bố t của Student, với bậc tự do bằng số đơn vị mẫu trừ số trạng thái rừng.</translation>
</message>
<message>
  <source>Where a stratum has fewer than {count} units, its spread is moderated by that of the others, and the degrees of freedom are Satterthwaite's.</source>
  <translation>Với trạng thái rừng có dưới {count} đơn vị mẫu, độ biến động được điều hòa theo các trạng thái khác, và bậc tự do tính theo Satterthwaite.</translation>
</message>
<message>
  <source>Model error is what plots share, propagated to first order: the equations, the height curves, the mean wood densities, the root ratio and the carbon fraction ({error:.1f}%). Errors of single trees are already in the spread between plots.</source>
  <translation>Sai số mô hình là phần chung của các ô, được lan truyền theo xấp xỉ bậc nhất: phương trình, đường cong chiều cao, khối lượng thể tích gỗ trung bình, tỷ lệ rễ và tỷ lệ các-bon ({error:.1f}%). Sai số của từng cây đã nằm trong biến động giữa các ô.</translation>
</message>
<message>
  <source>An equation's own error is its RMSPE over the root of the number of felled trees. That is a floor, since those trees came from few sites.</source>
  <translation>Sai số riêng của một phương trình bằng RMSPE chia cho căn bậc hai của số cây chặt hạ. Đó là mức sàn, vì các cây này chỉ lấy từ ít địa điểm.</translation>
</message>
<message>
  <source>An equation's error is √(RMSPE²/n + s²/m), for n trees felled at m sites, with a spread s of {spread}% between sites. The bias in the study area adds s/√k, for k sites. A site is assumed to cover {area:,.0f} ha; without a forest area, k is the number of such squares that contain plots. Borrowed coefficients and trees beyond an equation's range add more.</source>
  <translation>Sai số của một phương trình là √(RMSPE²/n + s²/m), với n cây chặt hạ tại m địa điểm và mức biến động s giữa các địa điểm là {spread}%. Sai lệch tại khu vực nghiên cứu cộng thêm s/√k, với k địa điểm. Mỗi địa điểm được giả định rộng {area:,.0f} ha; nếu không có diện tích rừng, k là số ô lưới vuông cỡ đó có chứa ô tiêu chuẩn. Hệ số đi mượn và cây ngoài phạm vi của phương trình làm sai số tăng thêm.</translation>
</message>
<message>
  <source>An equation that was calibrated with local trees has the error of its calibration in place of these.</source>
  <translation>Với phương trình đã hiệu chỉnh bằng cây giải tích tại chỗ, sai số của phép hiệu chỉnh được dùng thay cho các sai số này.</translation>
</message>
<message>
  <source>Here it was raised to at least {error:g}%.</source>
  <translation>Ở đây sai số đó được nâng lên ít nhất {error:g}%.</translation>
</message>
<message>
  <source>Forest carbon report</source>
  <translation>Báo cáo trữ lượng các-bon rừng</translation>
</message>
<message>
  <source>Carbon in living trees, above and below the ground</source>
  <translation>Các-bon trong cây sống, trên và dưới mặt đất</translation>
</message>
<message>
  <source>Mean CO2e of the living trees. Grey has no estimate; dots are plots.</source>
  <translation>CO2e trung bình của cây sống. Màu xám là không có ước tính; dấu chấm là ô tiêu chuẩn.</translation>
</message>
<message>
  <source>The problems of single trees are in the table that Plot carbon wrote.</source>
  <translation>Vấn đề của từng cây nằm trong bảng do công cụ Các-bon ô tiêu chuẩn tạo ra.</translation>
</message>
<message>
  <source>No answer is recorded.</source>
  <translation>Không có câu trả lời nào được ghi lại.</translation>
</message>
<message>
  <source>D is the diameter in cm, H the height in m, WD the wood density in g/cm³, A the age in years, V the stem volume in m³; masses are in kg.</source>
  <translation>D là đường kính (cm), H là chiều cao (m), WD là khối lượng thể tích gỗ (g/cm³), A là tuổi (năm), V là thể tích thân (m³); khối lượng tính bằng kg.</translation>
</message>
<message>
  <source>Places are in degrees of WGS 84. The notes are those under “Quality of the data”.</source>
  <translation>Tọa độ tính bằng độ, hệ WGS 84. Số ghi chú ứng với mục “Chất lượng số liệu”.</translation>
</message>
<message>
  <source>No problem was found.</source>
  <translation>Không phát hiện vấn đề nào.</translation>
</message>
<message>
  <source>Regions by strata</source>
  <translation>Các vùng theo trạng thái rừng</translation>
</message>
<message>
  <source>The tonnes of each cell are scaled to add up to its region and its stratum, and have no interval.</source>
  <translation>Số tấn của từng ô trong bảng được bình sai theo tổng của vùng và của trạng thái rừng, và không có khoảng tin cậy.</translation>
</message>
<message>
  <source>{confidence:g}% interval (t)</source>
  <translation>Khoảng tin cậy {confidence:g}% (tấn)</translation>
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
  <source>Mean stock</source>
  <translation>Trữ lượng bình quân</translation>
</message>
<message>
  <source>sampling error alone: {half}</source>
  <translation>chỉ tính sai số lấy mẫu: {half}</translation>
</message>
<message>
  <source>strata: {count:,}</source>
  <translation>số trạng thái rừng: {count:,}</translation>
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
  <source>Mean (t/ha)</source>
  <translation>Trung bình (tấn/ha)</translation>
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
  <source>Total (t)</source>
  <translation>Tổng (tấn)</translation>
</message>
<message>
  <source>The headline is rounded from {total:,.0f} t CO2e.</source>
  <translation>Số liệu nêu ở đầu được làm tròn từ {total:,.0f} tấn CO2e.</translation>
</message>
<message>
  <source>Errors are standard errors. Carbon and CO2e include the roots.</source>
  <translation>Các sai số là sai số chuẩn. Các-bon và CO2e gồm cả rễ.</translation>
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
  <source>Mean CO2e with its {confidence:g}% interval.</source>
  <translation>CO2e trung bình kèm khoảng tin cậy {confidence:g}%.</translation>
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
  <source>Wood densities</source>
  <translation>Khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Roots</source>
  <translation>Rễ</translation>
</message>
<message>
  <source>Bias of the equations in this area</source>
  <translation>Sai lệch của phương trình tại khu vực này</translation>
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
  <source>Where the uncertainty of the total CO2e comes from.</source>
  <translation>Các nguồn tạo nên độ không chắc chắn của tổng CO2e.</translation>
</message>
<message>
  <source>What more field work would buy</source>
  <translation>Điều tra thêm sẽ được gì</translation>
</message>
<message>
  <source>More plots reduce only the sampling error. The error of the equations is reduced if trees are weighed at more sites and the equations are fitted again. Their bias in this area is reduced by a calibration with local trees.</source>
  <translation>Thêm ô chỉ làm giảm sai số lấy mẫu. Sai số của phương trình giảm khi cân cây ở nhiều địa điểm hơn rồi lập lại phương trình. Sai lệch của phương trình tại khu vực này giảm khi hiệu chỉnh bằng cây giải tích tại chỗ.</translation>
</message>
<message>
  <source>Plots needed for ±{target:g}%</source>
  <translation>Số ô cần để đạt ±{target:g}%</translation>
</message>
<message>
  <source>The plots that each stratum would need in all, by Neyman's allocation and with clusters of the present size.</source>
  <translation>Tổng số ô mà mỗi trạng thái rừng cần có, theo phân bổ Neyman và với cỡ chùm ô hiện tại.</translation>
</message>
<message>
  <source>With the model errors counted, no number of plots reaches that precision.</source>
  <translation>Khi tính cả sai số mô hình, không số lượng ô nào đạt được độ chính xác đó.</translation>
</message>
<message>
  <source>Version</source>
  <translation>Phiên bản</translation>
</message>
<message>
  <source>Areas</source>
  <translation>Diện tích</translation>
</message>
<message>
  <source>More field work</source>
  <translation>Điều tra thêm</translation>
</message>
<message>
  <source>The two biases have opposite signs. S% (Huy 2014) is the error of the total, and is positive where an equation gives too much. Percent bias (Huy et al. 2016) is the mean error of a tree, and is positive where it gives too little.</source>
  <translation>Hai loại sai lệch có dấu ngược nhau. S% (Huy 2014) là sai số của tổng, và dương khi phương trình ước tính quá cao. Sai lệch phần trăm (Huy và cs. 2016) là sai số trung bình của một cây, và dương khi ước tính quá thấp.</translation>
</message>
<message>
  <source>S% (+ is too high)</source>
  <translation>S% (+ là quá cao)</translation>
</message>
<message>
  <source>The error of the total in each diameter class with five trees or more.</source>
  <translation>Sai số của tổng trong từng cấp kính có từ năm cây trở lên.</translation>
</message>
<message>
  <source>By diameter class</source>
  <translation>Theo cấp kính</translation>
</message>
<message>
  <source>CODES: "{entry}" is not understood. Write your word, an equals sign and one of {meanings}.</source>
  <translation>CODES: không hiểu "{entry}". Hãy ghi từ của bạn, dấu bằng và một trong {meanings}.</translation>
</message>
<message>
  <source>CODES: "{word}" has two meanings. Keep one.</source>
  <translation>CODES: "{word}" có hai nghĩa. Hãy giữ một.</translation>
</message>
<message>
  <source>{where}: this run reads no table or sheet "{table}". Write it as the table of problems does, or remove the correction.</source>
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
  <source>Root biomass (t/ha)</source>
  <translation>Sinh khối rễ (tấn/ha)</translation>
</message>
<message>
  <source>Carbon, with roots (t/ha)</source>
  <translation>Trữ lượng các-bon, gồm cả rễ (tấn/ha)</translation>
</message>
<message>
  <source>CO2e, with roots (t/ha)</source>
  <translation>CO2e, gồm cả rễ (tấn/ha)</translation>
</message>
<message>
  <source>Biomass in trees outside the calibration range (%)</source>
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
  <source>Part of the standard error that is the plot's own (t/ha)</source>
  <translation>Phần sai số chuẩn riêng của ô (tấn/ha)</translation>
</message>
<message>
  <source>Part of the standard error that other plots share (t/ha)</source>
  <translation>Phần sai số chuẩn chung với các ô khác (tấn/ha)</translation>
</message>
<message>
  <source>Shared errors by source, for regional estimates</source>
  <translation>Sai số chung theo nguồn, dùng cho ước tính theo vùng</translation>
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
  <source>Biomass of the plot that is at stake (t/ha)</source>
  <translation>Sinh khối của ô bị ảnh hưởng (tấn/ha)</translation>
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
  <source>Stems that the row stands for (per ha)</source>
  <translation>Số cây mà dòng này đại diện (cây/ha)</translation>
</message>
<message>
  <source>Above-ground biomass of one stem (kg)</source>
  <translation>Sinh khối trên mặt đất của một cây (kg)</translation>
</message>
<message>
  <source>Root biomass of one stem (kg)</source>
  <translation>Sinh khối rễ của một cây (kg)</translation>
</message>
<message>
  <source>Carbon of one stem, with roots (kg)</source>
  <translation>Các-bon của một cây, gồm cả rễ (kg)</translation>
</message>
<message>
  <source>CO2e of one stem, with roots (kg)</source>
  <translation>CO2e của một cây, gồm cả rễ (kg)</translation>
</message>
<message>
  <source>Flags</source>
  <translation>Cờ cảnh báo</translation>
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
  <source>Least biomass of any set (t/ha)</source>
  <translation>Sinh khối thấp nhất trong các bộ (tấn/ha)</translation>
</message>
<message>
  <source>Greatest biomass of any set (t/ha)</source>
  <translation>Sinh khối cao nhất trong các bộ (tấn/ha)</translation>
</message>
<message>
  <source>By how much the greatest exceeds the least (%)</source>
  <translation>Mức cao nhất vượt mức thấp nhất (%)</translation>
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
  <source>Further area without plots, in no total (ha)</source>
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
  <source>Biomass minus its prediction (t/ha)</source>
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
  <source>Carbon, with roots</source>
  <translation>Trữ lượng các-bon, gồm cả rễ</translation>
</message>
<message>
  <source>CO2e, with roots</source>
  <translation>CO2e, gồm cả rễ</translation>
</message>
<message>
  <source>Above-ground biomass at the first visit (t/ha)</source>
  <translation>Sinh khối trên mặt đất ở lần đo đầu (tấn/ha)</translation>
</message>
<message>
  <source>Above-ground biomass at the second visit (t/ha)</source>
  <translation>Sinh khối trên mặt đất ở lần đo thứ hai (tấn/ha)</translation>
</message>
<message>
  <source>Years between the two dates</source>
  <translation>Số năm giữa hai thời điểm</translation>
</message>
<message>
  <source>Growth of the survivors (t/ha/yr)</source>
  <translation>Tăng trưởng của cây còn sống (tấn/ha/năm)</translation>
</message>
<message>
  <source>Recruits (t/ha/yr)</source>
  <translation>Cây mới vào cấp đo (tấn/ha/năm)</translation>
</message>
<message>
  <source>Stems that died (t/ha/yr)</source>
  <translation>Cây chết (tấn/ha/năm)</translation>
</message>
<message>
  <source>Stems that were cut (t/ha/yr)</source>
  <translation>Cây bị chặt (tấn/ha/năm)</translation>
</message>
<message>
  <source>Stems without a later record (t/ha/yr)</source>
  <translation>Cây không có số liệu lần sau (tấn/ha/năm)</translation>
</message>
<message>
  <source>Carbon a year, with roots (t)</source>
  <translation>Các-bon mỗi năm, gồm cả rễ (tấn)</translation>
</message>
<message>
  <source>Tree number</source>
  <translation>Số hiệu cây</translation>
</message>
<message>
  <source>What became of the stem</source>
  <translation>Diễn biến của thân cây</translation>
</message>
<message>
  <source>What is odd about it</source>
  <translation>Điểm bất thường</translation>
</message>
<message>
  <source>Diameter at the first visit (cm)</source>
  <translation>Đường kính ở lần đo đầu (cm)</translation>
</message>
<message>
  <source>Diameter at the second visit (cm)</source>
  <translation>Đường kính ở lần đo thứ hai (cm)</translation>
</message>
<message>
  <source>Height used at the first visit (m)</source>
  <translation>Chiều cao dùng ở lần đo đầu (m)</translation>
</message>
<message>
  <source>Height used at the second visit (m)</source>
  <translation>Chiều cao dùng ở lần đo thứ hai (m)</translation>
</message>
<message>
  <source>Above-ground biomass at the first visit (kg)</source>
  <translation>Sinh khối trên mặt đất ở lần đo đầu (kg)</translation>
</message>
<message>
  <source>Above-ground biomass at the second visit (kg)</source>
  <translation>Sinh khối trên mặt đất ở lần đo thứ hai (kg)</translation>
</message>
<message>
  <source>Line of the first visit</source>
  <translation>Dòng của lần đo đầu</translation>
</message>
<message>
  <source>Line of the second visit</source>
  <translation>Dòng của lần đo thứ hai</translation>
</message>
<message>
  <source>Shared errors of the carbon by source, for emission factors</source>
  <translation>Sai số chung của các-bon theo nguồn, dùng cho hệ số phát thải</translation>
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
  <source>Divided by</source>
  <translation>Chia theo</translation>
</message>
<message>
  <source>Outside the calibration range (number)</source>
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
  <source>Weighed mass above the calibrated equation (%)</source>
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
  <source>AIC above the least</source>
  <translation>AIC cao hơn mức thấp nhất</translation>
</message>
<message>
  <source>Thinnest tree fitted (cm)</source>
  <translation>Cây nhỏ nhất trong mẫu (cm)</translation>
</message>
<message>
  <source>Thickest tree fitted (cm)</source>
  <translation>Cây lớn nhất trong mẫu (cm)</translation>
</message>
<message>
  <source>Scatter about the curve (%)</source>
  <translation>Độ phân tán quanh đường cong (%)</translation>
</message>
<message>
  <source>Heights filled (number)</source>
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
  <source>{stock}: half-width of the interval (%)</source>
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
  <source>ACCEPT: {unknown} names no question. The names are {names}.</source>
  <translation>ACCEPT: {unknown} không phải tên câu hỏi nào. Các tên là {names}.</translation>
</message>
<message>
  <source>COLUMNS: "{item}" names a column that no table has. The columns are {columns}.</source>
  <translation>COLUMNS: "{item}" nêu một cột không có trong bảng nào. Các cột hiện có là {columns}.</translation>
</message>
<message>
  <source>{table}, column "{column}": COLUMNS says that it is the {role}, but this run had no use for such a column.</source>
  <translation>{table}, cột "{column}": COLUMNS cho biết đây là {role}, nhưng lần chạy này không cần đến cột như vậy.</translation>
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
  <source>The tree's plot is not among the plots. The tree was left out.</source>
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
  <source>The area that was searched is unknown. The tree was left out.</source>
  <translation>Không rõ diện tích đo đếm. Cây này không được tính.</translation>
</message>
<message>
  <source>No equation of the set fits the tree. It was left out.</source>
  <translation>Không phương trình nào của bộ phù hợp với cây. Cây này không được tính.</translation>
</message>
<message>
  <source>No eco-region is known for the plot: it has no location, or no eco-region lies within 5 km.</source>
  <translation>Không xác định được vùng sinh thái của ô: ô không có vị trí, hoặc không có vùng sinh thái nào trong phạm vi 5 km.</translation>
</message>
<message>
  <source>The plot lies just outside the eco-regions and took the nearest.</source>
  <translation>Ô nằm sát bên ngoài các vùng sinh thái và được xếp vào vùng gần nhất.</translation>
</message>
<message>
  <source>The name of the eco-region was not understood.</source>
  <translation>Không nhận ra tên vùng sinh thái.</translation>
</message>
<message>
  <source>Two eco-regions hold the plot. The first in the alphabet was taken.</source>
  <translation>Ô nằm trong hai vùng sinh thái. Vùng đứng trước theo bảng chữ cái được chọn.</translation>
</message>
<message>
  <source>The two coordinates were in each other's column, and were swapped back.</source>
  <translation>Hai tọa độ bị ghi nhầm cột cho nhau, và đã được đổi lại.</translation>
</message>
<message>
  <source>The eco-region has no coefficients of its own and borrows others.</source>
  <translation>Vùng sinh thái không có hệ số riêng và mượn hệ số khác.</translation>
</message>
<message>
  <source>An eco-region with other coefficients is within 5 km, and the bundled map is coarse.</source>
  <translation>Trong vòng 5 km có vùng sinh thái dùng hệ số khác, mà bản đồ có sẵn chỉ là gần đúng.</translation>
</message>
<message>
  <source>The plot's forest type is empty. The default forest type was used.</source>
  <translation>Kiểu rừng của ô để trống. Kiểu rừng mặc định được dùng.</translation>
</message>
<message>
  <source>The equation was fitted for another forest type than that of the plot or its species.</source>
  <translation>Phương trình được lập cho kiểu rừng khác với kiểu rừng của ô hoặc của loài cây trong ô.</translation>
</message>
<message>
  <source>The stem is bamboo, in a plot of another forest type, and counts as bamboo.</source>
  <translation>Cây là tre nứa, nằm trong ô thuộc kiểu rừng khác, và được tính là tre nứa.</translation>
</message>
<message>
  <source>The stem is a woody tree in a bamboo plot, and counts as evergreen forest.</source>
  <translation>Cây là cây gỗ trong ô tre nứa, và được tính như rừng thường xanh.</translation>
</message>
<message>
  <source>The number of stems is empty and was taken as 1.</source>
  <translation>Số cây để trống và được coi là 1.</translation>
</message>
<message>
  <source>The status was not understood. The stem was taken as alive.</source>
  <translation>Không nhận ra tình trạng cây. Cây được coi là còn sống.</translation>
</message>
<message>
  <source>The tree is thinner than the smallest diameter that the design measures.</source>
  <translation>Cây nhỏ hơn đường kính nhỏ nhất mà thiết kế điều tra quy định.</translation>
</message>
<message>
  <source>The height is unreadable or impossible and counts as not measured.</source>
  <translation>Chiều cao không đọc được hoặc vô lý, và được coi là không đo.</translation>
</message>
<message>
  <source>The height comes from a curve.</source>
  <translation>Chiều cao được ước tính từ đường cong.</translation>
</message>
<message>
  <source>The height curve was not fitted in the tree's own plot.</source>
  <translation>Đường cong chiều cao không được lập trong chính ô của cây.</translation>
</message>
<message>
  <source>The diameter is well outside those that the height curve was fitted to.</source>
  <translation>Đường kính nằm xa ngoài phạm vi lập đường cong chiều cao.</translation>
</message>
<message>
  <source>No height is known, so an equation without height was used.</source>
  <translation>Không có chiều cao, nên phương trình không cần chiều cao được dùng.</translation>
</message>
<message>
  <source>The wood density is unreadable or impossible and counts as not measured.</source>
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
  <source>The wood density is the mean of the common mangroves.</source>
  <translation>Khối lượng thể tích gỗ là trung bình của các loài cây ngập mặn phổ biến.</translation>
</message>
<message>
  <source>The taxon comes from a model-made list of Vietnamese names. NAME_TABLE comes before it.</source>
  <translation>Tên khoa học lấy từ danh lục tên tiếng Việt do mô hình AI lập. Bảng tên của bạn (NAME_TABLE) được ưu tiên hơn.</translation>
</message>
<message>
  <source>No wood density is known, so an equation without density was used.</source>
  <translation>Không có khối lượng thể tích gỗ, nên phương trình không cần giá trị này được dùng.</translation>
</message>
<message>
  <source>The diameter is outside those of the felled trees behind the equation.</source>
  <translation>Đường kính nằm ngoài phạm vi của các cây chặt hạ dùng để lập phương trình.</translation>
</message>
<message>
  <source>The stand has no age, or grows faster or slower than the stands behind the chosen expansion model. Model 1, which needs only the diameter, was used.</source>
  <translation>Lô không có tuổi, hoặc sinh trưởng nhanh hơn hay chậm hơn các lô dùng để lập mô hình hệ số chuyển đổi đã chọn. Mô hình 1, vốn chỉ cần đường kính, được dùng thay.</translation>
</message>
<message>
  <source>Some stems have no equation for a part, so the plot has no sum for that part.</source>
  <translation>Một số cây không có phương trình cho một bộ phận, nên ô không có tổng của bộ phận đó.</translation>
</message>
<message>
  <source>A value is possible but unlikely. It was used as given; see the table of problems.</source>
  <translation>Có giá trị có thể xảy ra nhưng đáng ngờ. Giá trị vẫn được dùng nguyên; hãy xem bảng các vấn đề.</translation>
</message>
<message>
  <source>A value is unreadable or impossible and counts as not measured.</source>
  <translation>Có giá trị không đọc được hoặc vô lý, và được coi là không đo.</translation>
</message>
<message>
  <source>The stand's volume is unknown, so it has no result.</source>
  <translation>Không rõ trữ lượng gỗ của lô, nên lô không có kết quả.</translation>
</message>
<message>
  <source>The stand lacks a measurement that the expansion factor needs, so it has no result.</source>
  <translation>Lô thiếu số đo mà hệ số chuyển đổi cần, nên không có kết quả.</translation>
</message>
<message>
  <source>The stand's area is unknown, so it is in no total.</source>
  <translation>Không rõ diện tích lô, nên lô không được tính vào tổng.</translation>
</message>
<message>
  <source>The volume is the number of stems times a mean tree's, by the form factor.</source>
  <translation>Trữ lượng gỗ bằng số cây nhân với thể tích cây bình quân, tính theo hình số.</translation>
</message>
<message>
  <source>The age or height is outside those behind the acacia models: 2 to 10 years, 4 to 20 m.</source>
  <translation>Tuổi hoặc chiều cao nằm ngoài phạm vi của các mô hình keo lai: 2 đến 10 năm, 4 đến 20 m.</translation>
</message>
<message>
  <source>Some or all of the area is in strata without plots. Its carbon is unknown, and in no total.</source>
  <translation>Một phần hoặc toàn bộ diện tích thuộc các trạng thái rừng không có ô. Các-bon ở đó chưa biết, và không được tính vào tổng.</translation>
</message>
<message>
  <source>A stratum has one sampling unit. It borrows the relative spread of the others.</source>
  <translation>Có trạng thái rừng chỉ có một đơn vị mẫu, nên mượn hệ số biến động của các trạng thái khác.</translation>
</message>
<message>
  <source>No plot lies in the region. Its figure rests on plots of the same strata elsewhere.</source>
  <translation>Không có ô nào nằm trong vùng. Số liệu của vùng dựa vào các ô cùng trạng thái rừng ở nơi khác.</translation>
</message>
<message>
  <source>No stratum has any area in the region.</source>
  <translation>Không trạng thái rừng nào có diện tích trong vùng.</translation>
</message>
<message>
  <source>The row is no stem: it is a total, or says that the plot has no trees.</source>
  <translation>Dòng này không phải là cây: đó là dòng tổng, hoặc ghi rằng ô không có cây.</translation>
</message>
<message>
  <source>The tree is marked as outside its plot, and was left out.</source>
  <translation>Cây được ghi là nằm ngoài ô nên bị loại.</translation>
</message>
<message>
  <source>A row was entered more than once, and counts once.</source>
  <translation>Một dòng được nhập nhiều lần và chỉ được tính một lần.</translation>
</message>
<message>
  <source>The diameter is the midpoint of a class.</source>
  <translation>Đường kính là trị số giữa của cấp kính.</translation>
</message>
<message>
  <source>The stem comes from a further column of its tree's row, and has no measured height.</source>
  <translation>Thân này lấy từ một cột thân phụ của cây và không có chiều cao đo.</translation>
</message>
<message>
  <source>The plot was not measured. It has no result, and is in no estimate.</source>
  <translation>Ô chưa được đo. Ô không có kết quả và không được dùng để ước tính.</translation>
</message>
<message>
  <source>The class of the ground is not forest.</source>
  <translation>Trạng thái của ô là đất không có rừng.</translation>
</message>
<message>
  <source>No bundled equation was fitted for this kind of forest.</source>
  <translation>Không có phương trình kèm theo nào được lập cho loại rừng này.</translation>
</message>
<message>
  <source>The plot has rows at only one of the two visits. It is in no estimate.</source>
  <translation>Ô chỉ có số liệu ở một trong hai lần đo. Ô không được dùng trong ước lượng nào.</translation>
</message>
<message>
  <source>The years between the visits are unknown, or the plot's area differs. It is in no estimate.</source>
  <translation>Chưa biết số năm giữa hai lần đo, hoặc diện tích ô khác nhau. Ô không được dùng trong ước lượng nào.</translation>
</message>
<message>
  <source>The trees can't be matched by their numbers, so the net change has no parts.</source>
  <translation>Không ghép được cây theo số hiệu, nên biến động ròng không được tách thành phần.</translation>
</message>
<message>
  <source>A stem was measured at another height than before. It was given the mean growth of similar stems, if there are any.</source>
  <translation>Một thân cây được đo ở độ cao khác với lần trước. Cây được gán tăng trưởng bình quân của các thân cây tương tự, nếu có.</translation>
</message>
<message>
  <source>The equation was calibrated with local trees, and is valid only at their site.</source>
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
  <source>A value was changed, or a row was left out, as the table CORRECTIONS says.</source>
  <translation>Một giá trị đã được sửa, hoặc một dòng đã bị loại, theo bảng CORRECTIONS.</translation>
</message>
<message>
  <source>A stem shrank, grew impossibly, came back or changed its species; see the table of problems.</source>
  <translation>Có thân cây nhỏ đi, lớn nhanh bất thường, sống lại hoặc đổi loài; xem bảng các vấn đề.</translation>
</message>
<message>
  <source>COLUMNS has more than {most:,} items. Name only the columns that matter.</source>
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
  <source>Give PLOT_AREA or PLOT_RADIUS, not both.</source>
  <translation>Chỉ nhập PLOT_AREA hoặc PLOT_RADIUS, không nhập cả hai.</translation>
</message>
<message>
  <source>{area:g} ha can't be the area of a plot. Give it in hectares: 500 m² is 0.05 ha.</source>
  <translation>{area:g} ha không thể là diện tích của một ô. Hãy ghi bằng héc-ta: 500 m² là 0,05 ha.</translation>
</message>
<message>
  <source>NESTED: each class needs a diameter of its own, in cm, from which it starts.</source>
  <translation>NESTED: mỗi cấp cần một đường kính bắt đầu riêng, tính bằng cm.</translation>
</message>
<message>
  <source>NESTED needs a diameter in cm and an area in hectares for each class, as in 6,0.01,22,0.05.</source>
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
  <source>{name} must lie between {least:g} and {most:g}.</source>
  <translation>{name} phải nằm trong khoảng {least:g} đến {most:g}.</translation>
</message>
<message>
  <source>{name} is in percent: write 17, not 0.17.</source>
  <translation>{name} tính bằng phần trăm: hãy ghi 17, không phải 0,17.</translation>
</message>
<message>
  <source>CARBON_FRACTION is a share between 0 and 1, such as 0.47.</source>
  <translation>CARBON_FRACTION là tỷ lệ từ 0 đến 1, ví dụ 0,47.</translation>
</message>
<message>
  <source>ROOT_SHOOT is a ratio such as 0.24, not a percentage.</source>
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
  <source>All the trees stand in one plot.</source>
  <translation>Tất cả các cây thuộc cùng một ô.</translation>
</message>
<message>
  <source>Rows with the same plot id are one plot.</source>
  <translation>Các dòng có cùng số hiệu ô là một ô.</translation>
</message>
<message>
  <source>All the rows are of one visit.</source>
  <translation>Tất cả các dòng thuộc cùng một lần đo.</translation>
</message>
<message>
  <source>The sheets or files list different trees of the same plots.</source>
  <translation>Các trang tính hoặc tệp ghi những cây khác nhau của cùng các ô.</translation>
</message>
<message>
  <source>Rows that repeat are different trees, plots or stands.</source>
  <translation>Các dòng giống nhau là những cây, ô hoặc lô khác nhau.</translation>
</message>
<message>
  <source>The further columns of diameters hold no stems.</source>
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
  <source>Plots without rows were measured, and have no trees.</source>
  <translation>Các ô không có dòng nào đã được đo và không có cây.</translation>
</message>
<message>
  <source>The area given is that of the whole plot.</source>
  <translation>Diện tích đã cho là của cả ô.</translation>
</message>
<message>
  <source>The units and areas are right, although the values are unusual.</source>
  <translation>Đơn vị và diện tích đều đúng, dù số liệu khác thường.</translation>
</message>
<message>
  <source>The areas of the strata are hectares.</source>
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
  <source>The first map is the earlier one, although its name has the later year.</source>
  <translation>Bản đồ thứ nhất là kỳ trước, dù tên của nó mang năm muộn hơn.</translation>
</message>
<message>
  <source>Both maps lie in the right place.</source>
  <translation>Cả hai bản đồ đều nằm đúng vị trí.</translation>
</message>
<message>
  <source>The volumes are per hectare.</source>
  <translation>Trữ lượng tính trên mỗi héc-ta.</translation>
</message>
<message>
  <source>In numbers such as 1.250, a point is the decimal mark and a comma marks thousands.</source>
  <translation>Trong các số như 1.250, dấu chấm là dấu thập phân và dấu phẩy phân cách hàng nghìn.</translation>
</message>
<message>
  <source>In numbers such as 1,250, a comma is the decimal mark and a point marks thousands.</source>
  <translation>Trong các số như 1,250, dấu phẩy là dấu thập phân và dấu chấm phân cách hàng nghìn.</translation>
</message>
<message>
  <source>The rows that equal the sum of the others are separate areas, not totals.</source>
  <translation>Các dòng bằng tổng của những dòng khác là một diện tích riêng, không phải dòng tổng.</translation>
</message>
<message>
  <source>In the matrix, the rows are the earlier classes and the columns the later ones.</source>
  <translation>Trong ma trận, các dòng là trạng thái kỳ trước và các cột là trạng thái kỳ sau.</translation>
</message>
<message>
  <source>In the matrix, the columns are the earlier classes and the rows the later ones.</source>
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
  <source>No sheet lists the plots, so take them from the tree list.</source>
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
  <source>The unusual masses are right, so use these trees.</source>
  <translation>Các khối lượng bất thường là đúng, nên vẫn dùng các cây này.</translation>
</message>
<message>
  <source>Leave out the trees whose mass is unusual.</source>
  <translation>Loại các cây có khối lượng bất thường.</translation>
</message>
<message>
  <source>Use these equations, although the species are those of another forest.</source>
  <translation>Vẫn dùng các phương trình này, dù các loài cây thuộc kiểu rừng khác.</translation>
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
  <source>visit</source>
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
  <source>diameter at the second visit</source>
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
  <source>trees per hectare that a row stands for</source>
  <translation>số cây trên héc-ta mà mỗi dòng đại diện</translation>
</message>
<message>
  <source>basal area factor</source>
  <translation>hệ số tiết diện ngang</translation>
</message>
<message>
  <source>area searched</source>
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
  <source>mass of the roots</source>
  <translation>khối lượng rễ</translation>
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
  <source>unit</source>
  <translation>đơn vị</translation>
</message>
<message>
  <source>result of an earlier tool</source>
  <translation>kết quả của công cụ chạy trước</translation>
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
  <source>If so, the result changes its sign: {result}.</source>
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
  <source>{name} could not be written ({cause}). Check that the disk has room and that the folder may be written to, or choose another place.</source>
  <translation>Không ghi được {name} ({cause}). Hãy kiểm tra ổ đĩa còn chỗ và thư mục cho phép ghi, hoặc chọn nơi khác.</translation>
</message>
<message>
  <source>"{wanted}" is in use and was left as it was. The result is in "{kept}".</source>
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
  <source>Stem volume</source>
  <translation>Thể tích thân</translation>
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
  <source>Hold Ctrl to overlay several. * marks a tree outside the calibration range.</source>
  <translation>Giữ Ctrl để vẽ chồng nhiều đường. Dấu * là cây ngoài phạm vi lập phương trình.</translation>
</message>
<message>
  <source>a temporary folder</source>
  <translation>thư mục tạm</translation>
</message>
<message>
  <source>Calculate carbon</source>
  <translation>Tính các-bon</translation>
</message>
<message>
  <source>More…</source>
  <translation>Thêm…</translation>
</message>
<message>
  <source>3. Carbon of the plots</source>
  <translation>3. Các-bon ô tiêu chuẩn</translation>
</message>
<message>
  <source>Save in</source>
  <translation>Lưu vào</translation>
</message>
<message>
  <source>Cancel</source>
  <translation>Hủy</translation>
</message>
<message>
  <source>The plots were calculated from other data or settings. A report will first calculate them again.</source>
  <translation>Các ô đã được tính từ số liệu hoặc thiết lập khác. Khi lập báo cáo, các ô sẽ được tính lại trước.</translation>
</message>
<message>
  <source>Select a plot on the map to inspect it.</source>
  <translation>Hãy chọn một ô trên bản đồ để xem chi tiết.</translation>
</message>
<message>
  <source>The record needs {names}. Put them in its folder, and open it again.</source>
  <translation>Bản ghi cần {names}. Hãy chép vào cùng thư mục với bản ghi rồi mở lại.</translation>
</message>
<message>
  <source>{name}: the record of a run</source>
  <translation>{name}: bản ghi của một lần chạy</translation>
</message>
<message>
  <source>Answer the questions above first.</source>
  <translation>Hãy trả lời các câu hỏi ở trên trước.</translation>
</message>
<message>
  <source>5. Change over time</source>
  <translation>5. Biến động theo thời gian</translation>
</message>
<message>
  <source>Two visits…</source>
  <translation>Hai lần đo…</translation>
</message>
<message>
  <source>Two maps…</source>
  <translation>Hai bản đồ…</translation>
</message>
<message>
  <source>2. Check</source>
  <translation>2. Kiểm tra</translation>
</message>
<message>
  <source>Correct columns and units</source>
  <translation>Sửa cột và đơn vị</translation>
</message>
<message>
  <source>Problems: {count:,}. The weightiest come first; click one to see its plot.</source>
  <translation>Số vấn đề: {count:,}. Vấn đề lớn nhất xếp trước; nhấp vào để xem ô.</translation>
</message>
<message>
  <source>{zone}, as the forest map</source>
  <translation>{zone}, giống bản đồ rừng</translation>
</message>
<message>
  <source>Canopy height</source>
  <translation>Chiều cao tán</translation>
</message>
<message>
  <source>not taken as {what}, since another file was</source>
  <translation>không dùng làm {what}, vì đã có tệp khác</translation>
</message>
<message>
  <source>not recognised; choose it below</source>
  <translation>không nhận ra; hãy chọn tệp ở bên dưới</translation>
</message>
<message>
  <source>Tree's plot</source>
  <translation>Ô của cây</translation>
</message>
<message>
  <source>Area searched</source>
  <translation>Diện tích đo đếm</translation>
</message>
<message>
  <source>Live or dead</source>
  <translation>Sống hay chết</translation>
</message>
<message>
  <source>Plot id</source>
  <translation>Số hiệu ô</translation>
</message>
<message>
  <source>Plot area</source>
  <translation>Diện tích ô</translation>
</message>
<message>
  <source>degrees</source>
  <translation>độ</translation>
</message>
<message>
  <source>X and Y are in</source>
  <translation>Hệ tọa độ X, Y</translation>
</message>
<message>
  <source>{header} (found)</source>
  <translation>{header} (tự nhận)</translation>
</message>
<message>
  <source>(find it)</source>
  <translation>(tự tìm)</translation>
</message>
<message>
  <source>(don't use)</source>
  <translation>(không dùng)</translation>
</message>
<message>
  <source>Not used: {columns}</source>
  <translation>Không dùng: {columns}</translation>
</message>
<message>
  <source>1. Data</source>
  <translation>1. Số liệu</translation>
</message>
<message>
  <source>Drop your workbooks and your forest map here, or the record of an earlier run.</source>
  <translation>Kéo thả các tệp Excel và bản đồ hiện trạng rừng vào đây, hoặc bản ghi của một lần chạy trước.</translation>
</message>
<message>
  <source>Choose files…</source>
  <translation>Chọn các tệp…</translation>
</message>
<message>
  <source>Load the synthetic sample</source>
  <translation>Nạp số liệu mẫu giả lập</translation>
</message>
<message>
  <source>Remove the further trees</source>
  <translation>Bỏ các tệp cây thêm</translation>
</message>
<message>
  <source>from the data</source>
  <translation>theo số liệu</translation>
</message>
<message>
  <source>For coordinates in metres. Choose the province, by its name before July 2025.</source>
  <translation>Cho tọa độ tính bằng mét. Hãy chọn tỉnh theo tên trước tháng 7 năm 2025.</translation>
</message>
<message>
  <source>degrees, or as the layer</source>
  <translation>độ, hoặc theo lớp</translation>
</message>
<message>
  <source>More trees: {names}</source>
  <translation>Thêm cây: {names}</translation>
</message>
<message>
  <source>The table could not be fetched ({reason}). Get {file} from {address} by hand, and choose it under Settings &gt; Options &gt; Processing &gt; Providers &gt; Forest Carbon.</source>
  <translation>Không tải được bảng ({reason}). Hãy tự tải {file} từ {address}, rồi chọn tệp tại Settings &gt; Options &gt; Processing &gt; Providers &gt; Forest Carbon.</translation>
</message>
<message>
  <source>The densities of {count:,} species will be used from now on. Cite Fischer et al. (2026), Global Wood Density Database v2.2, CC BY 4.0.</source>
  <translation>Từ nay sẽ dùng khối lượng thể tích gỗ của {count:,} loài. Hãy trích dẫn Fischer và cs. (2026), Global Wood Density Database v2.2, CC BY 4.0.</translation>
</message>
<message>
  <source>what arrived is not that table</source>
  <translation>tệp nhận được không phải bảng đó</translation>
</message>
<message>
  <source>Calculate</source>
  <translation>Tính toán</translation>
</message>
<message>
  <source>Calculate the carbon first, or choose a result below.</source>
  <translation>Hãy tính các-bon trước, hoặc chọn một kết quả bên dưới.</translation>
</message>
<message>
  <source>95% interval</source>
  <translation>Tin cậy 95%</translation>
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
  <source>Get the global wood density table</source>
  <translation>Tải bảng khối lượng thể tích gỗ toàn cầu</translation>
</message>
<message>
  <source>Fetching the table from {address}…</source>
  <translation>Đang tải bảng từ {address}…</translation>
</message>
<message>
  <source>Take back my answers</source>
  <translation>Rút lại các câu trả lời</translation>
</message>
<message>
  <source>Your answers</source>
  <translation>Câu trả lời của bạn</translation>
</message>
<message>
  <source>"{name}" is no record that this version of the plugin can read.</source>
  <translation>"{name}" không phải bản ghi mà phiên bản này của plugin đọc được.</translation>
</message>
<message>
  <source>The figures are those of the record.</source>
  <translation>Kết quả trùng với bản ghi.</translation>
</message>
<message>
  <source>The figures differ from those of the record.</source>
  <translation>Kết quả khác với bản ghi.</translation>
</message>
<message>
  <source>These files have changed since: {names}.</source>
  <translation>Các tệp sau đã thay đổi: {names}.</translation>
</message>
<message>
  <source>The record was made with version {version}.</source>
  <translation>Bản ghi được lập bằng phiên bản {version}.</translation>
</message>
<message>
  <source>4. Regional report</source>
  <translation>4. Báo cáo theo vùng</translation>
</message>
<message>
  <source>Optional. With a raster of canopy height, the report gets a map of the carbon.</source>
  <translation>Không bắt buộc. Có raster chiều cao tán thì báo cáo có thêm bản đồ các-bon.</translation>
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
  <source>Map for print</source>
  <translation>Bản đồ để in</translation>
</message>
<message>
  <source>Report by</source>
  <translation>Báo cáo theo</translation>
</message>
<message>
  <source>Title</source>
  <translation>Tiêu đề</translation>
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
  <source>Column {name}</source>
  <translation>Cột {name}</translation>
</message>
<message>
  <source>Layer {name}</source>
  <translation>Lớp {name}</translation>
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
  <source>The recommended set of each forest type</source>
  <translation>Bộ được khuyến nghị cho từng kiểu rừng</translation>
</message>
<message>
  <source>Evergreen forest, with the eco-region's coefficients</source>
  <translation>Rừng thường xanh, với hệ số của vùng sinh thái</translation>
</message>
<message>
  <source>Evergreen forest, the same coefficients everywhere</source>
  <translation>Rừng thường xanh, cùng hệ số cho mọi nơi</translation>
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
  <source>Evergreen forest, the earlier UN-REDD equations by eco-region</source>
  <translation>Rừng thường xanh, các phương trình UN-REDD trước đây theo vùng sinh thái</translation>
</message>
<message>
  <source>Evergreen forest, the earlier UN-REDD equations for the whole country</source>
  <translation>Rừng thường xanh, các phương trình UN-REDD trước đây cho toàn quốc</translation>
</message>
<message>
  <source>Evergreen forest, by plant family; the author advises against it</source>
  <translation>Rừng thường xanh, theo họ thực vật; tác giả không khuyến nghị</translation>
</message>
<message>
  <source>Dry dipterocarp forest</source>
  <translation>Rừng khộp</translation>
</message>
<message>
  <source>Dry dipterocarp forest, with the diameter equations of Dipterocarpus and Shorea</source>
  <translation>Rừng khộp, với phương trình theo đường kính của Dipterocarpus và Shorea</translation>
</message>
<message>
  <source>For comparison: all the equations of Dipterocarpus and Shorea</source>
  <translation>Để so sánh: mọi phương trình của Dipterocarpus và Shorea</translation>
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
  <source>Acacia hybrid, as stem volume times an expansion factor</source>
  <translation>Keo lai, bằng thể tích thân nhân hệ số chuyển đổi</translation>
</message>
<message>
  <source>Evergreen forest of the north and the North Central Coast; needs heights</source>
  <translation>Rừng thường xanh miền Bắc và Bắc Trung Bộ; cần chiều cao</translation>
</message>
<message>
  <source>For comparison: the same, with wood density</source>
  <translation>Để so sánh: như trên, có thêm khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Pan-tropical, from diameter</source>
  <translation>Toàn vùng nhiệt đới, theo đường kính</translation>
</message>
<message>
  <source>Pan-tropical moist forest; needs wood density</source>
  <translation>Rừng ẩm toàn vùng nhiệt đới; cần khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Pan-tropical dry forest; needs wood density</source>
  <translation>Rừng khô toàn vùng nhiệt đới; cần khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Pan-tropical; needs height and wood density</source>
  <translation>Toàn vùng nhiệt đới; cần chiều cao và khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Dipterocarp forest of Indonesia</source>
  <translation>Rừng cây họ Dầu ở In-đô-nê-xi-a</translation>
</message>
<message>
  <source>For comparison: the same, with the equations of Dipterocarpus and Shorea</source>
  <translation>Để so sánh: như trên, với các phương trình của Dipterocarpus và Shorea</translation>
</message>
<message>
  <source>Mangroves, with their own equation for roots; needs wood density</source>
  <translation>Rừng ngập mặn, có phương trình rễ riêng; cần khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Evergreen forest by eco-region; needs wood density</source>
  <translation>Rừng thường xanh theo vùng sinh thái; cần khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Deciduous forest by eco-region; needs wood density</source>
  <translation>Rừng rụng lá theo vùng sinh thái; cần khối lượng thể tích gỗ</translation>
</message>
<message>
  <source>Evergreen forest of the North Central Coast; needs wood density</source>
  <translation>Rừng thường xanh Bắc Trung Bộ; cần khối lượng thể tích gỗ</translation>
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
  <source>Printed as Leguminosae.</source>
  <translation>Bản in ghi là Leguminosae.</translation>
</message>
<message>
  <source>Printed alike for all nine groups of families, so all the trees stand behind it.</source>
  <translation>Bản in ghi như nhau cho cả chín nhóm họ, nên phương trình dựa trên toàn bộ số cây.</translation>
</message>
<message>
  <source>The author advises against the family equations.</source>
  <translation>Tác giả không khuyến nghị các phương trình theo họ.</translation>
</message>
<message>
  <source>Correction: printed with 331 trees; Tables 1 and 4 have 311.</source>
  <translation>Đính chính: bản in ghi 331 cây; Bảng 1 và 4 ghi 311.</translation>
</message>
<message>
  <source>Correction: printed without a unit; D is in cm.</source>
  <translation>Đính chính: bản in không ghi đơn vị; D tính bằng cm.</translation>
</message>
<message>
  <source>Correction: the printed standard error of the last exponent repeats the estimate, and is unknown.</source>
  <translation>Đính chính: sai số chuẩn của số mũ cuối trong bản in lặp lại giá trị ước lượng, nên chưa biết.</translation>
</message>
<message>
  <source>Correction: printed as 0.0860; the log form gives exp(-2.7128).</source>
  <translation>Đính chính: bản in ghi 0.0860; dạng log cho exp(-2.7128).</translation>
</message>
<message>
  <source>Correction: printed as 0.0409; the log form gives exp(-3.0385). The paper calls the species Endospermum sinensis.</source>
  <translation>Đính chính: bản in ghi 0.0409; dạng log cho exp(-3.0385). Tài liệu gọi loài này là Endospermum sinensis.</translation>
</message>
<message>
  <source>Correction: the text has 2.3829; Table 3-26 has 2.3849. For comparison only.</source>
  <translation>Đính chính: phần lời ghi 2.3829; Bảng 3-26 ghi 2.3849. Chỉ để so sánh.</translation>
</message>
<message>
  <source>Correction: the power form is printed with D^2.3198; the log form has 2.2738.</source>
  <translation>Đính chính: dạng lũy thừa được in với D^2.3198; dạng log ghi 2.2738.</translation>
</message>
<message>
  <source>Correction: the paper's summary table garbles this row; Table 19 is followed.</source>
  <translation>Đính chính: bảng tóm tắt của tài liệu ghi sai dòng này; ở đây theo Bảng 19.</translation>
</message>
<message>
  <source>The logarithm falls to zero for thin culms, so the general equation serves below half of its value.</source>
  <translation>Lô-ga-rít giảm về 0 với cây nhỏ, nên khi kết quả dưới một nửa giá trị của phương trình chung thì phương trình chung được dùng.</translation>
</message>
<message>
  <source>Fitted to Dendrocalamus barbatus (luồng) alone.</source>
  <translation>Chỉ lập cho luồng (Dendrocalamus barbatus).</translation>
</message>
<message>
  <source>Correction: the text has -5.7005; Table 4-12 has +5.7005.</source>
  <translation>Đính chính: phần lời ghi -5.7005; Bảng 4-12 ghi +5.7005.</translation>
</message>
<message>
  <source>Site HT00. Correction: the text has 0.4439; Table 3-7 has 0.4453.</source>
  <translation>Địa điểm HT00. Đính chính: phần lời ghi 0.4439; Bảng 3-7 ghi 0.4453.</translation>
</message>
<message>
  <source>Site HT01.</source>
  <translation>Địa điểm HT01.</translation>
</message>
<message>
  <source>Site HT02.</source>
  <translation>Địa điểm HT02.</translation>
</message>
<message>
  <source>Site NA01.</source>
  <translation>Địa điểm NA01.</translation>
</message>
<message>
  <source>Site HT00. Bole with bark.</source>
  <translation>Địa điểm HT00. Thân cả vỏ.</translation>
</message>
<message>
  <source>Site HT01. Bole with bark.</source>
  <translation>Địa điểm HT01. Thân cả vỏ.</translation>
</message>
<message>
  <source>Site HT02. Bole with bark.</source>
  <translation>Địa điểm HT02. Thân cả vỏ.</translation>
</message>
<message>
  <source>Site NA01. Bole with bark.</source>
  <translation>Địa điểm NA01. Thân cả vỏ.</translation>
</message>
<message>
  <source>FF is 0.5 unless the user changes it.</source>
  <translation>FF là 0,5 trừ khi người dùng thay đổi.</translation>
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
  <source>It is used only within three standard errors of model 1. Stands farther off are unlike those of the paper.</source>
  <translation>Mô hình chỉ được dùng khi kết quả chênh với mô hình 1 không quá ba lần sai số chuẩn. Các lô chênh nhiều hơn không giống các lô trong tài liệu.</translation>
</message>
<message>
  <source>Correction: the abstracts garble this model; section 3.4 and Table 4 are followed. It is used only within three standard errors of model 1. Stands farther off are unlike those of the paper.</source>
  <translation>Đính chính: các phần tóm tắt ghi sai mô hình này; ở đây theo mục 3.4 và Bảng 4. Mô hình chỉ được dùng khi kết quả chênh với mô hình 1 không quá ba lần sai số chuẩn. Các lô chênh nhiều hơn không giống các lô trong tài liệu.</translation>
</message>
<message>
  <source>Serves where the chosen model lacks a measurement or leaves the observed range of Table 2.</source>
  <translation>Dùng khi mô hình đã chọn thiếu số đo hoặc vượt khỏi khoảng quan sát của Bảng 2.</translation>
</message>
<message>
  <source>The printed factor is biomass over stem biomass, so it is multiplied by the wood density.</source>
  <translation>Hệ số trong bản in là sinh khối chia cho sinh khối thân, nên được nhân với khối lượng thể tích gỗ.</translation>
</message>
<message>
  <source>The range and n are assumed: those of the eco-region in Huy 2014.</source>
  <translation>Phạm vi và n là giả định: lấy theo vùng sinh thái trong Huy 2014.</translation>
</message>
<message>
  <source>Correction: Table 3 has +2.134. It gave 24.6% too much for 1,303 felled trees of Viet Nam. The range and n are model-recalled from the original, which was not at hand.</source>
  <translation>Đính chính: Bảng 3 ghi +2.134. Phương trình ước tính cao hơn 24,6% với 1.303 cây chặt hạ ở Việt Nam. Phạm vi và n do mô hình AI nhớ lại từ bản gốc, vì không có bản gốc để đối chiếu.</translation>
</message>
<message>
  <source>It gave 22.3% too much for 1,303 felled trees of Viet Nam. The range and n are model-recalled from the original, which was not at hand.</source>
  <translation>Phương trình ước tính cao hơn 22,3% với 1.303 cây chặt hạ ở Việt Nam. Phạm vi và n do mô hình AI nhớ lại từ bản gốc, vì không có bản gốc để đối chiếu.</translation>
</message>
<message>
  <source>It gave 28.3% too much for 1,303 felled trees of Viet Nam. The range is model-recalled from the original; n is assumed.</source>
  <translation>Phương trình ước tính cao hơn 28,3% với 1.303 cây chặt hạ ở Việt Nam. Phạm vi do mô hình AI nhớ lại từ bản gốc; n là giả định.</translation>
</message>
<message>
  <source>It gave 50.9% too much for 1,303 felled trees of Viet Nam. The range is model-recalled from the original; n is assumed.</source>
  <translation>Phương trình ước tính cao hơn 50,9% với 1.303 cây chặt hạ ở Việt Nam. Phạm vi do mô hình AI nhớ lại từ bản gốc; n là giả định.</translation>
</message>
<message>
  <source>It gave 79% too much for the mean dipterocarp tree of Viet Nam. The range is model-recalled from the original; n is assumed.</source>
  <translation>Phương trình ước tính cao hơn 79% với cây rừng khộp trung bình ở Việt Nam. Phạm vi do mô hình AI nhớ lại từ bản gốc; n là giả định.</translation>
</message>
<message>
  <source>It gave 30.2% too much for 1,303 felled trees of Viet Nam.</source>
  <translation>Phương trình ước tính cao hơn 30,2% với 1.303 cây chặt hạ ở Việt Nam.</translation>
</message>
<message>
  <source>The range is model-recalled from the original; n is assumed.</source>
  <translation>Phạm vi do mô hình AI nhớ lại từ bản gốc; n là giả định.</translation>
</message>
<message>
  <source>It gave 108% too much for the mean dipterocarp tree of Viet Nam. The range is model-recalled from the original.</source>
  <translation>Phương trình ước tính cao hơn 108% với cây rừng khộp trung bình ở Việt Nam. Phạm vi do mô hình AI nhớ lại từ bản gốc.</translation>
</message>
<message>
  <source>It gave 92% too much for the mean dipterocarp tree of Viet Nam. The range is model-recalled from the original.</source>
  <translation>Phương trình ước tính cao hơn 92% với cây rừng khộp trung bình ở Việt Nam. Phạm vi do mô hình AI nhớ lại từ bản gốc.</translation>
</message>
<message>
  <source>The range and n are model-recalled from the original, which was not at hand.</source>
  <translation>Phạm vi và n do mô hình AI nhớ lại từ bản gốc, vì không có bản gốc để đối chiếu.</translation>
</message>
<message>
  <source>Common equation</source>
  <translation>Phương trình chung</translation>
</message>
</context>
</TS>
