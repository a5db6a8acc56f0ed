% Writes the files of workspaces.test.ts into the working folder. They were last written by GNU Octave 7.3.0.
save_header_format_string('# Created by Octave');
x = (0:7) * 10 / 8;
u = 0.3 * sin(2 * pi * x / 10);
t = (0:11) / 20;
U = 0.3 * sin(2 * pi * x' / 10 - t);
V = U';
[T, X] = meshgrid(t, x);
old = struct('x', x / 10, 'note', 'coarse');
run = struct('x', x, 'u', u);
runs = struct('x', {x / 2, x}, 'u', {2 * u, u});
cells = {'first', {u}};
settings = struct('order', 2, 'labels', {{'a', 'bcd'}});
[wave, thin, other, cube, steps, found] = deal(u, sparse(u), u.^2, ones(2, 3, 2), 0:0.5:3, find(u > 0));
note = sprintf('a\n# name: u\n# type: scalar\n3\n');
workspaces = struct( ...
  'struct-beside', 'u old', 'struct-and-time', 'run t', 'struct-and-array', 'run other', 'structs', 'runs', ...
  'cells', 'cells', 'settings', 'settings note wave x', 'sparse', 'thin other', ...
  'everything', 'runs note cells thin cube steps found u x', 'snapshots', 'U V x t', 'meshgrid', 'U X');
for [names, file] = workspaces
  save('-z', [file '.txt.gz'], strsplit(names){:});
  save('-v7', [file '.mat'], strsplit(names){:});
end
handle = @(s) s * other;
save -z handle.txt.gz handle wave
save -v4 version-4.mat note x u
save appended.txt x u
save -v6 appended.mat x u
u = 2 * u;
save -append appended.txt u
save -append -v6 appended.mat u
